use paygo_engine::demography::{Country, Mortality, People, Yearly};
use paygo_scenario::Inputs;

use crate::report::{Message, Quoted, Unit, message};

/// The finding looks this many years ahead.
const GENERATION: i32 = 40;

pub fn finding(inputs: &Inputs, population: &Yearly<People>) -> Message {
    let (country, year) = (Country::in_sentence(&inputs.demography.country), inputs.display.year);
    let country = country.strip_prefix("the ").map(|name| format!("The {name}")).unwrap_or(country);
    let later_year = year + GENERATION;
    let [now, later] = [year, later_year].map(|year| {
        let value = population.at(year).old_age_ratio();
        Quoted { value, text: Unit::rate().decimals(0).bare(value) }
    });
    message!(
        "old-age-ratio",
        "{country} has {now} people aged 65 and over for every 100 of working age in {year}, and {later} in {later_year}.",
        country,
        now,
        year,
        later,
        later_year
    )
}

pub fn credit(country: &Country) -> &'static str {
    match country.estimated_with {
        None => {
            "Source: United Nations, Department of Economic and Social Affairs, Population Division, World Population \
             Prospects 2024 (CC BY 3.0 IGO), for every tenth year. Paygo fills in single ages and the years between, with the \
             help of the 2022 revision, which also gives fertility by age."
        }
        Some(_) => {
            "Source: United Nations, Department of Economic and Social Affairs, Population Division, World Population \
             Prospects 2022 (CC BY 3.0 IGO), in whole thousands. For this area, single ages, the split by sex and death \
             rates are Paygo’s estimates."
        }
    }
}

pub fn crisis(mortality: &Mortality, year: i32) -> Option<String> {
    mortality.is_crisis(year).then(|| {
        format!("{year} was a year of pandemic or disaster, so its life expectancy is no guide to the years around it.")
    })
}
