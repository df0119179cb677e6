//! Follows any worker through life in a scenario's economy and mortality.

use std::convert::Infallible;
use std::ops::RangeInclusive;
use std::rc::Rc;

use paygo_engine::career::{Entitlement, Lifetime, Scope, Valuation, Worker};
use paygo_engine::demography::{AGES, Age, CohortSurvival, DeathAt, Gradient, Mortality, Survival, TwoStage};
use paygo_engine::law::{Calculator, Member};
use paygo_scenario::{Inputs, Problem, SurvivalFrom};

use super::memoised;
use crate::CachedDemography;
use crate::calculator::calculator;

pub struct Lives<'a> {
    pub inputs: &'a Inputs,
    pub calculator: Rc<Calculator>,
    lifespan: Lifespan,
}

#[derive(Clone)]
enum Lifespan {
    Fixed(Age),
    Tables { working: Rc<Mortality>, retired: Rc<Mortality> },
}

impl<'a> Lives<'a> {
    /// For workers born in `cohorts`.
    pub fn new(inputs: &'a Inputs, cohorts: RangeInclusive<i32>) -> Result<Self, Problem> {
        Self::under(inputs, Rc::new(calculator(inputs, cohorts)?))
    }

    pub fn under(inputs: &'a Inputs, calculator: Rc<Calculator>) -> Result<Self, Problem> {
        let demography = &inputs.demography;
        let lifespan = match inputs.death_age {
            Some(age) => Lifespan::Fixed(age),
            None => Lifespan::Tables { working: demography.mortality()?, retired: demography.retired_mortality()? },
        };
        Ok(Self { inputs, calculator, lifespan })
    }

    /// For inputs that differ only in the worker, who is of the same cohorts.
    pub(super) fn with<'b>(&self, inputs: &'b Inputs) -> Lives<'b> {
        Lives { inputs, calculator: self.calculator.clone(), lifespan: self.lifespan.clone() }
    }

    pub fn entitlement(&self, worker: &Worker) -> Entitlement {
        Entitlement::new(worker, &self.calculator)
    }

    pub fn lifetime(&self, worker: &Worker, entitlement: &Entitlement, scope: Scope) -> Lifetime {
        let survival = self.survival(worker, entitlement.award.age, worker.career().start);
        Lifetime::new(entitlement, &self.calculator, scope, &*survival, self.inputs.timing, i32::MIN)
    }

    /// The present values in a year of the contributions and of all pensions that are still to come, in that
    /// year's average wages.
    pub fn still_to_come(&self, year: i32, entitlement: &Entitlement, survival: &dyn Survival) -> (f64, f64) {
        let lifetime = Lifetime::new(entitlement, &self.calculator, Scope::Law, survival, self.inputs.timing, year);
        let (valuation, indices) =
            (Valuation::in_year(year, &lifetime, &self.inputs.economy.discount_rate), &self.calculator.indices);
        let average_wage = indices.average_pay(year) / indices.prices.at(year);
        (valuation.contributions / average_wage, (valuation.benefits + valuation.from_budget) / average_wage)
    }

    /// The survival of a worker who is known to be alive at an age.
    pub fn survival(&self, worker: &Worker, claim_age: Age, alive_at: Age) -> Box<dyn Survival> {
        let (working, retired) = match &self.lifespan {
            Lifespan::Fixed(age) => return Box::new(DeathAt(*age)),
            Lifespan::Tables { working, retired } => (working, retired),
        };
        let earnings = (self.inputs.earnings_gap > 0.0).then(|| worker.relative_earnings(&self.calculator.indices));
        let by = |mortality: &Mortality, alive_at| match earnings {
            None => CohortSurvival::new(mortality, worker.member.sex, worker.member.birth_year, alive_at),
            Some(earnings) => {
                let survival = self.gradient(mortality, worker.member).survival(earnings);
                CohortSurvival::from_half_years(survival.map(f64::sqrt), alive_at)
            }
        };
        let from_retirement = self.inputs.survival_from == SurvivalFrom::Retirement;
        let before = by(working, alive_at);
        if Rc::ptr_eq(working, retired) && !from_retirement {
            return Box::new(before);
        }
        let claim_age = claim_age.max(alive_at);
        Box::new(TwoStage::new(before, by(retired, claim_age), claim_age, from_retirement))
    }

    /// A pensioner's life expectancy at 65 on this worker's earnings. `None` if the age of death is fixed.
    pub fn life_expectancy(&self, worker: &Worker) -> Option<f64> {
        let Lifespan::Tables { retired, .. } = &self.lifespan else { return None };
        Some(self.gradient(retired, worker.member).life_expectancy(worker.relative_earnings(&self.calculator.indices)))
    }

    fn gradient(&self, mortality: &Mortality, member: Member) -> Rc<Gradient> {
        let key = (mortality.cohort_half_years(member.sex, member.birth_year), self.inputs.earnings_gap);
        let Ok(gradient) =
            memoised!(([f64; AGES], f64) => Gradient, &key, Ok::<_, Infallible>(Gradient::new(&key.0, key.1)));
        gradient
    }
}
