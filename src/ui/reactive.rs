//! Leaner forms of Leptos's effects, memos and lists. Its own are compiled anew for every use.

use std::hash::Hash;
use std::sync::Arc;

use leptos::prelude::*;

pub fn effect(run: impl Fn() + 'static) {
    fn shared(run: Box<dyn Fn()>) {
        Effect::new(run);
    }
    shared(Box::new(run));
}

/// Like a memo, but it runs a moment later, and its readers sleep until its value does change. A memo
/// wakes them all to check, and a form has thousands.
pub fn distinct<T: PartialEq + Send + Sync + 'static>(compute: impl Fn() -> T + 'static) -> ReadSignal<T> {
    let (value, set_value) = signal(untrack(&compute));
    effect(move || {
        let fresh = compute();
        if *value.read_untracked() != fresh {
            set_value.set(fresh);
        }
    });
    value
}

/// A view for each key, which is kept for as long as its key is in the list.
pub fn each<Key, Child>(
    keys: impl Fn() -> Vec<Key> + Send + 'static,
    child: impl Fn(Key) -> Child + Send + Sync + 'static,
) -> AnyView
where
    Key: Clone + Eq + Hash + Send + 'static,
    Child: IntoView + 'static,
{
    fn shared<Key: Clone + Eq + Hash + Send + 'static>(
        keys: Box<dyn Fn() -> Vec<Key> + Send>,
        child: Arc<dyn Fn(Key) -> AnyView + Send + Sync>,
    ) -> AnyView {
        view! { <For each=keys key=Key::clone children=move |key| child(key) /> }.into_any()
    }
    shared(Box::new(keys), Arc::new(move |key| child(key).into_any()))
}
