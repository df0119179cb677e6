//! Asks what becomes of the user's changes when they move to another scheme.

use leptos::prelude::*;
use paygo_scenario::others::{Leftovers, MOST_OTHERS};

use super::modal::Modal;
use super::session::Session;

const MOST_LISTED: usize = 6;

#[component]
pub fn MoveDialog() -> impl IntoView {
    let session = Session::current();
    move || {
        let to = session.pending.read().as_ref()?.1.scheme_name();
        let scenario = session.scenario.read_untracked();
        let (from, changes) = (scenario.scheme_name(), scenario.leftovers());
        let more = (changes.len() > MOST_LISTED).then(|| format!("And {} more", changes.len() - MOST_LISTED));
        let listed = changes
            .iter()
            .take(MOST_LISTED)
            .map(|field| format!("{}: {}", field.title(&scenario.inputs), field.in_words(&scenario.inputs)));
        let items = listed.chain(more).map(|text| view! { <li>{text}</li> }).collect_view();
        let is_full = scenario.inputs.display.comparison.others.len() >= MOST_OTHERS;
        let choice = move |label: &'static str, leftovers| {
            let is_offered = leftovers != Leftovers::Compare || !is_full;
            view! { <button type="button" hidden=!is_offered on:click=move |_| session.complete_move(leftovers)>{label}</button> }
        };
        Some(view! {
            <Modal title="What about your changes?" close=Callback::new(move |()| session.pending.set(None))>
                <p>{format!("Your worker comes with you to “{to}”. You have also made these changes to “{from}”.")}</p>
                <ul class="changes">{items}</ul>
                <div class="dialog-actions">
                    {choice("Keep them to compare", Leftovers::Compare)}
                    {choice("Make them there too", Leftovers::Apply)}
                    {choice("Drop them", Leftovers::Drop)}
                </div>
            </Modal>
        })
    }
}
