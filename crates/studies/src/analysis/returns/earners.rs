//! What longer lives for high earners do to the careers' returns.

use paygo_scenario::{Inputs, Problem};

use super::figures::rate_unit;
use super::numbers::by_earnings;
use crate::report::{Axis, Chart, Report, Section, Series, Style, Tone};

pub fn earners(inputs: &Inputs) -> Result<Report, Problem> {
    let (own, alike, unit) = (by_earnings(inputs, inputs.earnings_gap)?, by_earnings(inputs, 0.0)?, rate_unit(inputs));
    let text = match [own[0], own[2], alike[0], alike[2]].map(|rate| rate.map(|rate| unit.format(rate))) {
        [Some(low), Some(high), Some(low_alike), Some(high_alike)] => format!(
            "With high earners living longer, the mean career returns {low} on half the average wage and {high} on twice it. \
             If all lived equally long, it would return {low_alike} and {high_alike}."
        ),
        _ => String::new(),
    };
    let bars = |name, tone, rates: [Option<f64>; 3]| {
        Series::new(
            name,
            Style::GroupedBars,
            tone,
            (0..).map(f64::from).zip(rates.map(|rate| rate.unwrap_or(f64::NAN))),
        )
    };
    let earners = Axis::categories("Earnings", ["Half the average", "Average", "Twice the average"].map(String::from));
    let chart = Chart::new("returns-by-earnings", "The mean return by earnings", earners, Axis::new("Return", unit))
        .caption("Over all the careers, under the law as it is.")
        .with_all([bars("All live equally long", Tone::Grey, alike), bars("High earners live longer", Tone::Blue, own)])
        .sideways();
    let section = Section::new("Low and high earners", vec![chart.wide()], vec![]).text(text);
    Ok(Report { sections: vec![section], ..Report::default() })
}
