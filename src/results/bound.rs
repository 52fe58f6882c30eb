//! How far from optimal the best plan under an objective can be.

use denge_core::Objective;
use denge_core::bound::USEFUL_GAP;
use leptos::prelude::*;

use crate::state::{Results, Status};
use crate::units;

#[component]
pub fn Bound(objective: Objective) -> impl IntoView {
    let results = expect_context::<Results>();
    let words = move || {
        let best = results.front.read().best(objective)?.clone();
        if *results.status.read() == Status::Proven {
            return Some(t!("bound-met"));
        }
        Some(match results.bounds.get()?.gap(objective, &best.plan) {
            ..1e-6 => t!("bound-met"),
            gap @ ..USEFUL_GAP => {
                t!("bound-gap", gap = units::percent((gap * 100.0).ceil() / 100.0))
            }
            _ => t!("bound-loose"),
        })
    };
    move || words().map(|words| view! { <small class="bound">{words}</small> })
}
