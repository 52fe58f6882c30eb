//! How far from optimal the best plan under an objective can be.

use denge_core::Objective;
use leptos::prelude::*;

use crate::state::{Results, Status};
use crate::units;

/// A bound further off than this share of the plan's value says more of the bound than of the plan.
const USEFUL_GAP: f64 = 0.25;

#[component]
pub fn Bound(objective: Objective) -> impl IntoView {
    let results = expect_context::<Results>();
    let words = move || {
        let best = results.front.read().best(objective)?.clone();
        if *results.status.read() == Status::Proven {
            return Some(t!("bound-met"));
        }
        let (value, bound) = (objective.of(&best.plan), results.bounds.get()?.of(objective));
        Some(match (value - bound).abs() / value.max(bound).max(f64::EPSILON) {
            ..1e-6 => t!("bound-met"),
            gap @ ..USEFUL_GAP => t!("bound-gap", gap = units::percent((gap * 1e3).ceil() / 1e3)),
            _ => t!("bound-loose"),
        })
    };
    move || words().map(|words| view! { <small class="bound">{words}</small> })
}
