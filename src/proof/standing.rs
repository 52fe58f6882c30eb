//! A model's run as it goes: the best plan, the bound, and the gap closing between them.

use denge_core::Objective;
use leptos::prelude::*;

use super::client::Standing;
use super::paragraphs;
use super::state::{ModelRun, Moment, Phase};
use crate::plots::{Chart, Ink, Line, Marker, Plot, Series};
use crate::units;

#[component]
pub fn LiveStanding() -> impl IntoView {
    let run = expect_context::<ModelRun>();
    let state = Memo::new(move |_| state(&run.phase.read(), run.standing.read().as_ref()));
    let read = move |text: fn(&Standing) -> Option<String>| {
        move || run.standing.read().as_ref().and_then(text).unwrap_or_else(|| "–".to_owned())
    };
    let value = read(|it| Some(units::value(it.objective, it.value()?)));
    let bound = read(|it| Some(units::value(it.objective, bound(it)?)));
    let gap = read(|it| it.bound.and(it.verdict()).map(|verdict| units::percent(verdict.gap)));
    let effort =
        read(|it| Some(t!("proof-effort", time = units::duration(it.seconds?), nodes = it.nodes)));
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
                <dl>
                    <div><dt>{t!("proof-best")}</dt><dd data-figure="value">{value}</dd></div>
                    <div><dt>{t!("proof-bound")}</dt><dd data-figure="bound">{bound}</dd></div>
                    <div><dt>{t!("proof-gap")}</dt><dd data-figure="gap">{gap}</dd></div>
                </dl>
                <Plot title=t!("proof-plot") chart=Memo::new(move |_| chart(run)) />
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
    standing.bound.map(|bound| standing.verdict().map_or(bound.max(0.0), |it| it.lower_bound))
}

fn chart(run: ModelRun) -> Chart {
    let is_time = run.order.get().kind.objective() == Objective::Time;
    let now = run.standing.read().as_ref().and_then(|standing| standing.seconds).unwrap_or(0.0);
    let series = |label, ink, of: fn(&Moment) -> Option<f64>| {
        let point =
            |it: &Moment| Some((it.seconds, of(it)?.max(0.0) / if is_time { 60.0 } else { 1.0 }));
        let mut points: Vec<_> = run.history.read().iter().filter_map(point).collect();
        points.extend(points.last().map(|&(seconds, value)| (now.max(seconds), value)));
        Series { label, ink, marker: Marker::None, line: Line::Steps, points }
    };
    Chart {
        x_title: t!("proof-axis-seconds"),
        y_title: if is_time { t!("axis-time") } else { t!("axis-cost") },
        series: vec![
            series(t!("proof-bound"), Ink::Orange, |moment| moment.bound),
            series(t!("proof-best"), Ink::Accent, |moment| moment.value),
        ],
    }
}
