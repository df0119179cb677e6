//! Addresses that are not a plain link still open what they did.

use std::collections::BTreeMap;

use paygo::{Scenario, View};
use serde::Deserialize;

use super::open;

#[derive(Deserialize)]
struct Addresses {
    /// The presets that have a page of their own.
    briefs: Vec<String>,
    /// Each documented way to write a link, and the plain link that it means.
    spellings: BTreeMap<String, String>,
}

fn released() -> Addresses {
    super::read("released/addresses.json")
}

#[test]
fn a_briefs_own_page_is_its_preset_on_the_home_page() {
    for preset in released().briefs {
        let opened = open(&format!("https://example.org/paygo/{preset}.html"));
        assert!((opened.view, opened.scenario) == (View::Home, Scenario::preset(&preset).unwrap()), "{preset}");
    }
}

#[test]
fn each_spelling_opens_as_its_plain_link() {
    for (written, plain) in released().spellings {
        let [one, other] = [&written, &plain].map(|link| open(link));
        assert!((one.view, one.scenario) == (other.view, other.scenario), "{written}");
    }
}
