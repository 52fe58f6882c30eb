//! Compares scenarios, varies one thing at a time, and sizes the fleet.

mod baseline;
mod fleet_size;
mod side_by_side;
mod sweep;
mod sweep_view;
mod trial;

use leptos::prelude::*;

/// Sets up what must outlast the views.
pub fn start() {
    provide_context(baseline::Pinned(RwSignal::new(None)));
    provide_context(sweep::Sweep::new());
    provide_context(fleet_size::Sizing::new());
}

#[component]
pub fn WhatIf() -> impl IntoView {
    view! {
        <baseline::Comparison />
        <fleet_size::SmallestFleet />
        <sweep_view::SweepCard />
    }
}
