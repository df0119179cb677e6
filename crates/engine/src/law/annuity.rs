//! The terms on which an account becomes a pension for life.

use super::Member;
use super::amounts::in_force;
use crate::demography::{AGES, Age, CohortSurvival, Mortality, Sex};
use crate::math::{Memo, interpolate};

/// More than the years over which a cohort claims, for both sexes.
const SHARED: usize = 48;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LifeTables {
    /// With the improvements to come.
    #[default]
    Cohort,
    /// One past year's, held still.
    Period,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Annuity {
    /// Real. `None` is a notional account's own return, or for a funded one the discount rate.
    pub interest: Option<f64>,
    pub tables: LifeTables,
    /// A period table is this many years older than the award.
    pub table_lag: i32,
    pub is_by_sex: bool,
    /// The share of the balance that buys pension. The rest is the insurer's costs and margin.
    pub value: f64,
    /// `(year of award, age, divisor)` in order, as the law states them.
    pub divisors: Vec<(i32, f64, f64)>,
}

impl Default for Annuity {
    fn default() -> Self {
        Self {
            interest: None,
            tables: LifeTables::Cohort,
            table_lag: 0,
            is_by_sex: false,
            value: 1.0,
            divisors: Vec::new(),
        }
    }
}

/// The survival from birth of the sexes that an annuity counts together.
pub struct Lives {
    each: Vec<CohortSurvival>,
    /// Their sum in the middle of each year of age.
    pub in_mid_year: [f64; AGES],
}

impl Lives {
    fn of(each: Vec<CohortSurvival>) -> Self {
        let mut in_mid_year = [0.0; AGES];
        for life in &each {
            for (age, alive) in in_mid_year.iter_mut().enumerate() {
                *alive += life.in_mid_year(age);
            }
        }
        Self { each, in_mid_year }
    }

    pub fn at(&self, age: f64) -> f64 {
        self.each.iter().map(|life| life.at(age)).sum()
    }
}

/// What the divisors of one cohort have in common with those of the next.
pub(super) struct SharedPrices {
    /// Period tables, by the year in which they were measured.
    tables: Memo<(Sex, i32), Lives, SHARED>,
    /// In the nearest year that the law lists, by the age of the claim.
    listed: Memo<(Sex, i32, Age), f64, SHARED>,
}

impl SharedPrices {
    pub fn new() -> Self {
        Self { tables: Memo::new(), listed: Memo::new() }
    }
}

impl Annuity {
    /// What buys one unit of first pension. `weights(year of award)` is what its payment in each year from then is worth.
    ///
    /// Outside the years that a table of divisors lists, its nearest ones move as the price does.
    pub(super) fn divisor(
        &self,
        member: Member,
        age: Age,
        (mortality, own): (&Mortality, &Lives),
        weights: &dyn Fn(i32) -> Vec<f64>,
        shared: &SharedPrices,
    ) -> f64 {
        let (year, sex) = (member.year_at(age), self.priced_as(member));
        let price = |born| {
            let (other, year) = (Member { birth_year: born, ..member }, year + born - member.birth_year);
            let measured = year - self.table_lag - i32::from(mortality.is_crisis(year - self.table_lag));
            let period = |sex| CohortSurvival::from_half_years(mortality.half_year.at(measured)[sex], Age::default());
            match self.tables {
                LifeTables::Cohort if other == member => price(age, own, &weights(year)),
                LifeTables::Cohort => price(age, &self.lives(other, mortality), &weights(year)),
                LifeTables::Period => {
                    let table = || Lives::of(self.sexes(member).map(period).collect());
                    price(age, &shared.tables.of(&(sex, measured), table), &weights(year))
                }
            }
        };
        let Some((first, last)) = self.divisors.first().zip(self.divisors.last()) else {
            return price(member.birth_year) / self.value;
        };
        let listed = year.clamp(first.0, last.0);
        let stated = interpolate(in_force(&self.divisors, listed, |row| row.0), age.years(), |row| (row.1, row.2));
        let then = || *shared.listed.of(&(sex, listed, age), || price(member.birth_year + listed - year));
        let moved = if listed == year { 1.0 } else { price(member.birth_year) / then() };
        stated.unwrap_or_default() * moved / self.value
    }

    pub(super) fn lives(&self, member: Member, mortality: &Mortality) -> Lives {
        Lives::of(
            self.sexes(member)
                .map(|sex| CohortSurvival::new(mortality, sex, member.birth_year, Age::default()))
                .collect(),
        )
    }

    /// One sex stands for both where they have the same price.
    pub(super) fn priced_as(&self, member: Member) -> Sex {
        if self.is_by_sex { member.sex } else { Sex::Male }
    }

    fn sexes(&self, member: Member) -> impl Iterator<Item = Sex> {
        Sex::ALL.into_iter().filter(move |&sex| !self.is_by_sex || sex == member.sex)
    }
}

/// The price at `age` of one a year for life, paid in the middle of each year or part of one.
fn price(age: Age, lives: &Lives, weights: &[f64]) -> f64 {
    let (first, left) = (age.completed_years() as usize, 1.0 - age.years().fract());
    let Some(weight) = weights.first() else { return 0.0 };
    let mut value = left * weight * lives.at(age.years() + left / 2.0);
    for (weight, alive) in weights[1..AGES - first].iter().zip(&lives.in_mid_year[first + 1..]) {
        value += weight * alive;
    }
    value / lives.at(age.years())
}
