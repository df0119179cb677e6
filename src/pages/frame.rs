//! What stands around every page.

use maud::{Markup, html};
use paygo_scenario::View;

use crate::teaching::front::{DEMOGRAPHY, DEMOGRAPHY_LICENCE, NO_ADVICE, PRIVACY, TO_ABOUT};
use crate::teaching::views::name;

pub fn route(view: View) -> String {
    format!("#/{}", view.route())
}

/// Keeps the room of buttons that only the live page can work.
pub fn dormant(class: &str, labels: &[&str]) -> Markup {
    html! { p class={ (class) " dormant" } { @for label in labels { button type="button" { (label) } } } }
}

pub fn around(content: &Markup) -> Markup {
    html! {
        header.masthead {
            a.brand href=(route(View::Home)) { "Paygo" }
            nav aria-label="Views" { @for &view in &View::ALL[1..] { a href=(route(view)) { (name(view)) } } }
            button.theme.dormant type="button" {}
        }
        main { (content) }
        footer {
            p { (PRIVACY) }
            p { (DEMOGRAPHY) a href=(DEMOGRAPHY_LICENCE[1]) { (DEMOGRAPHY_LICENCE[0]) } ". " a href="licences.txt" { "All licences" } }
            p { (NO_ADVICE) a href=(route(View::About)) { (TO_ABOUT) } }
        }
    }
}
