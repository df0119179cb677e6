//! Ages and years in words that are not known, once the user has said where they are.

use super::axis::Axis;
use crate::grid::{Cell, Sheet};
use crate::label::{Phrase, words};
use crate::pointer::Line;

pub fn plainly(sheet: &Sheet, axis: Axis, line: Line) -> Sheet {
    let mut sheet = sheet.clone();
    let cells = sheet.rows.iter_mut().flat_map(|row| match line {
        Line::Column(column) if row.has_numbers() => row.cells.get_mut(column..=column).unwrap_or_default(),
        Line::Row(number) if number == row.number => &mut row.cells[..],
        _ => &mut [],
    });
    let mut labels: Vec<(Vec<i32>, &mut Cell)> =
        cells.map(|cell| (numbers(cell), cell)).filter(|own| !own.0.is_empty()).collect();
    let starts: Vec<i32> = labels.iter().map(|label| label.0[0]).collect();
    for (at, (numbers, cell)) in labels.iter_mut().enumerate().filter(|(_, label)| axis.read(label.1).is_none()) {
        let text = match (&numbers[..], starts.get(at + 1)) {
            ([first, last], _) if axis == Axis::Age => format!("{first}-{last}"),
            ([limit], Some(next)) if axis == Axis::Age && next == limit => format!("under {limit}"),
            ([first], next) if axis == Axis::Age && next.is_none_or(|next| next < first) => format!("{first}+"),
            ([only], _) => only.to_string(),
            _ => continue,
        };
        let plain = Cell::from_text(&text);
        if axis.read(&plain).is_some() {
            **cell = plain;
        }
    }
    sheet
}

/// None for a total, an age in days, or a group that a spreadsheet has turned into a date.
fn numbers(cell: &Cell) -> Vec<i32> {
    let phrase = Phrase::new(&cell.text());
    let is_other = words::MONTHS.iter().chain([&words::TOTAL, &words::PART_OF_YEAR]).any(|list| phrase.has(list));
    let is_fraction = cell.is_number() && phrase.words().count() > 1;
    phrase.words().filter(|_| !is_other && !is_fraction).filter_map(|word| word.parse().ok()).collect()
}
