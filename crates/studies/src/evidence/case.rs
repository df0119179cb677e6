//! One published number, and ours.

use paygo_scenario::View;
use serde::Deserialize;

use crate::report::Unit;

/// What to compute, or a part of that: a table, its row and its column each say some.
#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Source {
    pub view: Option<View>,
    pub query: String,
    pub measure: Option<String>,
    /// What is measured and where, such as a group and a year of birth.
    pub of: Option<String>,
    pub at: Option<f64>,
}

/// A measure of one scenario.
#[derive(Clone)]
pub struct Value {
    pub view: View,
    pub query: String,
    pub measure: String,
    pub of: String,
    pub at: f64,
    pub computed: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// It follows from the paper's own inputs by its own formulas.
    Arithmetic,
    /// A parameter was calibrated to it, so agreement is no evidence.
    Fitted,
    #[default]
    Predicted,
    /// A sum of other cells, a repeat of one, a misprint or a trial.
    Unscored,
    /// Somebody else's result, which is not computed here.
    Quoted,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(untagged)]
pub enum Published {
    Number(f64),
    Range([f64; 2]),
}

/// A difference is within it if it is within either.
#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tolerance {
    pub by: f64,
    /// Of the published value.
    pub share: f64,
}

pub struct Case {
    pub row: usize,
    pub column: usize,
    pub value: Value,
    /// What is taken from it, where the result is a change.
    pub less: Option<Value>,
    /// Such as 1e12, for a table in trillions.
    pub counted_in: f64,
    pub published: Option<Published>,
    pub kind: Kind,
    pub unit: Unit,
    pub tolerance: Tolerance,
    /// What someone with no model would say.
    pub guess: Option<f64>,
}

/// Queries, one after another.
pub fn joined<'a>(queries: impl IntoIterator<Item = &'a str>) -> String {
    queries.into_iter().filter(|query| !query.is_empty()).collect::<Vec<_>>().join("&")
}

impl Source {
    /// With whatever a narrower one says.
    pub fn then(&self, narrower: &Self) -> Self {
        Self {
            view: narrower.view.or(self.view),
            query: joined([&self.query[..], &narrower.query]),
            measure: narrower.measure.clone().or_else(|| self.measure.clone()),
            of: narrower.of.clone().or_else(|| self.of.clone()),
            at: narrower.at.or(self.at),
        }
    }

    pub fn value(self) -> Value {
        let Self { view, query, measure, of, at } = self;
        let [measure, of] = [measure, of].map(Option::unwrap_or_default);
        Value { view: view.unwrap_or_default(), query, measure, of, at: at.unwrap_or(0.0), computed: None }
    }
}

impl Value {
    pub fn link(&self) -> String {
        link(self.view, &self.query)
    }
}

pub fn link(view: View, query: &str) -> String {
    format!("#/{route}?{query}", route = view.route())
}

impl Published {
    /// Its point nearest to a value.
    pub fn nearest(self, value: f64) -> f64 {
        match self {
            Self::Number(number) => number,
            Self::Range([one, other]) => value.clamp(one.min(other), one.max(other)),
        }
    }

    pub fn number(self) -> Option<f64> {
        if let Self::Number(number) = self { Some(number) } else { None }
    }

    pub fn written(self, write: impl Fn(f64) -> String) -> String {
        match self {
            Self::Number(number) => write(number),
            Self::Range([from, to]) => format!("{from} to {to}", from = write(from), to = write(to)),
        }
    }
}

impl Case {
    pub fn computed(&self) -> Option<f64> {
        let less = self.less.as_ref().map_or(Some(0.0), |less| less.computed)?;
        Some((self.value.computed? - less) / self.counted_in).filter(|value| value.is_finite())
    }

    pub fn difference(&self) -> Option<f64> {
        self.computed().zip(self.published).map(|(computed, published)| computed - published.nearest(computed))
    }

    /// How far a value is from the published one, in tolerances. `None` where the case is not scored.
    fn distance_of(&self, value: Option<f64>) -> Option<f64> {
        let published = self.published.filter(|_| matches!(self.kind, Kind::Arithmetic | Kind::Predicted))?;
        Some(value.map_or(f64::INFINITY, |value| {
            let target = published.nearest(value);
            let most = self.tolerance.by.max(self.tolerance.share * target.abs());
            if value == target { 0.0 } else { (value - target).abs() / most }
        }))
    }

    pub fn distance(&self) -> Option<f64> {
        self.distance_of(self.computed())
    }

    pub fn is_met(&self) -> Option<bool> {
        self.distance().map(|distance| distance <= 1.0)
    }

    pub fn is_guessed(&self) -> Option<bool> {
        self.distance_of(Some(self.guess?)).map(|distance| distance <= 1.0)
    }
}
