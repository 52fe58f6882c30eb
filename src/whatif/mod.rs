//! Compares scenarios, varies one thing at a time, and sizes the fleet.

mod baseline;
mod measure;
mod side_by_side;
mod sizing;
mod sizing_view;
mod sweep;
mod sweep_view;
mod trial;

use leptos::prelude::*;

use crate::state::provide_lasting;
pub use trial::best_plan;

#[component]
pub fn WhatIf() -> impl IntoView {
    crate::editor::add_texts();
    provide_lasting(|| baseline::Pinned(RwSignal::new(None)));
    provide_lasting(sweep::Sweep::new);
    provide_lasting(sizing::Sizing::new);
    view! {
        <baseline::Comparison />
        <sizing_view::SmallestFleet />
        <sweep_view::SweepCard />
    }
}
