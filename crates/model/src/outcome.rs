use paygo_engine::career::{Entitlement, FirstPension, FundedAccount, Lifetime, Scope, Valuation};
use paygo_engine::demography::{Age, AgeSpan};
use paygo_engine::law::{Component, Grant, Part, Refusal};
use paygo_scenario::{Inputs, Problem};

use super::Lives;

/// The scenario's worker, followed through life.
pub struct Outcome<'a> {
    pub inputs: &'a Inputs,
    pub lives: Lives<'a>,
    pub entitlement: Entitlement,
    pub first: FirstPension,
    pub lifetime: Lifetime,
}

impl<'a> Outcome<'a> {
    pub fn of(inputs: &'a Inputs) -> Result<Self, Problem> {
        inputs.check_worker()?;
        let born = inputs.worker.member.birth_year;
        Ok(Self::new(Lives::new(inputs, born..=born)?))
    }

    /// The same for inputs that differ only in the worker, who is of the same cohort. It saves setting the law up again.
    pub fn with<'b>(&self, inputs: &'b Inputs) -> Result<Outcome<'b>, Problem> {
        inputs.check_worker()?;
        Ok(Outcome::new(Lives::under(inputs, self.lives.calculator.clone())?))
    }

    pub(super) fn new(lives: Lives<'a>) -> Self {
        let (inputs, entitlement) = (lives.inputs, lives.entitlement(&lives.inputs.worker));
        let (first, lifetime) =
            (entitlement.first_pension(&lives.calculator), lives.lifetime(&inputs.worker, &entitlement, Scope::Law));
        Self { inputs, lives, entitlement, first, lifetime }
    }

    /// The law's parts, each with what it grants.
    pub fn grants(&self) -> impl Iterator<Item = (&Part, &Result<Grant, Refusal>)> + Clone {
        self.lives.calculator.parts(&self.entitlement.award).iter().zip(&self.entitlement.award.grants)
    }

    /// The share of the first pension that comes from some of the law's components.
    pub fn share_from(&self, is_counted: impl Fn(&Component) -> bool) -> f64 {
        let counted = self.grants().zip(&self.first.parts).filter(|((part, _), _)| is_counted(&part.rules));
        counted.map(|(_, paid)| paid).sum::<f64>() / self.first.gross
    }

    pub fn lifetime_of(&self, part: usize) -> Lifetime {
        self.lives.lifetime(&self.inputs.worker, &self.entitlement, Scope::Part(part))
    }

    pub fn last_wage(&self) -> Option<f64> {
        Some(self.entitlement.last_wage(&self.lives.calculator)).filter(|&wage| wage > 0.0)
    }

    pub fn net_pension(&self) -> f64 {
        self.entitlement.net_pension(&self.first, &self.lives.calculator)
    }

    pub fn replacement_rate(&self) -> Option<f64> {
        self.entitlement.replacement_rate(&self.lives.calculator)
    }

    pub fn net_replacement_rate(&self) -> Option<f64> {
        let wage = self.entitlement.last_net_wage(&self.lives.calculator);
        (wage > 0.0).then(|| self.net_pension() / wage)
    }

    /// The real present value at an age of all gross pensions, for someone alive then.
    pub fn pensions_worth_at(&self, age: Age) -> f64 {
        let (award, calculator, economy) = (&self.entitlement.award, &self.lives.calculator, &self.inputs.economy);
        let (survival, mut payments) =
            (self.lives.survival(&self.inputs.worker, award.age, age), calculator.payments(award));
        let (mut from, mut discount, mut worth) = (age, 1.0, 0.0);
        while from < Age::LIMIT {
            let (span, year) = (AgeSpan::new(from, award.next_change(from)), award.member.year_at(from));
            let growth = (1.0 + economy.discount_rate.at(year)).powf(span.years());
            let paid = payments.at(from).iter().sum::<f64>() * span.years() / calculator.indices.prices.at(year);
            worth +=
                paid * survival.share_paid(span, self.inputs.timing) * discount / self.inputs.timing.part_of(growth);
            (from, discount) = (span.end, discount / growth);
        }
        worth
    }

    /// In years of the last wage, when the first pension starts.
    pub fn gross_wealth(&self) -> Option<f64> {
        Some(self.entitlement.award.first_age().map_or(0.0, |age| self.pensions_worth_at(age)) / self.last_wage()?)
    }

    pub fn valuation(&self) -> Valuation<'_> {
        Valuation::new(&self.lifetime, &self.inputs.economy.discount_rate)
    }

    pub fn account(&self) -> FundedAccount {
        self.account_of(&self.lifetime)
    }

    pub fn account_at_fair_rate(&self) -> Option<FundedAccount> {
        self.valuation().fair_rate().map(|rate| self.account_of(&self.lifetime.paying(rate)))
    }

    fn account_of(&self, lifetime: &Lifetime) -> FundedAccount {
        FundedAccount::new(lifetime, |year| self.inputs.economy.fund_return_in(year))
    }
}
