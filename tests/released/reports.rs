//! Reports keep their figures, charts and JSON fields.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use paygo::{Opened, analyse};
use serde::Deserialize;
use serde_json::Value;

/// The names that a view had for each of some queries.
#[derive(Deserialize)]
struct Names {
    view: String,
    figures: Vec<String>,
    charts: Vec<String>,
    queries: Vec<String>,
}

/// By view and then by query: the reports of the released links, and of every preset.
pub static REPORTS: LazyLock<BTreeMap<String, BTreeMap<String, Value>>> = LazyLock::new(|| {
    let presets: Vec<Value> = super::read("../../public/presets/index.json");
    let presets = presets.iter().map(|preset| format!("preset={}", preset["id"].as_str().unwrap()));
    let mut queries: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for names in released_names() {
        queries.entry(names.view).or_default().extend(names.queries.into_iter().chain(presets.clone()));
    }
    let of_view = |(view, queries): (String, BTreeSet<String>)| {
        std::thread::spawn(move || {
            let reports = queries.into_iter().map(|query| (query.clone(), report(&format!("#/{view}?{query}"))));
            (view.clone(), reports.collect())
        })
    };
    let threads: Vec<_> = queries.into_iter().map(of_view).collect();
    threads.into_iter().map(|thread| thread.join().unwrap()).collect()
});

fn released_names() -> Vec<Names> {
    super::read("released/names.json")
}

fn report(link: &str) -> Value {
    let opened = Opened::from_link(link);
    assert_eq!(opened.problems, [], "{link}");
    let report = analyse(opened.view, &opened.scenario).unwrap_or_else(|problem| panic!("{link}: {problem}"));
    serde_json::to_value(report).unwrap()
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

#[test]
fn every_preset_keeps_its_figures_and_charts_in_every_view() {
    for Names { view, figures, charts, queries } in released_names() {
        for query in queries {
            let report = &REPORTS[&view][&query];
            for name in &figures {
                assert!(
                    items(&report["figures"]).iter().any(|figure| figure["name"] == *name),
                    "{view}?{query}: {name}"
                );
            }
            let drawn = || items(&report["sections"]).iter().flat_map(|section| items(&section["charts"]));
            for name in &charts {
                assert!(drawn().any(|chart| chart["id"] == *name), "{view}?{query}: {name}");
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
    let fields: BTreeMap<String, Vec<String>> = super::read("released/report-fields.json");
    for (path, kinds) in &fields {
        for kind in kinds {
            assert!(
                REPORTS.values().flat_map(BTreeMap::values).any(|report| has(report, path, kind)),
                "{path}: {kind}"
            );
        }
    }
}
