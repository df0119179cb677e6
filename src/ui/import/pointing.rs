//! The file's own cells, at which the user can point where the table was not found, or was found wrongly.

use leptos::prelude::*;
use paygo_import::{Area, Excerpt, POINTING, Preview, column_letters};

use super::Importer;

/// The answer that a line is listed in, and what that is called.
const ROLES: [(&str, &str); 5] =
    [("", "–"), ("along", "Ages or years"), ("values", "Values"), ("men", "Men’s values"), ("women", "Women’s values")];
const MOVES: [&str; 4] = ["Earlier rows", "Later rows", "Earlier columns", "Later columns"];

#[component]
pub fn Pointing(preview: Memo<Option<Preview>>) -> impl IntoView {
    let importer = Importer::current();
    let excerpt =
        Memo::new(move |_| preview.read().as_ref().map(|preview| preview.excerpt.clone()).unwrap_or_default());
    // Once a refusal has opened it, it stays open while the user mends that.
    let is_needed = Memo::new(move |was: Option<&bool>| {
        was == Some(&true) || preview.read().as_ref().is_some_and(|preview| preview.refusal.is_some())
    });
    let (is_across, anchor) = (RwSignal::new(false), RwSignal::new(None::<String>));
    let range = Memo::new(move |_| importer.request.read().choices.get("range").cloned().unwrap_or_default());
    let forget = move |ids: &'static [&'static str]| {
        importer.amend(|request| request.choices.retain(|id, _| !ids.contains(&&id[..])))
    };
    let turn = move |event| {
        is_across.set(event_target_value(&event) == "across");
        forget(&POINTING[1..]);
    };
    let open_sheet = move |event| {
        importer.amend(|request| {
            request.choices = [("sheet".into(), event_target_value(&event))].into();
            request.corner = (0, 0);
        });
    };
    let sheets = move || {
        let Excerpt { sheets, sheet, .. } = excerpt.get();
        let options = sheets.iter().map(|name| view! { <option prop:selected=*name == sheet>{name.clone()}</option> });
        (sheets.len() > 1)
            .then(|| view! { <label>"Cells of"<select on:change=open_sheet>{options.collect_view()}</select></label> })
    };
    let step = |(at, label): (usize, &'static str)| {
        let corner = move || excerpt.read().neighbours[at];
        let go = move |_| importer.amend(|request| request.corner = corner().unwrap_or_default());
        view! { <button type="button" class="quiet" hidden=move || corner().is_none() on:click=go>{label}</button> }
    };
    let area = Memo::new(move |_| Area::parse(&range.read()));
    let cell = move |row: usize, column: usize, text: String| {
        let name = format!("{}{row}", column_letters(column));
        let is_anchor = {
            let name = name.clone();
            move || anchor.read().as_ref() == Some(&name)
        };
        let is_outside = move || {
            area.read().as_ref().is_some_and(|area| !area.rows.contains(&row) || !area.columns.contains(&column))
        };
        let pick = move |_| match anchor.try_update(Option::take).flatten() {
            Some(first) => point(importer, excerpt, "range", format!("{first}:{name}")),
            None => anchor.set(Some(name.clone())),
        };
        view! { <td class:anchor=is_anchor class:outside=is_outside on:click=pick>{text}</td> }
    };
    let grid = move || {
        let (Excerpt { columns, rows, .. }, is_across) = (excerpt.get(), is_across.get());
        let head = |name: String, scope, has_role: bool| {
            view! { <th scope=scope>{name.clone()}{has_role.then(|| view! { <Role name scope excerpt /> })}</th> }
        };
        let row = |(number, cells): (usize, Vec<String>)| {
            let cells = columns.clone().zip(cells).map(|(column, text)| cell(number, column, text));
            view! { <tr>{head(number.to_string(), "row", is_across)}{cells.collect_view()}</tr> }
        };
        view! {
            <thead><tr><td></td>{columns.clone().map(|column| head(column_letters(column), "col", !is_across)).collect_view()}</tr></thead>
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        }
    };
    view! {
        <details class="pointing" open=is_needed>
            <summary>"Point at the table"</summary>
            <p class="caption">"Click its first and last cell, with its headings, or type them. Then say which columns hold what."</p>
            <div class="questions">
                {sheets}
                <label>
                    "Cells"
                    <input type="text" placeholder="All, or as in B4:F110" prop:value=range
                        on:change=move |event| point(importer, excerpt, "range", event_target_value(&event)) />
                </label>
                <label>
                    "Ages or years run"
                    <select on:change=turn><option value="down">"Down a column"</option><option value="across">"Across a row"</option></select>
                </label>
            </div>
            <div class="cells" tabindex="0" role="group" aria-label="The file’s cells"><table>{grid}</table></div>
            <p class="actions">
                {MOVES.into_iter().enumerate().map(step).collect_view()}
                <button type="button" class="quiet" on:click=move |_| forget(&POINTING)>"Start again"</button>
            </p>
        </details>
    }
}

#[component]
fn Role(name: String, scope: &'static str, excerpt: Memo<Excerpt>) -> impl IntoView {
    let (importer, name) = (Importer::current(), StoredValue::new(name));
    let lines = move |id: &str| {
        let list = importer.request.read().choices.get(id).cloned().unwrap_or_default();
        list.split(',').filter(|line| !line.is_empty()).map(String::from).collect::<Vec<_>>()
    };
    let choose = move |event| {
        let chosen = event_target_value(&event);
        for (id, _) in &ROLES[1..] {
            // There is one line of ages, and one of each sex.
            let mut list = if *id == chosen && *id != "values" { Vec::new() } else { lines(id) };
            list.retain(|line| *line != name.get_value());
            list.extend((*id == chosen).then(|| name.get_value()));
            importer.request.write().choices.insert((*id).into(), list.join(","));
        }
        point(importer, excerpt, "sheet", excerpt.read().sheet.clone());
    };
    let option = |(id, label): (&'static str, &'static str)| {
        view! { <option value=id prop:selected=move || lines(id).contains(&name.read_value())>{label}</option> }
    };
    let label = format!("{} {} holds", if scope == "row" { "Row" } else { "Column" }, name.get_value());
    view! { <select aria-label=label on:change=choose>{ROLES.map(option)}</select> }
}

/// Earlier answers were about another table, so they go.
fn point(importer: Importer, excerpt: Memo<Excerpt>, id: &str, answer: String) {
    importer.amend(|request| {
        request.choices.retain(|id, _| POINTING.contains(&&id[..]));
        request.choices.extend([("sheet".into(), excerpt.get_untracked().sheet), (id.into(), answer)]);
    });
}
