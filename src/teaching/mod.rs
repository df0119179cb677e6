//! Lessons and the glossary, which are data.

pub mod glossary;

use serde::Deserialize;

use crate::analysis::Report;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub question: String,
    pub link: String,
    /// `{name}` stands for that figure of the link's view, and `{finding}` for its main result.
    pub text: String,
    pub chart: String,
    /// Keys.
    pub controls: Vec<String>,
    #[serde(default)]
    pub exercise: String,
}

pub fn read_lessons(file: &[u8]) -> Result<Vec<Lesson>, String> {
    serde_json::from_slice(file.strip_prefix(b"\xef\xbb\xbf").unwrap_or(file))
        .map_err(|error| format!("lessons.json cannot be read: {error}"))
}

impl Step {
    /// The text with the report's numbers. A figure that the report lacks keeps its braces.
    pub fn filled(&self, report: &Report) -> String {
        report.figures.iter().fold(self.text.replace("{finding}", &report.finding), |text, figure| {
            text.replace(
                &format!("{{{}}}", figure.name.0),
                &figure.value.map_or_else(|| format!("({})", figure.shown().to_ascii_lowercase()), |_| figure.shown()),
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::Form;
    use crate::scenario::{Opened, fields};

    #[test]
    fn every_step_names_only_what_its_view_has() {
        for step in
            read_lessons(include_bytes!("../../public/lessons.json")).unwrap().iter().flat_map(|lesson| &lesson.steps)
        {
            let Opened { view, scenario, problems, .. } = Opened::from_link(&step.link);
            assert_eq!(problems, [], "{}", step.question);
            let report = crate::analyse(view, &scenario).unwrap();
            let text = step.filled(&report);
            assert!(!text.contains('{') && !text.contains("(none)") && text != step.text, "{text}");
            assert!(report.chart(&step.chart).is_some(), "{}", step.chart);
            assert!(
                step.controls.iter().all(|key| fields::find(key).is_some_and(|field| Form::uses(
                    view,
                    field,
                    &scenario.inputs
                ))),
                "{:?}",
                step.controls
            );
        }
    }

    #[test]
    fn a_damaged_file_is_refused_with_its_place() {
        assert!(read_lessons(b"[{\"id\": \"a\"}]").unwrap_err().contains("missing field `title` at line 1"));
    }
}
