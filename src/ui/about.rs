//! The methods in full, as `make records` writes them from the docs.

use leptos::prelude::*;
use leptos::task::spawn_local;
use paygo_scenario::read_json;

use super::loader;

#[component]
pub fn Methods() -> impl IntoView {
    let pages = RwSignal::new(Ok(Vec::<(String, String)>::new()));
    spawn_local(async move {
        pages.try_set(loader::file("about.json").await.and_then(|file| read_json(&file)));
    });
    let page = |(title, html): (String, String)| {
        view! { <details class="table-card"><summary>{title}</summary><div class="manual" inner_html=html></div></details> }
    };
    view! {
        <section class="results methods">
            <h2>"The methods in full"</h2>
            {move || match pages.get() {
                Ok(pages) => pages.into_iter().map(page).collect_view().into_any(),
                Err(why) => view! { <p class="alert" role="alert">"The methods are not available: "{why}"."</p> }.into_any(),
            }}
        </section>
    }
}
