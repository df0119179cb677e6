//! My pension: three answers in, a monthly amount out.

use leptos::prelude::*;
use paygo_scenario::{Form, View, fields};

use super::figures::FigureCard;
use super::form::FieldRow;
use super::import::ImportButton;

/// The worker's figures that stand here, and not with the rest.
pub const MONTHLY: [&str; 2] = ["monthly_pension", "net_monthly_pension"];

#[component]
pub fn Amounts() -> impl IntoView {
    view! { <div class="figures monthly">{MONTHLY.map(|name| view! { <FigureCard name /> })}</div> }
}

#[component]
pub fn Questions() -> impl IntoView {
    let personal = Form::of(View::Worker).map(|form| form.personal).unwrap_or_default();
    view! {
        <div class="personal" role="group" aria-label="My pension">
            {personal.into_iter().map(|field| view! { <FieldRow field /> }).collect_view()}
            {fields::find("worker.history").map(|field| view! { <ImportButton field label="Paste my earnings record" /> })}
        </div>
    }
}
