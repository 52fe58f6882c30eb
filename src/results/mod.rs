//! What solving gave: the plans, how good they are, and their tours.

mod extremes;
mod reading;
mod status;
mod tours;
mod tradeoff;

use denge_core::run::Method;
use denge_workbench::Source;
use leptos::prelude::*;

use crate::state::{Results, Status};
use crate::ui::Tabs;
use crate::{proof, whatif};
pub use tours::TourList;
pub use tradeoff::plan_point;

#[component]
pub fn Outcome() -> impl IntoView {
    let results = expect_context::<Results>();
    let has_nothing = move || {
        matches!(*results.status.read(), Status::Failed(_)) && results.shown.with(Option::is_none)
    };
    view! {
        <status::StatusLine />
        <div class="outcome" hidden=has_nothing>
            <extremes::Extremes />
            <tradeoff::TradeOff />
            <reading::Reading />
        </div>
    }
}

#[component]
pub fn ResultTabs() -> impl IntoView {
    let tabs: Vec<(String, fn() -> AnyView)> = vec![
        (t!("tab-tours"), || tours::ShownTours().into_any()),
        (t!("tab-whatif"), || later!(what_if_tab, whatif::WhatIf())),
        (t!("tab-proof"), || later!(proof_tab, proof::ProofPanel())),
    ];
    view! { <Tabs id="results" tabs chosen=RwSignal::new(0) /> }
}

pub fn method_name(method: Method) -> String {
    match method {
        Method::Savings => t!("method-savings"),
        Method::Exact => t!("method-exact"),
        _ => t!("method-search"),
    }
}

pub fn source_name(source: Source) -> String {
    match source {
        Source::Method(method) => method_name(method),
        Source::Model => t!("source-model"),
        Source::Opened => t!("source-opened"),
        Source::Hand => t!("source-hand"),
    }
}
