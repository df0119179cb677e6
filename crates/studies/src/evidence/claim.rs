use serde::Deserialize;

use super::case::{Source, Value};
use crate::report::Unit;

/// A sign or an ordering that a paper states in words.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Claim {
    pub text: String,
    /// If it is missed: the cause, and what was tried.
    pub why: String,
    pub unit: Unit,
    holds_if: Vec<Test>,
    source: Source,
    values: Vec<Source>,
    #[serde(skip)]
    pub computed: Vec<Value>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Test {
    Negative,
    Zero,
    Positive,
    Between([f64; 2]),
    FirstIsNegative,
    LastIsPositive,
    LastIsHighest,
    Rising,
    Falling,
}

impl Claim {
    pub fn spread(&mut self, part: &Source) {
        self.computed = self.values.iter().map(|value| part.then(&self.source).then(value).value()).collect();
    }

    pub fn numbers(&self) -> Vec<f64> {
        self.computed.iter().map(|value| value.computed.unwrap_or(f64::NAN)).collect()
    }

    pub fn holds(&self) -> bool {
        self.holds_of(&self.numbers())
    }

    /// Whether it would if every change were the same loss.
    pub fn is_guessed(&self) -> bool {
        self.holds_of(&vec![-1.0; self.values.len()])
    }

    /// One with nothing to test does not hold.
    pub fn holds_of(&self, values: &[f64]) -> bool {
        let Some((&last, others)) = values.split_last().filter(|_| !self.holds_if.is_empty()) else { return false };
        self.holds_if.iter().all(|test| match *test {
            Test::Negative => values.iter().all(|&value| value < 0.0),
            Test::Zero => values.iter().all(|&value| value == 0.0),
            Test::Positive => values.iter().all(|&value| value > 0.0),
            Test::Between([low, high]) => values.iter().all(|value| (low..=high).contains(value)),
            Test::FirstIsNegative => values[0] < 0.0,
            Test::LastIsPositive => last > 0.0,
            Test::LastIsHighest => others.iter().all(|&other| other < last),
            Test::Rising => values.is_sorted_by(|a, b| a < b),
            Test::Falling => values.is_sorted_by(|a, b| a > b),
        })
    }
}
