//! Where the user reads the bounds, and has the best plan proven.

use denge_core::Objective;
use leptos::prelude::*;

use super::attempt::Attempt;
use super::figures::{Figures, Moment};
use super::paragraphs;
use super::state::Phase;
use crate::state::{Results, Status};
use crate::ui::{Icon, NumberField, SelectField, icon};
use crate::units;

const CHOICES: [Objective; 2] = [Objective::Cost, Objective::Time];

#[component]
pub fn BestPlan() -> impl IntoView {
    let attempt = expect_context::<Attempt>();
    let is_front_proven = Memo::new(move |_| *attempt.results.status.read() == Status::Proven);
    view! {
        <h2>{t!("proof-exact")}</h2>
        <Show when=move || !is_front_proven.get() || attempt.is_running() fallback=|| tick(t!("proof-front-proven"))>
            <KnownBounds results=attempt.results />
            <Controls attempt />
            <Progress attempt />
        </Show>
    }
}

/// Each bound, beside the plan that it bounds.
#[component]
fn KnownBounds(results: Results) -> impl IntoView {
    let line = move |objective: Objective| {
        let bound = Some(results.bounds.get()?.of(objective)).filter(|it| it.is_finite())?;
        let value = objective.of(&results.front.read().best(objective)?.plan);
        let gap = Moment { seconds: 0.0, value: Some(value), bound: Some(bound) }.gap()?;
        let kind = match objective {
            Objective::Time => "time",
            Objective::Service => "service",
            _ => "cost",
        };
        let (bound, percent) =
            (units::value(objective, bound), units::percent((gap * 1e3).ceil() / 1e3));
        Some(match gap < 1e-6 {
            true => tick(t!("proof-met", kind = kind, bound = bound)).into_any(),
            false => {
                view! { <p>{t!("proof-known", kind = kind, bound = bound, gap = percent)}</p> }
                    .into_any()
            }
        })
    };
    let lines = move || {
        let objectives =
            if results.scene.read().is_night() { &[Objective::Service][..] } else { &CHOICES };
        objectives.iter().copied().filter_map(line).collect_view()
    };
    view! { <div class="optima">{lines}</div> }
}

#[component]
fn Controls(attempt: Attempt) -> impl IntoView {
    let choice = Signal::derive(move || usize::from(attempt.choice.get() == CHOICES[1]));
    let act =
        move |_| if untrack(|| attempt.is_running()) { attempt.stop() } else { attempt.start() };
    let is_night = move || attempt.objective.get() == Objective::Service;
    view! {
        <div class="fields">
            <Show when=move || !is_night()>
                <SelectField label=t!("proof-which") options=vec![t!("proof-which-cheapest"), t!("proof-which-fastest")] value=choice on_change=move |index: usize| attempt.choice.set(CHOICES[index]) />
            </Show>
            <NumberField label=t!("proof-time-limit") unit=t!("unit-s") min=1.0 max=7200.0 value=Signal::derive(move || attempt.seconds.get()) on_change=move |value: f64| attempt.seconds.set(value) />
        </div>
        <p class="hint">{move || if is_night() { t!("proof-night-hint") } else { t!("proof-hint") }}</p>
        <div class="row">
            <button type="button" class="button primary" on:click=act>
                {move || view! { <Icon path=if attempt.is_running() { icon::STOP } else { icon::PLAY } /> }}
                {move || if attempt.is_running() { t!("stop") } else { t!("proof-prove") }}
            </button>
        </div>
    }
}

#[component]
fn Progress(attempt: Attempt) -> impl IntoView {
    let now = Signal::derive(move || attempt.history.read().last().copied());
    let state = Memo::new(move |_| match &*attempt.phase.read() {
        _ if attempt.is_proven.get() => "proven",
        Phase::Idle => "idle",
        Phase::Running => "proving",
        Phase::Ended => "time-up",
        Phase::Stopped => "stopped",
        Phase::Failed(_) => "failed",
    });
    let failure = move || match attempt.phase.get() {
        Phase::Failed(failure) => Some(
            view! { <div class="callout error" role="alert">{paragraphs(failure.reasons())}</div> },
        ),
        _ => None,
    };
    let has_figures = Memo::new(move |_| !matches!(state.get(), "idle" | "failed"));
    // The figures appear below the form, which may fill the panel.
    let frame = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        if let Some(frame) = frame.get().filter(|_| untrack(|| attempt.is_running())) {
            frame.scroll_into_view_with_bool(false);
        }
    });
    view! {
        <p class="proof-status" role="status" data-state=state>{move || t!("proof-status", state = state.get())}</p>
        {failure}
        <Show when=move || has_figures.get()>
            <div class="model-standing" node_ref=frame>
                <Figures objective=attempt.objective.into() now history=attempt.history />
            </div>
        </Show>
    }
}

fn tick(text: String) -> impl IntoView {
    view! { <p class="proven"><Icon path=icon::CHECK />{text}</p> }
}
