//! XML that lists records, as a statement of earnings or an agency's download does. Each is a row, and its
//! attributes and plain children are its cells.

use std::collections::BTreeMap;

use super::unread;
use super::xml::{self, Element, Visitor};
use crate::ImportError;
use crate::grid::{Budget, Cell, Row, Sheet};

const MOST_COLUMNS: usize = 100;

#[derive(Default)]
struct Table {
    headings: Vec<String>,
    rows: Vec<Row>,
}

struct Document<'a> {
    budget: &'a mut Budget,
    /// By the name of their element.
    tables: BTreeMap<String, Table>,
}

/// The commonest kind of record.
pub fn read(text: &str, budget: &mut Budget) -> Result<Sheet, ImportError> {
    let mut document = Document { budget, tables: BTreeMap::new() };
    xml::walk(text, &mut document)?;
    let has_year = |table: &Table| table.rows[0].cells.iter().any(|cell| crate::label::Dates::of(cell).is_some());
    let longest = document.tables.into_iter().max_by_key(|(_, table)| (table.rows.len(), has_year(table)));
    let (notes, Table { headings, mut rows }) = longest.ok_or_else(|| unread("XML that lists no records"))?;
    rows.insert(0, Row::new(0, headings.iter().map(|heading| Cell::from_text(heading)).collect()));
    // Records may share a line.
    rows.iter_mut().zip(1..).for_each(|(row, number)| row.number = number);
    Ok(Sheet { notes, rows, ..Sheet::default() })
}

impl Visitor for Document<'_> {
    fn close(&mut self, element: Element, open: &mut [Element]) -> Result<(), ImportError> {
        let Some((parent, above)) = open.split_last_mut() else { return Ok(()) };
        let is_field = !element.text.trim().is_empty() || element.attributes.len() < 2;
        if is_field {
            // A field counts among its parent's attributes from here on.
            let (name, text) = (element.attribute("name").unwrap_or(&element.name), element.text.trim());
            if !text.is_empty() && parent.attributes.len() < MOST_COLUMNS {
                parent.attributes.push((name.into(), text.into()));
            }
            return Ok(());
        }
        // The keys of a series stand on the element round its observations. The root's are about the file.
        let inherited = parent.attributes.iter().filter(|_| !above.is_empty());
        let (table, mut cells) = (self.tables.entry(element.name).or_default(), Vec::new());
        for (heading, value) in inherited.chain(&element.attributes).take(MOST_COLUMNS) {
            let column = table.headings.iter().position(|known| known == heading).unwrap_or(table.headings.len());
            if column < MOST_COLUMNS {
                table.headings.extend((column == table.headings.len()).then(|| heading.clone()));
                self.budget.spend((column + 1).saturating_sub(cells.len()), value.len() as u64)?;
                cells.resize(cells.len().max(column + 1), Cell::Empty);
                cells[column] = Cell::from_text(value);
            }
        }
        table.rows.push(Row::new(0, cells));
        Ok(())
    }
}
