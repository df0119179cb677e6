//! A pension age that follows life expectancy.

use std::ops::RangeInclusive;

use crate::demography::{Age, Mortality, Sex};
use crate::math::Dated;

const MEASURED_AT: usize = 65;
const HIGHEST_AGE: Age = Age::whole(100);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LifeLink {
    /// The share of each gain in life expectancy that is added.
    pub share: f64,
    /// It touches those who reach the unlinked age from this year on.
    pub from: i32,
    /// The life expectancy at which nothing is added. `None` is the one that counted in the year before `from`.
    pub base: Option<f64>,
    /// The life table is this many years older than the year in which the age is reached.
    pub lag: i32,
    /// What is added is rounded to this.
    pub step: Age,
}

impl LifeLink {
    /// What is added for each of some cohorts, whose unlinked age is given. It is never negative.
    pub(super) fn added(&self, ages: &Dated<Age>, cohorts: RangeInclusive<i32>, mortality: &Mortality) -> Dated<Age> {
        let expectancy = |year: i32| {
            let tables = mortality.ordinary(year - self.lag);
            Sex::ALL.iter().map(|&sex| tables[sex].life_expectancy(MEASURED_AT)).sum::<f64>() / 2.0
        };
        let (base, step) = (self.base.unwrap_or_else(|| expectancy(self.from - 1)), self.step.months().max(1));
        let added_in = |year: i32| {
            let steps = 12.0 * self.share * (expectancy(year) - base) / f64::from(step);
            Age::from_months(steps.round().max(0.0) as i32 * step)
        };
        let added = |born: i32| {
            let age = ages.at(born);
            if born + age.completed_years() < self.from {
                return (born, Age::default());
            }
            // The age decides the year whose life table sets the age. One round settles that to within a step.
            let first = added_in(born + age.completed_years());
            (born, added_in(born + (age + first).completed_years()).min(HIGHEST_AGE - age))
        };
        Dated::stepped(Age::default(), cohorts.map(added))
    }
}
