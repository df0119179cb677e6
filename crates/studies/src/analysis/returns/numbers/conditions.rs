//! Conditions for retiring that keep every return inside a band.

use std::ops::RangeInclusive;

use paygo_engine::career::Career;
use paygo_engine::demography::Age;
use paygo_scenario::Design;

/// Without a band of the user's, returns may stray this far from the target.
const HALF_BAND: f64 = 0.005;

#[derive(Clone, Debug, PartialEq)]
pub struct Conditions {
    pub shortest: Age,
    pub ages: RangeInclusive<Age>,
}

impl Conditions {
    pub fn allow(&self, career: Career) -> bool {
        career.length >= self.shortest && self.ages.contains(&career.retirement_age)
    }

    /// Those that keep the most careers, all inside the band. What the user has set stays fixed,
    /// even if that lets in careers outside it. `None` if no career can be kept.
    pub fn best(careers: &[Career], rates: &[f64], band: &RangeInclusive<f64>, by_hand: &Design) -> Option<Self> {
        let mut lengths: Vec<Age> = by_hand
            .shortest
            .map_or_else(|| careers.iter().map(|career| career.length).collect(), |length| vec![length]);
        paygo_engine::math::sort_by(&mut lengths, Age::cmp);
        lengths.dedup();
        let is_offered = |career: &Career| {
            by_hand.earliest.is_none_or(|age| career.retirement_age >= age)
                && by_hand.latest.is_none_or(|age| career.retirement_age <= age)
        };
        let judged: Vec<_> = careers
            .iter()
            .zip(rates)
            .filter(|pair| is_offered(pair.0))
            .map(|(career, rate)| (*career, band.contains(rate)))
            .collect();
        let rows: Vec<_> = judged.chunk_by(|a, b| a.0.retirement_age == b.0.retirement_age).collect();
        let mut best: Option<(usize, Self)> = None;
        for shortest in lengths {
            let kept = |row: &[(Career, bool)]| row.len() - row.partition_point(|(career, _)| career.length < shortest);
            let is_inside = |row: &[(Career, bool)]| row.iter().rev().take(kept(row)).all(|(_, is_inside)| *is_inside);
            for run in rows.split(|row| !is_inside(row)).filter(|run| !run.is_empty()) {
                let (first, last) = (run[0][0].0.retirement_age, run[run.len() - 1][0].0.retirement_age);
                let reaches = |fixed: Option<Age>, end: Age, row: &[(Career, bool)]| {
                    fixed.is_none() || end == row[0].0.retirement_age
                };
                let count = run.iter().map(|row| kept(row)).sum();
                if reaches(by_hand.earliest, first, rows[0])
                    && reaches(by_hand.latest, last, rows[rows.len() - 1])
                    && count > best.as_ref().map_or(0, |best| best.0)
                {
                    best = Some((count, Self { shortest, ages: first..=last }));
                }
            }
        }
        let is_by_hand = by_hand.shortest.or(by_hand.earliest).or(by_hand.latest).is_some();
        best.map(|best| best.1).or_else(|| {
            let ages = judged.first()?.0.retirement_age..=judged.last()?.0.retirement_age;
            Some(Self { shortest: by_hand.shortest.or(careers.iter().map(|career| career.length).min())?, ages })
                .filter(|_| is_by_hand)
        })
    }
}

pub fn band(design: &Design, centre: f64) -> RangeInclusive<f64> {
    design.lowest_return.unwrap_or(centre - HALF_BAND)..=design.highest_return.unwrap_or(centre + HALF_BAND)
}

#[cfg(test)]
mod tests {
    use paygo_scenario::testing::seeded;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_search_keeps_as_many_as_trying_every_rule(rates in prop::collection::vec(0.0..1.25, 20)) {
            let careers: Vec<_> = (0..20).map(|at| Career { length: Age::whole(at % 4), retirement_age: Age::whole(at / 4) }).collect();
            let kept = |conditions: Conditions| {
                let kept: Vec<_> = careers.iter().zip(&rates).filter(|pair| conditions.allow(*pair.0)).collect();
                if kept.iter().all(|pair| *pair.1 <= 1.0) { kept.len() } else { 0 }
            };
            let every_rule = (0..100).map(|n| Conditions { shortest: Age::whole(n % 4), ages: Age::whole(n / 4 % 5)..=Age::whole(n / 20) });
            let found = Conditions::best(&careers, &rates, &(0.0..=1.0), &Design::default());
            prop_assert_eq!(found.map_or(0, kept), every_rule.map(kept).max().unwrap());
        }
    }
}
