//! A figure as one assumption moves and the rest stay put.

use paygo_model::Outcome;
use paygo_scenario::{Form, Named, View, WorkerFigure};

use super::figures;
use super::numbers::{self, Sweep};
use crate::report::{Axis, Chart, Marker, Series, Style, Tone, Unit};

pub fn chosen(outcome: &Outcome) -> Chart {
    let inputs = outcome.inputs;
    let which = inputs.display.sensitivity_figure;
    let label = which.names().1;
    let sweep = Sweep::of(&inputs.display.sensitivity_input, outcome);
    let caption = match Form::uses(View::Worker, sweep.field, inputs) {
        true => "One assumption moves while all the others stay put.",
        false => "Other settings leave this assumption without effect.",
    };
    chart(&sweep, "sensitivity", "Sensitivity", Axis::new(label, figures::unit(which, inputs)))
        .caption(caption)
        .with(Series::new(label, Style::Line, Tone::Blue, sweep.points(|outcome| numbers::value(which, outcome))))
        .controls(&["show.figure", "show.assumption"])
}

pub fn fair_against_charged(outcome: &Outcome) -> Chart {
    let sweep = Sweep::of("worker.retirement_age", outcome);
    let fair = sweep.points(|outcome| outcome.entitlement.award.first_age().and(outcome.valuation().fair_rate()));
    let charged = sweep.points(|outcome| outcome.valuation().charged_rate());
    chart(&sweep, "fair-rate", "The fair rate and the rate charged", Axis::new("Contribution rate", Unit::rate()))
        .caption("By retirement age. The fair rate is drawn where a pension is earned.")
        .with(Series::new("Fair rate", Style::Area, Tone::Blue, fair))
        .with(Series::new("Rate charged", Style::Dashed, Tone::Grey, charged))
}

/// Sets the return of each certain age of death beside the scenario's own.
pub fn by_age_of_death(outcome: &Outcome) -> Chart {
    let inputs = outcome.inputs;
    let sweep = Sweep::of("worker.death_age", outcome);
    // A pension drawn for a year or two returns so little that it would flatten the rest.
    let rate = |outcome: &Outcome| outcome.lifetime.rate_of_return().ok().filter(|&rate| rate > -0.05);
    let expected = rate(outcome).filter(|_| inputs.death_age.is_none());
    chart(
        &sweep,
        "death-age",
        "If I live to…",
        Axis::new("Rate of return", figures::unit(WorkerFigure::Return, inputs)),
    )
    .caption("The return of someone who dies at exactly this age.")
    .with(Series::new("Rate of return", Style::Line, Tone::Blue, sweep.points(rate)))
    .marked(expected.map(|rate| Marker::Y(rate, "Life table".into())))
}

fn chart(sweep: &Sweep, id: &'static str, title: &str, y: Axis) -> Chart {
    let x = Axis::new(sweep.field.label, Unit::of_input(sweep.measure, &sweep.inputs.economy));
    Chart::new(id, title, x, y).marked(sweep.current.map(|current| Marker::X(current, "This worker".into())))
}
