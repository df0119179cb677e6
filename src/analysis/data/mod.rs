//! How many people are there, and how long do they live?

mod charts;

use super::report::{Figure, Quantity, Report, Section, Unit};
use crate::demography::{AgeRow, BySex, Country, Sex, Weakness};
use crate::scenario::{Inputs, Problem};

const CREDIT: &str = "Population and fertility: United Nations, Department of Economic and Social Affairs, Population \
                      Division (2022), World Population Prospects 2022 (CC BY 3.0 IGO). Single ages, the split by sex \
                      and death rates are Paygo’s estimates from those tables.";
/// The finding looks this many years ahead.
const GENERATION: i32 = 40;

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let (demography, year) = (&inputs.demography, inputs.display.year);
    let (mortality, population) = (demography.mortality()?, demography.population()?);
    let (tables, people) = (mortality.tables.at(year), population.at(year));
    let years = || Unit::new(Quantity::Years, 1);
    let expectancy = |name, label, value: f64| {
        let method = "The years that a 65-year-old would live on average if this year’s death rates never changed.";
        Figure::new(name, label, Some(value), years(), method).remark(format!("at the death rates of {year}"))
    };
    let cohort = BySex::from_fn(|sex| mortality.cohort_table(sex, year - 65));
    let figures = vec![
        expectancy("life_expectancy_65", "Life expectancy at 65", tables.life_expectancy(65)),
        Figure::new(
            "cohort_life_expectancy_65",
            "Allowing for future gains",
            Some(cohort.life_expectancy(65)),
            years(),
            "The years left to those who turn 65 this year, at the death rates that they will meet as they age.",
        )
        .remark(format!("for those born in {}", year - 65)),
        Figure::new(
            "old_age_ratio",
            "Old-age dependency",
            Some(people.old_age_ratio()),
            Unit::rate(),
            "People aged 65 and over, divided by people aged 20 to 64.",
        )
        .remark("of people aged 20 to 64"),
        Figure::new(
            "population",
            "Population",
            Some(people.total()),
            Unit::new(Quantity::People, 0),
            "Everyone, in the middle of the year.",
        )
        .remark(format!("in {year}")),
        expectancy("life_expectancy_65_men", "Men at 65", tables.male.life_expectancy(65)).secondary(),
        expectancy("life_expectancy_65_women", "Women at 65", tables.female.life_expectancy(65)).secondary(),
        Figure::new(
            "survival_20_to_65",
            "Survival from 20 to 65",
            Some(tables.survival(20, 65)),
            Unit::rate(),
            "The share of 20-year-olds who would reach 65 at this year’s death rates.",
        )
        .secondary(),
    ];
    let for_each_hundred = |year| Unit::number(0).format(100.0 * population.at(year).old_age_ratio());
    let finding = format!(
        "{} has {} people aged 65 and over for every 100 of working age in {year}, and {} in {}.",
        Country::name(&demography.country),
        for_each_hundred(year),
        for_each_hundred(year + GENERATION),
        year + GENERATION,
    );
    let path = demography.medium_path()?;
    let fertility = charts::fertility(inputs, |year| demography.total_fertility(&path, year));
    Ok(Report {
        finding,
        notes: mortality_notes(inputs)?,
        figures,
        sections: vec![
            Section::new(
                "How many",
                vec![
                    charts::pyramid(inputs, people),
                    charts::dependency(inputs, &population),
                    charts::age_groups(inputs, &population),
                    fertility,
                ],
                vec![],
            )
            .text(CREDIT),
            Section::new(
                "How long",
                vec![charts::survival(inputs, &mortality), charts::life_expectancy(inputs, &mortality)],
                vec![],
            ),
        ],
        ..Report::default()
    })
}

/// Says where the death rates come from, and warns of weak ones.
pub fn mortality_notes(inputs: &Inputs) -> Result<Vec<String>, Problem> {
    let path = inputs.demography.medium_path()?;
    let name = Country::name(&inputs.demography.country);
    let has = |sex| inputs.demography.life_table.iter().any(|row: &AgeRow| row.sex == sex);
    let estimated = match (has(None), has(Some(Sex::Male)), has(Some(Sex::Female))) {
        (_, true, true) => return Ok(vec!["Death rates come from your own life table.".into()]),
        (true, ..) => {
            return Ok(vec!["Death rates come from your own life table, split by the gap between the sexes.".into()]);
        }
        (_, true, _) => "Men’s death rates come from your own life table. Women’s",
        (_, _, true) => "Women’s death rates come from your own life table. Men’s",
        _ => "Death rates",
    };
    let cause = path.country.weakness.map(|weakness| match weakness {
        Weakness::Small => "the UN’s counts are rounded to thousands, which is coarse for so few people",
        Weakness::Migration => "heavy migration hides deaths in the UN’s counts",
    });
    let warning = cause
        .map(|cause| format!(" They are weak here: {cause}, so they lean on the rest of {}.", path.country.region));
    let source = "are estimates from the UN’s population counts";
    Ok(vec![format!("{estimated} {source} ({name}), not official life tables.{}", warning.unwrap_or_default())])
}
