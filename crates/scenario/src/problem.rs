use paygo_engine::bundle::Missing;

const LONGEST_QUOTE: usize = 60;
const CLOSE_ENOUGH: f64 = 0.7;

/// Something wrong with an input, in words for the person who gave it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Problem {
    key: Option<&'static str>,
    message: String,
    /// The files whose download would end the problem.
    #[doc(hidden)]
    pub awaits: Vec<String>,
}

impl Problem {
    /// The key of the field at fault, if there is one.
    pub fn key(&self) -> Option<&'static str> {
        self.key
    }

    #[doc(hidden)]
    pub fn at(key: &'static str, message: impl Into<String>) -> Self {
        Self { key: Some(key), ..Self::general(message) }
    }

    #[doc(hidden)]
    pub fn general(message: impl Into<String>) -> Self {
        Self { key: None, message: message.into(), awaits: Vec::new() }
    }

    /// This problem, waiting for the other's files too, so that all are downloaded at once.
    #[doc(hidden)]
    pub fn and(mut self, other: Self) -> Self {
        for path in other.awaits {
            if !self.awaits.contains(&path) {
                self.awaits.push(path);
            }
        }
        self
    }

    /// Says where a problem lies, unless it is only a wait.
    #[doc(hidden)]
    pub fn explained(self, explain: impl FnOnce(Self) -> Self) -> Self {
        if self.awaits.is_empty() { explain(self) } else { self }
    }

    /// Every value, or the first problem together with all that the others wait for.
    #[doc(hidden)]
    pub fn gather<T>(results: impl Iterator<Item = Result<T, Self>>) -> Result<Vec<T>, Self> {
        let (mut values, mut problems) = (Vec::new(), Vec::new());
        results.for_each(|result| result.map_or_else(|problem| problems.push(problem), |value| values.push(value)));
        problems.into_iter().reduce(Self::and).map_or(Ok(values), Err)
    }

    #[doc(hidden)]
    pub fn unknown<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Self {
        let short: String = name.chars().take(LONGEST_QUOTE).collect::<String>().to_ascii_lowercase();
        let likeness = known.map(|candidate| (strsim::normalized_levenshtein(&short, candidate), candidate));
        let closest = likeness.filter(|(score, _)| *score >= CLOSE_ENOUGH).max_by(|a, b| a.0.total_cmp(&b.0));
        let hint = closest.map(|(_, name)| format!(" Did you mean “{name}”?")).unwrap_or_default();
        Self::general(format!("There is no {what} {}.{hint}", quoted(name)))
    }
}

/// The message is shown only once the download has failed.
impl From<Missing> for Problem {
    fn from(Missing { subject, path }: Missing) -> Self {
        let message = format!("The data for {subject} could not be downloaded. Your scenario and its link are kept.");
        Self { awaits: vec![path], ..Self::general(message) }
    }
}

/// Someone's text in quotation marks, cut short if it is long.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
