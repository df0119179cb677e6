//! The paper's six cases: wages or prices, by three discount rates.

use paygo_model::debt::Grid;

use super::of_gdp;
use crate::report::{Axis, Cell, Chart, Series, Style, Table, Tone};

const CASES: [&str; 6] = ["Wages, 2%", "Prices, 2%", "Wages, 4%", "Prices, 4%", "Wages, 5%", "Prices, 5%"];

pub fn chart(grid: &Grid) -> Chart {
    let bars = |name, tone, rule: usize| {
        Series::new(name, Style::GroupedBars, tone, (0..3).map(|rate| (rate as f64, grid.at(rate, rule).debt())))
    };
    let rates = Axis::categories("Real discount rate", ["2%", "4%", "5%"].map(String::from));
    Chart::new("debt_grid", "Debt by indexation and discount rate", rates, Axis::new("Debt", of_gdp()))
        .with_all([bars("Wages", Tone::Orange, 0), bars("Prices", Tone::Blue, 1)])
        .caption("Pensions are indexed, and past wages revalued, by wages or by prices.")
}

pub fn cases(grid: &Grid) -> Table {
    table(
        "The six cases",
        [row("Debt", grid.0.map(|sheet| sheet.debt())), row("Asset", grid.0.map(|sheet| sheet.asset))],
    )
}

pub fn row(name: &str, values: [f64; 6]) -> Vec<Cell> {
    [name.into()].into_iter().chain(values.map(Cell::from)).collect()
}

pub fn table(title: &str, rows: impl IntoIterator<Item = Vec<Cell>>) -> Table {
    let table =
        Table::new(title, "As in the paper, assets here leave out what is owed at the horizon.").text_column("Measure");
    CASES.iter().fold(table, |table, case| table.column(*case, of_gdp())).rows(rows)
}
