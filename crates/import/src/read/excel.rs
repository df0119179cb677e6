//! Excel's two formats.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, DataRef, Dimensions, Reader, SheetType, SheetVisible, Style, Xls, Xlsx};

use super::biff::Survey;
use super::damaged;
use super::format::Format;
use crate::ImportError;
use crate::grid::{Budget, Cell, Sheet};

/// Some writers store zero for every formula, and leave the sums to whoever opens the file.
const FEWEST_PLACEHOLDERS: usize = 10;

pub fn read_xlsx(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, ImportError> {
    guarded(|| {
        let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        let (mut sheets, mut formats) = (Vec::new(), None);
        for listed in workbook.sheets_metadata().to_vec().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
            let (mut sheet, mut has_blanks) = (start(listed), false);
            // Cell by cell: a range would hold every blank cell between two far corners.
            let mut cells = workbook.worksheet_cells_reader(&listed.name).map_err(damaged)?;
            let formats: &Vec<Format> = formats.get_or_insert_with(|| cells.styles().iter().map(format_of).collect());
            while let Some((found, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
                let ((row, column), value) = (found.get_position(), found.get_value());
                has_blanks |= matches!(value, DataRef::Empty | DataRef::Float(0.0));
                let format = formats.get(style).copied().unwrap_or_default();
                put(&mut sheet, (row as usize, column as usize), &value.clone().into(), format, budget)?;
            }
            drop(cells);
            sheet.has_unsaved_formulas = has_blanks && has_unsaved_formulas(&mut workbook, &listed.name)?;
            merge(&mut sheet, workbook.merge_cells_by_sheet_name(&listed.name).map_err(damaged)?);
            sheets.push(sheet);
        }
        Ok(sheets)
    })
}

pub fn read_xls(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, ImportError> {
    guarded(|| {
        let survey = Survey::of(bytes)?;
        let mut workbook = Xls::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut sheets = Vec::new();
        for (at, listed) in workbook.sheets_metadata().to_vec().iter().enumerate() {
            let (range, mut sheet) = (workbook.worksheet_range(&listed.name).map_err(damaged)?, start(listed));
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                let place = (top as usize + row, left as usize + column);
                put(&mut sheet, place, value, survey.format(at, place), budget)?;
            }
            merge(&mut sheet, workbook.merge_cells_by_sheet_name(&listed.name).map_err(damaged)?);
            sheets.push(sheet);
        }
        Ok(sheets)
    })
}

fn start(listed: &calamine::Sheet) -> Sheet {
    Sheet { is_hidden: listed.visible != SheetVisible::Visible, ..Sheet::named(&listed.name) }
}

fn format_of(style: &Style) -> Format {
    style.number_format.as_ref().map(|format| Format::of_code(&format.format_code)).unwrap_or_default()
}

fn put(
    sheet: &mut Sheet,
    (row, column): (usize, usize),
    value: &Data,
    format: Format,
    budget: &mut Budget,
) -> Result<(), ImportError> {
    let cell = match value {
        Data::Float(number) if number.is_finite() => format.applied(Cell::Number(*number)),
        Data::Int(number) => format.applied(Cell::Number(*number as f64)),
        Data::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Cell::from_text(&format!("{year}-{month:02}-{day:02}"))
        }
        Data::String(text) => Cell::from_text(text),
        other => Cell::from_text(&other.to_string()),
    };
    sheet.is_scaled |= format == Format::Scaled;
    sheet.put(row.saturating_add(1), column, cell, budget)
}

fn merge(sheet: &mut Sheet, merges: Vec<Dimensions>) {
    for Dimensions { start, end } in merges {
        sheet.merge((start.0 as usize).saturating_add(1), start.1 as usize..(end.1 as usize).saturating_add(1));
    }
}

fn has_unsaved_formulas(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str) -> Result<bool, ImportError> {
    let (mut cells, mut zeros, mut others) = (workbook.worksheet_cells_reader(name).map_err(damaged)?, 0, 0);
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        match (cell.formula, cell.value) {
            (None, _) => {}
            (_, DataRef::Empty) => return Ok(true),
            (_, DataRef::Float(0.0)) => zeros += 1,
            _ => others += 1,
        }
    }
    Ok(others == 0 && zeros >= FEWEST_PLACEHOLDERS)
}

/// The library indexes past the end of some damaged records.
fn guarded(read: impl FnOnce() -> Result<Vec<Sheet>, ImportError>) -> Result<Vec<Sheet>, ImportError> {
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged("a record is cut short")))
}
