//! Sets up the shared state, and shows the page that the address names.

use leptos::prelude::*;

use crate::examples::Example;
use crate::header::Header;
use crate::plan_page::PlanPage;
use crate::state::{Page, Preferences, Results, Root, Route, Settings, Stage, Workspace};
use crate::ui::{NoticeBar, Notices, Theme, later};
use crate::{driver, files, i18n, keep, lab, learn, streets};

#[component]
pub fn App() -> impl IntoView {
    let (preferences, route, notices) =
        (Preferences::load(), Route::follow_address(), Notices::new());
    i18n::speak(preferences.language.get_untracked());
    Theme::provide();
    provide_context(Root(Owner::current().expect("the page is mounted")));
    provide_context(preferences);
    provide_context(route);
    provide_context(notices);
    provide_context(Stage::default());

    if driver::takes_over(route) {
        return later!(driver_page, driver::DriverPage());
    }
    let scene = keep::restore().unwrap_or_else(|| Example::FIRST.scene());
    let workspace = Workspace::new(scene, notices);
    provide_context(workspace);
    let results = Results::follow(workspace.scene.into(), Settings::default());
    provide_context(results);
    files::start();
    streets::start();
    keep::start();
    results.after_first_plan(later::preload);

    let page = move || {
        let page = route.page.get();
        untrack(|| match page {
            Page::Plan => PlanPage().into_any(),
            Page::Learn => later!(learn_page, learn::LearnPage()),
            Page::Lab => later!(lab_page, lab::LabPage()),
        })
    };
    // Keyed, so that another language builds the views anew instead of patching them.
    let in_language = move |language| {
        i18n::speak(language);
        document().set_title(&t!("page-title"));
        view! { <Header />{page}<NoticeBar /> }
    };
    view! { <For each=move || [preferences.language.get()] key=|language| language.tag() children=in_language /> }.into_any()
}
