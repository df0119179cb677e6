//! Where a cohort's state in the base year is observed, it replaces the simulated one.

use super::{Follower, Membership, State};
use crate::law::Member;
use crate::scheme::observed::{by_age_alone, by_service, counts};
use crate::scheme::stock::Members;

impl Follower<'_> {
    pub(super) fn match_observed(
        &mut self,
        state: &mut State,
        membership: &mut Membership,
        (member, age): (Member, usize),
        pensioners: Option<f64>,
    ) {
        if let Some(observed) = pensioners.filter(|_| self.unclaimed() > 0.0) {
            self.match_pensioners(state, observed);
        }
        let (observed, before) = (&self.setting.scheme.observed, self.service().total());
        if let Some(shares) = by_service(&observed.active, member.sex, age) {
            self.spread(&shares, |members| &mut members.active, None);
        }
        if let Some(shares) = by_service(&observed.inactive, member.sex, age) {
            let people = self.setting.people(self.setting.base_year());
            let count = counts(&by_age_alone(&observed.inactive), self.setting, people)[member.sex]
                .map_or(0.0, |counts| counts[age]);
            self.spread(
                &shares,
                |members| &mut members.inactive,
                Some(count / people[member.sex][age].max(f64::MIN_POSITIVE)),
            );
        }
        if before > 0.0 && self.service().total() != before {
            let factor = self.service().total() / before;
            membership.years.iter_mut().for_each(|year| year.served *= factor);
        }
    }

    /// So that nobody retires twice, nor never. Extra pensioners are those with the longest service.
    fn match_pensioners(&mut self, state: &mut State, observed: f64) {
        let (modelled, before) = (self.pensioned.all.total().min(state.retired), self.unclaimed());
        let mut extra = observed
            - modelled
            - if self.setting.law.disability.converts && state.wishing == 1.0 { state.disabled } else { 0.0 };
        if extra < 0.0 && modelled > 0.0 && state.wishing < 1.0 {
            let share = (-extra).min(modelled) / self.pensioned.all.total();
            self.pensioned.give(&mut self.staying, |_| Members { active: share, inactive: share });
        }
        for stock in [&mut self.waiting, &mut self.staying] {
            stock.edit(0, |_, members| {
                if extra > 0.0 && members.total() > 0.0 {
                    let taken = extra.min(members.total());
                    (*members, extra) = (members.times(1.0 - taken / members.total()), extra - taken);
                }
            });
        }
        state.retired += before - self.unclaimed();
    }

    /// Gives one state a spread of service and, at the expense of the never insured, a share of the cohort.
    fn spread(&mut self, shares: &[f64], of_state: fn(&mut Members) -> &mut f64, wanted: Option<f64>) {
        let unclaimed = self.staying.total() + self.waiting.total();
        for stock in [&mut self.staying, &mut self.waiting].into_iter().filter(|stock| stock.total() > 0.0) {
            let modelled = *of_state(&mut stock.all);
            let share =
                wanted.map_or(modelled, |wanted| (wanted * stock.total() / unclaimed).min(modelled + stock.never));
            stock.never += modelled - share;
            stock.edit(shares.len(), |years, members| *of_state(members) = share * shares.get(years).unwrap_or(&0.0));
        }
    }
}
