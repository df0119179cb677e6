//! Fetches each country's data the first time that a result needs it.

use std::rc::Rc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::loader;
use crate::demography::Country;

#[derive(Clone, Copy)]
pub struct Countries {
    /// Fires whenever a download ends, however it went.
    pub settled: Trigger,
    requested: StoredValue<Vec<String>>,
    failed: StoredValue<Vec<String>>,
}

impl Countries {
    pub fn provide() {
        provide_context(Self {
            settled: Trigger::new(),
            requested: StoredValue::default(),
            failed: StoredValue::default(),
        });
    }

    pub fn current() -> Self {
        expect_context()
    }

    /// Starts the download if it has not begun. False if it has failed.
    pub fn request(self, code: &String) -> bool {
        if !self.requested.read_value().contains(code) {
            self.requested.write_value().push(code.clone());
            let code = code.clone();
            spawn_local(async move {
                if file(&code).await.is_err() {
                    self.failed.write_value().push(code);
                }
                self.settled.notify();
            });
        }
        !self.failed.read_value().contains(code)
    }

    pub fn retry(self) {
        let failed = std::mem::take(&mut *self.failed.write_value());
        self.requested.write_value().retain(|code| !failed.contains(code));
        self.settled.notify();
    }
}

/// A country's file, downloaded if the page does not have it yet.
pub async fn file(code: &str) -> Result<Rc<[u8]>, String> {
    if Country::supplied(code).is_none() {
        Country::supply(code, &loader::file(&format!("data/{code}.dat")).await?);
    }
    Country::supplied(code).ok_or_else(|| format!("the data for {} is damaged", Country::name(code)))
}
