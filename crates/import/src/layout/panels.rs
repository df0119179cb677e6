//! Tables that stand side by side, each with its own ages or years, are put one below the other.

use std::collections::BTreeMap;
use std::ops::Range;

use super::axis::Axis;
use crate::grid::{Cell, Row, Sheet};
use crate::label::Phrase;

/// A heading may have its unit, a total and the like between it and the first age.
const MOST_ROWS_BETWEEN: usize = 5;

/// Where a column of ages or years starts, by the indices of rows.
#[derive(Clone, Copy)]
struct Head {
    heading: usize,
    body: usize,
}

struct Panel<'a> {
    columns: Range<usize>,
    axis_column: usize,
    /// One for each table, from the top down.
    heads: &'a [Head],
    /// Whether it lacks the labels that stand before the first panel's ages.
    borrows_labels: bool,
}

/// `None` if there is only one.
pub fn stacked(sheet: &Sheet, axis: Axis) -> Option<Sheet> {
    let heads = heads(sheet, axis);
    let panels = panels(sheet, &heads);
    let first = panels.first().filter(|_| panels.len() > 1)?.axis_column;
    let mut rows: Vec<(usize, Row)> = Vec::new();
    for panel in &panels {
        // A table starts after the last figures above its heading.
        let has_figures = |row: &Row| axis.read(row.cell(panel.axis_column)).is_some();
        let start = |head: &Head| sheet.rows[..head.heading].iter().rposition(has_figures).map_or(0, |at| at + 1);
        let starts: Vec<usize> = panel.heads.iter().map(start).collect();
        let own = sheet.rows.iter().enumerate().filter_map(|(at, row)| Some((at, panel.cut(row, first)?)));
        rows.extend(own.map(|(at, row)| (starts.partition_point(|&start| start <= at), row)));
    }
    rows.sort_by_key(|(band, _)| *band);
    Some(sheet.with_rows(rows.into_iter().map(|(_, row)| row).collect()))
}

fn heads(sheet: &Sheet, axis: Axis) -> BTreeMap<usize, Vec<Head>> {
    let mut heads: BTreeMap<usize, Vec<Head>> = BTreeMap::new();
    for (heading, row) in sheet.rows.iter().enumerate() {
        for (column, cell) in row.filled().filter(|(_, cell)| matches!(cell, Cell::Text(_)) && !cell.is_value()) {
            let span = |at: usize| axis.read(sheet.rows.get(at)?.cell(column));
            let is_start = |&at: &usize| span(at).zip(span(at + 1)).is_some();
            let body = (heading + 1..=heading + MOST_ROWS_BETWEEN).find(is_start).filter(|_| span(heading).is_none());
            let Some(body) = body.filter(|_| axis.is_named_by(&Phrase::new(&cell.text()))) else { continue };
            // A title may name the ages too. The heading is the last row that does.
            let own = heads.entry(column).or_default();
            own.pop_if(|last| last.body == body);
            own.push(Head { heading, body });
        }
    }
    heads
}

fn panels<'a>(sheet: &Sheet, heads: &'a BTreeMap<usize, Vec<Head>>) -> Vec<Panel<'a>> {
    let mut panels: Vec<Panel> = Vec::new();
    let rows = |heads: &[Head]| (&sheet.rows[heads[0].heading], &sheet.rows[heads[0].body]);
    for (&column, heads) in heads {
        let Some((first, last)) = panels.first().zip(panels.last()) else {
            panels.push(Panel { columns: 0..usize::MAX, axis_column: column, heads, borrows_labels: false });
            continue;
        };
        let ((heading, body), (first_heading, first_body), (last_heading, last_body)) =
            (rows(heads), rows(first.heads), rows(last.heads));
        let is_repeated = |back: usize| {
            let own = heading.cell(column - back);
            !own.is_empty() && own == first_heading.cell(first.axis_column - back)
        };
        let labels = (1..=first.axis_column).take_while(|&back| is_repeated(back)).count();
        let Some(value) = (last.axis_column + 1..column - labels).find(|&at| last_body.cell(at).is_value()) else {
            continue;
        };
        let is_blank = |&at: &usize| [heading, body, last_heading, last_body].iter().all(|row| row.cell(at).is_empty());
        let gap = (value..column - labels).rfind(is_blank);
        if (gap.is_some() || is_repeated(0)) && body.cells.iter().skip(column + 1).any(Cell::is_value) {
            let start = gap.unwrap_or(column - labels);
            let borrows_labels =
                gap.is_none() && labels == 0 && first_body.filled().any(|(at, _)| at < first.axis_column);
            panels.last_mut().into_iter().for_each(|last| last.columns.end = start);
            panels.push(Panel { columns: start..usize::MAX, axis_column: column, heads, borrows_labels });
        }
    }
    panels
}

impl Panel<'_> {
    /// Its part of a row, moved so that its ages are in the column `to`.
    fn cut(&self, row: &Row, to: usize) -> Option<Row> {
        let moved = |column: usize| (column + to).saturating_sub(self.axis_column);
        let own = &row.cells[self.columns.start.min(row.cells.len())..self.columns.end.min(row.cells.len())];
        let own: Vec<(usize, &Cell)> = (self.columns.start..).zip(own).filter(|(_, cell)| !cell.is_empty()).collect();
        let mut cells = vec![Cell::Empty; moved(own.last()?.0) + 1];
        let borrowed = row.filled().take_while(|&(at, _)| self.borrows_labels && own.len() > 1 && at < to);
        for (at, cell) in borrowed.chain(own.iter().map(|&(at, cell)| (moved(at), cell))) {
            cells[at] = cell.clone();
        }
        let merged = row.merged.iter().filter(|merge| self.columns.contains(&merge.start));
        Some(Row {
            number: row.number,
            cells,
            merged: merged.map(|merge| moved(merge.start)..moved(merge.end)).collect(),
        })
    }
}
