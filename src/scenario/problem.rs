use crate::demography::{Country, NotLoaded};

const LONGEST_QUOTE: usize = 60;
const CLOSE_ENOUGH: f64 = 0.7;

/// Something wrong with an input, in words for the person who gave it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Problem {
    key: Option<&'static str>,
    message: String,
    /// The code of a country whose data would end the problem.
    pub(crate) awaits: Option<String>,
}

impl Problem {
    /// The key of the field at fault, if there is one.
    pub fn key(&self) -> Option<&'static str> {
        self.key
    }

    pub(crate) fn at(key: &'static str, message: impl Into<String>) -> Self {
        Self { key: Some(key), ..Self::general(message) }
    }

    pub(crate) fn general(message: impl Into<String>) -> Self {
        Self { key: None, message: message.into(), awaits: None }
    }

    pub(crate) fn download_failed(self) -> Self {
        let name = Country::name(self.awaits.as_deref().unwrap_or_default());
        Self {
            message: format!("The data for {name} could not be downloaded. Your scenario and its link are kept."),
            ..self
        }
    }

    pub(crate) fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Self {
        let short: String = name.chars().take(LONGEST_QUOTE).collect::<String>().to_ascii_lowercase();
        let likeness = known.map(|candidate| (strsim::normalized_levenshtein(&short, candidate), candidate));
        let closest = likeness.filter(|(score, _)| *score >= CLOSE_ENOUGH).max_by(|a, b| a.0.total_cmp(&b.0));
        let hint = closest.map(|(_, name)| format!(" Did you mean “{name}”?")).unwrap_or_default();
        Self::general(format!("There is no {what} {}.{hint}", quoted(name)))
    }
}

impl From<NotLoaded> for Problem {
    fn from(NotLoaded(code): NotLoaded) -> Self {
        Self { awaits: Some(code.clone()), ..Self::general(format!("The data for {code} is not loaded.")) }
    }
}

/// Someone's text in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
