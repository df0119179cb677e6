use std::cell::RefCell;
use std::ops::Deref;

use serde::{Deserialize, Deserializer, Serialize};

/// Text that is fixed in the source, and so is cheap to copy and compare.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
pub struct Name(pub &'static str);

impl Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        self.0
    }
}

/// Reports come back only from the site's own workers, so there are few distinct names to keep.
impl<'de> Deserialize<'de> for Name {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        thread_local!(static KEPT: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) });
        let text = String::deserialize(deserializer)?;
        Ok(Self(KEPT.with_borrow_mut(|kept| {
            kept.iter().copied().find(|name| *name == text).unwrap_or_else(|| {
                kept.push(text.leak());
                kept[kept.len() - 1]
            })
        })))
    }
}
