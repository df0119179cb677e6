//! The records of an xls file. The library sets memory aside for whatever size they declare, and keeps no
//! number format, so they are gone through before it sees them.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use super::damaged;
use super::format::Format;
use crate::ImportError;
use crate::grid::Budget;

const START: u16 = 0x0809;
const END: u16 = 0x000a;
const LISTED_SHEET: u16 = 0x0085;
const SHARED_TEXTS: u16 = 0x00fc;
const DIMENSIONS: u16 = 0x0200;
const FORMAT_CODE: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const SEVERAL_NUMBERS: u16 = 0x00bd;
/// Formula, text, number and truth-value cells. Each starts with its row, column and style.
const CELLS: &[u16] = &[0x0006, SEVERAL_NUMBERS, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e];
const BUILT_IN_PERCENT: [usize; 2] = [9, 10];
/// Rows and columns.
const LARGEST_SHEET: (usize, usize) = (65_536, 256);

#[derive(Default)]
pub struct Survey {
    /// Where each sheet's records start, in the order of the sheets.
    listed: Vec<usize>,
    /// By that start, row and column. Plain cells are left out.
    formats: HashMap<(usize, usize, usize), Format>,
    codes: HashMap<usize, Format>,
    styles: Vec<Format>,
    /// The start of each part that is open, and the rectangle that it spans. A chart is a part inside its sheet.
    open: Vec<(usize, usize, usize)>,
    closed: Vec<usize>,
    budget: Budget,
}

impl Survey {
    pub fn of(file: &[u8]) -> Result<Self, ImportError> {
        let (stream, mut survey, mut at) = (workbook_stream(file)?, Self::default(), 0);
        while let [kind_low, kind_high, length_low, length_high, rest @ ..] = &stream[at..] {
            let Some(record) = rest.get(..u16::from_le_bytes([*length_low, *length_high]).into()) else { break };
            survey.note(u16::from_le_bytes([*kind_low, *kind_high]), record, at, stream.len())?;
            at += 4 + record.len();
        }
        survey.closed.sort_unstable();
        match survey.listed.iter().all(|start| survey.closed.binary_search(start).is_ok()) {
            true => Ok(survey),
            false => Err(damaged("a sheet is missing or cut short")),
        }
    }

    pub fn format(&self, sheet: usize, (row, column): (usize, usize)) -> Format {
        self.listed.get(sheet).and_then(|&start| self.formats.get(&(start, row, column))).copied().unwrap_or_default()
    }

    fn note(&mut self, kind: u16, record: &[u8], at: usize, length: usize) -> Result<(), ImportError> {
        let field = |at: usize, size: usize| {
            record.iter().skip(at).take(size).rev().fold(0, |sum, &byte| sum << 8 | usize::from(byte))
        };
        match kind {
            START => self.open.push((at, 0, 0)),
            END => {
                if let Some((start, rows, columns)) = self.open.pop() {
                    self.closed.push(start);
                    self.budget.spend(rows * columns, 0)?;
                }
            }
            LISTED_SHEET => self.listed.push(field(0, 4)),
            SHARED_TEXTS if field(4, 4) > length => return Err(damaged("it declares more texts than it can hold")),
            FORMAT_CODE => drop(self.codes.insert(field(0, 2), Format::of_code(&format_code(record)))),
            STYLE => {
                let built_in = BUILT_IN_PERCENT.contains(&field(2, 2)).then_some(Format::Percent);
                self.styles.push(self.codes.get(&field(2, 2)).copied().or(built_in).unwrap_or_default());
            }
            DIMENSIONS => {
                let size = if record.len() == 10 { 2 } else { 4 };
                let (rows, columns) = (field(size, size), field(2 * size + 2, 2));
                if field(0, size) >= rows.max(1) || field(2 * size, 2) >= columns.max(1) {
                    // An empty sheet may start where it ends.
                    return if rows == 0 || columns == 0 {
                        Ok(())
                    } else {
                        Err(damaged("a sheet ends before it starts"))
                    };
                }
                self.reach(rows, columns)?;
            }
            _ if CELLS.contains(&kind) => {
                let count = if kind == SEVERAL_NUMBERS { record.len().saturating_sub(6) / 6 } else { 1 };
                self.reach(field(0, 2) + 1, field(2, 2) + count)?;
                for next in 0..count {
                    let format = self.styles.get(field(4 + 6 * next, 2)).filter(|format| **format != Format::Plain);
                    if let Some((&format, &(start, ..))) = format.zip(self.open.last()) {
                        self.formats.insert((start, field(0, 2), field(2, 2) + next), format);
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn reach(&mut self, rows: usize, columns: usize) -> Result<(), ImportError> {
        if rows > LARGEST_SHEET.0 || columns > LARGEST_SHEET.1 + 1 {
            return Err(damaged("a sheet is larger than its format allows"));
        }
        if let Some(part) = self.open.last_mut() {
            (part.1, part.2) = (part.1.max(rows), part.2.max(columns));
        }
        Ok(())
    }
}

/// Only its ASCII matters, so the high bytes of wide characters and the counts before the text can be dropped.
fn format_code(record: &[u8]) -> String {
    let is_old = record.get(2).is_some_and(|&count| usize::from(count) + 3 == record.len());
    record
        .iter()
        .skip(if is_old { 3 } else { 5 })
        .filter(|byte| (32..127).contains(*byte))
        .map(|&byte| char::from(byte))
        .collect()
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, ImportError> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    let stream = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(damaged)?;
    let mut records = Vec::new();
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(damaged)?;
    Ok(records)
}
