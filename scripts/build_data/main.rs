//! Turns the UN's World Population Prospects into `public/data`. Run by `make data`.

mod decades;
mod estimate;
mod lines;
mod mortality;
mod population;
mod region;
mod schedule;
mod unround;
mod yearly;

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use decades::{BySex, DECADES, Decade, Rates};
use estimate::Fit;
use region::Region;
use serde_json::json;
use yearly::{FIRST_YEAR, GROUPS, Place};

const WORLD: u32 = 900;

/// What a country's file holds. `public/data/README.md` describes it.
struct Country<'a> {
    estimated_with: Option<&'a str>,
    population: Vec<BySex<[f64; GROUPS]>>,
    fertility: Vec<[f64; 9]>,
    /// By tenth year.
    mortality: Vec<BySex<Rates>>,
    crises: Vec<(usize, BySex<Rates>)>,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [source, target] = &arguments[..] else {
        return Err("usage: build_data FOLDER_OF_UN_TABLES OUTPUT_FOLDER".into());
    };
    let (places, by_sex) = (yearly::read(Path::new(source))?, decades::read(Path::new(source))?);
    let (world, mut regions) = (Fit::of_world(&places[&WORLD]), BTreeMap::new());
    let mut countries: Vec<&Place> = places.values().filter(|place| !place.iso.is_empty()).collect();
    countries.sort_by_key(|country| country.name.replace('é', "e").replace('ô', "o").replace('ü', "u"));

    let mut index = String::new();
    for &place in &countries {
        let country = by_sex.get(&place.iso).map(|decades| Country::published(place, decades)).unwrap_or_else(|| {
            let region = &places[&place.parent];
            let fit =
                Fit::of_country(place, regions.entry(place.parent).or_insert_with(|| Fit::of_region(region, &world)));
            let neighbours = countries.iter().filter(|other| other.parent == place.parent);
            let sexes = Region(neighbours.filter_map(|other| Some(&by_sex.get(&other.iso)?[..])).collect());
            assert!(!sexes.0.is_empty(), "no country of {} has figures by sex", region.name);
            Country::estimated(place, region, &fit, &sexes)
        });
        let packed = paygo_engine::zlib::pack(country.file().as_bytes());
        fs::write(Path::new(target).join(format!("{}.dat", place.iso)), packed)?;
        index += &format!("{}\t{}\n", place.iso, place.name);
    }
    Ok(fs::write(Path::new(target).join("countries.tsv"), index)?)
}

impl<'a> Country<'a> {
    fn published(place: &Place, decades: &[Decade]) -> Self {
        Self {
            estimated_with: None,
            population: population::by_sex(place, decades),
            fertility: population::fertility(place, decades),
            mortality: mortality::ordinary(&place.iso, decades),
            crises: mortality::crisis_years(&place.iso)
                .map(|year| (year, decades[(year - FIRST_YEAR) / 10].rates))
                .collect(),
        }
    }

    fn estimated(place: &Place, region: &'a Place, fit: &Fit, sexes: &Region) -> Self {
        let people = |(year, thousands): (usize, [f64; GROUPS])| {
            sexes.split_people(year, &thousands.map(|count| 1000.0 * count))
        };
        let rates = |decade: usize| sexes.split_rates(decade, &schedule::grouped_rates(&fit.shapes[10 * decade]));
        Self {
            estimated_with: Some(&region.name),
            population: unround::population(place, region, fit).into_iter().enumerate().map(people).collect(),
            fertility: place.fertility.clone(),
            mortality: (0..DECADES).map(rates).collect(),
            crises: Vec::new(),
        }
    }

    fn file(&self) -> String {
        let single = |rates: &BySex<Rates>| rates.each_ref().map(mortality::by_single_age).concat();
        let log_forces = |force: f64| 1000.0 * force.ln();
        let file = json!({
            "first_year": FIRST_YEAR,
            "estimated_with": self.estimated_with,
            "population": changes(self.population.iter().map(|sexes| sexes.concat()), |people| 4000.0 * people.ln()),
            "fertility": changes(self.fertility.iter().map(Vec::from), |per_thousand| 10.0 * per_thousand),
            "mortality": changes(self.mortality.iter().map(single), log_forces),
            "crisis_years": self.crises.iter().map(|crisis| crisis.0).collect::<Vec<_>>(),
            "crises": changes(self.crises.iter().map(|crisis| single(&crisis.1)), log_forces),
        });
        file.to_string()
    }
}

/// Each group's scaled values as whole changes from year to year, which compress well.
fn changes(years: impl Iterator<Item = Vec<f64>>, scaled: fn(f64) -> f64) -> Vec<Vec<i64>> {
    let years: Vec<_> = years.collect();
    assert!(years.iter().flatten().all(|&value| scaled(value).is_finite()));
    let level = |year: usize, group: usize| scaled(years[year][group]).round() as i64;
    let change = |year: usize, group| level(year, group) - year.checked_sub(1).map_or(0, |before| level(before, group));
    let groups = 0..years.first().map_or(0, Vec::len);
    groups.map(|group| (0..years.len()).map(|year| change(year, group)).collect()).collect()
}
