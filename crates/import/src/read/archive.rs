//! Zip and gzip. A declared size may be false, so whatever is unpacked is counted too.

use std::io::{self, Cursor, Read};

use flate2::read::MultiGzDecoder;
use zip::ZipArchive;

use super::{damaged, unread};
use crate::ImportError;
use crate::grid::{Budget, MOST_UNPACKED_BYTES};

const PART_HEAD_BYTES: u64 = 4096;
const TABLE_ENDINGS: [&str; 9] = ["csv", "tsv", "txt", "dat", "prn", "xml", "xlsx", "xls", "ods"];

pub enum Contents {
    /// It is within the limits.
    Xlsx,
    /// The part that holds the cells.
    Ods(String),
    /// `(name, bytes)` of those that may be tables.
    Files(Vec<(String, Vec<u8>)>),
}

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub fn open(bytes: &[u8], budget: &mut Budget) -> Result<Contents, ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut declared = Budget::default();
    for index in 0..archive.len() {
        declared.spend(0, archive.by_index_raw(index).map_err(damaged)?.size())?;
    }
    let has = |name| archive.index_for_name(name).is_some();
    if has("xl/workbook.bin") || (has("[Content_Types].xml") && has("word/document.xml")) {
        Err(unread("a document, or a workbook other than xlsx, xls and ods"))
    } else if has("[Content_Types].xml") {
        measure_workbook(&mut archive, budget).map(|()| Contents::Xlsx)
    } else if has("content.xml") && has("mimetype") {
        let content = unpacked(archive.by_name("content.xml").map_err(damaged)?, budget)?;
        String::from_utf8(content).map(Contents::Ods).map_err(damaged)
    } else {
        tables(&mut archive, budget).map(Contents::Files)
    }
}

pub fn gunzipped(bytes: &[u8], budget: &mut Budget) -> Result<Vec<u8>, ImportError> {
    unpacked(MultiGzDecoder::new(bytes), budget)
}

fn unpacked(packed: impl Read, budget: &mut Budget) -> Result<Vec<u8>, ImportError> {
    let mut bytes = Vec::new();
    packed.take(MOST_UNPACKED_BYTES + 1).read_to_end(&mut bytes).map_err(damaged)?;
    budget.unpack(bytes.len() as u64).map(|()| bytes)
}

fn tables(archive: &mut Archive, budget: &mut Budget) -> Result<Vec<(String, Vec<u8>)>, ImportError> {
    let mut files = Vec::new();
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(damaged)?;
        let path = String::from_utf8_lossy(file.name_raw()).into_owned();
        let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
        let ending = name.rsplit_once('.').map(|parts| parts.1.to_ascii_lowercase()).unwrap_or_default();
        // macOS adds a hidden twin of each file.
        if TABLE_ENDINGS.contains(&&ending[..]) && !name.starts_with('.') {
            let is_taken = files.iter().any(|(known, _)| known == name);
            files.push((if is_taken { &path } else { name }.to_owned(), unpacked(file, budget)?));
        }
    }
    Ok(files)
}

/// The library sets memory aside for whatever size a workbook declares, so it is measured before the library sees it.
fn measure_workbook(archive: &mut Archive, budget: &mut Budget) -> Result<(), ImportError> {
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?.take(MOST_UNPACKED_BYTES + 1);
        let mut head = Vec::new();
        part.by_ref().take(PART_HEAD_BYTES).read_to_end(&mut head).map_err(damaged)?;
        let rest = io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        budget.unpack(head.len() as u64 + rest)?;
        Budget::default().spend(declared_strings(&String::from_utf8_lossy(&head)).unwrap_or(0), 0)?;
    }
    Ok(())
}

fn declared_strings(xml: &str) -> Option<usize> {
    let count = xml.split_once("uniqueCount")?.1.split(['"', '\'']).nth(1)?;
    Some(count.parse::<u64>().ok()?.try_into().unwrap_or(usize::MAX))
}
