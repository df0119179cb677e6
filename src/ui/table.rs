use leptos::prelude::*;
use paygo_studies::report::{Column, Mark, Table};

use super::session::Session;
use super::{files, observe};

/// More rows than this would freeze the page, and are left to the download.
const MOST_ROWS: usize = 1000;

#[component]
pub fn TableCard(table: Memo<Table>) -> impl IntoView {
    let session = Session::current();
    let starts_open = !table.read_untracked().is_folded;
    let (is_open, set_open) = signal(starts_open);
    let sorting = RwSignal::new(None);
    let toggled = move |event| set_open.set(event_target::<web_sys::HtmlDetailsElement>(&event).open());
    let card = NodeRef::<leptos::html::Details>::new();
    let changed =
        observe::changes_in_sight(Box::new(move || table.track()), Box::new(move || card.get().map(Into::into)));
    let rows = move || {
        changed.track();
        let table = table.read_untracked();
        sorted_grid(&table, table.is_sortable.then_some(sorting))
    };
    view! {
        <details class="table-card" node_ref=card open=starts_open on:toggle=toggled>
            <summary>{move || table.read().title.clone()}</summary>
            <Show when=move || is_open.get()>
                <p class="caption">{move || table.read().caption.clone()}</p>
                {rows}
                <p class="actions">
                    <button type="button" on:click=move |_| files::save_csv(&table.read(), &session.credit(""))>"CSV"</button>
                </p>
            </Show>
        </details>
    }
}

/// The column by which rows are ordered, and whether the highest comes first.
type Sorting = RwSignal<Option<(usize, bool)>>;

pub fn grid(table: &Table) -> AnyView {
    sorted_grid(table, None)
}

fn heading(at: usize, column: &Column, sorting: Option<Sorting>) -> AnyView {
    let (text, is_number) = (column.heading(), column.unit.is_some());
    let Some(sorting) = sorting else {
        return view! { <th scope="col" class:number=is_number>{text}</th> }.into_any();
    };
    let is_descending = move || sorting.get().filter(|by| by.0 == at).map(|by| by.1);
    let sort = move |_| sorting.set(Some((at, is_descending().map_or(is_number, |is| !is))));
    let direction = move || is_descending().map(|is| if is { "descending" } else { "ascending" });
    view! { <th scope="col" class:number=is_number aria-sort=direction><button type="button" on:click=sort>{text}</button></th> }.into_any()
}

fn sorted_grid(table: &Table, sorting: Option<Sorting>) -> AnyView {
    let headings = table.columns.iter().enumerate().map(|(at, column)| heading(at, column, sorting));
    let order = match sorting.and_then(|sorting| sorting.get()) {
        Some((column, is_descending)) => table.order_by(column, is_descending),
        None => (0..table.rows.len()).collect(),
    };
    let row = |row: usize| {
        let cells = table.columns.iter().zip(&table.rows[row]).enumerate().map(|(at, (column, cell))| {
            let (text, annotation) = (column.show(cell), table.annotation(row, at));
            let class = annotation.and_then(|annotation| annotation.mark).map_or("", Mark::class);
            let is_prose = Table::is_prose(&text);
            let content = match annotation.filter(|annotation| !annotation.link.is_empty()) {
                Some(annotation) => view! { <a href=annotation.link.clone()>{text}</a> }.into_any(),
                None if class == "repeated" => view! { <span class="unseen">{text}</span> }.into_any(),
                None => text.into_any(),
            };
            view! { <td class=class class:number=column.unit.is_some() class:prose=is_prose>{content}</td> }
        });
        view! { <tr>{cells.collect_view()}</tr> }
    };
    let cut = (table.rows.len() > MOST_ROWS).then(|| {
        view! { <p class="caption">{format!("The first {MOST_ROWS} of {} rows. The CSV has them all.", table.rows.len())}</p> }
    });
    view! {
        <div class="table-scroll" tabindex="0" role="group" aria-label=table.title.clone()>
            <table>
                <thead><tr>{headings.collect_view()}</tr></thead>
                <tbody>{order.into_iter().take(MOST_ROWS).map(row).collect_view()}</tbody>
            </table>
        </div>
        {cut}
    }
    .into_any()
}
