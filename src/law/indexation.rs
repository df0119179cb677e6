use std::ops::RangeInclusive;

use super::{Amounts, Indices};
use crate::math::{Dated, Index};

/// What happens to a pension in payment, by calendar year.
#[derive(Clone, Debug, PartialEq)]
pub struct Indexation {
    /// The share of real wage growth that is granted: zero follows prices, and one wages.
    pub wage_weight: Dated<f64>,
    /// The share of inflation that is granted.
    pub price_share: Dated<f64>,
    /// Each rise is divided by one plus this.
    pub deduction: Dated<f64>,
    pub follows_net_wages: bool,
    /// The rise follows the growth of this many years before.
    pub lag: Dated<i32>,
    /// Rises are held back until prices have risen this much since the last one.
    pub threshold: Dated<f64>,
    /// A nominal rise that replaces the rule in its year.
    pub decreed: Dated<Option<f64>>,
    /// Whether the flat part tracks the flat amount for new pensions, rather than the rise.
    pub flat_tracks_amount: Dated<bool>,
    /// Monthly payments beyond twelve.
    pub extra_months: Dated<f64>,
}

impl Default for Indexation {
    fn default() -> Self {
        Self {
            wage_weight: 0.0.into(),
            price_share: 1.0.into(),
            deduction: 0.0.into(),
            follows_net_wages: false,
            lag: 0.into(),
            threshold: 0.0.into(),
            decreed: None.into(),
            flat_tracks_amount: false.into(),
            extra_months: 0.0.into(),
        }
    }
}

impl Indexation {
    /// From this year on, pensions follow wages with this weight and prices with the rest, and nothing else.
    pub fn follow_from(&mut self, year: i32, wage_weight: f64) {
        self.wage_weight.replace_from(year, wage_weight);
        self.price_share.replace_from(year, 1.0);
        self.deduction.replace_from(year, 0.0);
        self.threshold.replace_from(year, 0.0);
        self.decreed.replace_from(year, None);
    }

    /// The levels of pensions in payment, and of their flat part.
    pub(super) fn levels(&self, amounts: &Amounts, indices: &Indices, years: &RangeInclusive<i32>) -> (Index, Index) {
        let rises = self.rises(indices, years);
        let rise = |year: i32| rises[(year - years.start()) as usize];
        let flat_rise = |year: i32| match self.flat_tracks_amount.at(year).then(|| amounts.flat_in(year - 1, indices)) {
            Some(before) if before > 0.0 && amounts.flat_in(year, indices) > 0.0 => {
                amounts.flat_in(year, indices) / before - 1.0
            }
            _ => rise(year),
        };
        let anchor = (indices.economy.base_year, 1.0);
        (Index::compound(years, anchor, rise), Index::compound(years, anchor, flat_rise))
    }

    /// A threshold applies only after the base year, so that its count does not depend on `years`.
    fn rises(&self, indices: &Indices, years: &RangeInclusive<i32>) -> Vec<f64> {
        let (mut owed, mut prices) = (1.0, 1.0);
        let rise = |year: i32| {
            owed *= 1.0 + self.due(year, indices);
            prices *= indices.prices.ratio(year - 1, year);
            let threshold = self.threshold.at(year);
            let is_paid = threshold == 0.0 || prices > 1.0 + threshold || year <= indices.economy.base_year;
            let granted = self.decreed.at(year).or(is_paid.then_some(owed - 1.0));
            if granted.is_some() {
                (owed, prices) = (1.0, 1.0);
            }
            granted.unwrap_or(0.0)
        };
        years.clone().map(rise).collect()
    }

    /// `share of inflation + weight × (wage growth − inflation)`, less the deduction.
    fn due(&self, year: i32, indices: &Indices) -> f64 {
        let measured = year - self.lag.at(year);
        let wages = if self.follows_net_wages { &indices.net_wages } else { &indices.wages };
        let inflation = indices.prices.growth(measured);
        let rise =
            self.price_share.at(year) * inflation + self.wage_weight.at(year) * (wages.growth(measured) - inflation);
        let deduction = self.deduction.at(year);
        ((rise - deduction) / (1.0 + deduction)).max(-0.9)
    }
}
