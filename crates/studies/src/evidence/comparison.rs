//! A published table, in its own shape.

use paygo_scenario::Problem;
use serde::Deserialize;

use super::case::{Case, Kind, Published, Source, Tolerance, Value};
use super::guess::Guess;
use crate::report::Unit;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Comparison {
    pub title: String,
    pub note: String,
    /// The cause of its misses, and what was tried.
    pub why: String,
    /// That of the rows' labels.
    pub heading: String,
    pub unit: Unit,
    counted_in: Option<f64>,
    kind: Kind,
    pub within: Tolerance,
    pub guess: Option<Guess>,
    pub is_folded: bool,
    source: Source,
    /// Each result is the change from the same measure without its row's query.
    is_change: bool,
    pub columns: Vec<Line>,
    pub rows: Vec<Line>,
    /// Values that the texts name in braces.
    pub slots: Vec<Slot>,
    #[serde(skip)]
    pub cases: Vec<Case>,
}

/// A row or a column. What it says overrides the table, and a row overrides a column.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Line {
    pub label: String,
    source: Source,
    pub unit: Option<Unit>,
    kind: Option<Kind>,
    pub within: Option<Tolerance>,
    /// Of a row, by column. Without any, it has our values alone.
    published: Vec<Option<Published>>,
    /// Its cells that differ from the rest, by column.
    cells: Vec<Cell>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Cell {
    query: String,
    kind: Option<Kind>,
    /// Nothing is published for it, and nothing computed.
    is_blank: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slot {
    pub name: String,
    pub unit: Unit,
    source: Source,
    #[serde(skip)]
    pub value: Option<Value>,
}

impl Comparison {
    /// Makes a case of each cell.
    pub fn spread(&mut self, part: &Source) -> Result<(), Problem> {
        if self.columns.is_empty() {
            self.columns.push(Line::default());
        }
        let (table, plain) = (part.then(&self.source), Cell::default());
        for (row, across) in self.rows.iter().enumerate() {
            if [across.published.len(), across.cells.len()].iter().any(|count| ![0, self.columns.len()].contains(count))
            {
                let (table, row) = (&self.title, &across.label);
                return Err(Problem::general(format!("“{row}” of “{table}” does not have a value for each column.")));
            }
            for (column, down) in self.columns.iter().enumerate() {
                let cell = across.cells.get(column).unwrap_or(&plain);
                let own = Source { query: cell.query.clone(), ..Source::default() };
                let value = table.then(&down.source).then(&across.source).then(&own).value();
                self.cases.extend((!cell.is_blank).then(|| Case {
                    row,
                    column,
                    less: self.is_change.then(|| Value { query: table.query.clone(), ..value.clone() }),
                    value,
                    counted_in: self.counted_in.unwrap_or(1.0),
                    published: across.published.get(column).copied().flatten(),
                    kind: cell.kind.or(across.kind).or(down.kind).unwrap_or(self.kind),
                    unit: across.unit.as_ref().or(down.unit.as_ref()).unwrap_or(&self.unit).clone(),
                    tolerance: across.within.or(down.within).unwrap_or(self.within),
                    guess: None,
                }));
            }
        }
        self.slots.iter_mut().for_each(|slot| slot.value = Some(part.then(&slot.source).value()));
        Ok(())
    }

    pub fn values(&mut self) -> impl Iterator<Item = &mut Value> {
        let computed = self.cases.iter_mut().filter(|case| case.kind != Kind::Quoted);
        let of_cases = computed.flat_map(|case| [Some(&mut case.value), case.less.as_mut()]);
        of_cases.chain(self.slots.iter_mut().map(|slot| slot.value.as_mut())).flatten()
    }

    pub fn at(&self, row: usize, column: usize) -> Option<&Case> {
        self.cases.iter().find(|case| (case.row, case.column) == (row, column))
    }

    /// Where a case stands in the table.
    pub fn label(&self, case: &Case) -> String {
        let labels = [&self.rows[case.row].label[..], &self.columns[case.column].label];
        labels.into_iter().filter(|label| !label.is_empty()).collect::<Vec<_>>().join("; ")
    }

    /// A text with its slots filled in.
    pub fn filled(&self, text: &str) -> String {
        self.slots.iter().fold(text.into(), |text, Slot { name, unit, value, .. }| {
            let computed = value.as_ref().and_then(|value| value.computed).filter(|value| value.is_finite());
            text.replace(
                &format!("{{{name}}}"),
                &computed.map_or_else(|| "no answer".into(), |value| unit.format(value)),
            )
        })
    }
}
