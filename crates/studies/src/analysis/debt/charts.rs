use paygo_scenario::Inputs;

use super::numbers::{Methods, Valuation};
use super::of_gdp;
use crate::report::{Axis, Chart, Marker, Section, Series, Style, Table, Tone, Unit};

const KINDS: [&str; 3] = ["Old-age pensioners", "The disabled", "Survivors"];

pub fn balance_sheet(valuation: &Valuation) -> Chart {
    let pensioners = KINDS.into_iter().zip(valuation.sheet.pensioners);
    let future = if valuation.asset() < 0.0 { "Cost of staying open" } else { "Less the asset" };
    let cover = [(future, -valuation.asset()), ("Less reserves", -valuation.reserves)];
    let steps = [("Contributors", valuation.sheet.contributors)]
        .into_iter()
        .chain(pensioners)
        .chain(cover)
        .map(|(name, amount)| (name.into(), amount));
    Chart::waterfall(
        "balance_sheet",
        "From debt to what is left to the state",
        Axis::new("Present value", of_gdp()),
        steps.collect(),
        "Left to the state",
    )
    .caption("The first four bars are the debt. Survivors include those whom today’s pensioners will leave.")
}

pub fn by_age(valuation: &Valuation) -> Chart {
    let layer = |name, tone, owed: &[f64]| {
        Series::new(
            name,
            Style::Area,
            tone,
            owed.iter().zip(0..).skip(15).take(91).map(|(owed, age)| (f64::from(age), *owed)),
        )
    };
    Chart::new(
        "debt_by_age",
        "Who is owed it",
        Axis::new("Age", Unit::number(0)),
        Axis::new("Debt", of_gdp().decimals(2)),
    )
    .stacked([
        layer("Pensions in payment", Tone::Orange, &valuation.by_age[0]),
        layer("Contributors’ rights", Tone::Blue, &valuation.by_age[1]),
    ])
    .caption("Stacked, by the age today of whoever will be paid.")
}

/// The measures that go by the name of a gap, and how they differ.
pub fn gaps(valuation: &Valuation) -> Table {
    let rows = [
        ("Implicit debt", valuation.sheet.debt(), "The rights that are held today. No future contribution counts."),
        (
            "Closed-group liability",
            valuation.closed_group,
            "All that today’s adults will draw, less all that they will pay.",
        ),
        (
            "Financing gap",
            valuation.gap(),
            "The same with all who will join. Reserves and the state’s transfers do not count.",
        ),
        ("Left to the state", valuation.contingent(), "The financing gap less the reserves."),
        (
            "Actuarial deficit",
            valuation.actuarial_deficit,
            "The gap in Projection and Designer. It counts reserves and transfers, stops at the horizon with a year’s \
             reserve, and is discounted at the fund’s return.",
        ),
    ];
    let table =
        Table::new("Five measures of what is owed", "").text_column("Measure").column("Value", of_gdp().decimals(1));
    table
        .text_column("What it counts")
        .rows(rows.map(|(name, value, meaning)| [name.into(), value.into(), meaning.into()]))
}

pub fn methods(valuation: &Valuation, &Methods { by_service, linear, on_todays_wages }: &Methods) -> Table {
    let rows = [
        ("Debt, on the service done so far", by_service),
        ("Debt, with the pension spread evenly over the career", linear),
        ("The second less the first", linear - by_service),
        ("Debt on today’s wages", on_todays_wages),
        ("Asset, leaving out what is owed at the horizon", valuation.sheet.asset),
        ("Asset, counting it", valuation.asset_after_horizon()),
        ("Reserves", valuation.reserves),
    ];
    Table::new(
        "The same scheme by other methods",
        "On today’s wages, pay stays as it is in real terms, and does not rise with age.",
    )
    .text_column("Measure")
    .column("Value", of_gdp().decimals(1))
    .rows(rows.map(|(name, value)| [name.into(), value.into()]))
}

pub fn quick_estimate(inputs: &Inputs, valuation: &Valuation) -> Section {
    let known = valuation.known_spending(inputs);
    let line = (0..=16)
        .map(|step| f64::from(step) * known.max(valuation.spending).max(0.001) / 8.0)
        .map(|spending| (spending, valuation.quick_estimate(spending)));
    let chart = Chart::new(
        "quick_estimate",
        "Debt for a given level of spending",
        Axis::new("Pension spending", of_gdp().decimals(1)),
        Axis::new("Debt", of_gdp()),
    )
    .with(Series::new("These rules and this population", Style::Line, Tone::Blue, line))
    .marked([Marker::X(known, format!("{debt} of GDP", debt = of_gdp().format(valuation.quick_estimate(known))))])
    .controls(&["debt.spending"])
    .wide();
    Section::new("A quick estimate", vec![chart], vec![]).text(
        "If you know only what a country spends, choose the country, set its pension age, indexation and first year, and give its spending. \
         Debt in years of spending depends far less on the size of a scheme than debt does. Expect a large error if coverage has been changing.",
    )
}
