//! Money's-worth measures. All are in real terms.

use super::{LifeYear, Lifetime};
use crate::math::{Dated, NoSingleReturn, find_root, internal_rate_of_return};

impl Lifetime {
    /// Expected pensions less expected contributions, year by year.
    pub fn net_flows(&self) -> Vec<f64> {
        self.years.iter().map(|year| year.expected_pension() - year.expected_contribution()).collect()
    }

    pub fn nominal_net_flows(&self) -> Vec<f64> {
        self.net_flows().into_iter().zip(&self.years).map(|(flow, year)| flow * year.price_level).collect()
    }

    pub fn rate_of_return(&self) -> Result<f64, NoSingleReturn> {
        internal_rate_of_return(&self.net_flows())
    }
}

/// A lifetime's present values, by default at the start of its first year.
pub struct Valuation<'a> {
    lifetime: &'a Lifetime,
    discount_factors: Vec<f64>,
    pub contributions: f64,
    /// The pensions that they buy, and those that are paid for from taxes.
    pub benefits: f64,
    pub from_budget: f64,
}

impl<'a> Valuation<'a> {
    pub fn new(lifetime: &'a Lifetime, discount_rate: &Dated<f64>) -> Self {
        Self::in_year(lifetime.years.first().map_or(0, |first| first.year), lifetime, discount_rate)
    }

    /// Values at the start of a year that is not after the lifetime's first.
    pub fn in_year(year: i32, lifetime: &'a Lifetime, discount_rate: &Dated<f64>) -> Self {
        let mut rates = discount_rate.reader();
        let waiting = year..lifetime.years.first().map_or(year, |first| first.year);
        let mut grown: f64 = waiting.map(|year| 1.0 + rates.at(year)).product();
        let (mut contributions, mut benefits, mut from_budget) = (0.0, 0.0, 0.0);
        let discount = |year: &LifeYear| {
            let growth = 1.0 + rates.at(year.year);
            let factor = 1.0 / (grown * lifetime.timing.part_of(growth));
            grown *= growth;
            contributions += factor * year.expected_contribution();
            benefits += factor * year.expected_pension();
            from_budget += factor * year.expected_from_budget();
            factor
        };
        let discount_factors = lifetime.years.iter().map(discount).collect();
        Self { lifetime, discount_factors, contributions, benefits, from_budget }
    }

    /// Benefits less contributions.
    pub fn wealth(&self) -> f64 {
        self.benefits - self.contributions
    }

    pub fn benefit_ratio(&self) -> Option<f64> {
        (self.contributions > 0.0).then(|| self.benefits / self.contributions)
    }

    /// The constant total rate whose contributions are worth as much as the benefits. A refund has none, as it grows with the rate.
    pub fn fair_rate(&self) -> Option<f64> {
        self.rate_raising(self.benefits).filter(|_| !self.lifetime.is_refunded)
    }

    /// The constant total rate whose contributions are worth as much as the actual ones.
    pub fn charged_rate(&self) -> Option<f64> {
        self.rate_raising(self.contributions)
    }

    fn rate_raising(&self, value: f64) -> Option<f64> {
        let insured = self.present_value(|year| year.base.employee * year.alive_working);
        let shortfall = |rate| value - self.present_value(|year| year.base.both_pay(rate) * year.alive_working);
        // A high rate falls on the employer's base, so this one is always enough.
        let employers = self.present_value(|year| year.base.employer * year.alive_working);
        let enough = if employers < insured { 1.0 + 2.0 * value / employers } else { 2.0 * value / insured };
        (insured > 0.0 && enough.is_finite()).then(|| find_root(shortfall, 0.0, enough)).flatten()
    }

    fn present_value(&self, amount: impl Fn(&LifeYear) -> f64) -> f64 {
        let years = self.lifetime.years.iter().zip(&self.discount_factors);
        years.map(|(year, factor)| amount(year) * factor).sum()
    }
}
