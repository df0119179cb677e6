//! A box that offers countries or presets as one types, and opens the one that is chosen.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use paygo_scenario::presets::search::Found;

use super::form::unique_id;
use super::session::Session;

#[component]
pub fn Search(
    label: &'static str,
    hint: &'static str,
    find: fn(&str) -> Vec<Found>,
    /// Takes the query of what is chosen, in place of its being opened.
    #[prop(optional)]
    choose: Option<Callback<String>>,
) -> impl IntoView {
    let (session, id) = (Session::current(), StoredValue::new(unique_id()));
    let (typed, active, is_focused) = (RwSignal::new(String::new()), RwSignal::new(0_usize), RwSignal::new(false));
    let found = Memo::new(move |_| find(&typed.read()));
    let is_open = move || is_focused.get() && !found.read().is_empty();
    let part = move |name: &str| format!("{}-{name}", id.read_value());
    let take = choose.unwrap_or_else(|| Callback::new(move |query| session.follow(None, query)));
    let choose = move |at: usize| {
        if let Some(chosen) = found.get().into_iter().nth(at) {
            typed.set(String::new());
            take.run(chosen.query);
        }
    };
    let press = move |event: KeyboardEvent| {
        let count = found.read().len().max(1);
        match event.key().as_str() {
            "ArrowDown" => active.set((active.get() + 1) % count),
            "ArrowUp" => active.set((active.get() + count - 1) % count),
            "Enter" => choose(active.get()),
            "Escape" => typed.set(String::new()),
            _ => return,
        }
        event.prevent_default();
    };
    let option = move |(at, Found { name, remark, .. })| {
        view! {
            <li id=part(&format!("{at}")) role="option" aria-selected=move || (active.get() == at).to_string() on:click=move |_| choose(at)>
                {name}" "<span>{remark}</span>
            </li>
        }
    };
    view! {
        <div class="search">
            <input
                type="search"
                role="combobox"
                autocomplete="off"
                spellcheck="false"
                aria-label=label
                placeholder=hint
                aria-autocomplete="list"
                aria-controls=part("list")
                aria-expanded=move || is_open().to_string()
                aria-activedescendant=move || is_open().then(|| part(&active.get().to_string()))
                prop:value=typed
                on:input=move |event| { typed.set(event_target_value(&event)); active.set(0); }
                on:keydown=press
                on:focus=move |_| is_focused.set(true)
                on:blur=move |_| { is_focused.try_set(false); }
            />
            // A press on the list must not take the focus, which would close it before the click.
            <ul id=part("list") role="listbox" aria-label="Matches" hidden=move || !is_open() on:mousedown=|event| event.prevent_default()>
                {move || found.get().into_iter().enumerate().map(option).collect_view()}
            </ul>
            <p role="status">{move || (found.read().is_empty() && !typed.read().trim().is_empty()).then_some("Nothing has that name.")}</p>
        </div>
    }
}
