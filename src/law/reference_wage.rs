use super::{Indices, WorkYear};
use crate::math::{Dated, Index};

/// Which years of contributions enter the mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Averaging {
    #[default]
    WholeCareer,
    LastYears,
    BestYears,
    BestShare,
}

/// How past wages are brought to the year of award.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Revaluation {
    #[default]
    Prices,
    Wages,
    NetWages,
    None,
}

/// The wage of which the pension is a share. Dated values go by year of award.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReferenceWage {
    pub averaging: Averaging,
    /// From this year of award, the best years replace `averaging`.
    pub best_years_from: Option<i32>,
    pub years: Dated<f64>,
    /// The best years are chosen among this many last ones; `None` is the whole career.
    pub window: Dated<Option<f64>>,
    pub share: Dated<f64>,
    pub missing_years_count_as_zero: bool,
    pub revaluation: Revaluation,
    /// Wages are brought only to this many years before the award. Later ones count as they are.
    pub revaluation_lag: i32,
    /// Earlier wages do not count, unless there are no others.
    pub first_year: Option<i32>,
    pub is_net_of_tax: Dated<bool>,
}

#[derive(Clone, Copy)]
struct Spell {
    wage: f64,
    years: f64,
}

impl ReferenceWage {
    /// The mean revalued wage over the chosen years. Part of a year counts in proportion.
    pub fn of(&self, record: &[WorkYear], award_year: i32, indices: &Indices) -> f64 {
        let (is_net, revalued_to) = (self.is_net_of_tax.at(award_year), award_year - self.revaluation_lag);
        let index = self.revaluation.index(indices);
        let revalue = |work: &WorkYear| {
            let wage = if is_net { indices.net_of_tax(work.wage, work.year) } else { work.wage };
            Spell {
                wage: index.map_or(wage, |index| wage * index.ratio(work.year.min(revalued_to), revalued_to)),
                years: work.covered,
            }
        };
        let uncounted = self.first_year.map_or(0, |first| record.partition_point(|work| work.year < first));
        let record = if uncounted < record.len() { &record[uncounted..] } else { record };
        let averaging = if self.best_years_from.is_some_and(|from| award_year >= from) {
            Averaging::BestYears
        } else {
            self.averaging
        };
        if averaging == Averaging::WholeCareer {
            let (mut wages, mut years) = (0.0, 0.0);
            for work in record {
                (wages, years) = (wages + revalue(work).wage * work.covered, years + work.covered);
            }
            return wages / years;
        }
        let mut spells: Vec<Spell> = record.iter().rev().map(revalue).collect();
        let wanted = if averaging == Averaging::BestShare {
            self.share.at(award_year) * length(&spells)
        } else {
            self.years.at(award_year)
        };
        if let (Averaging::BestYears, Some(window)) = (averaging, self.window.at(award_year)) {
            keep_first(&mut spells, window);
        }
        if matches!(averaging, Averaging::BestYears | Averaging::BestShare) {
            spells.sort_unstable_by(|a, b| b.wage.total_cmp(&a.wage));
        }
        keep_first(&mut spells, wanted);
        let divisor = if self.missing_years_count_as_zero { wanted } else { length(&spells) };
        spells.iter().map(|spell| spell.wage * spell.years).sum::<f64>() / divisor
    }
}

impl Revaluation {
    fn index(self, indices: &Indices) -> Option<&Index> {
        match self {
            Self::Prices => Some(&indices.prices),
            Self::Wages => Some(&indices.wages),
            Self::NetWages => Some(&indices.net_wages),
            Self::None => None,
        }
    }

    pub(super) fn ratio(self, from: i32, to: i32, indices: &Indices) -> f64 {
        self.index(indices).map_or(1.0, |index| index.ratio(from, to))
    }
}

fn length(spells: &[Spell]) -> f64 {
    spells.iter().map(|spell| spell.years).sum()
}

fn keep_first(spells: &mut Vec<Spell>, years: f64) {
    let mut left = years;
    spells.retain_mut(|spell| {
        spell.years = spell.years.min(left);
        left -= spell.years;
        spell.years > 0.0
    });
}
