//! Income tax and social contributions: the last stage, for workers and for pensioners.

use super::amounts::stepwise;
use super::{Follows, Indices};
use crate::math::Curve;

/// All amounts are yearly, in the money of one year.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tax {
    /// `None` is the base year.
    pub year: Option<i32>,
    pub follows: Follows,
    /// `(taxable income, rate above it)` in order.
    pub brackets: Vec<(f64, f64)>,
    /// Whether the rate rises in a straight line from each row to the next, rather than in steps.
    pub is_smooth: bool,
    pub work: Schedule,
    pub pensions: Schedule,
}

/// The rules for one kind of income.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schedule {
    /// `(gross income, rate above it)` in order: social contributions other than for pensions, and flat local taxes.
    pub levies: Vec<(f64, f64)>,
    /// The share of the levies that is deducted from income.
    pub levies_deducted: f64,
    /// Each by income after deductions: what is free of tax, what is taken off the tax, and what is paid out.
    pub allowance: Curve,
    pub credit: Curve,
    pub bonus: Curve,
}

/// One year's income of one kind.
#[derive(Clone, Copy, Debug, Default)]
pub struct Income {
    /// What the levies are charged on, and what income tax is.
    pub levied: f64,
    pub taxed: f64,
    /// Contributions that are credited against the tax.
    pub credited: f64,
}

impl Tax {
    pub fn exists(&self) -> bool {
        !self.brackets.is_empty() || self.work != Schedule::default() || self.pensions != Schedule::default()
    }

    pub(super) fn year(&self, base_year: i32) -> i32 {
        self.year.unwrap_or(base_year)
    }

    /// Levies and income tax, less any bonus.
    pub(super) fn due(&self, schedule: &Schedule, income: Income, year: i32, indices: &Indices) -> f64 {
        let follows = if indices.economy.oecd_year.is_some() { Follows::Wages } else { self.follows };
        let scale = indices.ratio(follows, self.year(indices.economy.base_year), year);
        let levies = stepwise(income.levied / scale, 0.0, schedule.levies.iter().copied());
        let assessed = (income.taxed / scale - levies * schedule.levies_deducted).max(0.0);
        let [allowance, credit, bonus] =
            [&schedule.allowance, &schedule.credit, &schedule.bonus].map(|curve| curve.at(assessed).unwrap_or(0.0));
        let tax = (self.on(assessed - allowance) - credit - income.credited / scale).max(0.0);
        (levies + tax - bonus) * scale
    }

    fn on(&self, taxable: f64) -> f64 {
        let stepped = stepwise(taxable, 0.0, self.brackets.iter().copied());
        if !self.is_smooth {
            return stepped;
        }
        // Within each bracket the rise adds a triangle, of which the next bracket's own rate takes over.
        let rising = self.brackets.windows(2).map(|pair| {
            let ((from, rate), (to, next_rate)) = (pair[0], pair[1]);
            (taxable.min(to) - from).max(0.0).powi(2) * (next_rate - rate) / (to - from) / 2.0
        });
        stepped + rising.sum::<f64>()
    }
}
