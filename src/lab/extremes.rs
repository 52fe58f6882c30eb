//! The third study: each instance's fastest and cheapest plan.

use denge_core::Objective;
use denge_studies::published::{EXAMPLE_EXTREMES, EXAMPLE_STATIONS};
use denge_studies::{Outcome, Study, Totals};
use leptos::prelude::*;

use super::run::Lab;
use super::table::{Row, excess, figure, table};
use crate::plots::{Chart, Ink, Line, Marker, Plot, Series};
use crate::state::{Route, Workspace};
use crate::ui::{Button, SelectField};
use crate::units;

pub fn findings(lab: Lab) -> impl IntoView {
    let fronts = Memo::new(move |_| {
        lab.outcomes
            .read()
            .iter()
            .filter(|it| it.trial.study == Study::Extremes)
            .cloned()
            .collect::<Vec<_>>()
    });
    let headings = vec![
        t!("lab-instance"),
        t!("lab-stations"),
        t!("lab-fastest"),
        t!("lab-cheapest"),
        t!("lab-extra-cost"),
        t!("lab-extra-time"),
        t!("lab-proven"),
    ];
    let rows = move || {
        let ours = |it: &Outcome| {
            Row::ours(cells(
                it.trial.instance.to_string(),
                it.trial.stations,
                ends(it),
                t!("lab-is-proven", proven = u32::from(it.proven)),
            ))
        };
        let paper = Row::published(cells(
            t!("lab-paper-example"),
            EXAMPLE_STATIONS,
            Some(EXAMPLE_EXTREMES),
            figure(None, excess),
        ));
        fronts.read().iter().map(ours).chain([paper]).collect()
    };
    let has_fronts = Memo::new(move |_| !fronts.read().is_empty());
    view! {
        {table(t!("lab-extremes-table"), headings, Signal::derive(rows))}
        {move || has_fronts.get().then(|| untrack(|| plots(fronts)))}
    }
}

fn ends(outcome: &Outcome) -> Option<[Totals; 2]> {
    Some([outcome.best(Objective::Time)?, outcome.best(Objective::Cost)?])
}

/// The shares by which a plan takes longer than the fastest and costs more than the cheapest.
fn extras(plan: Totals, [fastest, cheapest]: [Totals; 2]) -> (f64, f64) {
    (plan.makespan_seconds / fastest.makespan_seconds - 1.0, plan.cost / cheapest.cost - 1.0)
}

fn cells(name: String, stations: usize, ends: Option<[Totals; 2]>, proven: String) -> Vec<String> {
    let totals = |it: Totals| {
        format!("{} · {}", units::duration(it.makespan_seconds), units::money(it.cost))
    };
    let end = |at: usize| ends.map_or_else(|| figure(None, excess), |ends| totals(ends[at]));
    let extra_cost = figure(ends.map(|ends| extras(ends[0], ends).1), excess);
    let extra_time = figure(ends.map(|ends| extras(ends[1], ends).0), excess);
    vec![name, stations.to_string(), end(0), end(1), extra_cost, extra_time, proven]
}

fn plots(fronts: Memo<Vec<Outcome>>) -> impl IntoView {
    let (workspace, route, chosen) =
        (expect_context::<Workspace>(), expect_context::<Route>(), RwSignal::new(0));
    let front = move || fronts.read().get(chosen.get()).cloned();
    let options = Signal::derive(move || {
        fronts
            .read()
            .iter()
            .map(|it| {
                t!(
                    "lab-instance-option",
                    instance = it.trial.instance,
                    stations = it.trial.stations
                )
            })
            .collect()
    });
    let open = move || {
        if untrack(front).is_some_and(|it| workspace.open(it.trial.scenario()).is_ok()) {
            route.go("");
        }
    };
    view! {
        <div class="row bottom">
            <SelectField label=t!("lab-instance") options value=chosen on_change=move |at| chosen.set(at) />
            <Button label=t!("lab-open") on_click=open />
        </div>
        <div class="lab-plots">
            <Plot title=t!("lab-front-plot") chart=Signal::derive(move || front().map(|it| front_chart(&it)).unwrap_or_default()) />
            <Plot title=t!("lab-price-plot") chart=Signal::derive(move || price_chart(&fronts.read())) />
        </div>
    }
}

fn front_chart(outcome: &Outcome) -> Chart {
    let point = |it: &Totals| (it.makespan_seconds / 60.0, it.cost);
    let end = |label, ink, objective| Series {
        label,
        ink,
        marker: Marker::Square,
        line: Line::None,
        points: outcome.best(objective).iter().map(point).collect(),
    };
    let front = Series {
        label: t!("front"),
        ink: Ink::Accent,
        marker: Marker::Dot,
        line: Line::Steps,
        points: outcome.plans.iter().map(point).collect(),
    };
    let series = vec![
        front,
        end(t!("lab-cheapest-end"), Ink::Blue, Objective::Cost),
        end(t!("lab-fastest-end"), Ink::Orange, Objective::Time),
    ];
    Chart { x_title: t!("axis-time"), y_title: t!("axis-cost"), series }
}

/// What each instance's extremes give up, beside the paper's example.
fn price_chart(fronts: &[Outcome]) -> Chart {
    let point =
        |ends: [Totals; 2]| (100.0 * extras(ends[1], ends).0, 100.0 * extras(ends[0], ends).1);
    let series = vec![
        Series {
            label: t!("lab-paper-example"),
            ink: Ink::Muted,
            marker: Marker::Cross,
            line: Line::None,
            points: vec![point(EXAMPLE_EXTREMES)],
        },
        Series {
            label: t!("lab-count"),
            ink: Ink::Accent,
            marker: Marker::Dot,
            line: Line::None,
            points: fronts.iter().filter_map(ends).map(point).collect(),
        },
    ];
    Chart { x_title: t!("lab-extra-time-axis"), y_title: t!("lab-extra-cost-axis"), series }
}
