//! The plan on show in plain words: what it trades, and whether it is proven.

use denge_core::run::Method;
use denge_core::{Front, Objective};
use denge_workbench::{Shared, Solution, Source};
use leptos::prelude::*;

use crate::state::{Results, Status};
use crate::ui::{Icon, icon};
use crate::units;

#[component]
pub fn Reading() -> impl IntoView {
    let results = expect_context::<Results>();
    let trade = move || trade(&*results.shown.get()?, &results.front.read());
    let quality = move || {
        let shown = results.shown.get()?;
        // The exact method breaks ties by the other objective; a model's optimum need not.
        let is_exact = shown.source == Source::Method(Method::Exact)
            && shown.plan.proven_optimal == Some(true);
        let is_proven = is_exact
            || (*results.status.read() == Status::Proven
                && results.front.read().plans().contains(&shown));
        is_proven.then(
            || view! { <p class="proven"><Icon path=icon::CHECK />{t!("proven-optimal")}</p> },
        )
    };
    view! { <div class="reading"><p>{trade}</p>{quality}</div> }
}

fn trade(shown: &Solution, front: &Front<Shared<Solution>>) -> Option<String> {
    let (fastest, cheapest) =
        (&front.best(Objective::Time)?.plan, &front.best(Objective::Cost)?.plan);
    let plan = &shown.plan;
    let differences = |other: &denge_core::Plan| {
        (
            units::duration((other.makespan_seconds - plan.makespan_seconds).abs()),
            units::money((other.cost - plan.cost).abs()),
        )
    };
    let beats = |other: &&Shared<Solution>| {
        other.plan.makespan_seconds < plan.makespan_seconds - 1e-6 && other.plan.cost <= plan.cost
            || other.plan.makespan_seconds <= plan.makespan_seconds
                && other.plan.cost < plan.cost - 1e-6
    };
    Some(if let Some(better) = front.plans().iter().find(beats) {
        let (time, cost) = differences(&better.plan);
        t!("reading-beaten", time = time, cost = cost)
    } else if plan.cost > cheapest.cost + 1e-6 {
        let (time, cost) = differences(cheapest);
        t!("reading-faster", time = time, cost = cost)
    } else if plan.makespan_seconds > fastest.makespan_seconds + 1e-6 {
        let (time, cost) = differences(fastest);
        t!("reading-cheaper", time = time, cost = cost)
    } else {
        t!("reading-both")
    })
}
