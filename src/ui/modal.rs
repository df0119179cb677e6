use leptos::html;
use leptos::prelude::*;

use super::reactive::effect;

/// A dialog that is open for as long as it is on the page.
#[component]
pub fn Modal(title: &'static str, close: Callback<()>, children: Children) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    let opener = StoredValue::new_local(document().active_element());
    effect(move || {
        dialog.get().map(|dialog| dialog.show_modal());
    });
    // A dialog that is removed while open does not hand the focus back by itself.
    on_cleanup(move || {
        if let Some(opener) = opener.try_get_value().flatten() {
            request_animation_frame(move || {
                drop(wasm_bindgen::JsCast::unchecked_ref::<web_sys::HtmlElement>(&opener).focus())
            });
        }
    });
    view! {
        <dialog node_ref=dialog aria-label=title on:close=move |_| close.run(())>
            <header>
                <h2>{title}</h2>
                <button type="button" on:click=move |_| close.run(())>"Close"</button>
            </header>
            {children()}
        </dialog>
    }
}
