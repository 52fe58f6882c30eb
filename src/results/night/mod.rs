//! The results of a night: how much of the worth is done, at what cost, and what is left.

mod one_more;
mod shift;
mod summary;
mod undone;

use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use super::tradeoff::TradeOff;
use crate::state::Results;
use one_more::OneMore;
pub use shift::Shift;
pub use undone::Undone;

fn add_texts() {
    crate::i18n::add_texts(&denge_text::sources!("../../locales": "night"));
}

#[component]
pub fn Night() -> impl IntoView {
    add_texts();
    let (results, one_more) = (expect_context::<Results>(), OneMore::new());
    let pick = move |plan: Shared<Solution>| match plan.source {
        Source::OneMoreVehicle => one_more.adopt(),
        _ => results.show(plan),
    };
    view! {
        <summary::Summary />
        <TradeOff title=t!("night-tradeoff") extra=one_more.plan on_pick=pick />
        <div class="reading">{move || summary::against_best(results)}{one_more.view()}</div>
    }
}
