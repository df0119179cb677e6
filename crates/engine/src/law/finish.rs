//! The last steps of a grant, from its wage to its pension.

use super::accrual::Shares;
use super::amounts::Thresholds;
use super::{Grant, Indices, Limit, Part};

/// All that those steps need but the wage, so that earnings classes can share it.
pub struct Finish<'a> {
    brackets: Thresholds<'a>,
    /// What the shares of the scheme's average wage come to.
    of_average: f64,
    highest_share: f64,
    flat_amount: f64,
    pub flat: f64,
    factor: f64,
    minimum: f64,
    maximum: f64,
}

impl Part {
    pub(super) fn finish(&self, grant: &Grant, indices: &Indices) -> Finish<'_> {
        let (rules, Grant { year, formula_year, .. }) = (&self.rules, *grant);
        let factor = grant.longevity_factor.unwrap_or(1.0) * grant.age_adjustment * (1.0 + grant.uplift);
        let flat_amount = rules.amounts.flat_in(year, indices);
        let limits = indices.limit(rules.limits_follow, year) * grant.covered_service;
        Finish {
            brackets: rules.amounts.brackets_in(formula_year, indices),
            of_average: rules.accrual.of_average(grant.shares, formula_year, indices),
            highest_share: rules.accrual.maximum.at(year).unwrap_or(f64::INFINITY),
            flat_amount,
            // A flat pension takes the factors itself.
            flat: flat_amount * grant.flat_share * grant.covered_service * if rules.is_flat() { factor } else { 1.0 },
            factor: factor * grant.carried * grant.covered,
            minimum: rules.minimum_pension.at(year) * limits,
            maximum: rules.maximum_pension.at(year).map_or(f64::INFINITY, |most| most * limits),
        }
    }
}

impl Finish<'_> {
    /// Whether the pension depends on the wage of which it is a share.
    pub fn looks_at_wage(&self) -> bool {
        !self.brackets.rows.is_empty() || self.highest_share.is_finite()
    }

    pub fn complete(&self, grant: Grant) -> Grant {
        let (counted_wage, accrual) = self.counted(grant.reference_wage, grant.shares);
        let (pension, limit) = self.pension(grant.reference_wage, grant.shares);
        let (flat_amount, flat) = (self.flat_amount, self.flat.min(pension));
        Grant { counted_wage, accrual, flat_amount, limit, alone: pension, pension, flat, ..grant }
    }

    /// `flat + counted wage × accrual × longevity factor × age adjustment × (1 + uplift)`, for the share that is covered,
    /// held between the minimum and the maximum pension. Where those cross, the minimum prevails.
    #[inline(always)]
    pub fn pension(&self, reference_wage: f64, shares: Shares) -> (f64, Option<Limit>) {
        let (counted_wage, accrual) = self.counted(reference_wage, shares);
        match self.flat + counted_wage * accrual * self.factor {
            formula if formula < self.minimum || self.maximum < self.minimum => (self.minimum, Some(Limit::Minimum)),
            formula if formula > self.maximum => (self.maximum, Some(Limit::Maximum)),
            formula => (formula, None),
        }
    }

    /// The wage after its brackets, and the share of it that is earned.
    #[inline(always)]
    fn counted(&self, reference_wage: f64, shares: Shares) -> (f64, f64) {
        let wage = self.brackets.over(reference_wage, 1.0, 1.0);
        let share = shares.own + if self.of_average != 0.0 && wage > 0.0 { self.of_average / wage } else { 0.0 };
        (wage, share.clamp(0.0, self.highest_share))
    }
}
