//! How far down each page was when it was left, so that Back returns there. The browser's own attempt comes before the page is drawn.

use std::cell::RefCell;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;

const MOST_KEPT: usize = 50;

thread_local!(static PLACES: RefCell<Vec<(String, f64)>> = const { RefCell::new(Vec::new()) });

fn link() -> String {
    window().location().hash().unwrap_or_default()
}

/// A page is left by a click, so the place is noted before each has any effect.
pub fn note_at_clicks() {
    let note = |_: &_| {
        PLACES.with_borrow_mut(|places| {
            places.truncate(MOST_KEPT);
            places.insert(0, (link(), window().scroll_y().unwrap_or_default()));
        });
    };
    EventListener::new_with_options(&window(), "click", EventListenerOptions::run_in_capture_phase(), note).forget();
}

pub fn go_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Waits until the page has been laid out.
pub fn go_back() {
    let link = link();
    if let Some(top) = PLACES.with_borrow(|places| places.iter().find(|place| place.0 == link).map(|place| place.1)) {
        Timeout::new(0, move || window().scroll_to_with_x_and_y(0.0, top)).forget();
    }
}
