//! Each cohort's account, and the premium that treats the generations alike.

use paygo_engine::demography::{AGES, Yearly};
use paygo_engine::scheme::Projection;
use paygo_engine::scheme::generations::{Choice, CohortAccount, Flows, Sequence};
use paygo_scenario::{Inputs, Problem};

use super::World;

/// The paper does not say up to what age cohorts count, and any from this one on could be meant.
pub const LEAST_PLAUSIBLE_AGE: i32 = 90;
/// A fair premium is not offered if its highest value is more than so many times its lowest.
const WIDEST_RANGE: f64 = 2.0;

pub struct Study<'a> {
    pub inputs: &'a Inputs,
    pub flows: Flows<'a>,
    pub accounts: Yearly<CohortAccount>,
    pub sequence: Sequence,
    /// `None` if there is none, or if it is not firm enough to mean anything.
    pub fair_premium: Option<Choice>,
    /// What it would be if cohorts counted up to each of some ages.
    pub by_oldest_age: Vec<(i32, Option<f64>)>,
    /// The lowest and the highest of those from [`LEAST_PLAUSIBLE_AGE`] on, if each has one.
    pub range: Option<[f64; 2]>,
}

/// A projection long enough for the last cohort compared to have died.
pub fn world(inputs: &Inputs) -> Result<World<'_>, Problem> {
    let last_cohort = inputs.economy.base_year + inputs.fairness.years.max(inputs.scheme.horizon);
    Ok(World::new(inputs, inputs.fairness.years + AGES as i32 - 1)?.up_to_cohort(last_cohort))
}

pub fn fair_premium(inputs: &Inputs) -> Result<Option<f64>, Problem> {
    world(inputs)?.project(|projection| Study::new(inputs, projection).fair_premium.map(|fair| fair.value))
}

impl<'a> Study<'a> {
    pub fn new(inputs: &'a Inputs, projection: &'a Projection) -> Self {
        let test = &inputs.fairness;
        let flows = Flows::new(projection, test.counts_all_pensions);
        let accounts = flows.accounts(test.discount_margin);
        let sequence = flows.sequence(&accounts, test.years, test.oldest_age);
        let mut study =
            Self { inputs, flows, accounts, sequence, fair_premium: None, by_oldest_age: Vec::new(), range: None };
        study.by_oldest_age =
            (85..=115).step_by(5).map(|age| (age, study.fair_premium_with(&study.accounts, age))).collect();
        let mut plausible = study.by_oldest_age.iter().filter(|own| own.0 >= LEAST_PLAUSIBLE_AGE);
        study.range = plausible
            .try_fold([f64::INFINITY, 0.0], |[low, high], own| own.1.map(|fair| [low.min(fair), fair.max(high)]));
        if study.range.is_some_and(|[low, high]| high <= WIDEST_RANGE * low) {
            study.fair_premium = study.sequence.fair_premium(test.benefit_level, test.band);
        }
        study
    }

    /// The fair premium if these accounts counted up to this age.
    pub fn fair_premium_with(&self, accounts: &Yearly<CohortAccount>, oldest_age: i32) -> Option<f64> {
        let test = &self.inputs.fairness;
        let sequence = self.flows.sequence(accounts, test.years, oldest_age);
        sequence.fair_premium(test.benefit_level, test.band).map(|fair| fair.value)
    }
}
