//! The same table in other wrappings.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;

use super::workbooks::xlsx;
use super::*;

const PAY: [(i32, f64); 3] = [(2021, 50000.0), (2022, 51000.0), (2023, 52000.0)];

pub fn zipped(parts: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive
            .start_file(name.as_ref(), SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        archive.write_all(bytes.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn parts_of(file: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(file)).unwrap();
    let part = |index| {
        let (mut part, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut bytes).unwrap();
        (String::from_utf8_lossy(part.name_raw()).into_owned(), bytes)
    };
    (0..zip::ZipArchive::new(Cursor::new(file)).unwrap().len()).map(part).collect()
}

/// With a comment, percentages, a hidden sheet, and the million blank rows that such files end in.
pub fn ods(law: Law) -> Vec<u8> {
    let table = |name: &str, style: &str, law: Law| {
        let row = |age: usize| {
            let value = |kind, value: f64| {
                format!(
                    r#"<table:table-cell office:value-type="{kind}" office:value="{value}"><text:p>?</text:p></table:table-cell>"#
                )
            };
            format!(
                "<table:table-row>{}{}</table:table-row>",
                value("float", age as f64),
                value("percentage", law.q(age))
            )
        };
        format!(
            r#"<table:table table:name="{name}" table:style-name="{style}"><table:table-row><table:table-cell><text:p>Age</text:p></table:table-cell>
            <table:table-cell><office:annotation><text:p>Women</text:p></office:annotation><text:p>qx<text:s/><text:span>(%)</text:span></text:p></table:table-cell>
            </table:table-row>{}<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>"#,
            lines(0..=105, row)
        )
    };
    let style = r#"<style:style style:name="gone"><style:table-properties table:display="false"/></style:style>"#;
    let tables = table("2019", "shown", law) + &table("2020", "gone", WOMEN);
    let content = format!(
        "<office:document-content>{style}<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    );
    zipped(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

#[test]
fn an_open_document_workbook_is_read() {
    let preview = detected(ods(MEN), &[]);
    preview.assert_follows(None, 2019, MEN);
    assert_eq!(preview.year, Some(2019));
}

#[test]
fn repeated_cells_count_towards_the_limit() {
    let content = String::from_utf8(parts_of(&ods(MEN)).remove(1).1)
        .unwrap()
        .replace(r#""16384"/>"#, r#""16384"><text:p>a</text:p></table:table-cell>"#);
    assert!(refusal(zipped(&[("mimetype", ""), ("content.xml", &content)])).contains("10 million cells"));
}

#[test]
fn an_archive_reads_as_the_table_that_it_holds() {
    let table = format!("age,qx\n{}", lines(0..=105, |age| format!("{age},{:.7}", MEN.q(age))));
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(table.as_bytes()).unwrap();
    let others = [("Metadata.csv", "Code,Name\nA,Aland"), ("__MACOSX/._table.csv", "\0\0"), ("notes.pdf", "%PDF")];
    for file in [
        zipped(&[("table.csv", &table)]),
        zipped(&[&others[..], &[("data/table.csv", &table)]].concat()),
        gzip.finish().unwrap(),
    ] {
        assert_eq!(detected(file, &[]).data, detected(&table, &[]).data);
    }
    let workbook = xlsx(&[("Men", MEN)]);
    assert_eq!(detected(zipped(&[("book.xlsx", &workbook)]), &[]).data, detected(&workbook, &[]).data);
    assert_eq!(detected(zipped(&[("north.csv", &table), ("south.csv", &table)]), &[]).open_question(), "sheet");
    assert!(refusal(zipped(&others[2..])).contains("holds no table"));
}

#[test]
fn a_pasted_table_that_has_lost_its_rows_gets_them_back() {
    let cells = [
        "Work Year",
        "Taxed Earnings",
        "Also Taxed",
        "2024",
        "Not yet recorded",
        "2023",
        "$52,000",
        "$52,000",
        "2022",
        "$51,000",
        "$51,000",
        "2021",
        "$50,000",
        "$50,000",
    ];
    for separator in [" \n", "\n\n", " ", "\t"] {
        assert_eq!(detected(cells.join(separator), &[]).values(), PAY, "{separator:?}");
    }
    detected(format!("Age\nqx\n{}", lines(0..=105, |age| format!("{age}\n{:.7}", MEN.q(age)))), &[])
        .assert_follows(None, 0, MEN);
}

#[test]
fn xml_that_lists_records_is_a_table() {
    let year = |(year, pay): (i32, f64)| {
        format!(r#"<a:Earnings startYear="{year}" endYear="{year}"><a:Taxed>{pay}</a:Taxed></a:Earnings>"#)
    };
    let years = lines(PAY.into_iter().chain([(2024, -1.0)]), year);
    let statement = format!(
        "<a:Statement xmlns:a=unquoted><a:User><a:Name>A</a:Name><a:Born>1980-01-01</a:Born></a:User><a:Record>{years}</a:Record></a:Statement>"
    );
    assert_eq!(import(statement, Some(Target::Earnings), &[]).unwrap().values(), PAY);
    let record = |(year, level)| {
        format!(
            r#"<record><field name="Country">A</field><field name="Year">{year}</field><field name="Price index">{level}</field></record>"#
        )
    };
    assert_eq!(
        detected(format!("<data>{}</data>", lines([(2020, 100), (2021, 102)], record)), &[]).values(),
        [(2021, 0.02)]
    );
}
