//! Proofs on demand: the bounds, the exact methods, and the paper's models solved by HiGHS.

mod attempt;
mod best_plan;
pub mod client;
mod figures;
mod models;
mod standing;
mod state;

use denge_core::{Message, Objective};
use leptos::prelude::*;

use crate::i18n::words;
use crate::state::{Results, provide_lasting};

#[component]
pub fn ProofPanel() -> impl IntoView {
    provide_lasting(state::ModelRun::new);
    provide_lasting(attempt::Attempt::new);
    view! {
        <section class="proof" data-proof="exact"><best_plan::BestPlan /></section>
        <section class="proof" data-proof="models"><models::Models /></section>
    }
}

fn paragraphs(reasons: &[Message]) -> impl IntoView + use<> {
    reasons.iter().map(|reason| view! { <p>{words(reason)}</p> }).collect_view()
}

/// Lets every plan be measured against a bound that a proof has reached.
fn tighten_bound(results: Results, objective: Objective, to: f64) {
    results.bounds.maybe_update(|bounds| {
        let before = *bounds;
        bounds.get_or_insert_default().tighten(objective, to);
        *bounds != before
    });
}
