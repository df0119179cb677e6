//! What it takes to cut public debt, with and without the pensions.

use paygo_scenario::Inputs;

use super::numbers::Valuation;
use super::of_gdp;
use crate::report::{Axis, Chart, Figure, Marker, Section, Series, Style, Table, Tone, Unit};

pub fn figures(inputs: &Inputs, valuation: &Valuation) -> [Figure; 2] {
    let plan = inputs.debt.plan;
    let [explicit, both] = valuation.fiscal_balances(inputs, plan.years);
    let (share, years) = (Unit::rate().decimals(0).format(plan.reduction), plan.years);
    let remark = format!("to cut it by {share} in {years} years");
    let figure = |name, label, value, method| {
        Figure::new(name, label, Some(value), of_gdp().decimals(2), method).remark(&remark).secondary()
    };
    [
        figure(
            "fiscal_balance_explicit",
            "Surplus needed for public debt",
            explicit,
            "The primary balance needed each year to cut the ratio of explicit debt to GDP (the paper’s equation 6).",
        ),
        figure(
            "fiscal_balance_with_ipd",
            "The same with pension debt",
            both,
            "The same, for explicit and implicit debt together.",
        ),
    ]
}

pub fn section(inputs: &Inputs, valuation: &Valuation) -> Section {
    let (chosen, unit) = (inputs.debt.plan.years, of_gdp().decimals(2));
    let line = |name, tone, which: usize| {
        Series::new(
            name,
            Style::Line,
            tone,
            (chosen.min(5)..=chosen.max(40))
                .map(|years| (f64::from(years), valuation.fiscal_balances(inputs, years)[which])),
        )
    };
    let chart = Chart::new(
        "fiscal_balance",
        "The surplus needed each year",
        Axis::new("Years to cut the debt in", Unit::number(0)),
        Axis::new("Primary balance", unit.clone()).reaching(0.0),
    )
    .with_all([line("Public debt alone", Tone::Blue, 0), line("With pension debt", Tone::Orange, 1)])
    .marked([Marker::X(chosen.into(), format!("{chosen} years"))])
    .controls(&["debt.explicit", "debt.interest_rate", "debt.reduction", "debt.years"])
    .caption(format!("Real GDP grows by {growth} a year.", growth = Unit::rate().format(valuation.growth)))
    .wide();
    let row = |years: i32| {
        let [explicit, both] = valuation.fiscal_balances(inputs, years);
        [f64::from(years), explicit, both].map(Into::into)
    };
    let table = Table::new("The surplus needed", "")
        .column("Years", Unit::number(0))
        .column("Public debt alone", unit.clone())
        .column("With pension debt", unit);
    Section::new("Its weight on the budget", vec![chart], vec![table.rows([10, 20, 30].map(row))])
}
