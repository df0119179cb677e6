//! A bundled country by single age and sex, and the migration that the UN's path implies.

use super::population::{People, births, spread_groups};
use super::{AGES, BySex, Country, Mortality, Sex, Yearly};
use crate::math::graduate;

const FIRST_FERTILE_AGE: usize = 10;
/// After the UN's last year, migration fades out over this many years.
const FADE_YEARS: f64 = 50.0;
/// The fading migration is the mean of this many last years.
const CLOSING_YEARS: i32 = 10;

pub struct MediumPath {
    pub country: Country,
    pub mortality: Mortality,
    pub opening: People,
    /// Births a woman at each age.
    pub fertility: Yearly<[f64; AGES]>,
    /// What each age has in a year, over what births and survival alone would have left.
    drift: Yearly<[f64; AGES]>,
    total_fertility: Yearly<f64>,
    closing_drift: [f64; AGES],
}

impl MediumPath {
    pub fn new(country: Country) -> Self {
        let mortality = Mortality::of(&country, &[], None);
        let years = mortality.tables.years();
        let of_year = |table: &[Vec<f64>], year: i32| table[(year - country.first_year) as usize].clone();
        let fertility = Yearly::from_fn(years.clone(), |year| by_single_age(&of_year(&country.fertility, year)));
        let counts = |year| {
            let groups: Vec<_> = (0..).step_by(5).zip(of_year(&country.population, year)).collect();
            spread_groups(&groups, &mortality.tables.at(year).female)
        };

        let (first_year, tables) = (country.first_year, mortality.tables.at(country.first_year));
        let stationary =
            BySex::from_fn(|sex| std::array::from_fn(|age| sex.share_of_births() * tables[sex].survival(0, age + 1)));
        let opening = stationary.scaled(&ratios(&counts(first_year), &stationary));
        let mut people = opening.clone();
        let drift = Yearly::from_fn(first_year + 1..=*years.end(), |year| {
            people.age_to(year, births(&people, fertility.at(year)), &mortality);
            let drift = ratios(&counts(year), &people);
            people.scale(&drift);
            drift
        });
        let closing = |age: usize| (0..CLOSING_YEARS).map(|back| drift.at(years.end() - back)[age].ln()).sum::<f64>();
        let closing_drift = std::array::from_fn(|age| (closing(age) / f64::from(CLOSING_YEARS)).exp());
        let total_fertility = Yearly::from_fn(years, |year| fertility.at(year).iter().sum());
        Self { country, mortality, opening, fertility, drift, total_fertility, closing_drift }
    }

    pub fn drift(&self, year: i32) -> [f64; AGES] {
        match year - self.drift.last_year() {
            ..=0 => *self.drift.at(year),
            beyond => {
                self.closing_drift.map(|drift| 1.0 + (drift - 1.0) * (1.0 - f64::from(beyond) / FADE_YEARS).max(0.0))
            }
        }
    }

    pub fn total_fertility(&self, year: i32) -> f64 {
        *self.total_fertility.at(year)
    }
}

fn ratios(counts: &[f64; AGES], people: &People) -> [f64; AGES] {
    std::array::from_fn(|age| match people[Sex::Male][age] + people[Sex::Female][age] {
        expected if expected > 0.0 && counts[age] > 0.0 => counts[age] / expected,
        _ => 1.0,
    })
}

fn by_single_age(rates: &[f64]) -> [f64; AGES] {
    let edges: Vec<_> = (0..=rates.len()).map(|group| 5 * group).collect();
    let single = graduate(&edges, &rates.iter().map(|rate| 5.0 * rate).collect::<Vec<_>>());
    std::array::from_fn(|age| age.checked_sub(FIRST_FERTILE_AGE).and_then(|at| single.get(at)).copied().unwrap_or(0.0))
}
