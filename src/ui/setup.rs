//! The guided set-up of a user's own scheme. Its values and its step are in the link, so nothing is lost on the way.

use leptos::prelude::*;
use paygo_scenario::{SETUP, Scenario, fields};
use paygo_studies::report::scheme;

use super::form::FieldRow;
use super::header::jump_to;
use super::results::Frame;
use super::session::Session;
use super::table::TableCard;

const CHECK: &str = "The check";

#[component]
pub fn Setup() -> impl IntoView {
    let session = Session::current();
    let step = session.derive(move |scenario| scenario.inputs.display.setup_step as usize);
    let go = move |to: usize| {
        session.change(|scenario| scenario.inputs.display.setup_step = to as i32);
        jump_to("main");
    };
    let finish = move |_| {
        session.change(Scenario::finish_setup);
        jump_to("main");
    };
    let is_mistyped = move || !session.bad_drafts.read().is_empty();
    let tab = move |(number, title): (usize, &'static str)| {
        let current = move || (step.get() == number).then_some("step");
        view! { <li><button type="button" aria-current=current disabled=is_mistyped on:click=move |_| go(number)>{title}</button></li> }
    };
    let questions = |&(title, advice, keys): &(&'static str, &'static str, &str)| {
        let rows = keys.split(' ').filter_map(fields::find).map(|field| view! { <FieldRow field /> });
        view! { <h2>{title}</h2><p class="section-text">{advice}</p><div class="setup-fields">{rows.collect_view()}</div> }.into_any()
    };
    let is_last = move || step.get() > SETUP.len();
    view! {
        <article class="setup">
            <h1>"Set up your scheme"</h1>
            <ol class="setup-steps">{(1..).zip(SETUP.iter().map(|step| step.0).chain([CHECK])).map(tab).collect_view()}</ol>
            <Frame>{move || SETUP.get(step.get().saturating_sub(1)).map_or_else(|| Check().into_any(), questions)}</Frame>
            <p class="setup-onward">
                <button type="button" hidden=move || step.get() < 2 disabled=is_mistyped on:click=move |_| go(step.get() - 1)>"Back"</button>
                <button type="button" class="primary" hidden=is_last disabled=is_mistyped on:click=move |_| go(step.get() + 1)>"Next"</button>
                <button type="button" class="primary" hidden=move || !is_last() disabled=move || session.is_stale() on:click=finish>"Use this scheme"</button>
            </p>
        </article>
    }
}

/// The projection's last section is its base year.
#[component]
fn Check() -> impl IntoView {
    let session = Session::current();
    let base_year = session.part(|report| report.sections.iter().rfind(|section| section.charts.is_empty()).cloned());
    let table = Memo::new(move |_| base_year.read().tables.first().cloned().unwrap_or_default());
    let notes = session.part(|report| Some(report.notes.clone()));
    let action = move |action: paygo_studies::report::Action| {
        view! { <button type="button" on:click=move |_| session.follow(None, action.query.clone())>{action.label}</button> }
    };
    view! {
        <h2>{CHECK}</h2>
        <p class="described">{move || scheme::described(&session.scenario.read().inputs)}</p>
        {move || notes.get().into_iter().map(|note| view! { <p class="caveat">{note}</p> }).collect_view()}
        <TableCard table />
        <p class="section-text">{move || base_year.get().text}</p>
        <p class="section-actions">{move || base_year.get().actions.into_iter().map(action).collect_view()}</p>
    }
}
