//! Awards as changes to a cohort's streams of payments, so that paying them takes one pass over its life.
//!
//! A stream of money is held in units of its own index. Only mortality and these changes then move it.

use super::components::Column;
use crate::demography::Age;
use crate::law::{Held, Member, Payments};

/// The scheme's old-age pensioners, and its refunds. Each component's streams follow.
pub const PENSIONERS: usize = 0;
pub const REFUNDS: usize = 1;
const OF_SCHEME: usize = 2;
/// A means test is applied at the award and then in every tenth year, up to an age, with straight lines between.
const TEST_YEARS: usize = 10;
const LAST_TEST: i32 = 100;

/// A component's streams: its pensions but for any flat part, that part, and the people who get any.
#[inline(always)]
pub fn of_column(column: usize) -> [usize; 3] {
    [0, 1, 2].map(|own| OF_SCHEME + 3 * column + own)
}

pub fn column_of(stream: usize) -> Option<usize> {
    stream.checked_sub(OF_SCHEME).map(|own| own / 3)
}

pub fn counts_people(stream: usize) -> bool {
    stream == PENSIONERS || stream.checked_sub(OF_SCHEME).is_some_and(|own| own % 3 == 2)
}

/// For those alive at the claim.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    /// Its position among the cohort's awards.
    pub award: usize,
    pub age: i32,
    pub stream: usize,
    pub step: f64,
    /// Added to the stream's change in each later year.
    pub slope: f64,
}

/// Gathers the changes of one award.
pub struct Streams<'a> {
    changes: &'a mut Vec<Change>,
    /// The award's position, that of its first change, and that after the one made last.
    award: usize,
    first: usize,
    next: usize,
}

impl<'a> Streams<'a> {
    pub fn new(changes: &'a mut Vec<Change>, award: usize) -> Self {
        Self { award, first: changes.len(), next: changes.len(), changes }
    }

    /// An award's groups make the same changes in the same order, so the search starts where the last one ended.
    #[inline(always)]
    fn change(&mut self, age: i32, stream: usize, step: f64, slope: f64) {
        if step == 0.0 && slope == 0.0 {
            return;
        }
        let is_same = |&at: &usize| self.changes[at].age == age && self.changes[at].stream == stream;
        let found = (self.next..self.changes.len()).find(is_same).or_else(|| (self.first..self.next).rfind(is_same));
        self.next = 1 + found.unwrap_or(self.changes.len());
        match found.map(|at| &mut self.changes[at]) {
            Some(same) => (same.step, same.slope) = (same.step + step, same.slope + slope),
            None => self.changes.push(Change { award: self.award, age, stream, step, slope }),
        }
    }

    /// A stream that starts during a year has only the rest of it.
    pub fn start(&mut self, age: Age, stream: usize, step: f64) {
        let missed = age.years().fract();
        self.change(age.completed_years(), stream, step * (1.0 - missed), 0.0);
        self.change(age.completed_years() + 1, stream, step * missed, 0.0);
    }

    pub fn once(&mut self, age: Age, stream: usize, amount: f64) {
        self.change(age.completed_years(), stream, amount, 0.0);
        self.change(age.completed_years() + 1, stream, -amount, 0.0);
    }

    /// Adds one part's pensions. Each of its classes stands for so many people, and amounts are times `factor`.
    pub fn add(
        &mut self,
        payments: &mut Payments,
        (member, base_year): (Member, i32),
        (at, column): (usize, &Column),
        (people, factor): (f64, f64),
    ) {
        let (part, start, count) = (&payments.version.parts[at], payments.starts[at], payments.version.parts.len());
        let [rest, flat, recipients] = of_column(column.position);
        if !part.rules.is_tested() {
            let (mut pensions, mut flats, mut paid, year) = (0.0, 0.0, 0.0, member.year_at(start));
            for &Held { pension, flat, .. } in payments.held[at..].iter().step_by(count) {
                (pensions, flats, paid) = (pensions + pension, flats + flat, paid + f64::from(pension > 0.0));
            }
            self.start(start, rest, people * factor * (pensions - flats) / part.levels.pensions.at(year));
            self.start(start, flat, people * factor * flats / part.levels.flat.at(year));
            return self.start(start, recipients, people * paid);
        }
        // A pension that the test leaves nothing of is counted among nobody's.
        let streams = [flat, recipients].into_iter().chain((at == 0).then_some(PENSIONERS));
        let next = start.completed_years() + 1 + (base_year - member.year_at(start) - 1).rem_euclid(TEST_YEARS as i32);
        let (mut last, mut slopes) = (None, [0.0; 3]);
        for age in [start].into_iter().chain((next..=LAST_TEST).step_by(TEST_YEARS).map(Age::whole)) {
            let (mut amount, mut paid, year) = (0.0, 0.0, member.year_at(age));
            for &due in payments.at(age)[at..].iter().step_by(count) {
                (amount, paid) = (amount + due, paid + f64::from(due > 0.0));
            }
            let values = [
                people * factor * amount / part.months(year) / part.levels.flat.at(year),
                people * paid,
                people * paid,
            ];
            for (own, stream) in streams.clone().enumerate() {
                let Some((then, before)): Option<(i32, [f64; 3])> = last else {
                    self.start(start, stream, values[own]);
                    continue;
                };
                let slope = (values[own] - before[own]) / f64::from(age.completed_years() - then);
                self.change(then, stream, 0.0, slope - std::mem::replace(&mut slopes[own], slope));
            }
            last = Some((age.completed_years(), values));
        }
        let end = last.map_or(0, |last| last.0);
        streams.zip(slopes).for_each(|(stream, slope)| self.change(end, stream, 0.0, -slope));
    }
}
