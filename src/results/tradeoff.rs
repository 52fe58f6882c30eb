//! Time against cost, for every plan known. A click on a point shows that plan.

use denge_core::Plan;
use denge_core::run::Method;
use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use super::source_name;
use crate::plots::{Chart, Ink, Line, Marker, Plot, PointIndex, Series};
use crate::state::Results;
use crate::units;

/// How plans beside the front are drawn, by who made them.
const BESIDE: [(Source, Ink, Marker); 4] = [
    (Source::Method(Method::Savings), Ink::Orange, Marker::Square),
    (Source::Model, Ink::Blue, Marker::Ring),
    (Source::Opened, Ink::Muted, Marker::Cross),
    (Source::Hand, Ink::Danger, Marker::Cross),
];

/// A plan's place on a plot of minutes against cost.
pub fn plan_point(plan: &Plan) -> (f64, f64) {
    (plan.makespan_seconds / 60.0, plan.cost)
}

#[component]
pub fn TradeOff() -> impl IntoView {
    let results = expect_context::<Results>();
    // One group for each entry of `BESIDE`, then the front.
    let groups = Memo::new(move |_| {
        let made_by = |source| {
            results.others.read().iter().filter(|it| it.source == source).cloned().collect()
        };
        let mut groups: Vec<Vec<Shared<Solution>>> =
            BESIDE.iter().map(|&(source, ..)| made_by(source)).collect();
        groups.push(results.front.read().plans().to_vec());
        groups
    });
    let chart = Memo::new(move |_| {
        let beside = BESIDE
            .iter()
            .map(|&(source, ink, marker)| (source_name(source), ink, marker, Line::None));
        let styles = beside.chain([(t!("front"), Ink::Accent, Marker::Dot, Line::Steps)]);
        let series = styles.zip(groups.get()).map(|((label, ink, marker, line), plans)| Series {
            label,
            ink,
            marker,
            line,
            points: plans.iter().map(|it| plan_point(&it.plan)).collect(),
        });
        Chart { x_title: t!("axis-time"), y_title: t!("axis-cost"), series: series.collect() }
    });
    // Tracked, since a proven plan can take the place of a found one at the very same point.
    let solution = move |(group, index): PointIndex| {
        groups.with(|groups| groups.get(group)?.get(index).cloned())
    };
    let describe = Callback::new(move |point| {
        let words = |it: Shared<Solution>| {
            t!(
                "plan-point",
                source = source_name(it.source),
                time = units::duration(it.plan.makespan_seconds),
                cost = units::money(it.plan.cost)
            )
        };
        solution(point).map(words).unwrap_or_default()
    });
    let picked = Memo::new(move |_| {
        let shown = results.shown.get()?;
        groups.with(|groups| {
            groups
                .iter()
                .enumerate()
                .find_map(|(group, plans)| Some((group, plans.iter().position(|it| *it == shown)?)))
        })
    });
    let on_pick = Callback::new(move |point| solution(point).map_or((), |it| results.show(it)));
    view! { <Plot title=t!("tradeoff") chart describe on_pick picked /> }
}
