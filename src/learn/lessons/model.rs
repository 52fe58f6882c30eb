//! The paper's mixed-integer model, a sentence to each constraint. The numbers are the paper's.

use leptos::prelude::*;

use crate::learn::maths::formula;
use crate::learn::prose;

pub fn view() -> AnyView {
    let lines = [
        ("1", "Σ_j x_jik = Σ_j x_ijk", t!("model-flow")),
        ("2", "Σ_k Σ_j x_jik = 1", t!("model-once")),
        ("3", "Σ_j x_j0k ≤ V_k", t!("model-fleet")),
        ("4", "x_iik = 0", t!("model-no-loop")),
        ("5", "Σ_j q_ij − Σ_j q_ji = d_i", t!("model-bikes")),
        ("6", "q_0j = 0", t!("model-empty")),
        ("7", "q_ij ≤ Σ_k Q_k x_ijk", t!("model-bike-room")),
        ("8", "Σ_j B_ij − Σ_j B_ji = b_i", t!("model-batteries")),
        ("9", "B_ij ≤ Σ_k C_k x_ijk", t!("model-battery-room")),
        ("10", "Σ_j t_ij − Σ_j t_ji | = Σ_j Σ_k ( α_k c_ij + τ_i ) x_ijk", t!("model-time")),
        ("11", "t_0j = Σ_k α_k c_0j x_0jk", t!("model-first-leg")),
        ("12", "t_ij ≤ M Σ_k x_ijk", t!("model-big-m")),
        ("13", "T ≥ t_j0", t!("model-makespan")),
        ("14–18", "x ∈ { 0 , 1 } , | q ∈ ℕ , | B , t , T ≥ 0", t!("model-domains")),
        ("19", "T", t!("model-least-time")),
        ("20", "Σ_ijk β_k c_ij x_ijk + Σ_jk f_k x_0jk", t!("model-least-cost")),
    ];
    let line = |(number, source, sentence): (&str, &'static str, String)| {
        view! { <dt>{formula(source)}<small>{format!("({number})")}</small></dt><dd>{sentence}</dd> }
    };
    view! {
        <h3>{t!("model-title")}</h3>
        {prose(&t!("model-text"))}
        <dl class="constraints">{lines.map(line)}</dl>
        <p class="hint">{t!("model-credit")}</p>
    }
    .into_any()
}
