//! What solving gave: the plans, how good they are, and their tours.

mod bound;
mod extremes;
mod night;
mod question;
mod reading;
mod status;
mod tours;
mod tradeoff;

use denge_workbench::Source;
use leptos::prelude::*;

use crate::names::method_name;
use crate::state::{Results, Status};
use crate::ui::Tabs;
use crate::{proof, riders, whatif};
pub use tours::TourList;

#[component]
pub fn Outcome() -> impl IntoView {
    let results = expect_context::<Results>();
    let has_nothing = move || {
        matches!(*results.status.read(), Status::Failed(_)) && results.shown.with(Option::is_none)
    };
    let (question, is_night) = (question::Question::new(), Memo::new(move |_| results.is_night()));
    provide_context(question);
    let plans = move || match is_night.get() {
        true => later!(night_results, night::Night()),
        false => untrack(|| {
            view! {
                <extremes::Extremes />
                <tradeoff::TradeOff title=t!("tradeoff") on_pick=move |plan| results.show(plan) />
                <reading::Reading />
            }
            .into_any()
        }),
    };
    view! {
        {question.view()}
        {move || is_night.get().then(|| later!(night_shift, night::Shift()))}
        <status::StatusLine />
        <div class="outcome" hidden=has_nothing>{plans}</div>
    }
}

type Tab = (String, fn() -> AnyView);

#[component]
pub fn ResultTabs() -> impl IntoView {
    let results = expect_context::<Results>();
    // Whether it is a night, and whether it has riders, whose tab is then the one on show.
    let kind =
        Memo::new(move |_| results.scene.with(|it| (it.is_night(), it.has_attached("demand"))));
    let tabs = move |is_night: bool| {
        let tabs: [Option<Tab>; _] = [
            Some((t!("tab-tours"), || tours::ShownTours().into_any())),
            is_night.then_some((t!("tab-undone"), || later!(undone_tab, night::Undone()))),
            is_night.then_some((t!("tab-riders"), || later!(riders_tab, riders::Riders()))),
            Some((t!("tab-whatif"), || later!(what_if_tab, whatif::WhatIf()))),
            Some((t!("tab-proof"), || later!(proof_tab, proof::ProofPanel()))),
        ];
        tabs.into_iter().flatten().collect::<Vec<_>>()
    };
    let view = move |(is_night, has_riders)| {
        let tabs = tabs(is_night);
        let first = tabs.iter().position(|it| has_riders && it.0 == t!("tab-riders"));
        view! { <Tabs id="results" tabs chosen=RwSignal::new(first.unwrap_or(0)) /> }
    };
    view! { <For each=move || [kind.get()] key=|kind| *kind children=view /> }
}

pub fn source_name(source: Source) -> String {
    match source {
        Source::Method(method) => method_name(method),
        Source::Model => t!("source-model"),
        Source::Opened => t!("source-opened"),
        Source::OneMoreVehicle => t!("source-one-more"),
        Source::Hand => t!("source-hand"),
    }
}
