//! Presets: countries as data, each value with its source.

use std::sync::{LazyLock, OnceLock};

use serde::Deserialize;
use serde_json::{Map, Value as Json};

use super::change::apply_all;
use super::{Change, Inputs, Problem, Scenario, fields};

/// The first is the default.
const FILES: &[&str] = &[
    include_str!("presets/generic.json"),
    include_str!("presets/brazil-2009.json"),
    include_str!("presets/brazil-2009-age.json"),
    include_str!("presets/brazil-2019.json"),
    include_str!("presets/algeria-2020.json"),
    include_str!("presets/algeria-2020-low-growth.json"),
    include_str!("presets/czechia.json"),
    include_str!("presets/hungary.json"),
    include_str!("presets/korea-2013.json"),
    include_str!("presets/korea-2026.json"),
    include_str!("presets/usa-2025.json"),
    include_str!("presets/germany-2025.json"),
    include_str!("presets/sweden-2025.json"),
    include_str!("presets/djibouti-cnr-2006.json"),
    include_str!("presets/djibouti-ops-2006.json"),
    include_str!("presets/gaza-2006.json"),
    include_str!("presets/iran-csro-2006.json"),
    include_str!("presets/iran-sso-2006.json"),
    include_str!("presets/jordan-ssc-2006.json"),
    include_str!("presets/lebanon-civil-2006.json"),
    include_str!("presets/lebanon-military-2006.json"),
    include_str!("presets/morocco-cmr-2006.json"),
    include_str!("presets/morocco-cnss-2006.json"),
    include_str!("presets/morocco-rcar-2006.json"),
    include_str!("presets/west-bank-2006.json"),
];

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    pub id: String,
    pub name: String,
    pub summary: String,
    pub leaves_out: String,
    /// What must be said beside any result about the whole scheme's money. A preset without one has its parent's.
    finances: Option<String>,
    extends: Option<String>,
    values: Vec<Sourced>,
    /// In order of date. `values` is the law before the first.
    #[serde(default)]
    pub reforms: Vec<Reform>,
    /// The inputs before any reform, and after each.
    #[serde(skip)]
    stages: OnceLock<Vec<Inputs>>,
}

/// A dated set of changes to the law.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reform {
    pub id: String,
    pub name: String,
    pub year: i32,
    pub provisions: Vec<Provision>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Provision {
    pub name: String,
    values: Vec<Sourced>,
}

/// Values that share a source.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Sourced {
    mark: Mark,
    /// The source, or for any other mark the reason.
    note: String,
    set: Map<String, Json>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Sourced,
    Calibrated,
    Assumed,
    Unverified,
}

pub fn all() -> &'static [Preset] {
    static PRESETS: LazyLock<Vec<Preset>> =
        LazyLock::new(|| FILES.iter().map(|file| serde_json::from_str(file).expect("presets are valid")).collect());
    &PRESETS
}

pub fn find(id: &str) -> Option<&'static Preset> {
    all().iter().find(|preset| preset.id.eq_ignore_ascii_case(id.trim()))
}

impl Preset {
    /// Under the law as known after its last reform.
    pub fn scenario(&'static self) -> Scenario {
        let reform = self.reforms.last().map(|reform| reform.id.as_str());
        Scenario { preset: &self.id, reform, inputs: self.inputs().clone() }
    }

    pub fn inputs(&self) -> &Inputs {
        self.after(self.reforms.len())
    }

    /// The inputs as known once this many reforms had been passed.
    pub fn after(&self, reforms: usize) -> &Inputs {
        &self.stages.get_or_init(|| self.build().0)[reforms]
    }

    /// Where a field's value comes from, after so many reforms. One that is never set has its default.
    pub(super) fn sources(&self, key: &str, reforms: usize) -> Vec<&Sourced> {
        let mut sources = self.parent().map(|parent| parent.sources(key, parent.reforms.len())).unwrap_or_default();
        let provisions = self.reforms[..reforms].iter().flat_map(|reform| &reform.provisions);
        for sourced in self.values.iter().chain(provisions.flat_map(|provision| &provision.values)) {
            if sourced.set.contains_key(key) {
                sources.clear();
            }
            if sourced.set.keys().any(|set| set.split('@').next() == Some(key)) {
                sources.push(sourced);
            }
        }
        sources
    }

    pub(super) fn build(&self) -> (Vec<Inputs>, Vec<Problem>) {
        let mut inputs = self.parent().map(|parent| parent.inputs().clone()).unwrap_or_default();
        let defaults =
            fields::all().filter(|_| self.extends.is_none()).map(|field| Change::new(field.key, field.default));
        let mut problems =
            apply_all(defaults.chain(self.values.iter().flat_map(Sourced::changes)).collect(), &mut inputs);
        let mut stages = vec![inputs.clone()];
        for reform in &self.reforms {
            problems.extend(reform.provisions.iter().flat_map(|provision| provision.apply(&mut inputs)));
            stages.push(inputs.clone());
        }
        (stages, problems)
    }

    pub fn finances(&self) -> &str {
        self.finances.as_deref().or_else(|| self.parent().map(Self::finances)).unwrap_or_default()
    }

    fn parent(&self) -> Option<&'static Self> {
        self.extends.as_deref().map(|id| find(id).expect("a preset extends one that exists"))
    }
}

impl Provision {
    pub fn apply(&self, inputs: &mut Inputs) -> Vec<Problem> {
        apply_all(self.values.iter().flat_map(Sourced::changes).collect(), inputs)
    }
}

impl Scenario {
    /// The weakest mark among the sources of the preset's value, or `None` if it is the default.
    pub(crate) fn mark(&self, key: &str) -> Option<Mark> {
        self.origin().sources(key, self.reforms_passed()).iter().map(|sourced| sourced.mark).max()
    }

    /// The marks and sources of the preset's value, in words.
    pub(crate) fn provenance(&self, key: &str) -> String {
        let sources = self.origin().sources(key, self.reforms_passed());
        let notes: Vec<_> = sources.iter().map(|source| format!("{}: {}", source.mark.label(), source.note)).collect();
        if notes.is_empty() { "Assumed: the default value.".into() } else { notes.join(" ") }
    }
}

impl Sourced {
    fn changes(&self) -> impl Iterator<Item = Change> {
        self.set.iter().map(|(key, value)| Change::new(key, value.clone()))
    }
}

impl Mark {
    pub fn label(self) -> &'static str {
        match self {
            Self::Sourced => "Source",
            Self::Calibrated => "Calibrated",
            Self::Assumed => "Assumed",
            Self::Unverified => "Unverified",
        }
    }
}
