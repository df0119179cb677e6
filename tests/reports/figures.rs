//! The record of every preset's figures. It shows when a result moves, and proves none right.
//! Only a correction or better data may move one: `make records` then rewrites it, in the same commit.

use std::collections::BTreeMap;

use paygo_scenario::View;

use super::matrix::{self, Case};
use super::{ROOT, released};

/// Loose enough that sums can be reordered.
const TOLERANCE: f64 = 1e-9;

/// By `query<tab>figure`.
type Record = BTreeMap<String, Option<f64>>;

fn is_same(recorded: Option<f64>, computed: Option<f64>) -> bool {
    recorded.zip(computed).map_or(recorded == computed, |(a, b)| (a - b).abs() <= TOLERANCE * a.abs().max(1.0))
}

fn recorded(path: &str) -> Record {
    let entry = |(name, value): (&str, &str)| (name.to_owned(), serde_json::from_str(value).unwrap());
    std::fs::read_to_string(path).unwrap().lines().map(|line| entry(line.rsplit_once('\t').unwrap())).collect()
}

/// The figures of every preset and every released link in one view.
fn computed(view: View) -> Record {
    let released: Vec<_> = released::names().into_iter().filter(|names| names.view == view).collect();
    let is_recorded = |case: &&Case| {
        let is_preset = case.query == format!("preset={}", case.scenario.preset.id) && view != View::Countries;
        case.view == view && (is_preset || released.iter().any(|names| names.queries.contains(&case.query)))
    };
    let entries = |case: &'static Case| {
        case.report.figures.iter().map(move |figure| (format!("{}\t{}", case.query, figure.name.0), figure.value))
    };
    matrix::cases().iter().filter(is_recorded).flat_map(entries).collect()
}

#[test]
fn no_figure_has_moved() {
    let mut moves = Vec::new();
    for view in matrix::VIEWS.into_iter().chain([View::Home, View::Countries, View::Replications]) {
        let route = if view == View::Home { "home" } else { view.route() };
        let path = format!("{ROOT}/tests/fixtures/figures/{route}.tsv");
        let (mut old, mut new) = (recorded(&path), computed(view));
        for (name, value) in &mut new {
            match old.remove(name) {
                // A rewrite leaves the last digits alone, so that its diff shows only what has moved.
                Some(was) if is_same(was, *value) => *value = was,
                was => moves.push(format!("{route}?{name}: {was:?} is now {value:?}")),
            }
        }
        moves.extend(old.keys().map(|name| format!("{route}?{name} is gone")));
        if std::env::var_os("PAYGO_REWRITE").is_some() {
            let lines = new.iter().map(|(name, value)| format!("{name}\t{}\n", serde_json::json!(value)));
            std::fs::write(path, lines.collect::<String>()).unwrap();
            moves.clear();
        }
    }
    assert!(
        moves.is_empty(),
        "{}\nIf that is meant, run `make records` and say why in CHANGELOG.md.",
        moves.join("\n")
    );
}
