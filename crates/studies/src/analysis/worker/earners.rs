//! Who gets a fair deal, by earnings.

use paygo_engine::career::EarningsPath;
use paygo_model::Outcome;
use paygo_scenario::WorkerFigure;

use super::figures::unit;
use super::numbers::earners::{Returns, level, life_expectancy};
use crate::report::{Axis, Chart, Figure, Marker, Quantity, Section, Series, Style, Tone, Unit};

/// `None` where the worker's lifespan or earnings are given outright.
pub fn section(outcome: &Outcome) -> Option<Section> {
    let inputs = outcome.inputs;
    if inputs.death_age.is_some() || inputs.worker.path == EarningsPath::History {
        return None;
    }
    let (own, alike, unit) =
        (Returns::of(outcome), Returns::with_one_table(outcome), unit(WorkerFigure::Return, inputs));
    let written = |returns: &Returns| Some(returns.low_and_high?.map(|rate| unit.format(rate)));
    let text = match (written(&own), alike.as_ref().and_then(written)) {
        (Some([low, high]), Some([low_alike, high_alike])) => format!(
            "With high earners living longer, this career returns {low} on half the average wage and {high} on twice it. \
             If all lived equally long, it would return {low_alike} and {high_alike}."
        ),
        (Some([low, high]), None) => format!(
            "If all earners live equally long, this career returns {low} on half the average wage and {high} on twice it. \
             Set a gap to see what longer lives for high earners do."
        ),
        (None, _) => String::new(),
    };
    let line = |name, style, tone, returns: Returns| Series::new(name, style, tone, returns.curve);
    let earnings = Axis::new("Earnings", Unit::new(Quantity::AverageWages, 2));
    let chart =
        Chart::new("by-earnings", "The return by earnings", earnings, Axis::new("Rate of return", unit.clone()))
            .caption("The same career at each level of pay. Where the line falls, the scheme favours low earners.")
            .with(line(
                if alike.is_some() { "High earners live longer" } else { "All live equally long" },
                Style::Line,
                Tone::Blue,
                own,
            ))
            .with_all(alike.map(|alike| line("All live equally long", Style::Dashed, Tone::Grey, alike)))
            .marked([Marker::X(level(outcome), "This worker".into())])
            .controls(&["demography.earnings_gap"]);
    Some(Section::new("Low and high earners", vec![chart.wide()], vec![]).text(text))
}

pub fn figure(outcome: &Outcome) -> Option<Figure> {
    let method = "The years left at 65 to someone of this sex, year of birth and career-average earnings.";
    let years = life_expectancy(outcome)?;
    let figure =
        Figure::new("life_expectancy_65", "Life expectancy at 65", Some(years), Unit::new(Quantity::Years, 1), method);
    Some(figure.remark("on these earnings").secondary())
}
