//! Mortality by sex, age and year. Bundled estimates and a user's tables take the same path.

use std::ops::RangeInclusive;

use super::sex_split::SENIOR;
use super::{AGES, AgeRow, BySex, Country, LifeTable, Sex, Yearly};
use crate::math::{Curve, find_root, sort_by};

/// The gap between the sexes shrinks in step with life expectancy before this year.
const GAP_KNOWN_FROM: i32 = 2012;
const SMALL_EXPONENT: f64 = 0.02;

#[derive(Clone)]
pub struct Mortality {
    pub tables: Yearly<BySex<LifeTable>>,
    /// The chance of surviving half a year at each age, `exp(−μ / 2)`.
    pub half_year: Yearly<BySex<[f64; AGES]>>,
}

/// Changes to life expectancy.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Longevity {
    /// The age at which `shift` and `target` measure it.
    pub age: i32,
    pub shift: f64,
    /// By year. If it has any points, it replaces the trend.
    pub target: Curve,
    pub frozen_from: Option<i32>,
}

/// One sex's tables in order of year, each with the first age that it covers.
type Source = Vec<(i32, (usize, LifeTable))>;

impl Mortality {
    /// The country's estimates, replaced by `rows` for the sexes and ages that they cover.
    pub fn of(country: &Country, rows: &[AgeRow], sex_gap: Option<f64>) -> Self {
        let estimates = Yearly { first_year: country.first_year, values: country.mortality.clone() };
        let [both, men, women] = [None, Some(Sex::Male), Some(Sex::Female)].map(|sex| source(rows, sex));
        let listed = rows.iter().map(|row| row.year).filter(|&year| year > 0);
        let first = listed.clone().fold(estimates.first_year, i32::min);
        let known_level = estimates.at(GAP_KNOWN_FROM).life_expectancy(SENIOR);
        let tables = |year: i32| {
            let table = overlaid(estimates.at(year), &both, year);
            let scale =
                if year < GAP_KNOWN_FROM { (table.life_expectancy(SENIOR) / known_level).min(1.0) } else { 1.0 };
            let split = BySex::split(&table, sex_gap.unwrap_or(scale * country.sex_gap.at(year.into()).unwrap_or(0.0)));
            BySex { male: overlaid(&split.male, &men, year), female: overlaid(&split.female, &women, year) }
        };
        Self::from_tables(Yearly::from_fn(first..=listed.fold(estimates.last_year(), i32::max), tables))
    }

    pub fn from_tables(tables: Yearly<BySex<LifeTable>>) -> Self {
        let halves = |year| BySex::from_fn(|sex| tables.at(year)[sex].forces.map(|force| (-force / 2.0).exp()));
        Self { half_year: Yearly::from_fn(tables.years(), halves), tables }
    }

    /// Scales each year's death rates by one factor, so that life expectancy follows `change`.
    /// `phase_in` rises from zero in `start_year` to one.
    pub fn changed(&self, change: &Longevity, start_year: i32, phase_in: impl Fn(i32) -> f64) -> Self {
        let age = change.age as usize;
        let trend = |year: i32| self.tables.at(change.frozen_from.map_or(year, |frozen| year.min(frozen)));
        let later = change.target.points().iter().copied().filter(|point| point.0 > start_year.into());
        let has_start = change.target.points().iter().any(|point| point.0 <= start_year.into());
        let opening =
            if has_start { change.target.at(start_year.into()) } else { Some(trend(start_year).life_expectancy(age)) };
        let target = Curve::through(opening.map(|level| (start_year.into(), level)).into_iter().chain(later));
        let last_year = target.points().iter().fold(self.tables.last_year(), |last, point| last.max(point.0 as i32));
        let tables = |year: i32| {
            let aim = target.at(year.into()).filter(|_| year >= start_year && !change.target.points().is_empty());
            match (aim, change.shift * phase_in(year)) {
                (None, 0.0) => trend(year).clone(),
                (aim, shift) => {
                    reaching(trend(year), age, aim.unwrap_or_else(|| trend(year).life_expectancy(age)) + shift)
                }
            }
        };
        Self::from_tables(Yearly::from_fn(self.tables.first_year..=last_year, tables))
    }

    /// These years alone, with each one's death rates multiplied by a factor.
    pub fn scaled(&self, years: RangeInclusive<i32>, factor: impl Fn(i32) -> f64) -> Self {
        let mut scaled =
            Self { tables: self.tables.part(years.clone()), half_year: self.half_year.part(years.clone()) };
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

    /// The table that those born in `birth_year` meet as they age.
    pub fn cohort_table(&self, sex: Sex, birth_year: i32) -> LifeTable {
        LifeTable { forces: std::array::from_fn(|age| self.tables.at(birth_year + age as i32)[sex].forces[age]) }
    }
}

/// Good to 1e-13 within [`SMALL_EXPONENT`]. A random path needs 20,000 of these, and `exp` took a fifth of its time.
#[inline(always)]
fn small_exp(x: f64) -> f64 {
    let square = x * x;
    1.0 + x + square * (0.5 + x * (1.0 / 6.0) + square * (1.0 / 24.0 + x * (1.0 / 120.0)))
}

fn reaching(tables: &BySex<LifeTable>, age: usize, life_expectancy: f64) -> BySex<LifeTable> {
    const MOST: f64 = 5.0;
    let scaled = |log_factor: f64| {
        let factor = log_factor.exp();
        BySex::from_fn(|sex| LifeTable { forces: tables[sex].forces.map(|force| force * factor) })
    };
    let excess = |log_factor| scaled(log_factor).life_expectancy(age) - life_expectancy;
    scaled(find_root(excess, -MOST, MOST).unwrap_or_else(|| MOST.copysign(excess(0.0))))
}

fn source(rows: &[AgeRow], sex: Option<Sex>) -> Source {
    let tables = rows.chunk_by(|a, b| (a.sex, a.year) == (b.sex, b.year)).filter(|table| table[0].sex == sex);
    let table = |rows: &[AgeRow]| {
        let groups: Vec<_> = rows.iter().map(|row| (row.age as usize, row.value)).collect();
        (rows[0].year, (groups[0].0, LifeTable::from_groups(&groups)))
    };
    let mut source: Source = tables.map(table).collect();
    sort_by(&mut source, |a, b| a.0.cmp(&b.0));
    source
}

/// `base` with the source's rates, interpolated between its years and held beyond them.
fn overlaid(base: &LifeTable, source: &Source, year: i32) -> LifeTable {
    let (before, after) = (source.iter().rfind(|table| table.0 <= year), source.iter().find(|table| table.0 >= year));
    let (Some((from, early)), Some((to, late))) = (before.or(after), after.or(before)) else { return base.clone() };
    let share = if from == to { 0.0 } else { f64::from(year - from) / f64::from(to - from) };
    let force = |(first_age, table): &(usize, LifeTable), age: usize| {
        if age < *first_age { base.forces[age] } else { table.forces[age] }
    };
    LifeTable { forces: std::array::from_fn(|age| (1.0 - share) * force(early, age) + share * force(late, age)) }
}
