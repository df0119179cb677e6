//! A table that has lost its rows. Some browsers paste a cell a line, and others all cells on one. Most break
//! the line wherever a heading wraps.

use super::aligned::joined_words;
use crate::ImportError;
use crate::grid::{Budget, Cell, Row, Sheet};
use crate::label::Span;

const WIDEST: usize = 12;
const LONGEST_TEXT: usize = 200_000;
const FEWEST_AGES: usize = 8;
const LONGEST_BREAK: i32 = 40;

/// `None` if the text has rows of its own.
pub fn read(text: &str, budget: &mut Budget) -> Option<Result<Sheet, ImportError>> {
    if text.len() > LONGEST_TEXT {
        return None;
    }
    let lines: Vec<Vec<Cell>> = text.lines().map(cells_of).filter(|cells| !cells.is_empty()).collect();
    let has_values = |line: &&Vec<Cell>| line.iter().any(Cell::is_number);
    let (single, wide): (Vec<_>, Vec<_>) = lines.iter().filter(has_values).partition(|line| line.len() == 1);
    if wide.len() > 1 && 4 * wide.len() > single.len() {
        return None;
    }
    let cells = lines.concat();
    let starts = starts_of_years(&cells).or_else(|| starts_of_ages(&cells))?;
    let widths = || starts.windows(2).map(|pair| pair[1] - pair[0]);
    let width = widths().max().filter(|&width| width <= WIDEST)?;
    let (before, last) = (&cells[..starts[0]], starts[starts.len() - 1]);
    let (titles, heading) =
        before.split_at(before.len().checked_sub(width).filter(|_| wide.is_empty()).unwrap_or(before.len()));
    let body = starts
        .iter()
        .zip(widths().chain([width.min(cells.len() - last)]))
        .map(|(&start, width)| &cells[start..start + width]);
    let mut sheet = Sheet::default();
    let filled = titles.chunks(1).chain([heading]).chain(body).zip(1..).try_for_each(|(row, number)| {
        row.iter().enumerate().try_for_each(|(column, cell)| sheet.put(number, column, cell.clone(), budget))
    });
    Some(filled.map(|()| sheet))
}

/// Joins the lines above the figures into one heading, as far back as they fit over the columns.
pub fn unwrap_headings(sheet: &mut Sheet) {
    let Some(body) = sheet.rows.iter().position(|row| row.cells.len() > 2 && row.cell(1).is_number()) else { return };
    let (width, mut cells, mut first) = (sheet.rows[body].cells.len(), Vec::<Cell>::new(), body);
    while let Some(line) = first.checked_sub(1).map(|at| &sheet.rows[at].cells).filter(|line| line.len() <= 2) {
        let rest = cells.split_off(cells.len().min(1));
        let (last, before) = line.split_last().expect("blank rows are left out");
        let joined = Cell::from_text(&format!("{} {}", last.text(), cells.first().map(Cell::text).unwrap_or_default()));
        (cells, first) = ([before, &[joined], &rest].concat(), first - 1);
        // Only the first cell's own first line can still belong to it.
        if cells.len() + 1 >= width && line.len() == 1 {
            break;
        }
    }
    if body - first > 2 && (width - 1..=width).contains(&cells.len()) && cells.len() > 2 {
        let heading = Row::new(sheet.rows[body - 1].number, [vec![Cell::Empty; width - cells.len()], cells].concat());
        sheet.rows.splice(first..body, [heading]);
    }
}

fn cells_of(line: &str) -> Vec<Cell> {
    let parts = match line.contains('\t') || !line.contains(|c: char| c.is_ascii_digit()) {
        true => line.split('\t').map(String::from).collect(),
        false => joined_words(line),
    };
    parts.iter().map(|part| Cell::from_text(part)).filter(|cell| !cell.is_empty()).collect()
}

/// A row starts at each bare year. They must all run one way, or some are amounts.
fn starts_of_years(cells: &[Cell]) -> Option<Vec<usize>> {
    let year = |(at, cell): (usize, &Cell)| {
        let is_bare = cell.text().chars().all(|c| c.is_ascii_digit() || "-–/".contains(c));
        Some((at, Span::period(cell).filter(|_| is_bare)?.from))
    };
    let years: Vec<(usize, i32)> = cells.iter().enumerate().filter_map(year).collect();
    let steps = || years.windows(2).map(|pair| (pair[1].0 - pair[0].0, pair[1].1 - pair[0].1));
    let runs = |sign: i32| steps().all(|(width, step)| width > 1 && (1..=LONGEST_BREAK).contains(&(sign * step)));
    (years.len() > 1 && (runs(1) || runs(-1))).then(|| years.iter().map(|year| year.0).collect())
}

/// Small values look like ages too, so the rows must be of one width.
fn starts_of_ages(cells: &[Cell]) -> Option<Vec<usize>> {
    let first = cells.iter().position(|cell| Span::age(cell).is_some())?;
    let end = cells.iter().rposition(Cell::is_number)? + 1;
    (2..=WIDEST).filter(|width| end > first && (end - first) % width == 0).find_map(|width| {
        let starts: Vec<usize> = (first..end).step_by(width).collect();
        let ages: Vec<Span> = starts.iter().map(|&at| Span::age(&cells[at])).collect::<Option<_>>()?;
        let rises = ages.windows(2).all(|pair| (1..=10).contains(&(pair[1].from - pair[0].from)));
        // A row of ages over a row of values rises at every cell.
        let is_heading = Span::age(&cells[first + 1]).is_some_and(|next| ages[0] < next && Some(&next) < ages.get(1));
        (ages.len() >= FEWEST_AGES && rises && !is_heading).then_some(starts)
    })
}
