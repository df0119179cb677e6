//! One cohort: which provisions moved its wealth, and which reforms.

use paygo_scenario::Problem;

use super::figures::wages_of;
use super::numbers::Shown;
use crate::report::{Axis, Chart, Marker, Series, Style, Tone, Unit};

pub fn waterfall(shown: &Shown) -> Result<Chart, Problem> {
    let title = format!("What moves the wealth of those born in {year}", year = shown.birth_year());
    let steps = shown.steps()?;
    let provisions = shown.laws.provisions.iter().map(|provision| provision.0.clone()).zip(steps.provisions);
    let own = steps.own.map(|change| ("Your changes".into(), change));
    let steps = provisions.chain(own).chain([("Interaction".into(), steps.interaction)]).collect();
    Ok(Chart::waterfall("provisions", title, Axis::new("Change", wages_of(shown.laws.year)), steps, "Total")
        .caption("Each provision as if it were enacted alone.")
        .controls(&["worker.birth_year"]))
}

pub fn timeline(shown: &Shown) -> Result<Chart, Problem> {
    let (first, points) = shown.timeline()?;
    Ok(Chart::new(
        "timeline",
        "Its wealth under each year’s law",
        Axis::new("Law as known in", Unit::year()),
        Axis::new("Wealth", wages_of(first)),
    )
    .caption(format!("Always valued in {first}, so that only the law moves it."))
    .with(Series::new("Wealth", Style::Bars, Tone::Blue, points))
    .marked([Marker::X(f64::from(shown.laws.year) - 0.5, "This reform".into())]))
}
