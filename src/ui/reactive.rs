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

/// Many values that follow the same signals, through one effect. An effect each would cost the square of their number,
/// since every run leaves the signal's list of subscribers and joins it again.
#[derive(Clone, Copy)]
pub struct Followers(StoredValue<Vec<Follower>, LocalStorage>);

/// False once its value is no longer on the page.
type Follower = Box<dyn Fn() -> bool>;

impl Followers {
    pub fn new(track: impl Fn() + 'static) -> Self {
        let followers = StoredValue::new_local(Vec::<Follower>::new());
        effect(move || {
            track();
            untrack(|| followers.write_value().retain(|follow| follow()));
        });
        Self(followers)
    }

    /// Like a memo of those signals, but it runs a moment later, and its readers sleep until its value does change.
    /// A memo wakes them all to check, and a form has thousands.
    pub fn add<T: PartialEq + Send + Sync + 'static>(self, compute: impl Fn() -> T + 'static) -> ReadSignal<T> {
        fn shared<T: PartialEq + Send + Sync + 'static>(
            followers: Followers,
            compute: Box<dyn Fn() -> T>,
        ) -> ReadSignal<T> {
            let (value, set_value) = signal(untrack(&compute));
            followers.0.write_value().push(Box::new(move || {
                let Some(last) = value.try_read_untracked() else { return false };
                let fresh = Some(compute()).filter(|fresh| *fresh != *last);
                drop(last);
                fresh.into_iter().for_each(|fresh| set_value.set(fresh));
                true
            }));
            value
        }
        shared(self, Box::new(compute))
    }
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
