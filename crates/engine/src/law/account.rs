//! Notional and funded accounts, up to the award.

use std::ops::RangeInclusive;

use super::{Follows, Indices, System};
use crate::math::{Dated, Index};

/// Dated values go by calendar year.
#[derive(Clone, Debug, PartialEq)]
pub struct Account {
    /// The share of earnings that is credited to a notional account.
    pub credit_rate: Dated<f64>,
    /// A notional account earns this index, and the margin on top.
    pub follows: Follows,
    pub margin: Dated<f64>,
    /// The account earns nothing in so many last years before the award.
    pub lag: i32,
    /// A funded account's. `None` is the economy's return on funds.
    pub real_return: Dated<Option<f64>>,
    /// Over this many years before the award, the real return falls in a straight line to zero.
    pub glide_years: f64,
    /// Shares of the balance each year, and of each deposit.
    pub fee: Dated<f64>,
    pub entry_fee: Dated<f64>,
    /// Shares of the nominal return, and of each deposit.
    pub return_tax: Dated<f64>,
    pub entry_tax: Dated<f64>,
    /// Whether the balances of the dead go to the living. `None` is so for notional accounts alone.
    pub inherits: Option<bool>,
}

impl Default for Account {
    fn default() -> Self {
        let none = Dated::default;
        Self {
            credit_rate: none(),
            follows: Follows::Wages,
            margin: none(),
            lag: 0,
            real_return: None.into(),
            glide_years: 0.0,
            fee: none(),
            entry_fee: none(),
            return_tax: none(),
            entry_tax: none(),
            inherits: None,
        }
    }
}

impl Account {
    /// What one unit in the account becomes, before any glide.
    pub(super) fn index(&self, system: System, indices: &Indices, years: &RangeInclusive<i32>) -> Index {
        Index::compound(years, (indices.economy.base_year, 1.0), |year| match system {
            System::Funded => self.invested(year, 1.0, indices) - 1.0,
            _ => {
                indices.ratio(self.follows, year - 1, year) * (1.0 + self.margin.at(year)) * (1.0 - self.fee.at(year))
                    - 1.0
            }
        })
    }

    /// What the glide leaves of the growth over none, one, two and more of the last years before an award.
    pub(super) fn glide(&self, award_year: i32, first_year: i32, indices: &Indices) -> Vec<f64> {
        let years = (first_year + 1..=award_year).rev().take(self.glide_years.ceil() as usize);
        let left = years.scan(1.0, |left, year| {
            let share = f64::from(award_year - year) / self.glide_years;
            *left *= self.invested(year, share, indices) / self.invested(year, 1.0, indices);
            Some(*left)
        });
        [1.0].into_iter().chain(left).collect()
    }

    /// The share of a deposit that reaches the account.
    pub(super) fn kept(&self, year: i32) -> f64 {
        (1.0 - self.entry_fee.at(year)) * (1.0 - self.entry_tax.at(year))
    }

    /// A year's growth factor with a share of the real return, after tax and fees.
    fn invested(&self, year: i32, share: f64, indices: &Indices) -> f64 {
        let real = self.real_return.at(year).unwrap_or_else(|| indices.economy.fund_return_in(year));
        let gross = (1.0 + share * real) * indices.prices.ratio(year - 1, year);
        (gross - self.return_tax.at(year) * (gross - 1.0)) * (1.0 - self.fee.at(year))
    }
}
