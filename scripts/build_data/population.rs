//! A country's people by sex and age group in every year, from the counts of its tenth years.

use paygo_engine::math::graduate;

use crate::decades::{BySex, DECADES, Decade};
use crate::lines::evenly;
use crate::mortality::{OPEN_AGE, by_single_age};
use crate::yearly::{GROUPS, Place, YEARS};

const AGES: usize = 120;
/// An empty group counts as this many people, so that it has a log.
const FEWEST: f64 = 0.1;
/// The standard deviation of rounding to thousands, in people.
const ROUNDING: f64 = 289.0;
/// How far a group typically strays from the path between its tenth years.
const STRAYING: f64 = 0.02;

type Groups = [f64; GROUPS];

pub fn by_sex(place: &Place, decades: &[Decade]) -> Vec<BySex<Groups>> {
    let forces: Vec<_> = decades.iter().map(mean_forces).collect();
    let newer = Cohorts::new(decades.iter().map(Decade::both), &forces);
    let published = |year: usize| place.population[year].map(|thousands| 1000.0 * thousands);
    let older = Cohorts::new((0..YEARS).step_by(10).map(published), &forces);
    let sex_ratios = SexRatios::new(decades);
    let of_year = |year: usize| {
        if year.is_multiple_of(10) {
            return decades[year / 10].people.map(|groups| groups.map(|count| count.max(FEWEST)));
        }
        let (carried, expected, seen) = (newer.carried_to(year), older.carried_to(year), published(year));
        // The older revision has every year, and so shows when in the decade people came, went or died.
        let count = |group: usize| {
            let later = published(year.next_multiple_of(10))[(group + (10 - year % 10).div_ceil(5)).min(GROUPS - 1)];
            let smallest = seen[group].min(expected[group]).min(later);
            let trust = (STRAYING * smallest).powi(2) / ((STRAYING * smallest).powi(2) + ROUNDING.powi(2));
            carried[group] * (seen[group].max(FEWEST) / expected[group]).powf(trust)
        };
        [1.0, -1.0]
            .map(|sign| std::array::from_fn(|group| count(group) / (1.0 + (-sign * sex_ratios.at(year, group)).exp())))
    };
    (0..YEARS).map(of_year).collect()
}

/// Of the two sexes, which is near enough to weigh a cohort's two counts against each other.
fn mean_forces(decade: &Decade) -> [f64; AGES] {
    let [men, women] = decade.rates.each_ref().map(by_single_age);
    std::array::from_fn(|age| (men[age.min(OPEN_AGE)] + women[age.min(OPEN_AGE)]) / 2.0)
}

/// People by single age in each tenth year.
struct Cohorts<'a> {
    counts: Vec<Vec<f64>>,
    forces: &'a [[f64; AGES]],
}

impl<'a> Cohorts<'a> {
    fn new(decades: impl Iterator<Item = Groups>, forces: &'a [[f64; AGES]]) -> Self {
        let edges: Vec<_> = (0..=GROUPS).map(|group| 5 * group).collect();
        let single = |groups: Groups| graduate(&edges, &groups).into_iter().map(|count| count.max(FEWEST)).collect();
        Self { counts: decades.map(single).collect(), forces }
    }

    /// Each cohort is thinned forwards from the tenth year before and grown backwards from the one after. The nearer
    /// of the two weighs more.
    fn carried_to(&self, year: usize) -> Groups {
        let (decade, gone) = (year / 10, year % 10);
        let (before, after) = (&self.counts[decade], &self.counts[decade + 1]);
        let count = |age: usize| {
            // The force that the cohort meets between the middles of two of the decade's years.
            let force = |step: usize| {
                let (share, age) = ((step as f64 + 0.5) / 10.0, (age + step).saturating_sub(gone));
                let at = |decade: usize| (self.forces[decade][age] + self.forces[decade][age + 1]) / 2.0;
                at(decade).powf(1.0 - share) * at(decade + 1).powf(share)
            };
            let forwards = age.checked_sub(gone).map(|then| before[then].ln() - (0..gone).map(force).sum::<f64>());
            let later = Some(age + 10 - gone).filter(|&later| later < OPEN_AGE);
            let backwards = later.map(|later| after[later].ln() + (gone..10).map(force).sum::<f64>());
            let weighed = forwards.zip(backwards).map(|(a, b)| a + (b - a) * gone as f64 / 10.0);
            weighed.or(forwards).or(backwards).map_or(FEWEST, f64::exp)
        };
        std::array::from_fn(|group| (5 * group..5 * group + 5).map(count).sum())
    }
}

/// The log of men over women. Part of it stays with an age, as among guest workers, and the rest moves with a
/// cohort, as after a war.
struct SexRatios {
    usual: Groups,
    /// By tenth year.
    unusual: Vec<Groups>,
}

impl SexRatios {
    fn new(decades: &[Decade]) -> Self {
        let ratio =
            |decade: &Decade, group: usize| ((decade.people[0][group] + 1.0) / (decade.people[1][group] + 1.0)).ln();
        let usual: Groups = std::array::from_fn(|group| {
            decades.iter().map(|decade| ratio(decade, group)).sum::<f64>() / DECADES as f64
        });
        let unusual = |decade| std::array::from_fn(|group| ratio(decade, group) - usual[group]);
        Self { usual, unusual: decades.iter().map(unusual).collect() }
    }

    fn at(&self, year: usize, group: usize) -> f64 {
        let share = (year % 10) as f64 / 10.0;
        let in_decade = |decade: usize, groups_on: f64| evenly(&self.unusual[decade], group as f64 + groups_on);
        self.usual[group]
            + (1.0 - share) * in_decade(year / 10, -2.0 * share)
            + share * in_decade(year / 10 + 1, 2.0 * (1.0 - share))
    }
}

/// The older revision's fertility, scaled in each tenth year to give the newer one's births.
pub fn fertility(place: &Place, decades: &[Decade]) -> Vec<[f64; 9]> {
    let factor = |(at, decade): (usize, &Decade)| {
        let births: f64 =
            place.fertility[10 * at].iter().zip(&decade.people[1][2..]).map(|(rate, women)| rate * women).sum();
        decade.birth_rate * decade.both().iter().sum::<f64>() / births
    };
    let factors: Vec<_> = decades.iter().enumerate().map(factor).collect();
    (0..YEARS).map(|year| place.fertility[year].map(|rate| rate * evenly(&factors, year as f64 / 10.0))).collect()
}
