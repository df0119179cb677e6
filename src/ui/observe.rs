//! Watching an element's size and place, for as long as the component that asks is on the page.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

use super::reactive::effect;
use super::tasks::REST_MILLISECONDS;

pub fn on_resize(element: &Element, resized: Box<dyn Fn()>) {
    let callback = Closure::wrap(resized);
    if let Ok(observer) = ResizeObserver::new(callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        on_removal(Box::new(move || {
            observer.disconnect();
            drop(callback);
        }));
    }
}

/// Fires when what `track` reads has changed. While the element is off the screen, changes that come in a rush wait for a pause.
pub fn changes_in_sight(track: Box<dyn Fn()>, element: Box<dyn Fn() -> Option<Element>>) -> Trigger {
    let (changed, is_in_sight, is_rushed) = (Trigger::new(), StoredValue::new(true), StoredValue::new(false));
    effect(move || {
        if let Some(element) = element() {
            on_sight(&element, Box::new(move |is_seen| is_in_sight.set_value(is_seen)));
        }
    });
    // Each run drops the timer of the one before, which cancels it.
    Effect::new(move |_: Option<Timeout>| {
        track();
        let waits = is_rushed.get_value() && !is_in_sight.get_value();
        if !waits {
            changed.notify();
        }
        is_rushed.set_value(true);
        Timeout::new(REST_MILLISECONDS, move || {
            is_rushed.try_set_value(false);
            if waits {
                changed.notify();
            }
        })
    });
    changed
}

/// Tells whether any of the element is on the screen, whenever that changes.
fn on_sight(element: &Element, sighted: Box<dyn Fn(bool)>) {
    let callback = Closure::<dyn Fn(js_sys::Array)>::new(move |entries: js_sys::Array| {
        sighted(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
    });
    if let Ok(observer) = IntersectionObserver::new(callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        on_removal(Box::new(move || {
            observer.disconnect();
            drop(callback);
        }));
    }
}

/// Like `on_cleanup`, for what cannot be sent between threads.
fn on_removal(act: Box<dyn FnOnce()>) {
    struct OnDrop(Option<Box<dyn FnOnce()>>);
    impl Drop for OnDrop {
        fn drop(&mut self) {
            self.0.take().map(|act| act()).unwrap_or_default();
        }
    }
    StoredValue::new_local(OnDrop(Some(act)));
}
