//! How the run stands, and why there is no plan when there is none.

use denge_core::run::Method;
use denge_core::{Fix, NoPlanKind};
use leptos::prelude::*;

use super::question::Question;
use crate::i18n::words;
use crate::state::{Results, Status, Workspace};
use crate::ui::{Button, icon};
use crate::workers::Failure;

#[component]
pub fn StatusLine() -> impl IntoView {
    let results = expect_context::<Results>();
    let state = Memo::new(move |_| match *results.status.read() {
        Status::Searching => "searching",
        Status::Proving => "proving",
        Status::Done => "done",
        Status::Proven => "proven",
        Status::Stopped => "stopped",
        Status::Failed(_) => "failed",
    });
    // The count stays out of the text while it changes, or screen readers would chatter.
    let text = move || {
        t!(
            "status",
            state = state.get(),
            plans = if results.is_busy() { 0 } else { results.front.read().plans().len() }
        )
    };
    let act = move |_| if untrack(|| results.is_busy()) { results.stop() } else { results.solve() };
    let failure = move || match results.status.get() {
        Status::Failed(failure) => Some(explanation(results, &failure)),
        _ => None,
    };
    view! {
        <div class="status" data-state=state>
            <p role="status">{text}</p>
            <button type="button" class="button small" hidden=move || state.get() == "proven" on:click=act>
                {move || if results.is_busy() { t!("stop") } else { t!("solve-again") }}
            </button>
            <progress aria-label=t!("progress") hidden=move || !results.is_busy() value=move || (state.get() == "searching").then(|| results.effort.get().fraction)></progress>
        </div>
        {failure}
    }
}

fn explanation(results: Results, failure: &Failure) -> impl IntoView + use<> {
    let workspace = expect_context::<Workspace>();
    let (title, fixes) = match failure {
        Failure::NoPlan(no_plan) if no_plan.kind == NoPlanKind::Impossible => {
            (t!("failure-impossible"), no_plan.fixes.clone())
        }
        Failure::NoPlan(no_plan) if no_plan.kind == NoPlanKind::NotFound => {
            (t!("failure-not-found"), no_plan.fixes.clone())
        }
        Failure::NoPlan(no_plan) => (t!("failure-refused"), no_plan.fixes.clone()),
        Failure::WorkerDied(_) => (t!("failure-worker"), Vec::new()),
    };
    let offer = move |fix: Fix| {
        let label = words(&fix.label());
        let apply = move || {
            workspace.edit(|scenario| fix.apply(scenario));
        };
        view! { <Button label icon=icon::CHECK on_click=apply /> }
    };
    let is_hopeless = matches!(failure, Failure::NoPlan(it) if it.kind == NoPlanKind::Impossible);
    let question = expect_context::<Question>();
    let may_do_less = !untrack(|| results.is_night())
        && matches!(failure, Failure::NoPlan(it) if it.kind != NoPlanKind::Refused);
    let may_search = !is_hopeless && results.settings.get_untracked().method != Method::Search;
    view! {
        <div class="callout error" role="alert">
            <h2>{title}</h2>
            {failure.reasons().iter().map(|reason| view! { <p>{words(reason)}</p> }).collect_view()}
            {may_do_less.then(|| view! { <Button label=t!("failure-do-less") class="primary" on_click=move || question.make_best_use() /> })}
            {fixes.into_iter().map(offer).collect_view()}
            {may_search.then(|| view! { <Button label=t!("use-search") on_click=move || results.settings.update(|it| it.method = Method::Search) /> })}
        </div>
    }
}
