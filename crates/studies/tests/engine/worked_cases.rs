//! The examples of each preset's law, in `public/presets/*.cases.json`.

use paygo_scenario::presets::Preset;
use paygo_scenario::testing::all_presets;
use paygo_scenario::{Opened, View, read_json};
use paygo_studies::analyse;
use serde::Deserialize;
use serde_json::{Map, Value as Json, json};

/// A worked example of a law, from the file beside its preset.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    says: String,
    view: View,
    inputs: Map<String, Json>,
    figure: String,
    expected: Option<f64>,
    tolerance: f64,
    source: String,
    working: String,
}

fn cases(preset: &Preset) -> Vec<Case> {
    let path = format!("{}/../../public/presets/{}.cases.json", env!("CARGO_MANIFEST_DIR"), preset.id);
    let read = |file: Vec<u8>| read_json(&file).unwrap_or_else(|why| panic!("{path}: {why}"));
    std::fs::read(&path).map_or(Vec::new(), read)
}

#[test]
fn every_worked_case_gives_its_expected_figure() {
    let all: Vec<_> =
        all_presets().flat_map(|preset| cases(preset).into_iter().map(move |case| (preset, case))).collect();
    let fault = |(preset, case): &(&Preset, Case)| {
        let file = json!({ "format": "paygo-scenario", "view": case.view.route(), "preset": preset.id, "changes": case.inputs });
        let opened = Opened::from_file(file.to_string().as_bytes()).unwrap();
        assert_eq!(opened.problems, [], "{}", case.says);
        let report = analyse(opened.view, &opened.scenario).unwrap();
        let found = report.figures.iter().find(|figure| *figure.name == case.figure).expect(&case.figure).value;
        let is_met = found.zip(case.expected).map_or(found == case.expected, |(a, b)| (a - b).abs() <= case.tolerance);
        (!is_met)
            .then(|| format!("{}: {} {} Found {found:?}, not {:?}.", preset.id, case.says, case.working, case.expected))
    };
    assert!(!all.is_empty());
    assert_eq!(all.iter().filter_map(fault).collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn a_stored_file_of_cases_is_read_whole() {
    let file = include_bytes!("../../../../tests/fixtures/v1/presets/switzerland-2025.cases.json");
    let (cases, listed): (Vec<Case>, Vec<Json>) = (read_json(file).unwrap(), read_json(file).unwrap());
    let expected = listed.iter().map(|case| case["expected"].as_f64());
    assert!(!cases.is_empty() && cases.iter().map(|case| case.expected).eq(expected));
}

#[test]
fn every_worked_case_cites_a_title_and_an_address() {
    for preset in all_presets() {
        for case in cases(preset) {
            let source =
                preset.source(&case.source).unwrap_or_else(|| panic!("{} has no source {}", preset.id, case.source));
            assert!(source.can_be_looked_up(), "{}: {}", preset.id, case.source);
        }
    }
}
