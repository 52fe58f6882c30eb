//! Proofs on demand: the exact method's two optima, and the paper's models solved by HiGHS.

pub mod client;
mod models;
mod optima;
mod standing;
mod state;

use denge_core::{Message, Objective};
use leptos::prelude::*;

use crate::i18n::words;
use crate::state::{Results, provide_lasting};

#[component]
pub fn ProofPanel() -> impl IntoView {
    provide_lasting(state::ModelRun::new);
    provide_lasting(optima::Optima::new);
    view! {
        <section class="proof" data-proof="models"><models::Models /></section>
        <section class="proof" data-proof="exact"><optima::ExactMethod /></section>
    }
}

fn paragraphs(reasons: &[Message]) -> impl IntoView + use<> {
    reasons.iter().map(|reason| view! { <p>{words(reason)}</p> }).collect_view()
}

/// Lets every plan be measured against a bound that a proof has reached.
fn raise_bound(results: Results, objective: Objective, to: f64) {
    results.bounds.update(|bounds| {
        let bounds = bounds.get_or_insert_default();
        let bound = match objective {
            Objective::Time => &mut bounds.makespan_seconds,
            _ => &mut bounds.cost,
        };
        *bound = bound.max(to);
    });
}
