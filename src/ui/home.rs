//! The front page: each question as a live example.

use leptos::prelude::*;

use super::example::LiveExample;
use super::header::{ViewLink, question};
use crate::scenario::View;
use crate::teaching::Step;

/// `[question, setting, link, key, chart]`
const EXAMPLES: [[&str; 5]; 3] = [
    [
        "Is the pension a fair deal for a worker?",
        "A Brazilian man pays in from 20 to 55 under the rules of 2009.",
        "#/worker?preset=brazil-2009",
        "worker.death_age",
        "cash-flows",
    ],
    [
        "Can the scheme pay?",
        "This is Korea’s National Pension as it stood in 2013.",
        "#/projection?preset=korea-2013&show.scale=nominal",
        "law.contribution_rate",
        "fund",
    ],
    [
        "Who wins and loses from a reform?",
        "The Czech Republic raised its pension age in 1996, and indexed pensions more generously.",
        "#/reforms?reform=czechia-1996",
        "economy.discount_rate",
        "change-by-cohort",
    ],
];

const OTHERS: [(View, &str, &str); 6] = [
    (View::Returns, "preset=algeria-2020", "Hundreds of Algerian careers under one law, and a fairer formula."),
    (View::Generations, "preset=korea-2013", "What each Korean cohort pays in and gets back."),
    (View::Debt, "preset=morocco-cnss-2006", "Morocco’s pension promises, valued as a debt."),
    (View::Designer, "preset=usa-2025", "Close Social Security’s gap, see who pays, and test it against bad luck."),
    (View::Data, "v=1", "Population and life expectancy for any country, or from your own tables."),
    (View::Replications, "v=1", "Every published figure beside ours, misses included."),
];

#[component]
pub fn Home() -> impl IntoView {
    let example = |[question, setting, link, key, chart]: [&str; 5]| {
        let text = format!("{setting} {{finding}}");
        let step = Step {
            question: question.into(),
            link: link.into(),
            text,
            chart: chart.into(),
            controls: vec![key.into()],
            exercise: String::new(),
        };
        view! { <LiveExample step /> }
    };
    let card = |(view, query, about): (View, &str, &'static str)| {
        view! { <li><h3><a href=format!("#/{}?{query}", view.route())>{question(view)}</a></h3><p>{about}</p></li> }
    };
    view! {
        <div class="home">
            <div class="hero">
                <h1>"Public pensions, worked out"</h1>
                <p>
                    "A full actuarial model of pay-as-you-go pensions that runs in your browser. Move an assumption, "
                    "watch the answer move, and pass on the link. New to the subject? "<ViewLink view=View::Lessons>"Start with a lesson"</ViewLink>"."
                </p>
            </div>
            {EXAMPLES.map(example)}
            <h2 class="more-questions">"More questions"</h2>
            <ul class="lesson-list">{OTHERS.map(card)}</ul>
        </div>
    }
}
