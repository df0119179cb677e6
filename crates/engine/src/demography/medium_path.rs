//! A bundled country by single age and sex, and the migration that the UN's path implies.

use super::population::{People, births, spread_groups};
use super::{AGES, BySex, Country, Mortality, Yearly};
use crate::math::graduate;

/// The years of age in a group.
const GROUP: usize = 5;
const FIRST_FERTILE_AGE: usize = 10;
/// After the UN's last year, migration fades out over this many years.
const FADE_YEARS: f64 = 50.0;
/// The fading migration is the mean of this many last years.
const CLOSING_YEARS: i32 = 10;

pub struct MediumPath {
    pub country: Country,
    pub mortality: Mortality,
    pub opening: People,
    /// Births a woman at each age, from the middle of the year before to the middle of this one.
    pub fertility: Yearly<[f64; AGES]>,
    /// What each sex and age has in a year, over what births and survival alone would have left.
    drift: Yearly<People>,
    total_fertility: Yearly<f64>,
    closing_drift: People,
}

impl MediumPath {
    pub fn new(country: Country) -> Self {
        let (mortality, first_year) = (Mortality::of(&country), country.first_year);
        let (years, at) = (mortality.tables.years(), |year: i32| (year - first_year) as usize);
        let in_year = Yearly::from_fn(years.clone(), |year| by_single_age(&country.fertility[at(year)]));
        let straddling = |year| std::array::from_fn(|age| (in_year.at(year - 1)[age] + in_year.at(year)[age]) / 2.0);
        let fertility = Yearly::from_fn(years.clone(), straddling);
        let opening = BySex::from_fn(|sex| {
            let groups: Vec<_> = (0..).step_by(GROUP).zip(country.population[0][sex].iter().copied()).collect();
            spread_groups(&groups, &mortality.tables.at(first_year)[sex])
        });
        let mut people = opening.clone();
        let drift = Yearly::from_fn(first_year + 1..=*years.end(), |year| {
            people.age_to(year, births(&people, fertility.at(year)), &mortality);
            let drift = BySex::from_fn(|sex| factors_to(&country.population[at(year)][sex], &people[sex]));
            people.scale_each(&drift);
            drift
        });
        let closing =
            |sex, age: usize| (0..CLOSING_YEARS).map(|back| drift.at(years.end() - back)[sex][age].ln()).sum::<f64>();
        let closing_drift =
            BySex::from_fn(|sex| std::array::from_fn(|age| (closing(sex, age) / f64::from(CLOSING_YEARS)).exp()));
        let total_fertility = Yearly::from_fn(years, |year| in_year.at(year).iter().sum());
        Self { country, mortality, opening, fertility, drift, total_fertility, closing_drift }
    }

    /// Brings about the migration of the UN's path.
    pub fn drift(&self, year: i32, people: &mut People) {
        let left = (1.0 - f64::from(year - self.drift.last_year()) / FADE_YEARS).max(0.0);
        match left {
            1.0.. => people.scale_each(self.drift.at(year)),
            0.0 => {}
            _ => people
                .scale_each(&BySex::from_fn(|sex| self.closing_drift[sex].map(|drift| 1.0 + (drift - 1.0) * left))),
        }
    }

    pub fn total_fertility(&self, year: i32) -> f64 {
        *self.total_fertility.at(year)
    }
}

/// What takes the cohorts' sizes to the groups' counts. It varies smoothly with age as far as it can, so that a
/// large cohort stays large beside its neighbours.
fn factors_to(counts: &[f64], cohorts: &[f64; AGES]) -> [f64; AGES] {
    let group_of = |age: usize| (age / GROUP).min(counts.len() - 1);
    let shortfalls = |factors: &[f64; AGES]| {
        let mut sums = vec![0.0; counts.len()];
        (0..AGES).for_each(|age| sums[group_of(age)] += cohorts[age] * factors[age]);
        counts.iter().zip(sums).map(|(count, sum)| if sum > 0.0 { count / sum } else { 1.0 }).collect::<Vec<_>>()
    };
    let rough = shortfalls(&[1.0; AGES]);
    let smooth = std::array::from_fn(|age| {
        let past_middle = age.saturating_sub(GROUP / 2);
        let (below, above) = (rough[group_of(past_middle)], rough[group_of(past_middle + GROUP)]);
        below + (above - below) * (past_middle % GROUP) as f64 / GROUP as f64
    });
    let rest = shortfalls(&smooth);
    std::array::from_fn(|age| smooth[age] * rest[group_of(age)])
}

fn by_single_age(rates: &[f64]) -> [f64; AGES] {
    let edges: Vec<_> = (0..=rates.len()).map(|group| GROUP * group).collect();
    let single = graduate(&edges, &rates.iter().map(|rate| GROUP as f64 * rate).collect::<Vec<_>>());
    std::array::from_fn(|age| age.checked_sub(FIRST_FERTILE_AGE).and_then(|at| single.get(at)).copied().unwrap_or(0.0))
}
