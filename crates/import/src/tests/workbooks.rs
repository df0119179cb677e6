use std::io::{Cursor, Write};

use paygo_engine::demography::Sex::{Female, Male};
use rust_xlsxwriter::{Format, Formula, Worksheet};

use super::*;

/// A sheet of notes, then a sheet for each name, with ages across and deaths per 100,000.
pub fn xlsx(sheets: &[(&str, Law)]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    for (name, law) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet.write(0, 0, "Quotients de mortalité").unwrap().write(2, 0, "Année").unwrap().write(3, 0, 2019).unwrap();
        sheet.write_row(2, 1, (0..=105).map(|age| format!("{age} ans"))).unwrap();
        sheet.write_row(3, 1, (0..=105).map(|age| 1e5 * law.q(age))).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

fn record(kind: u16, fields: &[&[u8]]) -> Vec<u8> {
    let body = fields.concat();
    [&kind.to_le_bytes()[..], &(body.len() as u16).to_le_bytes(), &body].concat()
}

/// The records of one sheet of ages and survivors, which claims to have `declared_rows`.
pub fn xls_records(declared_rows: u32) -> Vec<u8> {
    let start = |kind: u8| record(0x0809, &[&[0, 6, kind, 0], &[0; 12]]);
    let end = record(0x000a, &[]);
    let listing = |offset: u32| record(0x0085, &[&offset.to_le_bytes(), &[0, 0, 1, 0], b"A"]);
    let offset = start(5).len() + listing(0).len() + end.len();
    let dimensions = record(0x0200, &[&[0; 4], &declared_rows.to_le_bytes(), &[0, 0, 2, 0, 0, 0]]);
    let number = |row: u8, column: u8, value: f64| record(0x0203, &[&[row, 0, column, 0, 0, 0], &value.to_le_bytes()]);
    let cells =
        (0..=105).flat_map(|age| [number(age, 0, age.into()), number(age, 1, 1e5 * MEN.l(age.into()))].concat());
    [start(5), listing(offset as u32), end.clone(), start(0x10), dimensions, cells.collect(), end].concat()
}

pub fn xls(records: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(records).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn a_sheet_for_each_sex_is_read_as_one_table() {
    let preview = detected(xlsx(&[("Hommes", MEN), ("Femmes", WOMEN)]), &[]);
    preview.assert_follows(Some(Male), 2019, MEN);
    preview.assert_follows(Some(Female), 2019, WOMEN);
}

#[test]
fn sheets_that_nothing_tells_apart_are_asked_about() {
    let file = xlsx(&[("Nord", MEN), ("Sud", WOMEN)]);
    assert_eq!(detected(&file, &[]).open_question(), "sheet");
    detected(&file, &[("sheet", "Sud")]).assert_follows(None, 2019, WOMEN);
}

#[test]
fn a_binary_workbook_with_no_headings_is_read() {
    detected(xls(&xls_records(106)), &[]).assert_follows(None, 0, MEN);
}

#[test]
fn a_binary_workbook_that_declares_a_vast_sheet_is_refused() {
    assert!(refusal(xls(&xls_records(u32::MAX))).starts_with("This workbook is damaged"));
    // The first row is put after the last, so that the library's count of rows would wrap round.
    let mut records = xls_records(106);
    let dimensions = records.windows(4).position(|bytes| bytes == [0, 2, 14, 0]).unwrap();
    records[dimensions + 4] = 200;
    assert!(refusal(xls(&records)).starts_with("This workbook is damaged"));
}

#[test]
fn a_cell_in_the_far_corner_costs_one_row() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, 1).unwrap().write(1_048_575, 16_383, 2).unwrap();
    let read = Workbook::read(&workbook.save_to_buffer().unwrap()).unwrap();
    assert_eq!(read.sheets[0].rows.iter().map(|row| row.number).collect::<Vec<_>>(), [1, 1_048_576]);
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let mut file = xlsx(&[]);
    // The unpacked size stands 24 bytes into an entry of the archive's directory.
    let entry = file.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    file[entry + 24..entry + 28].copy_from_slice(&200_000_001u32.to_le_bytes());
    assert!(refusal(file).contains("200 MB"));
}

fn book(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
    workbook.save_to_buffer().unwrap()
}

fn life_sheet(name: &str, heading: &str, law: Law) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap().write_row(0, 0, ["Age", heading]).unwrap();
    sheet.write_row_matrix(1, 0, (0..=105).map(|age| [age as f64, law.q(age)])).unwrap();
    sheet
}

#[test]
fn a_hidden_sheet_is_read_only_when_it_is_chosen() {
    let mut hidden = life_sheet("2020", "qx", WOMEN);
    hidden.set_very_hidden(true);
    let file = book([life_sheet("2019", "qx", MEN), hidden]);
    let preview = detected(&file, &[]);
    preview.assert_follows(None, 2019, MEN);
    assert!(preview.rows().iter().all(|row| row.year == 2019));
    detected(&file, &[("sheet", "2020")]).assert_follows(None, 2020, WOMEN);
}

#[test]
fn a_year_picks_its_sheet_even_among_unlike_or_broken_ones() {
    let mut broken = life_sheet("2016-2018", "qx", MEN);
    broken.write(41, 0, "4O0x").unwrap();
    let file =
        book([broken, life_sheet("2017-2019", "q(x)", MEN), life_sheet("2018-2020", "Probability of death", WOMEN)]);
    detected(&file, &[("year", "2018")]).assert_follows(None, 2018, MEN);
    detected(&file, &[]).assert_follows(None, 2019, WOMEN);
    let refused = previewed(&file, None, &[("year", "2016")]).unwrap();
    assert_eq!((refused.refusal.unwrap().row, &refused.questions[0].id[..]), (Some(42), "sheet"));
}

#[test]
fn a_cells_format_says_that_it_is_a_percentage() {
    for (format, stored) in [("0.0%", 1.0), ("0%", 1.0), ("0.0\"%\"", 100.0)] {
        let mut sheet = Worksheet::new();
        sheet.write_row(0, 0, ["Year", "Inflation (%)"]).unwrap().write_column(1, 0, [2021, 2022, 2023]).unwrap();
        let rates = [0.27, 0.72, 1.33].map(|rate| rate * stored);
        sheet.write_column_with_format(1, 1, rates, &Format::new().set_num_format(format)).unwrap();
        assert_eq!(detected(book([sheet]), &[]).values(), [(2021, 0.27), (2022, 0.72), (2023, 1.33)], "{format}");
    }
}

#[test]
fn a_binary_workbooks_formats_count_too() {
    let records = xls_records(3);
    let style = |format: u8| record(0x00e0, &[&[0, 0, format, 0], &[0; 16]]);
    let number =
        |row: u8, column: u8, value: f64| record(0x0203, &[&[row, 0, column, 0, column, 0], &value.to_le_bytes()]);
    let cells = (0..3).flat_map(|row| [number(row, 0, 2021.0 + f64::from(row)), number(row, 1, 0.25)].concat());
    // The opening record, the list of sheets, the end of that part, and the sheet's opening and dimensions.
    let (styles, mut head) = ([style(0), style(10)].concat(), records[..33].to_vec());
    head[24] += styles.len() as u8;
    let file = [head, styles, records[33..75].to_vec(), cells.collect(), record(0x000a, &[])].concat();
    assert_eq!(detected(xls(&file), &[]).values(), [(2021, 0.25), (2022, 0.25), (2023, 0.25)]);
}

#[test]
fn a_format_that_hides_thousands_leaves_the_unit_to_the_user() {
    let mut sheet = Worksheet::new();
    sheet
        .write_row(0, 0, ["Age", "Population (thousands)"])
        .unwrap()
        .write_column(1, 0, ["0-14", "15-64", "65+"])
        .unwrap();
    sheet.write_column_with_format(1, 1, [1e6, 4e6, 1e6], &Format::new().set_num_format("#,##0,")).unwrap();
    assert_eq!(detected(book([sheet]), &[]).open_question(), "unit");
}

#[test]
fn merged_cells_say_which_columns_a_heading_is_over() {
    // The third column is both sexes', though it stands to the right of “Women”.
    let mut sheet = Worksheet::new();
    sheet.merge_range(0, 1, 0, 2, "Women", &Format::new()).unwrap();
    sheet
        .write_row(1, 0, ["Age", "Population", "Share", "Population"])
        .unwrap()
        .write_column(2, 0, ["0-14", "15+"])
        .unwrap();
    sheet.write_row_matrix(2, 1, [[300, 30, 700], [700, 70, 1300]]).unwrap();
    let file = book([sheet]);
    assert_eq!(detected(&file, &[("sex", "female")]).groups(Some(Female), 0), [(0, 300.0), (15, 700.0)]);
    assert_eq!(detected(&file, &[("sex", "both")]).groups(None, 0), [(0, 700.0), (15, 1300.0)]);
}

#[test]
fn formulas_with_no_saved_values_are_named_as_the_cause() {
    let mut sheet = life_sheet("Table", "qx", MEN);
    for row in 1..=106 {
        sheet.write(row, 1, Formula::new("=1-EXP(-0.01)")).unwrap();
    }
    assert!(refusal(book([sheet])).contains("formulas have no saved values"));
}
