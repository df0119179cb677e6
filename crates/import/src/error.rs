//! Why a file was refused.

use std::fmt;

use serde::{Deserialize, Serialize};

const MOST_QUOTED: usize = 40;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportError {
    /// Counted from one, as a spreadsheet or an editor shows it.
    pub row: Option<usize>,
    /// A sentence.
    pub cause: String,
}

impl ImportError {
    pub fn new(cause: impl Into<String>) -> Self {
        Self { row: None, cause: cause.into() }
    }

    pub fn at(row: usize, cause: impl Into<String>) -> Self {
        Self { row: Some(row), cause: cause.into() }
    }

    pub(super) fn in_sheet(mut self, sheet: &str) -> Self {
        if !sheet.is_empty() {
            self.cause += &format!(" See sheet {}.", quoted(sheet));
        }
        self
    }
}

impl fmt::Display for ImportError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.row {
            Some(row) => write!(formatter, "Row {row}: {}", self.cause),
            None => formatter.write_str(&self.cause),
        }
    }
}

impl std::error::Error for ImportError {}

pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(MOST_QUOTED) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
