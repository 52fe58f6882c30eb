//! Riders turned away a day: with no plan, this plan and every target met, and against cost.

use denge_demand::stocks;
use denge_workbench::{Shared, Solution};
use leptos::prelude::*;

use super::history::{Studied, Study};
use crate::plots::{Chart, Ink, Line, Marker, Plot, PointIndex, Series};
use crate::state::Results;
use crate::units;

/// The plot's series of plans.
const PLANS: usize = 2;

#[component]
pub fn Figures() -> impl IntoView {
    let (study, shown) = (Studied::current().study, expect_context::<Results>().shown);
    let rows = move || {
        let study = study.get()?;
        let scenario = study.scene.scenario();
        let cases = [
            (t!("riders-no-plan"), Some(stocks::tonight(scenario))),
            (t!("riders-this-plan"), shown.get().map(|it| stocks::after_plan(scenario, &it.plan))),
            (t!("riders-on-target"), Some(stocks::on_target(scenario))),
        ];
        let cases = cases.map(|(name, stocks)| (name, stocks.map(|it| study.replay.failures(&it))));
        let most = cases.iter().filter_map(|it| it.1).map(|it| it.total()).fold(1, u64::max);
        let rows = cases.map(|(name, failures)| {
            let daily = |count| riders(study.replay.per_day(count));
            let counts = failures.map(|it| [it.rentals, it.returns, it.total()].map(daily));
            let cells = counts.unwrap_or_else(|| ["…"; 3].map(String::from));
            let width = format!("{}%", failures.map_or(0, |it| 100 * it.total() / most));
            view! {
                <tr>
                    <th scope="row">{name}<span class="rider-bar" style:width=width></span></th>
                    {cells.map(|cell| view! { <td>{cell}</td> })}
                </tr>
            }
        });
        Some(rows)
    };
    let gain = move || Some(saving(&*study.get()?, &*shown.get()?));
    view! {
        <table class="rider-figures">
            <thead>
                <tr>
                    <th scope="col">{t!("riders-turned-away")}</th>
                    <th scope="col">{t!("riders-no-bike")}</th>
                    <th scope="col">{t!("riders-no-dock")}</th>
                    <th scope="col">{t!("riders-in-all")}</th>
                </tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
        <p class="rider-gain">{gain}</p>
    }
}

#[component]
pub fn TradeOff() -> impl IntoView {
    let (study, results) = (Studied::current().study, expect_context::<Results>());
    let plans = Memo::new(move |_| {
        let mut plans: Vec<Shared<Solution>> = results.front.read().plans().to_vec();
        plans.retain(|it| study.read().as_ref().is_some_and(|study| study.scene == it.scene));
        plans.sort_by(|a, b| a.plan.cost.total_cmp(&b.plan.cost));
        plans
    });
    let chart =
        Memo::new(move |_| study.get().map(|it| chart(&it, &plans.read())).unwrap_or_default());
    let plan = move |(series, index): PointIndex| {
        plans.read().get(index).filter(|_| series == PLANS).cloned()
    };
    let describe = Callback::new(move |point: PointIndex| match (study.get(), plan(point)) {
        (Some(study), Some(it)) => {
            t!(
                "riders-point",
                vehicles = it.tours.len(),
                cost = units::money(it.plan.cost),
                saving = saving(&study, &it)
            )
        }
        _ => chart.read().series.get(point.0).map(|it| it.label.clone()).unwrap_or_default(),
    });
    let picked = Memo::new(move |_| {
        let shown = results.shown.get()?;
        Some((PLANS, plans.read().iter().position(|it| *it == shown)?))
    });
    let on_pick = Callback::new(move |point| plan(point).map_or((), |it| results.show(it)));
    view! { <Plot title=t!("riders-tradeoff") chart describe on_pick picked /> }
}

fn chart(study: &Study, plans: &[Shared<Solution>]) -> Chart {
    let scenario = study.scene.scenario();
    let point = |it: &Shared<Solution>| {
        (it.plan.cost, study.failures(&stocks::after_plan(scenario, &it.plan)))
    };
    let (none, least) =
        (study.failures(&stocks::tonight(scenario)), study.failures(&stocks::on_target(scenario)));
    let dearest = plans.last().map_or(1.0, |it| it.plan.cost);
    let series = [
        (
            t!("riders-on-target"),
            Ink::Muted,
            Marker::None,
            Line::Straight,
            vec![(0.0, least), (dearest, least)],
        ),
        (t!("riders-no-plan"), Ink::Danger, Marker::Cross, Line::None, vec![(0.0, none)]),
        (
            t!("riders-plans"),
            Ink::Accent,
            Marker::Dot,
            Line::Straight,
            plans.iter().map(point).collect(),
        ),
    ];
    let series = series.map(|(label, ink, marker, line, points)| Series {
        label,
        ink,
        marker,
        line,
        points,
    });
    Chart { x_title: t!("axis-cost"), y_title: t!("riders-turned-away"), series: series.into() }
}

/// The riders that a plan saves a day, and the cost of each.
fn saving(study: &Study, solution: &Solution) -> String {
    let scenario = study.scene.scenario();
    let before = study.failures(&stocks::tonight(scenario));
    match before - study.failures(&stocks::after_plan(scenario, &solution.plan)) {
        saved @ 0.05.. => t!(
            "riders-saved",
            saved = riders(saved),
            share = units::percent(saved / before),
            cost = units::money(solution.plan.cost / saved)
        ),
        _ => t!("riders-none-saved"),
    }
}

pub fn riders(count: f64) -> String {
    units::number(count, usize::from(count < 10.0))
}
