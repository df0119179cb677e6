//! What each year of delay in claiming is worth.

use paygo_model::Outcome;

use super::numbers::delay::{Delay, Delays};
use crate::report::{Axis, Chart, Series, Style, Tone, Unit};

pub fn chart(outcome: &Outcome) -> Chart {
    let chart = Chart::new(
        "delay",
        "What a year of waiting is worth",
        Axis::new("Age of claiming", Unit::age()),
        Axis::new("Change", Unit::rate().basis("real")),
    );
    let Some(Delays { stops_work, years }) = Delays::of(outcome) else {
        return chart.caption("This career earns no pension at any age of claiming.");
    };
    let bars = |name, tone, change: fn(&Delay) -> f64| {
        Series::new(name, Style::GroupedBars, tone, years.iter().map(|delay| (delay.age.into(), change(delay))))
    };
    chart
        .caption(format!(
            "Against claiming a year sooner, with work stopping at {stops_work}. Waiting pays where the value of all pensions rises."
        ))
        .with(bars("First pension", Tone::Blue, |delay| delay.in_pension))
        .with(bars("Value of all pensions", Tone::Orange, |delay| delay.in_worth))
}
