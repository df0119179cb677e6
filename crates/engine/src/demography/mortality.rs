//! Mortality by sex, age and year.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use super::country::TABLE_STEP;
use super::{AGES, BySex, Country, LifeTable, Sex, Yearly};
use crate::math::MonotoneSpline;

const SMALL_EXPONENT: f64 = 0.02;

#[derive(Clone)]
pub struct Mortality {
    pub tables: Yearly<BySex<LifeTable>>,
    /// The chance of surviving half a year at each age, `exp(−μ / 2)`.
    pub half_year: Yearly<BySex<[f64; AGES]>>,
    pub(super) crisis_years: Vec<i32>,
    /// By year of birth, made when first asked for: a projection reads each several times.
    pub(super) cohorts: Yearly<BySex<OnceCell<Box<Survival>>>>,
}

/// By age: the chance of living from the middle of the year before to the middle of the one in which it is reached.
pub type Survival = [f64; AGES];

impl Mortality {
    /// Each age's log force follows a smooth curve through the country's tables. A crisis is its own year's alone.
    pub fn of(country: &Country) -> Self {
        let curve = |sex, age: usize| {
            MonotoneSpline::through(country.mortality.iter().map(|tables| tables[sex].forces[age].ln()).collect())
        };
        let curves = BySex::from_fn(|sex| (0..AGES).map(|age| curve(sex, age)).collect::<Vec<_>>());
        let tables = |year: i32| {
            let place = f64::from(year - country.first_year) / f64::from(TABLE_STEP);
            let crisis = country.crises.iter().find(|crisis| crisis.0 == year).map(|crisis| crisis.1.clone());
            let ordinary = |sex| LifeTable { forces: std::array::from_fn(|age| curves[sex][age].at(place).exp()) };
            crisis.unwrap_or_else(|| BySex::from_fn(ordinary))
        };
        let years = country.first_year..=country.first_year + TABLE_STEP * (country.mortality.len() as i32 - 1);
        let crisis_years = country.crises.iter().map(|crisis| crisis.0).collect();
        Self { crisis_years, ..Self::from_tables(Yearly::from_fn(years, tables)) }
    }

    pub fn from_tables(tables: Yearly<BySex<LifeTable>>) -> Self {
        let halves = |year| BySex::from_fn(|sex| tables.at(year)[sex].forces.map(|force| (-force / 2.0).exp()));
        let (half_year, cohorts) = (Yearly::from_fn(tables.years(), halves), no_cohorts(tables.years()));
        Self { half_year, cohorts, tables, crisis_years: Vec::new() }
    }

    /// Other tables for these years and any further ones, with the same years of crisis.
    pub(super) fn replaced(
        &self,
        further: impl Iterator<Item = i32>,
        tables: impl FnMut(i32) -> BySex<LifeTable>,
    ) -> Self {
        let (first, last) =
            further.fold(self.tables.years().into_inner(), |(first, last), year| (first.min(year), last.max(year)));
        Self { crisis_years: self.crisis_years.clone(), ..Self::from_tables(Yearly::from_fn(first..=last, tables)) }
    }

    pub fn is_crisis(&self, year: i32) -> bool {
        self.crisis_years.contains(&year)
    }

    /// The tables that other years may be measured from: for a year of crisis, those of the year before.
    pub fn ordinary(&self, year: i32) -> &BySex<LifeTable> {
        self.tables.at(year - i32::from(self.is_crisis(year)))
    }

    /// These years alone, with each one's death rates multiplied by a factor.
    pub fn scaled(&self, years: RangeInclusive<i32>, factor: impl Fn(i32) -> f64) -> Self {
        let mut scaled = Self {
            tables: self.tables.part(years.clone()),
            half_year: self.half_year.part(years.clone()),
            crisis_years: self.crisis_years.clone(),
            cohorts: no_cohorts(years.clone()),
        };
        for year in years {
            let factor = factor(year);
            for sex in Sex::ALL.into_iter().filter(|_| factor != 1.0) {
                let forces = &mut scaled.tables.at_mut(year)[sex].forces;
                for (force, alive) in forces.iter_mut().zip(&mut scaled.half_year.at_mut(year)[sex]) {
                    let exponent = *force * (1.0 - factor) / 2.0;
                    *force *= factor;
                    *alive = if exponent.abs() < SMALL_EXPONENT {
                        *alive * small_exp(exponent)
                    } else {
                        (-*force / 2.0).exp()
                    };
                }
            }
        }
        scaled
    }

    pub fn survival(&self, sex: Sex, birth_year: i32) -> &Survival {
        self.cohorts.at(birth_year)[sex].get_or_init(|| {
            let mut survival = Box::new(self.cohort_half_years(sex, birth_year));
            for age in (1..AGES).rev() {
                survival[age] *= survival[age - 1];
            }
            survival[0] = 0.0;
            survival
        })
    }

    pub fn cohort_half_years(&self, sex: Sex, birth_year: i32) -> [f64; AGES] {
        let mut half_year = [0.0; AGES];
        for (age, alive) in half_year.iter_mut().enumerate() {
            *alive = self.half_year.at(birth_year + age as i32)[sex][age];
        }
        half_year
    }

    /// The table that those born in `birth_year` meet as they age.
    pub fn cohort_table(&self, sex: Sex, birth_year: i32) -> LifeTable {
        LifeTable { forces: std::array::from_fn(|age| self.tables.at(birth_year + age as i32)[sex].forces[age]) }
    }
}

/// Cohorts outside this range meet the first or the last table alone.
fn no_cohorts(years: RangeInclusive<i32>) -> Yearly<BySex<OnceCell<Box<Survival>>>> {
    Yearly::from_fn(years.start() - AGES as i32..=*years.end(), |_| BySex::from_fn(|_| OnceCell::new()))
}

/// Good to 1e-13 within [`SMALL_EXPONENT`]. A random path needs 20,000 of these, and `exp` took a fifth of its time.
#[inline(always)]
fn small_exp(x: f64) -> f64 {
    let square = x * x;
    1.0 + x + square * (0.5 + x * (1.0 / 6.0) + square * (1.0 / 24.0 + x * (1.0 / 120.0)))
}
