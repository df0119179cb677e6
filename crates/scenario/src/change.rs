//! One `key=value`, `key@year=value` or `key@fromYEAR=value`, from a link, a file or a preset.

use paygo_engine::math::Dated;
use serde_json::Value as Json;

use super::field::{Field, Kind};
use super::number::{Notation, Scale};
use super::problem::quoted;
use super::value::{Value, number_json, scalar_text};
use super::{Inputs, Problem, components, fields};

/// Marks the year of an amendment to a path, whose plain `@year` is one of its steps.
const AMENDMENT: &str = "@from";

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    /// With its `@year`, if it has one.
    pub key: String,
    pub value: Json,
}

impl Change {
    pub fn new(key: impl Into<String>, value: impl Into<Json>) -> Self {
        Self { key: key.into(), value: value.into() }
    }

    /// The changes that turn one value of a field into the other.
    pub fn between(field: &Field, from: &Inputs, to: &Inputs) -> Vec<Self> {
        let mut previous = field.former(from).next().is_none().then(|| field.get(from));
        let mut changes = Vec::new();
        for (year, value) in field.history(to) {
            let marker = if matches!(field.kind, Kind::Path(..)) { AMENDMENT } else { "@" };
            let dated = |change: Self| {
                year.map_or(change.clone(), |year| Self { key: format!("{}{marker}{year}", change.key), ..change })
            };
            if previous.as_ref() != Some(&value) {
                changes.extend(Self::to_value(field, previous.as_ref(), &value).into_iter().map(dated));
            }
            previous = Some(value);
        }
        changes
    }

    fn to_value(field: &Field, old: Option<&Value>, value: &Value) -> Vec<Self> {
        let whole = Self::new(field.key, field.kind.write(value));
        let (Kind::Path(scale, _), Value::Path(new)) = (&field.kind, value) else { return vec![whole] };
        let step = |year: i32| Self::new(format!("{}@{year}", field.key), number_json(scale, new.at(year)));
        let parting = match old {
            Some(Value::Path(old)) if old.initial() == new.initial() => old.first_differing_step(new),
            _ => None,
        };
        let later = new.steps().iter().map(|step| step.0).filter(|&year| parting.is_none_or(|from| year > from));
        std::iter::once(parting.map_or(whole, step)).chain(later.map(step)).collect()
    }

    pub fn field_key(&self) -> &str {
        self.key.split_once('@').map_or(&self.key[..], |(key, _)| key).trim()
    }

    pub fn apply(&self, inputs: &mut Inputs) -> Result<(), Problem> {
        self.apply_to(fields::find(self.field_key()).ok_or_else(|| components::unknown(self.field_key()))?, inputs)
    }

    pub(super) fn apply_to(&self, field: &Field, inputs: &mut Inputs) -> Result<(), Problem> {
        let named = |why| Problem::at(field.key, format!("{} ({}): {why}", field.label, quoted(&self.key)));
        let (amended, step) = self.years().map_err(named)?;
        let (amended, step) = match (field.kind, amended.is_some() && step.is_some()) {
            (Kind::Path(..), _) if field.amended_by.is_some() => (amended, step),
            (Kind::Path(..), false) => (None, amended.or(step)),
            (_, false) if field.amended_by.is_some() => (amended.or(step), None),
            _ if amended.or(step).is_some() => return Err(named("This value cannot change from a year.".into())),
            _ => (None, None),
        };
        let value = match (step, &field.kind, field.value_in(inputs, amended.unwrap_or(i32::MAX))) {
            (Some(year), Kind::Path(scale, _), Value::Path(path)) => self.stepped(path, scale, year),
            (_, kind, _) => kind.read(&self.value, Notation::Link),
        };
        match (value.map_err(named)?, amended, step) {
            (value, Some(year), _) => field.amend(inputs, year, value),
            (value, None, Some(_)) => field.set(inputs, value),
            (value, None, None) => field.replace(inputs, value),
        }
        Ok(())
    }

    /// The years of `@fromYEAR` and of `@year`.
    fn years(&self) -> Result<(Option<i32>, Option<i32>), String> {
        let (key, amended) =
            self.key.split_once(AMENDMENT).map_or((&self.key[..], None), |(key, year)| (key, Some(year)));
        Ok((amended.map(read_year).transpose()?, key.split_once('@').map(|(_, year)| read_year(year)).transpose()?))
    }

    /// A list of values covers one year each.
    fn stepped(&self, mut path: Dated<Option<f64>>, scale: &Scale, from: i32) -> Result<Value, String> {
        let values = self.value.as_array().map_or(std::slice::from_ref(&self.value), Vec::as_slice);
        for (year, value) in (from..).zip(values) {
            if f64::from(year) > fields::YEAR.max {
                return Err(format!("The values run past {}.", fields::YEAR.max));
            }
            path.replace_from(year, scale.read(&scalar_text(value)?, Notation::Link)?);
        }
        Ok(Value::Path(path))
    }
}

pub fn read_year(text: &str) -> Result<i32, String> {
    fields::YEAR.read(text, Notation::Link).map(|year| year.unwrap_or_default() as i32)
}

/// The search for a key that is spelt alike is slow, and nobody reads more hints than these.
const MOST_HINTS: usize = 20;

/// Applies whole values first and then steps by year, so that their written order does not matter.
pub fn apply_all(mut changes: Vec<Change>, inputs: &mut Inputs) -> Vec<Problem> {
    let year = |change: &Change| change.years().unwrap_or_default();
    paygo_engine::math::sort_by(&mut changes, |a, b| year(a).cmp(&year(b)));
    let mut problems = Vec::new();
    for change in &changes {
        problems.extend(match problems.len() >= MOST_HINTS && fields::find(change.field_key()).is_none() {
            true => Some(Problem::general(format!("There is no key {}.", quoted(&change.key)))),
            false => change.apply(inputs).err(),
        });
    }
    problems
}
