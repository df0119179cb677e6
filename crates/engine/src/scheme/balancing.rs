//! Automatic balancing: one factor on all of a year's pensions.

use super::Projection;
use crate::law::BalancingRule;

/// The factor can be undone, because it never quite reaches zero.
pub(super) const LEAST_FACTOR: f64 = 1e-9;

impl Projection<'_> {
    pub(super) fn first_balanced_year(&self) -> i32 {
        self.setting.law.balancing.from.unwrap_or(i32::MIN).max(self.setting.base_year() + 1)
    }

    pub(super) fn balance(&mut self) {
        let (law, years) = (self.setting.law, self.first_balanced_year()..=self.setting.last_year);
        if law.balanced_by() == BalancingRule::Dependency {
            let opening = self.years.at(years.start() - 1).dependency();
            for year in years {
                let factor = (opening / self.years.at(year).dependency()).powf(law.balancing.strength);
                if factor.is_finite() {
                    self.years.at_mut(year).by_dependency = factor.max(LEAST_FACTOR);
                }
            }
        }
        if law.balances_itself() {
            for account in self.finances().accounts {
                let flows = self.years.at_mut(account.year);
                flows.balancing = account.balancing;
                flows.paid.scale(flows.balancing);
            }
        }
    }
}
