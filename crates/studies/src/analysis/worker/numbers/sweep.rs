//! A measure as one assumption moves and the rest stay put.

use paygo_model::Outcome;
use paygo_scenario::field::Field;
use paygo_scenario::number::Measure;
use paygo_scenario::{Inputs, fields};

const MOST_STEPS: f64 = 50.0;

pub struct Sweep<'a> {
    outcome: &'a Outcome<'a>,
    pub inputs: &'a Inputs,
    pub field: &'static Field,
    pub measure: Measure,
    pub current: Option<f64>,
    values: Vec<f64>,
}

impl<'a> Sweep<'a> {
    /// Covers the field's slider, stretched to reach the current value.
    pub fn of(key: &str, outcome: &'a Outcome) -> Self {
        let inputs = outcome.inputs;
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
        paygo_engine::math::sort_by(&mut values, f64::total_cmp);
        values.dedup();
        Self { outcome, inputs, field, measure: scale.measure, current, values }
    }

    pub fn points(&self, measure: impl Fn(&Outcome) -> Option<f64>) -> Vec<(f64, f64)> {
        let mut varied = self.inputs.clone();
        self.values.iter().map(|&value| (value, self.at(&mut varied, value, &measure).unwrap_or(f64::NAN))).collect()
    }

    /// `varied` is a copy of the inputs to work in.
    pub fn at(&self, varied: &mut Inputs, value: f64, measure: impl Fn(&Outcome) -> Option<f64>) -> Option<f64> {
        self.field.set(varied, self.field.get(self.inputs).with_number(Some(value)));
        let keeps_law = self.field.key.starts_with("worker.") && self.field.key != "worker.birth_year";
        measure(&if keeps_law { self.outcome.with(varied) } else { Outcome::of(varied) }.ok()?)
    }
}
