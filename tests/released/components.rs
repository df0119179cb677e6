//! In a link, `law.3.ceiling` stays the ceiling of the component that was the preset's third.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use super::{items, report_json};

const NEW_NAME: &str = "Renamed";

#[derive(Deserialize)]
struct Component {
    number: usize,
    name: String,
    system: String,
    /// A worker whose report names the component, as a link's query.
    worker: String,
}

impl Component {
    fn key(&self, rule: &str) -> String {
        if self.number == 1 { format!("law.{rule}") } else { format!("law.{}.{rule}", self.number) }
    }
}

/// How many rows of the report's tables are headed by this name.
fn rows_named(report: &Value, name: &str) -> usize {
    let tables = items(&report["sections"]).iter().flat_map(|section| items(&section["tables"]));
    tables.flat_map(|table| items(&table["rows"])).filter(|row| row[0] == name).count()
}

fn figures(report: &Value) -> Vec<&Value> {
    items(&report["figures"]).iter().map(|figure| &figure["value"]).collect()
}

#[test]
fn each_number_names_the_same_component_of_the_same_kind() {
    let presets: BTreeMap<String, Vec<Component>> = super::read("released/components.json");
    for (preset, component) in presets.iter().flat_map(|(preset, all)| all.iter().map(move |one| (preset, one))) {
        let link = format!("#/worker?{preset}&{}", component.worker);
        let with = |rule, value| report_json(&format!("{link}&{}={value}", component.key(rule)));
        let (plain, which) = (report_json(&link), format!("{link}: component {}", component.number));
        let rows = rows_named(&plain, &component.name);
        assert!(rows > 0, "{which} is not “{}”", component.name);

        let renamed = with("name", NEW_NAME);
        assert_eq!([NEW_NAME, &component.name].map(|name| rows_named(&renamed, name)), [rows, 0], "{which}");
        assert_eq!(figures(&with("system", &component.system)), figures(&plain), "{which}");
        if component.number > 1 {
            assert_eq!(rows_named(&with("system", "none"), &component.name), 0, "{which} cannot be removed");
        }
    }
}
