//! The typical record of a cohort's members with a given service.
//!
//! Members share a pattern `u`, the share of each year that the mean member served. Those with more or less service
//! differ most in the years that are neither sure nor ruled out: their records lie on straight lines between 0, `u²`,
//! `u`, `2u − u²` and all years. Between `u²` and `2u − u²`, each year's service then adds up over all members.

use super::membership::MemberYear;
use super::workforce::at_most_one;
use crate::demography::Age;
use crate::law::{Earners, Indices, WorkYear};

#[derive(Default)]
pub struct Records {
    /// For each year that anyone served: the most that can be, and the pattern's share of that.
    pattern: Vec<(f64, f64)>,
    work: Vec<WorkYear>,
    /// The service of `u²`, of `u` and of all years.
    totals: [f64; 3],
}

impl Records {
    /// For members who have a mean service at an age.
    pub fn set(&mut self, earners: Earners, years: &[MemberYear], (age, mean_service): (Age, f64), indices: &Indices) {
        let (whole, part) = (age.completed_years() as usize - earners.first_age, age.years().fract());
        let years = &years[..whole + usize::from(part > 0.0)];
        let mut served = 0.0;
        for (at, year) in years.iter().enumerate() {
            served += year.served * if at < whole { 1.0 } else { part };
        }
        let (scale, first_year) = (mean_service / served, earners.member.birth_year + earners.first_age as i32);
        self.pattern.clear();
        self.work.clear();
        let [mut squares, mut usual, mut all] = [0.0; 3];
        for (at, own) in years.iter().enumerate() {
            if own.served > 0.0 {
                let (most, share) = (
                    own.possible * if at < whole { 1.0 } else { part },
                    at_most_one(scale * own.served / own.possible),
                );
                let year = first_year + at as i32;
                self.pattern.push((most, share));
                self.work.push(WorkYear { year, wage: earners.wages[at] * indices.wages.at(year), covered: 0.0 });
                (squares, usual, all) = (squares + most * share * share, usual + most * share, all + most);
            }
        }
        self.totals = [squares, usual, all];
    }

    /// The record of so many years, with each of them stretched by a factor.
    pub fn of(&mut self, service: f64, stretched: f64) -> &[WorkYear] {
        let [squares, usual, all] = self.totals;
        let (fuller, between) = (2.0 * usual - squares, |from: f64, to: f64| (service - from) / (to - from));
        let (constant, linear, square) = match service {
            _ if service <= 0.0 || all == 0.0 => return &[],
            _ if service >= all => (service / all, 0.0, 0.0),
            _ if service <= squares => (0.0, 0.0, service / squares),
            _ if service <= fuller => (0.0, between(squares, usual), 1.0 - between(squares, usual)),
            _ => (between(fuller, all), 2.0 - 2.0 * between(fuller, all), between(fuller, all) - 1.0),
        };
        for (work, &(most, share)) in self.work.iter_mut().zip(&self.pattern) {
            work.covered = stretched * most * (constant + share * (linear + share * square));
        }
        &self.work
    }
}
