//! Each component of the law in a projection, with its own financing.

use super::cohort::Pensions;
use super::finance::{Book, Flows};
use super::{Finances, Projection, Setting};
use crate::demography::Yearly;
use crate::law::{BalancingRule, ContributionBase, FinancingRule, Part, Payer, System};

/// A component that some version of the law has.
#[derive(Clone, Copy)]
pub struct Column {
    pub position: usize,
    pub place: usize,
    /// The latest version that has it, and its position there.
    pub latest: (usize, usize),
    pub is_in_scheme: bool,
}

pub struct Projected<'a> {
    pub part: &'a Part,
    /// From the base year on.
    pub years: Yearly<ComponentYear>,
    /// For one that has a contribution of its own and is not funded.
    pub finances: Option<Finances>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ComponentYear {
    pub recipients: f64,
    /// On old-age pensions.
    pub spending: f64,
    /// Outside the scheme: its own, or what it takes out of the main one.
    pub contributions: f64,
    /// In the funded accounts of those who have not claimed, at the end of the year.
    pub balances: f64,
}

impl Column {
    /// The main component comes first. One that only switchers have is left out.
    pub fn all(setting: &Setting) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for (number, version) in setting.calculator.versions.iter().enumerate().rev() {
            for (at, part) in version
                .parts
                .iter()
                .enumerate()
                .filter(|(at, part)| *at == 0 || part.rules.coverage.cohorts != 0.0.into())
            {
                if all.iter().all(|column| column.place != part.place) {
                    all.push(Self {
                        position: all.len(),
                        place: part.place,
                        latest: (number, at),
                        is_in_scheme: part.is_in_scheme(),
                    });
                }
            }
        }
        all
    }

    pub fn part<'a>(&self, setting: &Setting<'a>) -> &'a Part {
        &setting.calculator.versions[self.latest.0].parts[self.latest.1]
    }

    pub fn is_projected(&self, setting: &Setting) -> bool {
        self.is_in_scheme || setting.is_whole_law
    }
}

impl<'a> Projection<'a> {
    /// All pensions that are paid as they go, over GDP: the scheme's, and those of the components outside it.
    pub fn spending_share(&self, components: &[Projected], year: i32) -> f64 {
        let outside = components.iter().filter(|own| own.is_public() && !own.part.is_in_scheme());
        (self.years.at(year).paid.total() + outside.map(|own| own.years.at(year).spending).sum::<f64>())
            / self.gdp.at(year)
    }

    /// Those of the scheme alone, unless the whole law is projected.
    pub fn components(&self) -> Vec<Projected<'a>> {
        let outside: Vec<_> =
            self.columns.iter().filter(|column| !column.is_in_scheme).map(|column| column.position).collect();
        let projected = self.columns.iter().filter(|column| column.is_projected(self.setting));
        projected
            .map(|column| {
                self.component(
                    column,
                    outside.iter().position(|&own| own == column.position).map(|at| (at, outside.len())),
                )
            })
            .collect()
    }

    /// `outside` is its position among those outside the scheme, and their number.
    fn component(&self, column: &Column, outside: Option<(usize, usize)>) -> Projected<'a> {
        let (setting, part) = (self.setting, column.part(self.setting));
        let (rules, years) = (&part.rules, setting.base_year()..=setting.last_year);
        let mut bases = Yearly::from_fn(years.clone(), |year| ContributionBase {
            employee_rate: rules.contributions.employee_rate.at(year),
            ..Default::default()
        });
        let mut own = Yearly::from_fn(years.clone(), |year| {
            let Pensions { count, amount } =
                self.by_column[(year - years.start()) as usize * self.columns.len() + column.position];
            let balancing = if part.is_balanced() { self.years.at(year).balancing } else { 1.0 };
            ComponentYear { recipients: count, spending: amount * balancing, ..ComponentYear::default() }
        });
        for (cohort, (at, count)) in self.cohorts.iter().filter_map(|cohort| Some((cohort, outside?))) {
            let saved = (cohort.member.birth_year + cohort.first_age as i32..)
                .zip(cohort.outside.iter().skip(at).step_by(count));
            for (year, saved) in saved.filter(|(year, _)| years.contains(year)) {
                let (base, collected) =
                    (bases.at_mut(year), self.base.contributors_factor * setting.scheme.collection.at(year));
                (base.employee, base.employer) =
                    (base.employee + collected * saved.employee, base.employer + collected * saved.employer);
                own.at_mut(year).balances += collected * saved.balances;
            }
        }
        let rate = |year| rules.contributions.total_rate.at(year);
        years.clone().for_each(|year| own.at_mut(year).contributions = bases.at(year).both_pay(rate(year)));

        let finances = (outside.is_some() && rules.payer == Payer::Own && rules.system != System::Funded).then(|| {
            let flows = |year: i32| Flows {
                base: *bases.at(year),
                payroll: bases.at(year).employee,
                levy: rules.contributions.pensioner_rate.at(year),
                promised: own.at(year).spending,
                ..Flows::NONE
            };
            let balanced_by =
                if rules.financing == FinancingRule::Pensions { BalancingRule::Reserve } else { BalancingRule::None };
            let opening_fund = rules.fund_years * own.at(setting.base_year()).spending;
            self.keep(&Book { rule: rules.financing, balanced_by, opening_fund, flows: &flows }, &rate)
        });
        for account in finances.iter().flat_map(|finances| &finances.accounts) {
            own.at_mut(account.year).spending *= account.balancing;
        }
        Projected { part, years: own, finances }
    }
}

impl Projected<'_> {
    /// Whether it is paid as it goes, by the scheme, by a contribution of its own or by the budget.
    pub fn is_public(&self) -> bool {
        self.part.is_in_scheme() || self.part.rules.system != System::Funded
    }
}
