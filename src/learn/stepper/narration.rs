//! Says what the frame on show does, and which step of the algorithm that is.

use denge_core::Plan;
use denge_core::savings::StepKind;
use leptos::prelude::*;

use super::Stepper;
use super::film::{Film, Frame};
use crate::i18n::words;
use crate::learn::{maths, prose};
use crate::units;

/// A kind of step as a class for its colour, and as a word.
pub fn verdict(kind: StepKind) -> (&'static str, String) {
    match kind {
        StepKind::Open => ("taken", t!("step-open")),
        StepKind::Extend => ("taken", t!("step-extend")),
        StepKind::Join => ("taken", t!("step-join")),
        StepKind::Repair => ("taken", t!("step-repair")),
        StepKind::Refuse => ("refused", t!("step-refuse")),
        _ => ("skipped", t!("step-skip")),
    }
}

pub fn view(stepper: Stepper) -> AnyView {
    let card = move || {
        let (film, at) = stepper.now()?;
        let ((tone, title), text) = match film.frame(at) {
            Frame::Sorted => (("plain", t!("step-sorted")), opening(&film)),
            Frame::Step(step) => (verdict(step.kind), words(&step.message)),
            Frame::Finished => {
                let text = t!("step-finished-text", values = values(&film.trace.plan));
                (("plain", t!("step-finished")), text)
            }
            Frame::Searched => (
                ("plain", t!("step-searched")),
                stepper.searched.with(|it| gain(&film, it.as_ref())),
            ),
        };
        let sum = film.pair(at).map(|pair| maths::saving(&film.scene.problem, pair.from, pair.to));
        Some(view! { <span class=format!("verdict {tone}")>{title}</span><p>{text}</p>{sum} })
    };
    let live = move || if stepper.playing.get() { "off" } else { "polite" };
    view! { <div class="card step" aria-live=live hidden=move || stepper.failure.with(Option::is_some) && stepper.now().is_none()>{card}</div> }.into_any()
}

fn opening(film: &Film) -> String {
    let text = t!("step-sorted-text", pairs = film.trace.pairs.len());
    match film.trace.limit_seconds {
        Some(limit) => format!("{text} {}", t!("step-limit", limit = units::duration(limit))),
        None => text,
    }
}

fn values(plan: &Plan) -> String {
    t!(
        "learn-values",
        time = units::duration(plan.makespan_seconds),
        cost = units::money(plan.cost)
    )
}

fn gain(film: &Film, searched: Option<&Plan>) -> String {
    let Some(searched) = searched else { return t!("step-searching") };
    let (before, after) = (film.objective.of(&film.trace.plan), film.objective.of(searched));
    if after >= before * (1.0 - 1e-6) {
        return t!("step-searched-same");
    }
    t!(
        "step-searched-text",
        before = units::value(film.objective, before),
        after = units::value(film.objective, after),
        share = units::percent(1.0 - after / before),
        values = values(searched)
    )
}

pub fn algorithm(stepper: Stepper) -> AnyView {
    let current = Memo::new(move |_| {
        let (film, at) = stepper.now()?;
        Some(match film.frame(at) {
            Frame::Sorted => 0,
            Frame::Step(step) => match step.kind {
                StepKind::Open => 1,
                StepKind::Extend => 2,
                StepKind::Join => 3,
                StepKind::Repair => 5,
                _ => 4,
            },
            Frame::Finished | Frame::Searched => return None,
        })
    });
    let rules = [
        t!("algorithm-sort"),
        t!("algorithm-open"),
        t!("algorithm-extend"),
        t!("algorithm-join"),
        t!("algorithm-pass"),
        t!("algorithm-repair"),
    ];
    let rule = |(index, text): (usize, &String)| {
        view! { <li aria-current=move || (current.get() == Some(index)).then_some("step")>{prose(text)}</li> }
    };
    view! { <ol class="algorithm">{rules.iter().enumerate().map(rule).collect_view()}</ol> }
        .into_any()
}
