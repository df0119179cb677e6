//! The paper's six cases: wages or prices, by three discount rates.

use std::rc::Rc;

use super::of_gdp;
use super::valuation::per_gdp;
use crate::analysis::World;
use crate::analysis::report::{Axis, Cell, Chart, Series, Style, Table, Tone};
use crate::demography::AGES;
use crate::law::{BalancingRule, Revaluation};
use crate::math::memoised;
use crate::scenario::{Inputs, Problem};
use crate::scheme::debt::{BalanceSheet, Obligations};

const RATES: [f64; 3] = [0.02, 0.04, 0.05];
pub const CASES: [&str; 6] = ["Wages, 2%", "Prices, 2%", "Wages, 4%", "Prices, 4%", "Wages, 5%", "Prices, 5%"];
/// The case by which the paper compares countries.
pub const CENTRAL: usize = 3;

/// In the order of [`CASES`], as shares of GDP.
pub struct Grid(pub [BalanceSheet; 6]);

impl Grid {
    pub fn new(inputs: &Inputs) -> Result<Rc<Self>, Problem> {
        // The cases have their own discount rates. The scenario's reaches them only as the return on a balancing fund.
        let mut key = inputs.clone();
        if inputs.law.balancing.rule != BalancingRule::Reserve {
            key.economy.discount_rate = 0.0.into();
        }
        memoised!(Inputs => Grid, &key, Self::value(inputs))
    }

    fn value(inputs: &Inputs) -> Result<Self, Problem> {
        let under = |follows: Revaluation| {
            let mut inputs = inputs.clone();
            inputs.law.indexation.follow_from(inputs.economy.base_year + 1, f64::from(follows == Revaluation::Wages));
            inputs.law.reference_wage.revaluation = follows;
            World::new(&inputs, AGES as i32)?.project(|projection| {
                let obligations = Obligations::new(projection, inputs.debt.attribution);
                RATES.map(|rate| obligations.at(&per_gdp(projection, &rate.into())))
            })
        };
        let rules = [under(Revaluation::Wages)?, under(Revaluation::Prices)?];
        Ok(Self(std::array::from_fn(|case| rules[case % 2][case / 2])))
    }

    pub fn central(&self) -> f64 {
        self.0[CENTRAL].debt()
    }

    pub fn chart(&self) -> Chart {
        let bars = |name, tone, rule: usize| {
            Series::new(
                name,
                Style::GroupedBars,
                tone,
                (0..3).map(|rate| (rate as f64, self.0[2 * rate + rule].debt())),
            )
        };
        Chart::new(
            "debt_grid",
            "Debt by indexation and discount rate",
            Axis::categories("Real discount rate", ["2%", "4%", "5%"].map(String::from)),
            Axis::new("Debt", of_gdp()),
        )
        .with_all([bars("Wages", Tone::Orange, 0), bars("Prices", Tone::Blue, 1)])
        .caption("Pensions are indexed, and past wages revalued, by wages or by prices.")
    }

    pub fn table(&self) -> Table {
        table(
            "The six cases",
            [row("Debt", self.0.map(|sheet| sheet.debt())), row("Asset", self.0.map(|sheet| sheet.asset))],
        )
    }
}

pub fn row(name: &str, values: [f64; 6]) -> Vec<Cell> {
    [name.into()].into_iter().chain(values.map(Cell::from)).collect()
}

pub fn table(title: &str, rows: impl IntoIterator<Item = Vec<Cell>>) -> Table {
    let table =
        Table::new(title, "As in the paper, assets here leave out what is owed at the horizon.").text_column("Measure");
    CASES.iter().fold(table, |table, case| table.column(*case, of_gdp())).rows(rows)
}
