//! What does the scheme already owe?

mod charts;
mod country;
mod figures;
mod fiscal;
mod grid;
mod members;
mod numbers;
#[cfg(test)]
mod tests;
mod words;

pub use country::country_report;
pub use numbers::{Schemes, other_schemes};

use paygo_model::debt::{CENTRAL, Grid};
use paygo_scenario::{Inputs, Problem, View};

use crate::report::{Action, Report, Section, Unit, keyed, notes};
use numbers::{Methods, Valuation};

fn of_gdp() -> Unit {
    Unit::of_gdp().decimals(0)
}

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let valuation = &Valuation::new(inputs)?;
    let notes = words::against_projection(valuation)
        .into_iter()
        .chain(words::beyond_horizon(inputs, valuation))
        .chain(words::before_balancing(inputs))
        .chain(words::before_financing(inputs))
        .chain(notes::scheme(inputs)?);
    let sheet = vec![charts::balance_sheet(valuation), charts::by_age(valuation)];
    Ok(Report {
        finding: words::finding(inputs, valuation).into(),
        notes: notes.chain(words::cut_short(valuation)).collect(),
        figures: figures::all(inputs, valuation),
        in_use: keyed(valuation.in_use.clone()),
        sections: vec![
            Section::new("The balance sheet", sheet, vec![charts::gaps(valuation)]).text(words::meaning(valuation)),
            members::section(&valuation.census, inputs.economy.base_year),
            fiscal::section(inputs, valuation),
            charts::quick_estimate(inputs, valuation),
        ],
        ..Report::default()
    })
}

pub fn cases_report(inputs: &Inputs) -> Result<Report, Problem> {
    let grid = Grid::new(inputs)?;
    let charts = vec![grid::chart(&grid), country::ranking("ranking", "This scheme", grid.0[CENTRAL].debt())];
    let tables = vec![grid::cases(&grid), charts::methods(&Valuation::new(inputs)?, &Methods::new(inputs)?)];
    let section = Section::new("Other rules, rates and countries", charts, tables);
    Ok(Report { sections: vec![section.actions(papers_settings(inputs))], ..Report::default() })
}

fn papers_settings(inputs: &Inputs) -> Option<Action> {
    let (year, coverage) = (inputs.economy.base_year, &inputs.scheme.coverage);
    let query = format!(
        "scheme.coverage.male@{year}={men}&scheme.coverage.female@{year}={women}&scheme.turnover=0&scheme.constant_ratios=yes&debt.attribution=linear&debt.horizon_liability=no",
        men = coverage.male.at(year),
        women = coverage.female.at(year)
    );
    (inputs.with(&query).ok()? != *inputs)
        .then(|| Action::new("Use the paper’s projection settings", View::Debt, query))
}
