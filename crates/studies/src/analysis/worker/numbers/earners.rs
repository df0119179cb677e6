//! The same career on other earnings, with and without the gap in longevity.

use paygo_engine::career::{EarningsPath, Worker};
use paygo_engine::demography::LOW_AND_HIGH;
use paygo_model::Outcome;
use paygo_scenario::Inputs;

/// In average wages.
const LEVELS: [f64; 20] =
    [0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5, 3.0, 3.5, 4.0, 5.0];

pub struct Returns {
    /// `(earnings, rate of return)`
    pub curve: Vec<(f64, f64)>,
    pub low_and_high: Option<[f64; 2]>,
}

/// The worker's earnings in average wages. For a history, that is their mean.
pub fn level(outcome: &Outcome) -> f64 {
    let (worker, indices) = (&outcome.inputs.worker, &outcome.lives.calculator.indices);
    if worker.path == EarningsPath::History { worker.relative_earnings(indices) } else { worker.level(indices) }
}

/// A measure of the same career at each level of earnings up to `highest`, and at the worker's own.
pub fn at_levels<T>(
    outcome: &Outcome,
    inputs: &Inputs,
    highest: f64,
    measure: impl Fn(&Outcome) -> T,
) -> Vec<(f64, T)> {
    let own = level(outcome);
    let mut levels: Vec<_> = LEVELS
        .into_iter()
        .filter(|&level| level <= highest.max(own) && (level - own).abs() > 1e-9)
        .chain([own])
        .collect();
    paygo_engine::math::sort_by(&mut levels, f64::total_cmp);
    let mut varied = inputs.clone();
    let at = |earnings: f64| {
        let history = inputs.worker.history.iter().map(|&(year, earned)| (year, earned * earnings / own)).collect();
        varied.worker = Worker { earnings, salary: None, history, ..inputs.worker.clone() };
        Some((earnings, measure(&outcome.with(&varied).ok()?)))
    };
    levels.into_iter().filter_map(at).collect()
}

impl Returns {
    pub fn of(outcome: &Outcome) -> Self {
        Self::under(outcome, outcome.inputs)
    }

    /// `None` if there is no gap to leave out.
    pub fn with_one_table(outcome: &Outcome) -> Option<Self> {
        (outcome.inputs.earnings_gap > 0.0)
            .then(|| Self::under(outcome, &Inputs { earnings_gap: 0.0, ..outcome.inputs.clone() }))
    }

    fn under(outcome: &Outcome, inputs: &Inputs) -> Self {
        let curve =
            at_levels(outcome, inputs, f64::INFINITY, |outcome| outcome.lifetime.rate_of_return().unwrap_or(f64::NAN));
        let [low, high] = LOW_AND_HIGH.map(|level| {
            curve.iter().find(|point| (point.0 - level).abs() <= 1e-9 && point.1.is_finite()).map(|point| point.1)
        });
        Self { curve, low_and_high: low.zip(high).map(Into::into) }
    }
}

/// This worker's at 65, where it depends on earnings.
pub fn life_expectancy(outcome: &Outcome) -> Option<f64> {
    (outcome.inputs.earnings_gap > 0.0).then(|| outcome.lives.life_expectancy(&outcome.inputs.worker)).flatten()
}
