//! Reports keep their released figures, charts and JSON fields.

use std::collections::BTreeMap;

use paygo_scenario::View;
use serde::Deserialize;
use serde_json::Value;

use super::matrix;

/// The names that a view had for each of some queries.
#[derive(Deserialize)]
pub struct Names {
    pub view: View,
    figures: Vec<String>,
    charts: Vec<String>,
    pub queries: Vec<String>,
}

pub fn names() -> Vec<Names> {
    super::read("tests/fixtures/released/names.json")
}

#[test]
fn every_preset_keeps_its_figures_and_charts_in_every_view() {
    for Names { view, figures, charts, queries } in names() {
        for case in queries.iter().map(|query| matrix::find(view, query)) {
            for name in &figures {
                assert!(case.report.figures.iter().any(|figure| *figure.name == *name), "{}: {name}", case.link());
            }
            for name in &charts {
                assert!(case.report.chart(name).is_some(), "{}: {name}", case.link());
            }
        }
    }
}

/// Whether a value of this kind lies at a path such as `figures[].unit.basis`.
fn has(json: &Value, path: &str, kind: &str) -> bool {
    if let Some(rest) = path.strip_prefix("[]") {
        return json.as_array().is_some_and(|items| items.iter().any(|item| has(item, rest, kind)));
    }
    let path = path.trim_start_matches('.');
    match (path.split_at(path.find(['.', '[']).unwrap_or(path.len())), json) {
        (("", _), Value::Object(_)) => kind == "object",
        (("", _), Value::Array(_)) => kind == "list",
        (("", _), Value::String(_)) => kind == "text",
        (("", _), Value::Number(_)) => kind == "number",
        (("", _), Value::Bool(_)) => kind == "flag",
        ((field, rest), _) => json.get(field).is_some_and(|inner| has(inner, rest, kind)),
    }
}

#[test]
fn the_json_keeps_every_field_and_its_kind() {
    let mut missing: BTreeMap<String, Vec<String>> = super::read("tests/fixtures/released/report-fields.json");
    for case in matrix::cases() {
        let json = serde_json::to_value(&case.report).unwrap();
        missing.retain(|path, kinds| {
            kinds.retain(|kind| !has(&json, path, kind));
            !kinds.is_empty()
        });
    }
    assert_eq!(missing, BTreeMap::new());
}
