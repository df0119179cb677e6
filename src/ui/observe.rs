//! Watching an element's size and place, for as long as the component that asks is on the page.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry, ResizeObserver};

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

/// Tells whether any of the element is on the screen, whenever that changes.
pub fn on_sight(element: &Element, sighted: Box<dyn Fn(bool)>) {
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
