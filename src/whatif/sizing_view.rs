//! Asks "what is the smallest fleet that finishes in time?", or for a night "that does this much?"

use denge_core::run::Method;
use denge_workbench::Source;
use leptos::prelude::*;

use super::sizing::{Fit, Goal, Miss, Progress, Sizing, equip};
use crate::i18n::words;
use crate::state::{Results, Workspace};
use crate::ui::{Button, NumberField};
use crate::units;

const USUAL_SHARE: f64 = 0.8;

#[component]
pub fn SmallestFleet() -> impl IntoView {
    let (sizing, results) = (expect_context::<Sizing>(), expect_context::<Results>());
    let goal = Memo::new(move |_| {
        let scene = results.scene.get();
        let usual_shift = if scene.points.len() > 60 { 8.0 * 3600.0 } else { 3600.0 };
        match (sizing.goal.get(), scene.is_night()) {
            (Some(goal @ Goal::Serve(_)), true) | (Some(goal @ Goal::Finish(_)), false) => goal,
            (_, true) => Goal::Serve(USUAL_SHARE),
            (_, false) => Goal::Finish(scene.scenario().rules.shift_seconds.unwrap_or(usual_shift)),
        }
    });
    let set = move |goal: Goal| {
        sizing.stop();
        sizing.goal.set(Some(goal));
    };
    let value = Signal::derive(move || match goal.get() {
        Goal::Finish(seconds) => seconds / 60.0,
        Goal::Serve(share) => (share * 1e4).round() / 100.0,
    });
    let minutes = move || view! { <NumberField label=t!("sizing-shift") unit=t!("unit-min") min=1.0 max=1e6 value on_change=move |it: f64| set(Goal::Finish(it * 60.0)) /> };
    let is_trying = move || matches!(*sizing.progress.read(), Progress::Trying(_));
    let act = move |_| {
        if untrack(is_trying) { sizing.stop() } else { sizing.run(results, goal.get_untracked()) }
    };
    let verdict = move || match sizing.progress.get() {
        Progress::Idle => None,
        Progress::Trying(size) => {
            Some(view! { <p class="hint">{t!("sizing-trying", count = size)}</p> }.into_any())
        }
        Progress::NoFleet(miss) => {
            Some(view! { <p>{t!("sizing-none", why = why(&miss, goal.get()))}</p> }.into_any())
        }
        Progress::Found { fit, one_fewer } => {
            Some(untrack(|| answer(results, fit, one_fewer, goal.get())).into_any())
        }
    };
    view! {
        <div class="card" role="group" aria-label=t!("sizing")>
            <h2>{t!("sizing")}</h2>
            <div class="fields">
                <Show when=move || results.is_night() fallback=minutes>
                    <NumberField label=t!("sizing-share") unit="%".to_owned() min=1.0 max=100.0 value on_change=move |it: f64| set(Goal::Serve(it / 100.0)) />
                </Show>
                <button type="button" class="button" on:click=act>{move || if is_trying() { t!("stop") } else { t!("sizing-run") }}</button>
            </div>
            <div class="sizing-answer" role="status">{verdict}</div>
        </div>
    }
}

fn answer(results: Results, fit: Fit, one_fewer: Option<Miss>, goal: Goal) -> impl IntoView {
    let workspace = expect_context::<Workspace>();
    let scenario = workspace.scenario();
    let used = scenario.fleet.iter().zip(&fit.counts).filter(|&(_, &count)| count > 0);
    let fleet =
        used.map(|(kind, count)| format!("{count} × {}", kind.name)).collect::<Vec<_>>().join(", ");
    let (summary, label) = match goal {
        Goal::Finish(_) => (
            t!("sizing-found", fleet = fleet, time = units::duration(fit.achieved)),
            t!("sizing-use"),
        ),
        Goal::Serve(_) => (
            t!("sizing-found-share", fleet = fleet, share = units::percent(fit.achieved)),
            t!("sizing-use-fleet"),
        ),
    };
    let adopt = move || {
        workspace.edit(|scenario| {
            equip(scenario, &fit.counts);
            if let Goal::Finish(seconds) = goal {
                scenario.rules.shift_seconds = Some(seconds);
            }
        });
        results.start_from(fit.plan.clone(), Source::Method(Method::Search));
    };
    view! {
        <strong>{summary}</strong>
        {one_fewer.map(|miss| view! { <p class="hint">{t!("sizing-one-fewer", why = why(&miss, goal))}</p> })}
        <Button label class="small" on_click=adopt />
    }
}

fn why(miss: &Miss, goal: Goal) -> String {
    match (miss, goal) {
        (Miss::Bound(seconds), _) => t!("sizing-bound", time = units::duration(*seconds)),
        (Miss::Best(seconds), Goal::Finish(_)) => {
            t!("sizing-best", time = units::duration(*seconds))
        }
        (Miss::Best(share), Goal::Serve(_)) => {
            t!("sizing-best-share", share = units::percent(*share))
        }
        (Miss::Reason(reason), _) => words(reason),
    }
}
