//! The list of lessons with the glossary, or one lesson.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::example::LiveExample;
use super::loader;
use super::session::Session;
use crate::teaching::glossary::TERMS;
use crate::teaching::{Lesson, read_lessons};

#[component]
pub fn Lessons() -> impl IntoView {
    let session = Session::current();
    let lessons = RwSignal::new(None);
    spawn_local(async move {
        lessons.try_set(Some(loader::file("lessons.json").await.and_then(|file| read_lessons(&file))));
    });
    let wanted = Memo::new(move |_| session.scenario.read().inputs.display.lesson.clone());
    move || match lessons.get() {
        None => view! { <div class="home"><h1 class="hero">"Lessons"</h1></div> }.into_any(),
        Some(Err(why)) => {
            view! { <p class="alert problems" role="alert">"The lessons are not available: "{why}"."</p> }.into_any()
        }
        Some(Ok(lessons)) => {
            window().scroll_to_with_x_and_y(0.0, 0.0);
            match lessons.iter().position(|lesson| lesson.id == *wanted.read()) {
                Some(at) => one(lessons[at].clone(), lessons.get(at + 1)),
                None => list(&lessons, &wanted.read()),
            }
        }
    }
}

fn link(lesson: &Lesson) -> String {
    format!("#/lessons?show.lesson={}", js_sys::encode_uri_component(&lesson.id))
}

fn one(lesson: Lesson, next: Option<&Lesson>) -> AnyView {
    let next = next.map(|next| view! { <p class="next">"Next: "<a href=link(next)>{next.title.clone()}</a></p> });
    view! {
        <div class="home lesson">
            <div class="hero"><a href="#/lessons">"All lessons"</a><h1>{lesson.title}</h1><p>{lesson.summary}</p></div>
            {lesson.steps.into_iter().map(|step| view! { <LiveExample step /> }).collect_view()}
            {next}
        </div>
    }
    .into_any()
}

fn list(lessons: &[Lesson], wanted: &str) -> AnyView {
    let card = |lesson: &Lesson| {
        view! { <li><h2><a href=link(lesson)>{lesson.title.clone()}</a></h2><p>{lesson.summary.clone()}</p></li> }
    };
    view! {
        <div class="home">
            <div class="hero"><h1>"Lessons"</h1><p>"Each asks a few questions, with a live chart and something to try."</p></div>
            {(!wanted.is_empty()).then(|| view! { <p class="alert" role="alert">"There is no lesson called “"{wanted.to_owned()}"”."</p> })}
            <ul class="lesson-list">{lessons.iter().map(card).collect_view()}</ul>
            <h2>"Glossary"</h2>
            <dl class="glossary">{TERMS.iter().map(|&(term, meaning)| view! { <div><dt>{term}</dt><dd>{meaning}</dd></div> }).collect_view()}</dl>
        </div>
    }
    .into_any()
}
