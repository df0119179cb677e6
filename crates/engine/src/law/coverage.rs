//! Who is covered by a component, and for which years: the stuff of transitions.

use super::record::years;
use super::service::SLACK;
use super::{Follows, Member, Record, WorkYear};
use crate::math::Dated;

/// How a component pays for a career of which it covers only a part.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Transition {
    /// The formula runs on the whole career, and the part that the covered years earned is paid.
    #[default]
    ProRata,
    /// The formula runs on the covered years alone, as if the award came when they ended.
    Frozen,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Coverage {
    /// The share of each year that belongs to the component, by year of service.
    pub years: Dated<f64>,
    /// The same for established members, where it differs.
    pub established: Dated<Option<f64>>,
    /// They have at least so many years of work, and some, by the end of this year.
    pub established_years: f64,
    pub established_by: i32,
    /// The share of the pension that is due, by year of birth.
    pub cohorts: Dated<f64>,
    /// The same for those who choose to switch, where it differs.
    pub switchers: Dated<Option<f64>>,
    /// By year of award.
    pub awards: Dated<f64>,
    pub transition: Transition,
    pub frozen_follows: Follows,
}

impl Default for Coverage {
    fn default() -> Self {
        Self {
            years: 1.0.into(),
            established: None.into(),
            established_years: 0.0,
            established_by: 0,
            cohorts: 1.0.into(),
            switchers: None.into(),
            awards: 1.0.into(),
            transition: Transition::ProRata,
            frozen_follows: Follows::Prices,
        }
    }
}

impl Coverage {
    pub fn has_every_year(&self) -> bool {
        self.years == 1.0.into() && self.established == None.into()
    }

    /// Keeps only a share of each year of service.
    pub fn scale(&mut self, kept: &Dated<f64>) {
        self.years = self.years.zip(kept, |share, kept| share * kept);
        self.established = self.established.zip(kept, |share, kept| share.map(|share| share * kept));
    }

    pub fn of_member(&self, member: Member) -> f64 {
        let switched = member.is_switcher.then(|| self.switchers.at(member.birth_year)).flatten();
        switched.unwrap_or_else(|| self.cohorts.at(member.birth_year))
    }

    /// Whether it covers nothing of a career that starts in a year, whatever that holds.
    pub fn leaves_out(&self, member: Member, first_year: i32) -> bool {
        let is_closed = self.years.last() == 0.0 && !self.years.changes_after(first_year);
        let may_be_established = self.established != None.into() && first_year <= self.established_by;
        self.of_member(member) == 0.0 || (is_closed && !may_be_established)
    }

    /// The share of each year of an established member, if the law has any.
    pub(super) fn of_established(&self) -> Option<Dated<f64>> {
        (self.established != None.into()).then(|| self.years.zip(&self.established, |usual, own| own.unwrap_or(usual)))
    }

    pub(super) fn is_established(&self, record: &Record) -> bool {
        let served = years(&record.work[..record.work.partition_point(|work| work.year <= self.established_by)]);
        served > 0.0 && served + SLACK >= self.established_years
    }
}

/// The first year from which nothing more is covered, if there is one.
pub fn closing_year(shares: &Dated<f64>) -> Option<i32> {
    shares.steps().last().filter(|step| step.1 == 0.0).map(|step| step.0)
}

/// The covered share of a career's first years, or of all of them. Where so many years earn a pension in full, later
/// ones must not dilute it.
pub fn share_of_first(most: Option<f64>, time: &[WorkYear], shares: &Dated<f64>) -> f64 {
    let (most, mut shares, mut all, mut covered) = (most.unwrap_or(f64::INFINITY), shares.reader(), 0.0, 0.0);
    for time in time {
        if all + time.covered > most {
            (all, covered) = (most, covered + (most - all) * shares.at(time.year));
            break;
        }
        (all, covered) = (all + time.covered, covered + time.covered * shares.at(time.year));
    }
    if all > 0.0 { covered / all } else { 0.0 }
}

/// The share of each year that is covered, without the years of which none is.
pub fn covered(time: &[WorkYear], shares: &Dated<f64>) -> Vec<WorkYear> {
    let (mut shares, mut kept) = (shares.reader(), time.to_vec());
    kept.retain_mut(|time| {
        time.covered *= shares.at(time.year);
        time.covered > 0.0
    });
    kept
}
