//! Every released key still takes the ends of its range and each of its words.

use std::collections::BTreeMap;

use paygo::{Opened, Scenario, View};
use serde::Deserialize;

use super::items;

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct Allowed {
    ends: Vec<f64>,
    /// The number that each word stands for, if it stands for one.
    words: BTreeMap<String, Option<f64>>,
    choices: Vec<String>,
    longest_text: Option<usize>,
    columns: Vec<Allowed>,
    /// The kind of year that `key@2030` counts, if the value is a path.
    dated_by: Option<String>,
    /// Whether a rule of the law can be amended for later awards.
    amended: bool,
}

impl Allowed {
    /// Each way to write the key.
    fn spellings(&self, key: &str) -> Vec<String> {
        let from_a_year = (self.dated_by.is_some() || self.amended).then(|| format!("{key}@2030"));
        let for_later_awards = (self.dated_by.is_some() && self.amended).then(|| format!("{key}@from2030"));
        [key.to_owned()].into_iter().chain(from_a_year).chain(for_later_awards).collect()
    }

    /// Values as a link writes them, no two of which mean the same.
    fn values(&self) -> Vec<String> {
        let is_its_own = |number: &Option<f64>| number.is_none_or(|number| !self.ends.contains(&number));
        let words = self.words.iter().filter(|word| is_its_own(word.1)).map(|word| word.0.clone());
        let texts = self.longest_text.into_iter().flat_map(|longest| ["a".into(), "é".repeat(longest)]);
        let cells: Vec<_> = self.columns.iter().map(Self::values).collect();
        let row = |at: usize| cells.iter().map(|cell| &cell[at % cell.len()][..]).collect::<Vec<_>>().join(":");
        let rows = (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(row);
        self.ends.iter().map(f64::to_string).chain(words).chain(self.choices.clone()).chain(texts).chain(rows).collect()
    }
}

fn released() -> BTreeMap<String, Allowed> {
    super::read("released/keys.json")
}

fn with(key: &str, value: &str) -> Scenario {
    let mut scenario = Scenario::default();
    scenario.set(key, value).unwrap_or_else(|problem| panic!("{key}={value}: {problem}"));
    scenario
}

#[test]
fn each_value_is_taken_told_from_the_others_and_kept_in_a_link() {
    for (key, allowed) in released() {
        for key in allowed.spellings(&key) {
            let mut seen = Vec::new();
            for value in allowed.values() {
                let scenario = with(&key, &value);
                assert!(!seen.contains(&scenario), "{key}={value} is read as another value");
                assert!(Opened::from_link(&scenario.link(View::Worker).unwrap()).scenario == scenario, "{key}={value}");
                assert!(super::open(&format!("#/worker?v=1&{key}={value}")).scenario == scenario, "{key}={value}");
                seen.push(scenario);
            }
            assert!(seen.len() >= 2, "{key}");
        }
    }
}

#[test]
fn every_further_component_has_the_keys_of_the_second() {
    for (rule, allowed) in released().iter().filter_map(|(key, allowed)| Some((key.strip_prefix("law.2.")?, allowed))) {
        let (values, mut seen) = (allowed.values(), Vec::new());
        for number in 2..=12 {
            let ends =
                [&values[0], &values[values.len() - 1]].map(|value| with(&format!("law.{number}.{rule}"), value));
            assert!(ends[0] != ends[1] && !seen.contains(&ends), "law.{number}.{rule}");
            seen.push(ends);
        }
    }
}

#[test]
fn each_word_stands_for_the_same_number() {
    for (key, allowed) in released() {
        for (word, number) in allowed.words.iter().filter_map(|(word, number)| Some((word, (*number)?))) {
            assert!(with(&key, word) == with(&key, &number.to_string()), "{key}={word}");
        }
    }
}

#[test]
fn each_dated_key_counts_the_same_kind_of_year() {
    let reference = super::report_json("#/reference");
    let tables = items(&reference["sections"][0]["tables"]);
    let rows: Vec<_> = tables.iter().flat_map(|table| items(&table["rows"])).collect();
    for (key, axis) in released().into_iter().filter_map(|(key, allowed)| Some((key, allowed.dated_by?))) {
        // The reference lists a rule once, for the main component.
        let keys = [key.replacen("law.2.", "law.", 1), key.clone()];
        assert!(
            rows.iter().any(|row| keys.iter().any(|key| row[0] == *key) && row[2].as_str().unwrap().ends_with(&axis)),
            "{key}"
        );
    }
}
