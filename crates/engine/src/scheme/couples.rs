//! What is left of a spouse's or a survivor's pension once their own is set against it.
//!
//! Partners' pensions are taken to be independent draws from those awarded to each sex in one year.

use std::rc::Rc;

use super::Setting;
use super::cohort::{Cohort, Pensions};
use crate::demography::{BySex, Sex, Yearly};

/// Pensions are gathered in so many bands, each a share of the average wage wide. The first holds those of nothing.
const BANDS: usize = 16;
const WIDTH: f64 = 0.06;

#[derive(Clone, Copy, Default)]
struct Band {
    own: Pensions,
    /// The sum on which its survivors' pensions rest.
    left: f64,
}

type Spread = [Band; BANDS];

/// By year of award and by the member's sex: the share of pensions that bring one, and its amount over all of theirs.
pub struct Couples {
    pub survivors: Yearly<BySex<Pensions>>,
    pub spouses: Yearly<BySex<Pensions>>,
}

impl Couples {
    pub fn held_from(&self, year: i32) -> Self {
        let held = |shares: &Yearly<_>| shares.part(shares.first_year..=year);
        Self { survivors: held(&self.survivors), spouses: held(&self.spouses) }
    }

    pub fn of(setting: &Setting, cohorts: &[Rc<Cohort>]) -> Self {
        let (rules, share) = (&setting.law.spouses, setting.scheme.survivor_pension);
        let years =
            setting.first_year()..=if rules.compare_pensions() { setting.last_year } else { setting.first_year() };
        let mut spreads = Yearly::from_fn(years.clone(), |_| BySex::from_fn(|_| [Band::default(); BANDS]));
        for cohort in cohorts {
            for award in cohort.awards.iter().filter(|award| !award.spread.is_empty()) {
                let spread = &mut spreads.at_mut(cohort.member.year_at(award.age))[cohort.member.sex];
                for &(count, pension, adjustment) in &award.spread {
                    let band = &mut spread[((pension / WIDTH).ceil() as usize).min(BANDS - 1)];
                    band.own += Pensions { count, amount: count * pension };
                    band.left += count * pension * (rules.survivor_floor / adjustment.max(f64::EPSILON)).max(1.0);
                }
            }
        }
        let excesses = |due: &dyn Fn(&Band) -> f64, offset: f64, at_first: Pensions| {
            let of = |year: i32, sex: Sex| {
                let other = if sex == Sex::Male { Sex::Female } else { Sex::Male };
                excess(&spreads.at(year)[sex], &spreads.at(year)[other], due, offset)
            };
            // The oldest cohorts' couples stand in for those of earlier years, whose members are not followed.
            let past = years.clone().take_while(|&year| year <= setting.base_year());
            let mut last = BySex::from_fn(|sex| past.clone().find_map(|year| of(year, sex)).unwrap_or(at_first));
            Yearly::from_fn(years.clone(), |year| {
                last = BySex::from_fn(|sex| of(year, sex).unwrap_or(last[sex]));
                last.clone()
            })
        };
        Self {
            survivors: excesses(&|band| share * band.left, rules.offset, Pensions { count: 1.0, amount: share }),
            spouses: excesses(&|band| rules.share * band.own.amount, 1.0, Pensions::default()),
        }
    }
}

/// `what is due − offset × the partner's`, where that is above zero. `None` if either has no awards.
fn excess(own: &Spread, partners: &Spread, due: &dyn Fn(&Band) -> f64, offset: f64) -> Option<Pensions> {
    let all_partners: f64 = partners.iter().map(|band| band.own.count).sum();
    let (mut all, mut excess) = (Pensions::default(), Pensions::default());
    let partners: Vec<_> = partners
        .iter()
        .filter(|band| band.own.count > 0.0)
        .map(|band| (band.own.count, offset * band.own.amount / band.own.count))
        .collect();
    for band in own[1..].iter().filter(|band| band.own.count > 0.0) {
        let (own, due) = (band.own, due(band) / band.own.count);
        all += own;
        // Partners are in rising order of pension.
        for &(count, offset) in partners.iter().take_while(|partner| partner.1 < due) {
            excess += Pensions { count: 1.0, amount: due - offset }.times(own.count * count);
        }
    }
    let each = Pensions { count: 1.0 / all.count, amount: 1.0 / all.amount }.times(1.0 / all_partners);
    (all.amount * all_partners > 0.0).then(|| excess.scaled(each))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spouse_is_brought_up_to_half() {
        // All members have 0.8. Half of their spouses have nothing, a quarter 0.1 and a quarter 0.5.
        let spread = |bands: &[(usize, f64, f64)]| {
            let mut spread = [Band::default(); BANDS];
            bands.iter().for_each(|&(at, count, pension)| spread[at].own = Pensions { count, amount: count * pension });
            spread
        };
        let found = excess(
            &spread(&[(14, 1.0, 0.8)]),
            &spread(&[(0, 2.0, 0.0), (2, 1.0, 0.1), (9, 1.0, 0.5)]),
            &|band| 0.5 * band.own.amount,
            1.0,
        )
        .unwrap();
        assert_eq!(found.count, 0.75);
        assert!((found.amount - (0.5 * 0.4 + 0.25 * 0.3) / 0.8).abs() < 1e-15);
    }
}
