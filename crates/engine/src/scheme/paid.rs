//! One year's pensions from a scheme.

use super::cohort::Pensions;
use crate::demography::AGES;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    OldAge,
    Disability,
    Survivor,
    /// What brings a pensioner's spouse up to a share of the pension.
    Spouse,
    Refund,
}

#[derive(Clone, Debug)]
pub struct Paid {
    /// By kind. Nobody is counted for a refund.
    pub pensioners: [f64; 5],
    pub amounts: [f64; 5],
    /// By the age of whoever receives them. Refunds are with old-age pensions.
    pub old_age_by_age: [f64; AGES],
    pub others_by_age: [f64; AGES],
    /// Those who start and stop drawing a pension for old age or disability, or as survivors.
    pub entries: f64,
    pub deaths: f64,
}

impl Paid {
    pub const NOTHING: Self = Self {
        pensioners: [0.0; 5],
        amounts: [0.0; 5],
        old_age_by_age: [0.0; AGES],
        others_by_age: [0.0; AGES],
        entries: 0.0,
        deaths: 0.0,
    };

    pub fn by_age(&self, with_others: bool) -> [f64; AGES] {
        if with_others {
            std::array::from_fn(|age| self.old_age_by_age[age] + self.others_by_age[age])
        } else {
            self.old_age_by_age
        }
    }

    /// `level` is what a unit of their amount pays.
    #[inline(always)]
    pub(super) fn add(&mut self, kind: Kind, pensions: Pensions, level: f64) {
        self.pensioners[kind as usize] += pensions.count;
        self.amounts[kind as usize] += pensions.amount * level;
    }

    pub(super) fn scale(&mut self, factor: f64) {
        self.amounts
            .iter_mut()
            .chain(&mut self.old_age_by_age)
            .chain(&mut self.others_by_age)
            .for_each(|amount| *amount *= factor);
    }

    pub fn total(&self) -> f64 {
        self.amounts.iter().sum()
    }
}
