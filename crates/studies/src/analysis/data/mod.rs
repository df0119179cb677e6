//! How many people are there, and how long do they live?

mod charts;
mod figures;
mod words;

use paygo_model::CachedDemography;
use paygo_scenario::{Inputs, Problem};

use crate::report::{Report, Section, notes, people};

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let (demography, year) = (&inputs.demography, inputs.display.year);
    let (mortality, population) = (demography.mortality()?, demography.population()?);
    let people = population.at(year);
    let path = demography.medium_path()?;
    let fertility = charts::fertility(inputs, |year| demography.total_fertility(&path, year));
    Ok(Report {
        finding: words::finding(inputs, &population).into(),
        notes: words::crisis(&mortality, year).into_iter().chain([notes::mortality(inputs)?]).collect(),
        figures: figures::all(year, &mortality, people),
        sections: vec![
            Section::new(
                "How many",
                vec![
                    people::pyramid(year, people),
                    people::dependency(year, &population),
                    charts::age_groups(inputs, &population),
                    fertility,
                ],
                vec![],
            )
            .text(words::credit(&path.country)),
            Section::new(
                "How long",
                vec![charts::survival(inputs, &mortality), charts::life_expectancy(inputs, &mortality)],
                vec![],
            ),
        ],
        ..Report::default()
    })
}
