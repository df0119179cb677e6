//! A figure as one assumption moves and the rest stay put.

use super::{Outcome, figures};
use crate::analysis::Form;
use crate::analysis::report::{Axis, Chart, Marker, Series, Style, Tone, Unit};
use crate::scenario::field::Field;
use crate::scenario::{Inputs, Named, View, WorkerFigure, fields};

const MOST_STEPS: f64 = 50.0;

pub fn chosen(inputs: &Inputs) -> Chart {
    let which = inputs.display.sensitivity_figure;
    let label = which.names().1;
    let sweep = Sweep::of(&inputs.display.sensitivity_input, inputs);
    let caption = match Form::uses(View::Worker, sweep.field, inputs) {
        true => "One assumption moves while all the others stay put.",
        false => "Other settings leave this assumption without effect.",
    };
    sweep
        .chart("sensitivity", "Sensitivity", Axis::new(label, figures::unit(which, inputs)))
        .caption(caption)
        .with(Series::new(label, Style::Line, Tone::Blue, sweep.points(|outcome| figures::value(which, outcome))))
        .controls(&["show.figure", "show.assumption"])
}

pub fn fair_against_charged(inputs: &Inputs) -> Chart {
    let sweep = Sweep::of("worker.retirement_age", inputs);
    let fair = sweep.points(|outcome| outcome.lifetime.award.as_ref().ok().and(outcome.valuation().fair_rate()));
    let charged = sweep.points(|outcome| outcome.valuation().charged_rate());
    sweep
        .chart("fair-rate", "The fair rate and the rate charged", Axis::new("Contribution rate", Unit::rate()))
        .caption("By retirement age. The fair rate is drawn where a pension is earned.")
        .with(Series::new("Fair rate", Style::Area, Tone::Blue, fair))
        .with(Series::new("Rate charged", Style::Dashed, Tone::Grey, charged))
}

/// Sets the return of each certain age of death beside the scenario's own.
pub fn by_age_of_death(inputs: &Inputs, outcome: &Outcome) -> Chart {
    let sweep = Sweep::of("worker.death_age", inputs);
    // A pension drawn for a year or two returns so little that it would flatten the rest.
    let rate = |outcome: &Outcome| outcome.lifetime.rate_of_return().ok().filter(|&rate| rate > -0.05);
    let expected = rate(outcome).filter(|_| inputs.death_age.is_none());
    sweep
        .chart("death-age", "If I live to…", Axis::new("Rate of return", figures::unit(WorkerFigure::Return, inputs)))
        .caption("The return of someone who dies at exactly this age.")
        .with(Series::new("Rate of return", Style::Line, Tone::Blue, sweep.points(rate)))
        .marked(expected.map(|rate| Marker::Y(rate, "Life table".into())))
}

struct Sweep<'a> {
    inputs: &'a Inputs,
    field: &'static Field,
    unit: Unit,
    current: Option<f64>,
    values: Vec<f64>,
}

impl<'a> Sweep<'a> {
    /// Covers the field's slider, stretched to reach the current value.
    fn of(key: &str, inputs: &'a Inputs) -> Self {
        let field = fields::find(key).expect("only keys of fields are offered");
        let scale = field.scale().expect("only numeric fields are offered");
        let current = field.get(inputs).number();
        let (from, to, step) = scale.slider;
        let (from, to) = current.map_or((from, to), |current| (from.min(current), to.max(current)));
        // Each point of a demographic assumption rebuilds every life table.
        let most_steps = if key.starts_with("demography.") { MOST_STEPS / 8.0 } else { MOST_STEPS };
        let step = step * ((to - from) / step / most_steps - 1e-9).ceil();
        // Rounding to a billionth lets the current value meet its twin on the grid.
        let grid = ((from / step).ceil() as i64..=(to / step + 1e-9).floor() as i64)
            .map(|n| (n as f64 * step * 1e9).round() / 1e9);
        let mut values: Vec<f64> =
            grid.filter(|value| (scale.min..=scale.max).contains(value)).chain(current).collect();
        crate::math::sort_by(&mut values, f64::total_cmp);
        values.dedup();
        Self { inputs, field, unit: Unit::of_input(scale.measure, &inputs.economy), current, values }
    }

    fn points(&self, measure: impl Fn(&Outcome) -> Option<f64>) -> Vec<(f64, f64)> {
        let original = self.field.get(self.inputs);
        let mut varied = self.inputs.clone();
        let point = |&value: &f64| {
            self.field.set(&mut varied, original.clone().with_number(Some(value)));
            (value, Outcome::of(&varied).ok().and_then(|outcome| measure(&outcome)).unwrap_or(f64::NAN))
        };
        self.values.iter().map(point).collect()
    }

    fn chart(&self, id: &'static str, title: &str, y: Axis) -> Chart {
        let x = Axis::new(self.field.label, self.unit.clone());
        Chart::new(id, title, x, y).marked(self.current.map(|current| Marker::X(current, "This worker".into())))
    }
}
