//! One `key=value` or `key@year=value`, from a link, a file or a preset.

use serde_json::Value as Json;

use super::field::{Field, Kind};
use super::number::{Notation, Scale};
use super::problem::quoted;
use super::value::{Value, number_json, scalar_text};
use super::{Inputs, Problem, fields};
use crate::math::Dated;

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
        let value = field.get(to);
        let whole = Self::new(field.key, field.kind.write(&value));
        let (Kind::Path(scale, _), Value::Path(old), Value::Path(new)) = (&field.kind, field.get(from), value) else {
            return vec![whole];
        };
        let step = |year: i32| Self::new(format!("{}@{year}", field.key), number_json(scale, new.at(year)));
        let parting = old.first_differing_step(&new).filter(|_| old.initial() == new.initial());
        let later = new.steps().iter().map(|step| step.0).filter(|&year| parting.is_none_or(|from| year > from));
        std::iter::once(parting.map_or(whole, step)).chain(later.map(step)).collect()
    }

    pub fn field_key(&self) -> &str {
        self.key.split_once('@').map_or(&self.key[..], |(key, _)| key).trim()
    }

    pub fn apply(&self, inputs: &mut Inputs) -> Result<(), Problem> {
        let unknown = || Problem::unknown("key", self.field_key(), fields::all().map(|field| field.key));
        let field = fields::find(self.field_key()).ok_or_else(unknown)?;
        let value = match (self.year(), &field.kind, field.get(inputs)) {
            (None, kind, _) => kind.read(&self.value, Notation::Link),
            (Some(year), Kind::Path(scale, _), Value::Path(path)) => {
                year.and_then(|year| self.stepped(path, scale, year))
            }
            (Some(_), ..) => Err("This value cannot change from a year.".into()),
        };
        let named = |why| Problem::at(field.key, format!("{} ({}): {why}", field.label, quoted(&self.key)));
        field.set(inputs, value.map_err(named)?);
        Ok(())
    }

    fn year(&self) -> Option<Result<i32, String>> {
        self.key.split_once('@').map(|(_, year)| read_year(year))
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

/// Applies whole values first and then steps by year, so that their written order does not matter.
pub fn apply_all(mut changes: Vec<Change>, inputs: &mut Inputs) -> Vec<Problem> {
    let year = |change: &Change| change.year().and_then(Result::ok);
    crate::math::sort_by(&mut changes, |a, b| year(a).cmp(&year(b)));
    changes.iter().filter_map(|change| change.apply(inputs).err()).collect()
}
