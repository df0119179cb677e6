//! What does the scheme already owe?

mod country;
mod fiscal;
pub mod grid;
#[cfg(test)]
mod tests;
mod valuation;

pub use country::{country_report, other_schemes};

use super::report::{Action, Axis, Chart, Figure, Marker, Report, Section, Series, Style, Table, Tone, Unit};
use super::tasks::Task;
use crate::scenario::{Inputs, Problem, View};
use grid::Grid;
use valuation::Valuation;
pub use valuation::per_gdp;

/// A mature scheme owes far fewer years of spending than this.
const YOUNG: f64 = 60.0;
const KINDS: [&str; 3] = ["Old-age pensioners", "The disabled", "Survivors"];

fn of_gdp() -> Unit {
    Unit::of_gdp().decimals(0)
}

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let has_others = !other_schemes(inputs)?.is_empty();
    let (valuation, grid) = (Valuation::new(inputs)?, Grid::new(inputs)?);
    let mut notes = super::projection::notes(inputs)?;
    if !inputs.debt.counts_horizon_liability {
        let whole = of_gdp().format(valuation.asset() - valuation.at_horizon);
        notes.insert(
            0,
            format!(
                "Counting the pensions still owed in {}, the pay-as-you-go asset is {whole} of GDP.",
                valuation.horizon
            ),
        );
    }
    notes.extend(valuation.is_cut_short.then(|| {
        "The projection ends before the last of these rights is paid, so they are understated. Shorten the horizon."
            .into()
    }));
    Ok(Report {
        finding: finding(inputs, &valuation),
        notes,
        figures: figures(inputs, &valuation),
        sections: vec![
            Section::new(
                "The balance sheet",
                vec![balance_sheet(&valuation), by_age(&valuation)],
                vec![methods(&valuation)],
            )
            .text(meaning(&valuation)),
            Section::new(
                "Other rules, rates and countries",
                vec![grid.chart(), country::ranking("This scheme", grid.central())],
                vec![grid.table()],
            )
            .actions(papers_settings(inputs)),
            fiscal::section(inputs, &valuation),
            quick_estimate(inputs, &valuation),
        ],
        tasks: has_others.then_some(Task::Schemes).into_iter().collect(),
        ..Report::default()
    })
}

fn finding(inputs: &Inputs, valuation: &Valuation) -> String {
    let percent = |share: f64| Unit::rate().decimals(0).format(share.abs());
    let future =
        if valuation.asset() < 0.0 { "staying open adds a further" } else { "future contributions leave a surplus of" };
    let until = if inputs.debt.counts_horizon_liability { String::new() } else { format!(" by {}", valuation.horizon) };
    format!(
        "Pensions earned so far are worth {} of GDP, and {future} {}{until}.",
        percent(valuation.sheet.debt()),
        percent(valuation.asset())
    )
}

fn meaning(valuation: &Valuation) -> &'static str {
    if valuation.asset() < 0.0 {
        "The pay-as-you-go asset is negative: new contributions bring promises that are worth more than they are, so none is left to pay the debt, and keeping the scheme open makes it worse."
    } else {
        "The pay-as-you-go asset is positive: new contributions are worth more than the promises that they bring, and the surplus helps to pay the debt. A negative asset would add to it."
    }
}

fn figures(inputs: &Inputs, valuation: &Valuation) -> Vec<Figure> {
    let share = |name, label, value: f64, method| Figure::new(name, label, Some(value), of_gdp(), method);
    let horizon = match inputs.debt.counts_horizon_liability {
        true => format!("rights earned by {}", valuation.horizon),
        false => format!("payments up to {}", valuation.horizon),
    };
    let mut figures = vec![
        share(
            "ipd",
            "Implicit pension debt",
            valuation.sheet.debt(),
            "The present value of all pensions earned by the end of the base year, on projected wages.",
        )
        .remark(format!("at the end of {}", inputs.economy.base_year)),
        share(
            "payg_asset",
            "Pay-as-you-go asset",
            valuation.asset(),
            "The present value of future contributions, less that of the new rights that they earn.",
        )
        .remark(horizon),
        share(
            "financing_gap",
            "Financing gap",
            valuation.gap(),
            "The present value of spending less revenue, without the state’s transfers. It equals the debt less the asset.",
        ),
        share(
            "contingent_liability",
            "Left to the state",
            valuation.contingent(),
            "The contingent liability: the debt, less the asset and the reserves.",
        )
        .remark("after reserves"),
        Figure::new(
            "ipd_multiple",
            "Debt in years of spending",
            Some(valuation.multiple()),
            Unit::number(1),
            "The debt over the pensions paid in the base year.",
        )
        .remark(if valuation.multiple() > YOUNG { "a young scheme pays little as yet" } else { "" })
        .secondary(),
    ];
    figures.extend(fiscal::figures(inputs, valuation));
    figures.push(
        share(
            "quick_estimate",
            "Quick estimate of debt",
            valuation.multiple() * inputs.debt.known_spending.unwrap_or(valuation.spending),
            "Known spending, times the years of spending that these rules and this population owe.",
        )
        .remark(if inputs.debt.known_spending.is_some() {
            "from your spending"
        } else {
            "until you give spending, below"
        })
        .secondary(),
    );
    figures
}

fn balance_sheet(valuation: &Valuation) -> Chart {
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

fn by_age(valuation: &Valuation) -> Chart {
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

fn methods(valuation: &Valuation) -> Table {
    let pensioners: f64 = valuation.sheet.pensioners.iter().sum();
    let (by_service, linear, open) =
        (pensioners + valuation.by_service, pensioners + valuation.linear, valuation.sheet.asset);
    let rows = [
        ("Debt, with rights attributed by service", by_service),
        ("Debt, with rights attributed linearly", linear),
        ("Linear less by service", linear - by_service),
        ("Debt on today’s wages", pensioners + valuation.on_todays_wages),
        ("Asset, leaving out what is owed at the horizon", open),
        ("Asset, counting it", open - valuation.at_horizon),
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

fn papers_settings(inputs: &Inputs) -> Option<Action> {
    let (year, coverage) = (inputs.economy.base_year, &inputs.scheme.coverage);
    let query = format!(
        "scheme.coverage.male@{year}={}&scheme.coverage.female@{year}={}&scheme.turnover=0&scheme.constant_ratios=yes&debt.attribution=linear&debt.horizon_liability=no",
        coverage.male.at(year),
        coverage.female.at(year)
    );
    (inputs.with(&query).ok()? != *inputs)
        .then(|| Action::new("Use the paper’s projection settings", View::Debt, query))
}

fn quick_estimate(inputs: &Inputs, valuation: &Valuation) -> Section {
    let (multiple, known) = (valuation.multiple(), inputs.debt.known_spending.unwrap_or(valuation.spending));
    let line = (0..=16)
        .map(|step| f64::from(step) * known.max(valuation.spending).max(0.001) / 8.0)
        .map(|spending| (spending, multiple * spending));
    let chart = Chart::new(
        "quick_estimate",
        "Debt for a given level of spending",
        Axis::new("Pension spending", of_gdp().decimals(1)),
        Axis::new("Debt", of_gdp()),
    )
    .with(Series::new("These rules and this population", Style::Line, Tone::Blue, line))
    .marked([Marker::X(known, format!("{} of GDP", of_gdp().format(multiple * known)))])
    .controls(&["debt.spending"])
    .wide();
    Section::new("A quick estimate", vec![chart], vec![]).text(
        "If you know only what a country spends, choose the country, set its pension age, indexation and first year, and give its spending. \
         Debt in years of spending depends far less on the size of a scheme than debt does. Expect a large error if coverage has been changing.",
    )
}
