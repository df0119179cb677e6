//! What someone with no model would say. A check that it passes is no evidence for ours.

use serde::Deserialize;

use super::case::{Case, Kind};
use super::comparison::Comparison;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Guess {
    /// The row's fitted cell, times the ratio of the two columns over the other rows.
    AverageRow,
    /// The mean of the column's other cells.
    AverageCell,
}

impl Guess {
    pub fn meaning(self) -> &'static str {
        match self {
            Self::AverageRow => "It scales each row’s fitted cell as the other rows do together.",
            Self::AverageCell => "It takes the mean of the column’s other cells.",
        }
    }

    fn of(self, table: &Comparison, case: &Case) -> Option<f64> {
        let number = |case: &Case| case.published?.number();
        let others = table.cases.iter().filter(|other| other.column == case.column && other.row != case.row);
        let others = others.filter(|other| other.kind == case.kind && number(other).is_some());
        let sum: f64 = others.clone().filter_map(number).sum();
        let fitted = |row| table.cases.iter().find(|own| own.row == row && own.kind == Kind::Fitted).and_then(number);
        Some(match self {
            Self::AverageRow => fitted(case.row)? * sum / others.filter_map(|other| fitted(other.row)).sum::<f64>(),
            Self::AverageCell => sum / others.count() as f64,
        })
    }
}

pub fn make(table: &mut Comparison) {
    let Some(guess) = table.guess else { return };
    let guesses: Vec<_> = table.cases.iter().map(|case| guess.of(table, case)).collect();
    table.cases.iter_mut().zip(guesses).for_each(|(case, guess)| case.guess = guess);
}
