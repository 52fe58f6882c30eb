//! A model's run as it goes.

use leptos::prelude::*;

use super::client::Standing;
use super::figures::{Figures, Moment};
use super::paragraphs;
use super::state::{ModelRun, Phase};
use crate::units;

#[component]
pub fn LiveStanding() -> impl IntoView {
    let run = expect_context::<ModelRun>();
    let state = Memo::new(move |_| state(&run.phase.read(), run.standing.read().as_ref()));
    let objective = Signal::derive(move || run.order.get().kind.objective());
    let now = Signal::derive(move || {
        let moment = |it: &Standing| Moment {
            seconds: it.seconds.unwrap_or(0.0),
            value: it.value(),
            bound: bound(it),
        };
        run.standing.read().as_ref().map(moment)
    });
    let effort = move || {
        let (seconds, nodes) =
            run.standing.read().as_ref().and_then(|it| Some((it.seconds?, it.nodes)))?;
        Some(t!("proof-effort", time = units::duration(seconds), nodes = nodes))
    };
    let failure = move || match run.phase.get() {
        Phase::Failed(failure) => Some(
            view! { <div class="callout error" role="alert">{paragraphs(failure.reasons())}</div> },
        ),
        _ => None,
    };
    let has_figures = Memo::new(move |_| match state.get() {
        "idle" => false,
        "failed" => run.standing.read().as_ref().is_some_and(|it| it.plan.is_some()),
        _ => true,
    });
    // The figures appear below the form, which may fill the panel.
    let frame = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        if let Some(frame) = frame.get().filter(|_| untrack(|| run.is_running())) {
            frame.scroll_into_view_with_bool(false);
        }
    });
    view! {
        <p class="model-status" role="status" data-state=state>{move || t!("proof-status", state = state.get())}</p>
        {failure}
        <Show when=move || has_figures.get()>
            <div class="model-standing" node_ref=frame>
                <Figures objective now history=run.history />
                <p class="hint">{effort}</p>
            </div>
        </Show>
    }
}

fn state(phase: &Phase, standing: Option<&Standing>) -> &'static str {
    let Some(standing) = standing else { return "idle" };
    match (phase, standing.verdict()) {
        (Phase::Idle, _) => "idle",
        (Phase::Failed(_), _) => "failed",
        (Phase::Running, _) if standing.size.is_none() => "building",
        (Phase::Running, _) if standing.seconds.is_none() => "loading",
        (Phase::Running, _) => "solving",
        (_, Some(verdict)) if verdict.is_proven => "proven",
        (Phase::Ended, Some(_)) => "time-up",
        (Phase::Stopped, Some(_)) => "stopped",
        (_, None) => "no-plan",
    }
}

fn bound(standing: &Standing) -> Option<f64> {
    match standing.verdict() {
        Some(verdict) if verdict.is_proven => standing.value(),
        verdict => standing.bound.map(|bound| verdict.map_or(bound.max(0.0), |it| it.lower_bound)),
    }
}
