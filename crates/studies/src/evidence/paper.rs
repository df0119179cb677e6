//! One file of published results. docs/evidence.md describes it.

use paygo_engine::bundle;
use paygo_scenario::{Problem, View, read_json};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::case::{Source, Value};
use super::claim::Claim;
use super::comparison::Comparison;
use super::figure::Figure;
use super::sample::{self, Sample};
use super::{guess, measures};

/// The file that follows the papers on the first page.
const VALUATIONS: &str = "valuations";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Listing {
    pub id: String,
    pub name: String,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Paper {
    pub id: String,
    pub name: String,
    pub authors: String,
    pub question: String,
    pub method: String,
    /// What stands in for its unpublished inputs, and what is fitted.
    pub inputs: String,
    pub citation: String,
    pub address: String,
    pub sample: Sample,
    pub parts: Vec<Part>,
    /// Each table or figure that is not shown, and why.
    pub left_out: Vec<[String; 2]>,
}

/// A section of the page. Its query starts that of everything in it.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Part {
    pub title: String,
    pub text: String,
    pub view: View,
    pub query: String,
    pub figures: Vec<Figure>,
    pub tables: Vec<Comparison>,
    pub claims: Vec<Claim>,
}

pub(super) fn read<T: DeserializeOwned>(name: &str) -> Result<T, Problem> {
    let path = format!("evidence/{name}.json");
    read_json(bundle::read(&path, "the replications")?)
        .map_err(|why| Problem::general(format!("{path} cannot be read: {why}.")))
}

pub fn index() -> Result<Vec<Listing>, Problem> {
    read("index")
}

impl Paper {
    /// The paper with this id, or with none all of them and then the official valuations.
    pub fn of_page(page: &str) -> Result<Vec<Self>, Problem> {
        let index = index()?;
        let ids = index.iter().map(|listing| listing.id.as_str());
        match page {
            "" => Problem::gather(ids.chain([VALUATIONS]).map(Self::read)),
            _ if ids.clone().any(|id| id == page) => Ok(vec![Self::read(page)?]),
            _ => Err(Problem::general(format!(
                "{unknown} The papers are {all}.",
                unknown = Problem::unknown("paper", page, std::iter::empty()),
                all = ids.collect::<Vec<_>>().join(", ")
            ))),
        }
    }

    fn read(id: &str) -> Result<Self, Problem> {
        let mut paper: Self = read(id)?;
        for Part { view, query, figures, tables, claims, .. } in &mut paper.parts {
            let source = Source { view: Some(*view), query: query.clone(), ..Source::default() };
            figures.iter_mut().for_each(|figure| figure.place(*view, query));
            tables.iter_mut().try_for_each(|table| table.spread(&source))?;
            claims.iter_mut().for_each(|claim| claim.spread(&source));
        }
        paper.sample.spread();
        Ok(paper)
    }

    pub fn comparisons(&self) -> impl Iterator<Item = &Comparison> + Clone {
        self.parts.iter().flat_map(|part| &part.tables)
    }

    pub fn claims(&self) -> impl Iterator<Item = &Claim> + Clone {
        self.parts.iter().flat_map(|part| &part.claims)
    }

    /// All that the engine is asked for.
    fn values(&mut self) -> impl Iterator<Item = &mut Value> {
        let of_parts = self.parts.iter_mut().flat_map(|Part { tables, claims, .. }| {
            tables
                .iter_mut()
                .flat_map(Comparison::values)
                .chain(claims.iter_mut().flat_map(|claim| &mut claim.computed))
        });
        of_parts.filter(|value| value.measure != sample::MEASURE).chain(self.sample.values())
    }

    /// The parts of its queries that name files.
    pub fn settings(&mut self) -> Vec<String> {
        let setting = |query: &str| {
            let names_file =
                |pair: &&str| ["preset=", "reform=", "demography.country="].iter().any(|key| pair.starts_with(key));
            super::case::joined(query.split('&').filter(names_file))
        };
        let figures = self.parts.iter().flat_map(|part| &part.figures).flat_map(Figure::queries);
        let mut settings: Vec<_> = figures.map(|query| setting(&query)).collect();
        settings.extend(self.values().map(|value| setting(&value.query)));
        settings
    }

    /// Values that share a scenario share its work.
    pub fn compute(&mut self, progress: &dyn Fn(f64)) -> Result<(), Problem> {
        let mut groups: Vec<Vec<&mut Value>> = Vec::new();
        for value in self.values() {
            match groups.iter_mut().find(|group| group[0].view == value.view && group[0].query == value.query) {
                Some(group) => group.push(value),
                None => groups.push(vec![value]),
            }
        }
        let count = groups.len() as f64;
        for (done, group) in groups.iter_mut().enumerate() {
            measures::measure(group)?;
            progress(done as f64 / count);
        }
        let line = self.sample.line();
        for table in self.parts.iter_mut().flat_map(|part| &mut part.tables) {
            for value in table.values().filter(|value| value.measure == sample::MEASURE) {
                value.computed = line.map(|line| line.at(value.at));
            }
            guess::make(table);
        }
        Ok(())
    }
}
