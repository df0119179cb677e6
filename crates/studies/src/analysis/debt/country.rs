//! A country's schemes together, and its place among others.

use paygo_model::debt::CENTRAL;
use paygo_scenario::{Inputs, Problem};

use super::numbers::{Ranking, Schemes};
use super::{grid, of_gdp};
use crate::report::{Axis, Chart, Figure, Report, Section, Series, Style, Tone};

pub fn country_report(inputs: &Inputs) -> Result<Report, Problem> {
    let schemes = Schemes::of(inputs)?;
    let (debts, assets) = (schemes.sum(|sheet| sheet.debt()), schemes.sum(|sheet| sheet.asset));
    let names = ["This scheme"].into_iter().chain(schemes.others.iter().map(|other| other.0.as_str()));
    let rows = names
        .zip(&schemes.grids)
        .map(|(name, grid)| grid::row(&format!("Debt: {name}"), grid.0.map(|sheet| sheet.debt())));
    let table =
        grid::table("The schemes summed", rows.chain([grid::row("Debt: all", debts), grid::row("Asset: all", assets)]));
    let foreign = schemes.others.iter().filter(|other| other.1.demography.country != inputs.demography.country);
    let warning = |(name, _): &(String, _)| {
        format!("“{name}” is in another country, so its share of GDP does not add to this one’s.")
    };
    let method = "The sum over the country’s schemes, with price indexation and a discount rate of 4%.";
    let figure = Figure::new("country_ipd", "Debt of all schemes", Some(debts[CENTRAL]), of_gdp(), method);
    let chart = ranking("country_ranking", "All schemes", debts[CENTRAL]).wide();
    Ok(Report {
        notes: foreign.map(warning).collect(),
        figures: vec![figure.remark("prices, 4%").secondary()],
        sections: vec![
            Section::new("The whole country", vec![chart], vec![table])
                .text("The other schemes keep their own assumptions. Change the list under “Valuing the debt”."),
        ],
        ..Report::default()
    })
}

pub fn ranking(id: &'static str, name: &str, debt: f64) -> Chart {
    let Ranking { estimates, higher, shown } = Ranking::of(debt);
    let bars = |label, tone, is_published: bool| {
        let heights =
            shown.iter().map(|(country, debt)| if country.is_some() == is_published { *debt } else { f64::NAN });
        Series::new(label, Style::Bars, tone, (0..).map(f64::from).zip(heights))
    };
    let countries = Axis::categories("Country", shown.iter().map(|(country, _)| country.unwrap_or(name).into()));
    Chart::new(id, "Among published estimates", countries, Axis::new("Debt", of_gdp()))
        .with_all([bars("Published", Tone::Grey, true), bars(name, Tone::Blue, false)])
        .sideways()
        .caption(format!(
            "At prices and 4%. Of the {estimates} estimates in Table 3 of Robalino and Bogomolova (2006), {higher} are higher. \
             The nearest and the extremes are shown."
        ))
}
