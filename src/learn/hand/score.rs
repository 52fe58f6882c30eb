//! Sets a finished plan beside s-CWT's and the best that are known.

use denge_core::run::Method;
use denge_core::{Objective, savings};
use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use super::findings::Findings;
use crate::plots::{Axes, Ink, Line, Marker, Plot, Series};
use crate::state::{Results, Status};
use crate::units;

/// s-CWT's best plan for the present scene, or for any other method the best known.
pub fn best(results: Results, method: Method, objective: Objective) -> Option<Shared<Solution>> {
    plans(results, method)
        .into_iter()
        .min_by(|a, b| loss(a, objective).total_cmp(&loss(b, objective)))
}

/// A plan's value, the lower the better.
fn loss(solution: &Solution, objective: Objective) -> f64 {
    objective.of(&solution.plan) * if objective == Objective::Service { -1.0 } else { 1.0 }
}

fn plans(results: Results, method: Method) -> Vec<Shared<Solution>> {
    let mut plans = match method {
        Method::Savings => results.others.get(),
        _ => results.front.read().plans().to_vec(),
    };
    plans.retain(|it| it.scene == results.scene.get() && it.source != Source::Hand);
    plans
}

fn objectives(own: &Solution) -> [Objective; 2] {
    if own.scene.is_night() { [Objective::Service, Objective::Cost] } else { Objective::BOTH }
}

pub fn view(findings: Memo<Findings>, results: Results) -> AnyView {
    let own = Memo::new(move |_| findings.read().solution.clone());
    let chart = Memo::new(move |_| {
        let axes = Axes::fitting(results.is_night(), own.read().as_deref());
        let all = [
            (
                t!("method-savings"),
                Ink::Orange,
                Marker::Square,
                Line::None,
                plans(results, Method::Savings),
            ),
            (t!("front"), Ink::Accent, Marker::Dot, Line::Steps, plans(results, Method::Search)),
            (
                t!("hand-yours"),
                Ink::Danger,
                Marker::Cross,
                Line::None,
                own.get().into_iter().collect(),
            ),
        ];
        let series = all.into_iter().filter(|it| !it.4.is_empty()).map(
            |(label, ink, marker, line, plans)| Series {
                label,
                ink,
                marker,
                line,
                points: plans.iter().map(|it| axes.point(it)).collect(),
            },
        );
        axes.chart(series.collect())
    });
    let is_night = Memo::new(move |_| Some(own.read().as_ref()?.scene.is_night()));
    (move || {
        let (first, title) = match is_night.get()? {
            true => (t!("hand-service"), t!("hand-service-cost")),
            false => (t!("hand-time"), t!("tradeoff")),
        };
        Some(view! {
            <table class="table score">
                <thead><tr><td></td><th scope="col" class="number">{first}</th><th scope="col" class="number">{t!("axis-cost")}</th></tr></thead>
                <tbody>{move || own.get().map(|own| rows(&own, results))}</tbody>
            </table>
            <p class="standing">{move || own.get().filter(|_| !results.is_busy()).map(|own| standing(&own, results))}</p>
            <Plot title chart />
        })
    })
    .into_any()
}

fn is_proven(results: Results) -> bool {
    *results.status.read() == Status::Proven
}

fn rows(own: &Solution, results: Results) -> AnyView {
    let against = |method| {
        objectives(own).map(|objective| {
            // The cheapest night does nothing, so its cost is set beside that of the most service.
            let aim = if own.scene.is_night() { Objective::Service } else { objective };
            gap(own, best(results, method, aim), objective)
        })
    };
    let has_savings = savings::SUPPORT.check(own.scene.scenario()).is_ok();
    let best_name = if is_proven(results) { t!("hand-optimum") } else { t!("hand-best-found") };
    let rows = [
        Some((t!("hand-yours"), objectives(own).map(|it| (value(own, it), None)))),
        has_savings.then(|| (t!("method-savings"), against(Method::Savings))),
        Some((best_name, against(Method::Search))),
    ];
    let cell = |(value, gap): (String, Option<String>)| view! { <td class="number">{value}<small>{gap}</small></td> };
    let row = |(name, cells): (String, [_; 2])| view! { <tr><th scope="row">{name}</th>{cells.map(cell)}</tr> };
    rows.into_iter().flatten().map(row).collect_view().into_any()
}

fn standing(own: &Solution, results: Results) -> String {
    let beats = |other: &Shared<Solution>| {
        let lead =
            objectives(own).map(|it| (loss(own, it) - loss(other, it)) / it.of(&own.plan).max(1.0));
        // A night asks for service first, whatever it costs.
        (own.scene.is_night() && lead[0] > 1e-6)
            || (lead.iter().all(|&it| it > -1e-9) && lead.iter().any(|&it| it > 1e-6))
    };
    match (plans(results, Method::Search).iter().any(beats), own.scene.is_night()) {
        (true, true) => t!("hand-beaten-night"),
        (true, false) => t!("hand-beaten"),
        _ if is_proven(results) => t!("hand-pareto"),
        _ => t!("hand-unbeaten"),
    }
}

fn value(solution: &Solution, objective: Objective) -> String {
    match objective {
        Objective::Service => units::percent(solution.outcome.share()),
        _ => units::value(objective, objective.of(&solution.plan)),
    }
}

/// A rival's value, and how far the user's plan lies above or below it.
fn gap(
    own: &Solution,
    rival: Option<Shared<Solution>>,
    objective: Objective,
) -> (String, Option<String>) {
    let Some(rival) = rival else { return ("–".to_owned(), None) };
    let theirs = objective.of(&rival.plan);
    let share = (theirs > 0.0)
        .then(|| units::with_sign(objective.of(&own.plan) / theirs - 1.0, units::percent));
    (value(&rival, objective), share.map(|share| t!("hand-gap", share = share)))
}
