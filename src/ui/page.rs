//! A view's results and its assumptions, laid out for a wide screen or a phone.

use leptos::prelude::*;
use paygo_scenario::{Form, View, fields};

use super::about::Methods;
use super::chart::{ChartCard, Controls};
use super::compare::Compare;
use super::export::Handout;
use super::figures::{Figures, Ticker};
use super::form::{Assumptions, InlineControl, OwnLaw, PresetPicker};
use super::pension::{Amounts, Questions};
use super::results::{Caveat, Finding, Frame, Name, Notes, Results, Sections};
use super::session::Session;
use super::theme::Theme;
use super::toolbar::Toolbar;
use crate::teaching::views::question;

#[component]
pub fn Page(view: View) -> impl IntoView {
    let theme = Theme::current();
    move || match (Form::of(view).is_some(), theme.is_narrow.get()) {
        (false, _) => plain(view),
        (true, false) => wide(view),
        (true, true) => phone(view),
    }
}

fn plain(view: View) -> AnyView {
    let search = fields::find("show.search").filter(|_| view == View::Reference);
    view! {
        <div class="page">
            <article>
                <div class="heading"><h1>{question(view)}</h1></div>
                {search.map(|field| view! { <PresetPicker /><div class="reference-search"><InlineControl field /></div> })}
                <Results />
                {(view == View::About).then(Methods)}
                <Handout />
            </article>
        </div>
    }
    .into_any()
}

fn wide(view: View) -> AnyView {
    view! {
        <div class="page with-form">
            <article>
                <div class="heading"><h1>{question(view)}</h1><Toolbar /></div>
                <Frame>
                    <Name />
                    {(view == View::Worker).then(|| view! { <div class="my-pension"><Questions /><Amounts /></div> })}
                    <Finding />
                    {summary(view)}
                    <Notes />
                    <Sections />
                </Frame>
                <Handout />
            </article>
            {assumptions()}
        </div>
    }
    .into_any()
}

/// The first chart stays at the top of the screen for as long as any assumption is on it.
fn phone(view: View) -> AnyView {
    let lead = Session::current().part(|report| Some(report.charts().next().map(|chart| chart.id.0)));
    let is_personal = view == View::Worker;
    view! {
        <div class="page phone">
            <article>
                <div class="heading"><h1>{question(view)}</h1></div>
                <Frame>
                    <Name />
                    {if is_personal { Amounts().into_any() } else { Finding().into_any() }}
                    <div class="workbench">
                        <div class="pinned" tabindex="0" role="group" aria-label="The first chart">
                            <h2 class="unseen">"At a glance"</h2>
                            {move || lead.get().map(|id| view! { <ChartCard id bare=true is_lead=true /> })}
                            <Ticker />
                        </div>
                        {is_personal.then(|| view! { <Questions /><Finding /> })}
                        {move || lead.get().map(|id| view! { <Controls id with_caption=true /> })}
                        {summary(view)}
                        <Toolbar />
                        {assumptions()}
                    </div>
                    <Notes />
                    <Sections less_lead=true />
                </Frame>
                <Handout />
            </article>
        </div>
    }
    .into_any()
}

fn summary(view: View) -> AnyView {
    view! {
        <Caveat />
        {(!matches!(view, View::Countries | View::Data)).then(OwnLaw)}
        <Figures is_headline=true />
        {(view != View::Countries).then(Compare)}
    }
    .into_any()
}

fn assumptions() -> AnyView {
    view! { <aside id="assumptions" tabindex="-1" aria-label="Assumptions"><Assumptions /></aside> }.into_any()
}
