//! Sets a finished plan beside s-CWT's and the best that are known.

use denge_core::run::Method;
use denge_core::{Objective, Plan};
use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use super::findings::Findings;
use crate::plots::{Chart, Ink, Line, Marker, Plot, Series};
use crate::results::plan_point;
use crate::state::{Results, Status};
use crate::units;

/// s-CWT's best plan for the present scene, or for any other method the best known.
pub fn best(results: Results, method: Method, objective: Objective) -> Option<Shared<Solution>> {
    let value = |solution: &Shared<Solution>| objective.of(&solution.plan);
    plans(results, method).into_iter().min_by(|a, b| value(a).total_cmp(&value(b)))
}

fn plans(results: Results, method: Method) -> Vec<Shared<Solution>> {
    let mut plans = match method {
        Method::Savings => results.others.get(),
        _ => results.front.read().plans().to_vec(),
    };
    plans.retain(|it| it.scene == results.scene.get() && it.source != Source::Hand);
    plans
}

pub fn view(findings: Memo<Findings>, results: Results) -> AnyView {
    let own = Memo::new(move |_| findings.read().plan.clone());
    let chart = Memo::new(move |_| {
        let points =
            |method| plans(results, method).iter().map(|it| plan_point(&it.plan)).collect();
        let series = [
            (
                t!("method-savings"),
                Ink::Orange,
                Marker::Square,
                Line::None,
                points(Method::Savings),
            ),
            (t!("front"), Ink::Accent, Marker::Dot, Line::Steps, points(Method::Search)),
            (
                t!("hand-yours"),
                Ink::Danger,
                Marker::Cross,
                Line::None,
                own.read().iter().map(plan_point).collect(),
            ),
        ];
        let series = series.map(|(label, ink, marker, line, points)| Series {
            label,
            ink,
            marker,
            line,
            points,
        });
        Chart { x_title: t!("axis-time"), y_title: t!("axis-cost"), series: series.into() }
    });
    let is_proven = move || *results.status.read() == Status::Proven;
    let rows = move || {
        let own = own.get()?;
        let best_name = if is_proven() { t!("hand-optimum") } else { t!("hand-best-found") };
        let against = |method| Objective::BOTH.map(|it| gap(&own, best(results, method, it), it));
        let rows = [
            (t!("hand-yours"), Objective::BOTH.map(|it| (units::value(it, it.of(&own)), None))),
            (t!("method-savings"), against(Method::Savings)),
            (best_name, against(Method::Search)),
        ];
        let cell = |(value, gap): (String, Option<String>)| view! { <td class="number">{value}<small>{gap}</small></td> };
        Some(
            rows.map(
                |(name, cells)| view! { <tr><th scope="row">{name}</th>{cells.map(cell)}</tr> },
            ),
        )
    };
    let standing = move || {
        let own = own.get().filter(|_| !results.is_busy())?;
        let beats = |other: &Plan| {
            let lead =
                Objective::BOTH.map(|it| (it.of(&own) - it.of(other)) / it.of(&own).max(1.0));
            lead.iter().all(|&it| it > -1e-9) && lead.iter().any(|&it| it > 1e-6)
        };
        Some(if plans(results, Method::Search).iter().any(|it| beats(&it.plan)) {
            t!("hand-beaten")
        } else if is_proven() {
            t!("hand-pareto")
        } else {
            t!("hand-unbeaten")
        })
    };
    let is_finished = Memo::new(move |_| own.read().is_some());
    (move || {
        is_finished.get().then(|| view! {
            <table class="table score">
                <thead><tr><td></td><th scope="col" class="number">{t!("hand-time")}</th><th scope="col" class="number">{t!("axis-cost")}</th></tr></thead>
                <tbody>{rows}</tbody>
            </table>
            <p class="standing">{standing}</p>
            <Plot title=t!("tradeoff") chart />
        })
    })
    .into_any()
}

/// A rival's value, and how far the user's plan lies above or below it.
fn gap(
    own: &Plan,
    rival: Option<Shared<Solution>>,
    objective: Objective,
) -> (String, Option<String>) {
    let Some(value) = rival.map(|it| objective.of(&it.plan)) else {
        return ("–".to_owned(), None);
    };
    let share =
        (value > 0.0).then(|| units::with_sign(objective.of(own) / value - 1.0, units::percent));
    (units::value(objective, value), share.map(|share| t!("hand-gap", share = share)))
}
