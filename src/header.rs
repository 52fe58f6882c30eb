//! The bar at the top of every page.

use denge_text::Language;
use leptos::prelude::*;

use crate::examples::ExamplesMenu;
use crate::state::{Page, Preferences, Route};
use crate::ui::{Icon, focus, icon};
use crate::{files, keep};

#[component]
pub fn Header() -> impl IntoView {
    let route = expect_context::<Route>();
    let link = move |(page, address, label): (Page, &'static str, String)| {
        view! { <a href=address aria-current=move || (route.page.get() == page).then_some("page")>{label}</a> }
    };
    let links = [
        (Page::Plan, "#", t!("page-plan")),
        (Page::Learn, "#learn", t!("page-learn")),
        (Page::Lab, "#lab", t!("page-lab")),
    ];
    view! {
        <header class="header">
            <h1><Icon path=icon::BALANCE />"Denge"</h1>
            <nav aria-label=t!("pages")>{links.map(link)}</nav>
            <div class="header-actions" hidden=move || route.page.get() != Page::Plan>
                <ExamplesMenu />
                <files::OpenButton />
                <keep::SavedButton />
                <keep::ShareButton />
                <files::ExportButton />
            </div>
            <LanguageSwitch />
        </header>
    }
}

#[component]
fn LanguageSwitch() -> impl IntoView {
    const ID: &str = "language";
    let preferences = expect_context::<Preferences>();
    let (other, name) = match preferences.language.get_untracked() {
        Language::English => (Language::Turkish, "Türkçe"),
        Language::Turkish => (Language::English, "English"),
    };
    let switch = move |_| {
        preferences.choose_language(other);
        // This button is built anew with everything else, so its heir is given the focus.
        request_animation_frame(|| focus(ID));
    };
    view! { <button type="button" id=ID class="button quiet" lang=other.tag() on:click=switch>{name}</button> }
}
