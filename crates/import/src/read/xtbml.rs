//! The Society of Actuaries' XTbML. Each table becomes a sheet with a row for each rate.

use super::xml::{self, Element, Visitor};
use crate::ImportError;
use crate::error::quoted;
use crate::grid::{Budget, Cell, Row, Sheet};
use crate::label::{Phrase, Sexes, Span, words};

const MORTALITY: &str = "mortality death* cso cet";
/// Tables that are about deaths, but are not the rates of all deaths.
const NOT_RATES: &str = "projection improvement scale factor* accident* adb";
const LONGEST_NAME: usize = 100;

#[derive(Default)]
struct Table {
    description: String,
    axes: Vec<Axis>,
    /// `(line, position on each axis, rate)`.
    rates: Vec<(usize, Vec<Cell>, Cell)>,
}

#[derive(Default)]
struct Axis {
    name: String,
    /// The least and the greatest position.
    ends: [Option<i32>; 2],
}

struct Document<'a> {
    budget: &'a mut Budget,
    name: String,
    content_type: String,
    description: String,
    tables: Vec<Table>,
}

pub fn read(text: &str, budget: &mut Budget, warnings: &mut Vec<String>) -> Result<Vec<Sheet>, ImportError> {
    let (name, content_type, description) = Default::default();
    let mut document = Document { budget, name, content_type, description, tables: Vec::new() };
    xml::walk(text, &mut document)?;
    let Document { name, content_type, description, mut tables, .. } = document;
    let kind = Phrase::new(&content_type);
    if content_type.is_empty() {
        warnings.push("The file does not say what its rates are. They are taken for death rates.".into());
    } else if !(kind.has(MORTALITY) || kind.contains("life", "table") || kind.is("group life")) || kind.has(NOT_RATES) {
        return Err(ImportError::new(format!("The table holds {}, not death rates.", quoted(&content_type))));
    }
    let count = tables.len();
    tables.iter_mut().for_each(Table::drop_ultimate_duration);
    tables.retain(Table::is_by_age_or_year);
    let has_select = tables.len() < count;
    tables.retain(|table| !table.is_of_other_events());
    if tables.is_empty() {
        return Err(ImportError::new(
            "The file has no ultimate or aggregate death rates by age. Select rates, by duration, are not read.",
        ));
    }
    let note = if has_select { " (ultimate rates; select rates are left out)" } else { "" };
    let tables = joined(tables);
    let sheet = |(table, own_name): (Table, String)| {
        // Only the sex is taken from the names: a year in them is seldom that of the rates.
        let sexes = [&table.description, &name].map(|text| Phrase::new(text).sex());
        let sex = sexes.into_iter().flatten().min_by_key(|&sex| sex == Sexes::Both);
        let axes = table.axes.iter().map(|axis| &axis.name[..]);
        let texts = [&content_type[..], &name, &description, &table.description].into_iter().chain(axes.clone());
        let says = |test: fn(&Phrase) -> bool| texts.clone().any(|text| test(&Phrase::new(text)));
        let notes =
            [(says(Phrase::names_cohorts), "By year of birth. "), (says(Phrase::names_sample_ages), "Central ages.")];
        let notes = notes.into_iter().filter_map(|(holds, note)| holds.then_some(note)).collect();
        let heading = Row::new(1, axes.chain(["qx"]).map(Cell::from_text).collect());
        let rows = table.rates.into_iter().map(|(line, place, rate)| Row::new(line, [place, vec![rate]].concat()));
        Sheet {
            title: sex.map_or("", Sexes::label).into(),
            notes,
            rows: [heading].into_iter().chain(rows).collect(),
            ..Sheet::named(&(own_name + note))
        }
    };
    let names = names(&tables);
    Ok(tables.into_iter().zip(names).map(sheet).collect())
}

/// A table in groups of unequal width comes in parts, whose descriptions differ only in their ages.
fn joined(parts: Vec<Table>) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    for part in parts {
        match tables.last_mut().filter(|last| last.is_continued_by(&part)) {
            Some(last) => last.rates.extend(part.rates),
            None => tables.push(part),
        }
    }
    tables
}

/// Each table's description, from where it first differs from the others'.
fn names(tables: &[Table]) -> Vec<String> {
    let all: Vec<Vec<&str>> = tables.iter().map(|table| table.description.split_whitespace().collect()).collect();
    let is_shared = |at: &usize| all.iter().all(|words| words.len() > at + 1 && words[*at] == all[0][*at]);
    let is_long = tables.iter().any(|table| table.description.len() > LONGEST_NAME);
    let shared = if is_long && all.len() > 1 { (0..).take_while(is_shared).count() } else { 0 };
    let names: Vec<String> =
        all.iter().map(|words| words[shared..].join(" ").chars().take(LONGEST_NAME).collect()).collect();
    let are_distinct =
        names.iter().filter(|name| !name.is_empty()).collect::<std::collections::HashSet<_>>().len() == names.len();
    let numbered = |(name, number): (String, usize)| format!("Table {number} {name}").trim_end().into();
    if are_distinct && names.len() > 1 { names } else { names.into_iter().zip(1..).map(numbered).collect() }
}

impl Table {
    fn axis(&self, list: &str) -> Option<usize> {
        self.axes.iter().position(|axis| Phrase::new(&axis.name).has(list))
    }

    /// Ultimate rates may be listed under the one duration from which they hold.
    fn drop_ultimate_duration(&mut self) {
        let Some(at) = self.axis("duration") else { return };
        let [Some(least), Some(greatest)] = self.axes[at].ends else { return };
        if least == greatest && (least > 1 || Phrase::new(&self.description).has("ultimate aggregate")) {
            let count = self.axes.len();
            self.rates.iter_mut().filter(|rate| rate.1.len() == count).for_each(|rate| drop(rate.1.remove(at)));
            self.axes.remove(at);
        }
    }

    fn is_by_age_or_year(&self) -> bool {
        // Years that count from one are a duration.
        let is_calendar = |at: usize| self.axes[at].ends[0].is_none_or(|first| first > 1000);
        let others =
            self.axis(words::YEAR).filter(|&at| Some(at) != self.axis(words::AGE) && is_calendar(at)).iter().count();
        let is_placed = self.rates.iter().all(|rate| rate.1.len() == self.axes.len());
        self.axis(words::AGE).is_some() && self.axis("duration").is_none() && 1 + others == self.axes.len() && is_placed
    }

    /// A study of deaths may have tables of disablement or withdrawal too.
    fn is_of_other_events(&self) -> bool {
        let description = Phrase::new(&self.description);
        description.has("incidence lapse* recover* withdrawal*") && !description.has(MORTALITY)
    }

    fn is_continued_by(&self, next: &Self) -> bool {
        let wording = |table: &Self| {
            let phrase = Phrase::new(&table.description);
            let is_of_ages = |word: &&str| word.parse::<u32>().is_ok() || ["age", "ages", "to", "and"].contains(word);
            let words: Vec<&str> = phrase.words().filter(|word| !is_of_ages(word)).collect();
            (words.join(" "), table.axes.iter().map(|axis| axis.name.clone()).collect::<Vec<_>>())
        };
        let age = |rate: &(usize, Vec<Cell>, Cell)| Span::age(rate.1.get(self.axis(words::AGE)?)?);
        let (last, first) = (self.rates.last().and_then(age), next.rates.first().and_then(age));
        wording(self) == wording(next)
            && last.zip(first).is_some_and(|(last, first)| (1..=10).contains(&(first.from - last.from)))
    }
}

impl Visitor for Document<'_> {
    fn open(&mut self, open: &[Element]) -> Result<(), ImportError> {
        match (open.last().map(|element| &element.name[..]), self.tables.last_mut()) {
            (Some("Table"), _) => self.tables.push(Table::default()),
            (Some("AxisDef"), Some(table)) => table.axes.push(Axis::default()),
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, element: Element, open: &mut [Element]) -> Result<(), ImportError> {
        let content = element.text.trim();
        match (&element.name[..], self.tables.last_mut()) {
            ("TableName", _) => self.name = content.into(),
            ("ContentType", _) => self.content_type = content.into(),
            ("ScalingFactor", _) if content.parse::<f64>().is_ok_and(|factor| factor != 0.0) => {
                return Err(ImportError::at(element.line, "Only tables with a scaling factor of 0 are read."));
            }
            ("TableDescription", None) => self.description = content.into(),
            ("TableDescription", Some(table)) => table.description = content.into(),
            ("Y", Some(table)) => {
                let place = open.iter().chain([&element]).filter_map(|open| open.attribute("t"));
                let place: Vec<Cell> =
                    place.map(|at| Cell::from_text(&at.chars().take(16).collect::<String>())).collect();
                self.budget.spend(place.len() + 1, 0)?;
                table.rates.push((element.line, place, Cell::from_text(content)));
            }
            (name, Some(table)) => match (name, table.axes.last_mut()) {
                ("AxisName", Some(axis)) => axis.name = content.into(),
                ("MinScaleValue", Some(axis)) => axis.ends[0] = content.parse().ok(),
                ("MaxScaleValue", Some(axis)) => axis.ends[1] = content.parse().ok(),
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }
}
