//! The one declaration of an input, from which forms, links, checks and the reference derive.

use super::Inputs;
use super::number::Scale;
use super::stored::Stored;
use super::value::Value;

/// `(name in links, label)`
pub type Choices = Vec<(&'static str, &'static str)>;

pub struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub kind: Kind,
    /// The value where a preset sets none, as a link would write it.
    pub default: &'static str,
    /// False while other settings leave this one without effect.
    pub applies: fn(&Inputs) -> bool,
    pub slot: Slot,
}

pub enum Kind {
    Number(Scale),
    Path(Scale, Axis),
    Choice(fn() -> Choices),
    Text,
    Table(&'static [Column]),
}

/// What the years of a dated path are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Calendar,
    Award,
    Birth,
}

pub struct Column {
    pub label: &'static str,
    /// `None` for text.
    pub scale: Option<Scale>,
    /// Leading key columns order the rows and tell them apart.
    pub is_key: bool,
}

/// Where in the inputs a field lives.
pub struct Slot {
    pub read: fn(&Inputs) -> &dyn Stored,
    pub write: fn(&mut Inputs) -> &mut dyn Stored,
    pub is_same: fn(&Inputs, &Inputs) -> bool,
}

/// Fields that are shown together.
pub struct Section {
    pub title: &'static str,
    pub fields: &'static [Field],
}

/// `field!(key, place in the inputs, kind, default, label, help)`
macro_rules! field {
    ($key:expr, $($place:ident).+, $kind:expr, $default:expr, $label:expr, $help:expr $(,)?) => {
        $crate::scenario::field::Field {
            key: $key,
            label: $label,
            help: $help,
            kind: $kind,
            default: $default,
            applies: |_| true,
            slot: $crate::scenario::field::Slot {
                read: |inputs| &inputs.$($place).+,
                write: |inputs| &mut inputs.$($place).+,
                is_same: |a, b| a.$($place).+ == b.$($place).+,
            },
        }
    };
}
pub(crate) use field;

impl Field {
    pub const fn when(self, applies: fn(&Inputs) -> bool) -> Self {
        Self { applies, ..self }
    }

    pub fn get(&self, inputs: &Inputs) -> Value {
        (self.slot.read)(inputs).value()
    }

    pub fn set(&self, inputs: &mut Inputs, value: Value) {
        (self.slot.write)(inputs).store(value);
    }

    /// Does what the field's slider does.
    pub fn set_number(&self, inputs: &mut Inputs, number: Option<f64>) {
        self.set(inputs, self.get(inputs).with_number(number));
    }

    /// The value for a reader, such as `1.25% at first, 2% from 2051`.
    pub fn in_words(&self, inputs: &Inputs) -> String {
        match (&self.kind, self.get(inputs)) {
            (Kind::Path(scale, axis), Value::Path(path)) if !path.steps().is_empty() => {
                let (year, last) = path.steps()[path.steps().len() - 1];
                let from = if *axis == Axis::Birth { "for those born from" } else { "from" };
                format!("{} at first, {} {from} {year}", scale.in_words(path.initial()), scale.in_words(last))
            }
            (Kind::Path(scale, _) | Kind::Number(scale), value) => scale.in_words(value.number()),
            (Kind::Choice(choices), value) => {
                choices().into_iter().find(|choice| choice.0 == value.text()).map_or("", |choice| choice.1).into()
            }
            (Kind::Table(_), value) => format!("{} rows", value.rows().len()),
            (Kind::Text, value) => value.text().into(),
        }
    }

    pub fn is_same(&self, a: &Inputs, b: &Inputs) -> bool {
        (self.slot.is_same)(a, b)
    }

    pub fn scale(&self) -> Option<&Scale> {
        match &self.kind {
            Kind::Number(scale) | Kind::Path(scale, _) => Some(scale),
            _ => None,
        }
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Axis {
    pub fn label(self) -> &'static str {
        match self {
            Self::Calendar => "calendar year",
            Self::Award => "year of award",
            Self::Birth => "year of birth",
        }
    }
}

impl Column {
    pub const fn key(label: &'static str, scale: Scale) -> Self {
        Self { label, scale: Some(scale), is_key: true }
    }

    pub const fn number(label: &'static str, scale: Scale) -> Self {
        Self { label, scale: Some(scale), is_key: false }
    }

    pub const fn text(label: &'static str) -> Self {
        Self { label, scale: None, is_key: false }
    }
}
