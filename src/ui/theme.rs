use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use leptos::prelude::*;
use paygo_chart::Palette;
use web_sys::Storage;

use super::reactive::effect;

const STORAGE_KEY: &str = "paygo.theme";

#[derive(Clone, Copy)]
pub struct Theme {
    chosen_dark: RwSignal<Option<bool>>,
    system_dark: RwSignal<bool>,
    pub is_printing: RwSignal<bool>,
    /// Whether the screen is a phone's. Paper does not count.
    pub is_narrow: RwSignal<bool>,
    /// Fires when canvases must be drawn again though nothing on them has changed.
    pub redraw: Trigger,
}

impl Theme {
    pub fn provide() {
        let stored = storage().and_then(|storage| storage.get_item(STORAGE_KEY).ok().flatten());
        let theme = Self {
            chosen_dark: RwSignal::new(stored.map(|name| name == "dark")),
            system_dark: RwSignal::new(false),
            is_printing: RwSignal::new(false),
            is_narrow: RwSignal::new(false),
            redraw: Trigger::new(),
        };
        for (media, matches) in [("(prefers-color-scheme: dark)", theme.system_dark), ("print", theme.is_printing)] {
            if let Ok(Some(query)) = window().match_media(media) {
                matches.set(query.matches());
                EventListener::new(&query.clone(), "change", move |_| matches.set(query.matches())).forget();
            }
        }
        if let Ok(Some(query)) = window().match_media("(max-width: 900px)") {
            theme.is_narrow.set(query.matches());
            let changed = query.clone();
            EventListener::new(&query, "change", move |_| {
                if !theme.is_printing.get_untracked() && theme.is_narrow.get_untracked() != changed.matches() {
                    theme.is_narrow.set(changed.matches());
                }
            })
            .forget();
        }
        for (event, is_printing) in [("beforeprint", true), ("afterprint", false)] {
            EventListener::new(&window(), event, move |_| theme.is_printing.set(is_printing)).forget();
        }
        EventListener::new(&document().fonts(), "loadingdone", move |_| theme.redraw.notify()).forget();
        // Zooming changes the pixel ratio, and says so only by this event.
        EventListener::new(&window(), "resize", move |_| theme.redraw.notify()).forget();
        effect(move || {
            let _ = document_element().set_attribute("data-theme", name(theme.is_dark()));
        });
        provide_context(theme);
    }

    pub fn current() -> Self {
        expect_context()
    }

    pub fn is_dark(self) -> bool {
        !self.is_printing.get() && self.chosen_dark.get().unwrap_or_else(|| self.system_dark.get())
    }

    pub fn toggle(self) {
        let dark = !self.is_dark();
        self.chosen_dark.set(Some(dark));
        storage().map(|storage| storage.set_item(STORAGE_KEY, name(dark)));
    }

    pub fn palette(self) -> &'static Palette {
        if self.is_dark() { &Palette::DARK } else { &Palette::LIGHT }
    }
}

fn name(dark: bool) -> &'static str {
    if dark { "dark" } else { "light" }
}

/// `None` where storage is blocked, as in many embedded frames.
pub fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}
