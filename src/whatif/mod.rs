//! Compares scenarios, varies one thing at a time, and sizes the fleet.

mod baseline;
mod fleet_size;
mod side_by_side;
mod sweep;
mod sweep_view;
mod trial;

use leptos::prelude::*;

use crate::state::provide_lasting;

#[component]
pub fn WhatIf() -> impl IntoView {
    provide_lasting(|| baseline::Pinned(RwSignal::new(None)));
    provide_lasting(sweep::Sweep::new);
    provide_lasting(fleet_size::Sizing::new);
    view! {
        <baseline::Comparison />
        <fleet_size::SmallestFleet />
        <sweep_view::SweepCard />
    }
}
