//! People by sex and single age, and one year's step of the cohort-component method.

use std::ops::Range;

use super::{AGES, BySex, LifeTable, Mortality, Sex};
use crate::math::graduate;

/// Counts in the middle of a year, by age at the last birthday.
pub type People = BySex<[f64; AGES]>;

impl People {
    pub fn aged(&self, ages: Range<usize>) -> f64 {
        Sex::ALL.iter().map(|&sex| self[sex][ages.clone()].iter().sum::<f64>()).sum()
    }

    pub fn total(&self) -> f64 {
        self.aged(0..AGES)
    }

    /// People aged 65 and over for each one aged 20 to 64.
    pub fn old_age_ratio(&self) -> f64 {
        self.aged(65..AGES) / self.aged(20..65)
    }

    pub fn scale(&mut self, factors: &[f64; AGES]) {
        for ((men, women), factor) in self.male.iter_mut().zip(&mut self.female).zip(factors) {
            (*men, *women) = (*men * factor, *women * factor);
        }
    }

    pub fn scale_each(&mut self, factors: &Self) {
        for sex in Sex::ALL {
            self[sex].iter_mut().zip(&factors[sex]).for_each(|(count, factor)| *count *= factor);
        }
    }

    pub fn scaled(&self, factors: &[f64; AGES]) -> Self {
        let mut scaled = self.clone();
        scaled.scale(factors);
        scaled
    }

    /// Leaves those who are alive in `year`, of last year's people and the births since.
    pub fn age_to(&mut self, year: i32, births: f64, mortality: &Mortality) {
        for sex in Sex::ALL {
            let (before, now) = (&mortality.half_year.at(year - 1)[sex], &mortality.half_year.at(year)[sex]);
            let mut younger = births * sex.share_of_births();
            for ((count, before), now) in self[sex].iter_mut().zip(before).zip(now) {
                (*count, younger) = (younger * now, *count * before);
            }
        }
    }
}

pub fn births(people: &People, fertility: &[f64; AGES]) -> f64 {
    people.female.iter().zip(fertility).map(|(women, rate)| women * rate).sum()
}

/// Single ages from `(first age, count)` of groups. The last, open group thins out as `table` does.
pub fn spread_groups(groups: &[(usize, f64)], table: &LifeTable) -> [f64; AGES] {
    let mut counts = [0.0; AGES];
    let Some((&(open_age, open_count), closed)) = groups.split_last() else { return counts };
    let mut alive = 1.0;
    for (count, force) in counts.iter_mut().zip(table.forces).skip(open_age) {
        *count = alive * (-force / 2.0).exp();
        alive *= (-force).exp();
    }
    let scale = open_count / counts.iter().sum::<f64>();
    counts = counts.map(|count| count * scale);

    // The open group's first years join the spline, so that it runs on smoothly into them.
    let joined = open_age..AGES.min(open_age + 5);
    let edges: Vec<_> = groups.iter().map(|group| group.0).chain([joined.end]).collect();
    let totals: Vec<_> = closed.iter().map(|group| group.1).chain([counts[joined].iter().sum()]).collect();
    counts[edges[0]..open_age].copy_from_slice(&graduate(&edges, &totals)[..open_age - edges[0]]);
    counts
}
