mod assumptions;
mod bundled;

use paygo_engine::demography::*;
use paygo_model::CachedDemography;
use paygo_scenario::testing::assert_near;

fn un(country: &str) -> Demography {
    let longevity = Longevity { age: 65, ..Longevity::default() };
    Demography { country: country.into(), start_year: 2025, phased_in_by: 2040, longevity, ..Demography::default() }
}

fn tables(demography: &Demography, year: i32) -> BySex<LifeTable> {
    demography.mortality().unwrap().tables.at(year).clone()
}

fn e65(demography: &Demography, year: i32) -> f64 {
    tables(demography, year).life_expectancy(65)
}
