//! The bundled countries.

use serde::Deserialize;

use super::{BySex, LifeTable, Sex};
use crate::bundle::{self, Missing};

const INDEX: &str = include_str!("../../../../public/data/countries.tsv");
/// The years from one life table to the next.
pub const TABLE_STEP: i32 = 10;

/// A country's figures, from `first_year` on.
pub struct Country {
    pub first_year: i32,
    /// Where the UN's own figures by sex are not at hand, the region on which Paygo's estimates lean.
    pub estimated_with: Option<String>,
    /// By year, people in five-year groups from 0–4 to 100+.
    pub population: Vec<BySex<Vec<f64>>>,
    /// By year, births a woman in five-year groups from 10–14.
    pub fertility: Vec<Vec<f64>>,
    /// One for every [`TABLE_STEP`] years, as it would be with no crisis.
    pub mortality: Vec<BySex<LifeTable>>,
    /// Years, such as the pandemic's, whose death rates say nothing of those around them.
    pub crises: Vec<(i32, BySex<LifeTable>)>,
}

/// See `public/data/README.md`.
#[derive(Deserialize)]
struct File {
    first_year: i32,
    estimated_with: Option<String>,
    population: Vec<Vec<f64>>,
    fertility: Vec<Vec<f64>>,
    mortality: Vec<Vec<f64>>,
    crisis_years: Vec<f64>,
    crises: Vec<Vec<f64>>,
}

/// `(ISO 3166 code, name)` in order of name.
pub fn countries() -> impl Iterator<Item = (&'static str, &'static str)> {
    INDEX.lines().filter_map(|line| line.split_once('\t'))
}

impl Country {
    pub fn name(code: &str) -> &'static str {
        countries().find(|country| country.0 == code).map_or("", |country| country.1)
    }

    /// The name with its article, if it takes one.
    pub fn in_sentence(code: &str) -> String {
        const MARKS: &str = "Bahamas Comoros Congo Federation Gambia Islands Isle Maldives Netherlands Philippines Republic Seychelles State United";
        let name = Self::name(code);
        let mut words = name.split(' ').take_while(|word| !word.starts_with('('));
        if words.any(|word| MARKS.split(' ').any(|mark| mark == word)) { format!("the {name}") } else { name.into() }
    }

    pub fn file(code: &str) -> Result<&'static [u8], Missing> {
        bundle::read(&format!("data/{code}.dat"), Self::name(code))
    }

    pub fn load(code: &str) -> Result<Self, Missing> {
        Ok(Self::decode(Self::file(code)?).expect("a file that unpacks is as it was built"))
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        let file: File = serde_json::from_str(str::from_utf8(&bundle::unpack(bytes)?).ok()?).ok()?;
        let table = |forces: &[f64]| LifeTable::from_groups(&forces.iter().copied().enumerate().collect::<Vec<_>>());
        let tables =
            |changes| by_year(changes, |level| (level / 1000.0).exp()).into_iter().map(|year| by_sex(&year, table));
        let counts = by_year(&file.population, |level| (level / 4000.0).exp());
        Some(Self {
            first_year: file.first_year,
            population: counts.iter().map(|year| by_sex(year, <[f64]>::to_vec)).collect(),
            fertility: by_year(&file.fertility, |level| level / 10_000.0),
            mortality: tables(&file.mortality).collect(),
            crises: file.crisis_years.iter().map(|&year| year as i32).zip(tables(&file.crises)).collect(),
            estimated_with: file.estimated_with,
        })
    }
}

/// Men's values come first.
fn by_sex<T>(values: &[f64], read: impl Fn(&[f64]) -> T) -> BySex<T> {
    let (men, women) = values.split_at(values.len() / 2);
    BySex::from_fn(|sex| read(if sex == Sex::Male { men } else { women }))
}

fn by_year(changes_by_group: &[Vec<f64>], unscaled: fn(f64) -> f64) -> Vec<Vec<f64>> {
    let mut levels = vec![0.0; changes_by_group.len()];
    let year = |year: usize| {
        levels.iter_mut().zip(changes_by_group).for_each(|(level, changes)| *level += changes[year]);
        levels.iter().map(|&level| unscaled(level)).collect()
    };
    (0..changes_by_group.first().map_or(0, Vec::len)).map(year).collect()
}
