//! One lesson as a student has it. What they change is kept in the page's link.

use leptos::prelude::*;
use paygo_scenario::Opened;

use super::draft::{Draft, Replace};
use super::link;
use crate::teaching::{Lesson, Step};
use crate::ui::example::LiveExample;
use crate::ui::reactive::effect;
use crate::ui::session::Session;
use crate::ui::share::CopyLink;

pub fn lesson(lesson: Lesson, next: Option<&Lesson>, changes: &[(String, String)]) -> AnyView {
    let (page, draft) = (Session::current(), Draft::current());
    let next =
        next.map(|next| view! { <p class="next">"Next: "<a href=link(page, Some(next))>{next.title.clone()}</a></p> });
    let step = |(number, step): (usize, Step)| {
        let number = number.to_string();
        let changed = changes.iter().find(|row| row.0 == number).map(|row| &row.1);
        let session = Session::of_link(changed.unwrap_or(&step.link).clone());
        remember(page, session, number, step.link.clone());
        view! { <LiveExample session step=step.into() /> }
    };
    let address = Callback::new(move |()| page.address().map_err(|too_long| too_long.to_string()));
    let (copy, replacement) = (lesson.clone(), RwSignal::new(None));
    view! {
        <div class="home lesson">
            <div class="hero">
                <a class="back" href=link(page, None)>"All lessons"</a>
                <h1>{lesson.title}</h1>
                <p>{lesson.summary}</p>
                <div class="toolbar">
                    <CopyLink link=address />
                    <button type="button" on:click=move |_| drop(window().print())>"Print"</button>
                    <button type="button" on:click=move |_| draft.propose(copy.clone(), page, replacement)>"Edit a copy"</button>
                </div>
            </div>
            {(1..).zip(lesson.steps).map(step).collect_view()}
            {next}
            <Replace replacement />
        </div>
    }
    .into_any()
}

/// Writes a step's scenario into the page's for as long as it differs from the lesson's own.
fn remember(page: Session, step: Session, number: String, original: String) {
    effect(move || {
        let (scenario, original) = (step.scenario.read(), Opened::from_link(&original));
        let is_changed = original.problems.is_empty() && *scenario != original.scenario;
        let link = is_changed.then(|| scenario.link(step.view.get_untracked()).ok()).flatten();
        let kept = |rows: &[(String, String)]| rows.iter().find(|row| row.0 == number).map(|row| row.1.clone());
        if step.is_open.get() && kept(&page.scenario.read_untracked().inputs.display.lesson_changes) != link {
            page.edit("show.lesson_changes", |page| {
                let rows = &mut page.inputs.display.lesson_changes;
                rows.retain(|row| row.0 != number);
                rows.extend(link.map(|link| (number.clone(), link)));
            });
        }
    });
}
