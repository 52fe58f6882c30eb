//! A short search on a variant of the user's scenario.

use std::cell::RefCell;
use std::sync::Arc;

use denge_core::run::{Budget, Method, Request};
use denge_core::{Front, Objective, Plan, Scenario};
use futures::StreamExt;
use futures::channel::mpsc::unbounded;
use futures::future::{Either, select};

use crate::state::Settings;
use crate::workers::{self, Failure};

/// A trial has one objective and a warm start, so it needs less time than a whole front.
const SHARE_OF_FULL_TIME: f64 = 0.5;

/// The best plan found. The search ends early at a plan whose value is `good_enough`.
pub async fn best_plan(
    scenario: &Arc<Scenario>,
    settings: Settings,
    objective: Objective,
    start: &[Plan],
    good_enough: Option<f64>,
) -> Result<Plan, Failure> {
    let mut request = Request::new(Method::Search, objective);
    request.budget =
        Budget::Seconds(settings.seconds_for(scenario.stations.len()) * SHARE_OF_FULL_TIME);
    request.seed = settings.seed.into();
    request.start = start.to_vec();
    let (found, (satisfy, mut satisfied)) =
        (RefCell::new(Front::of(objective.trade_off(), [])), unbounded());
    let keep = |update: denge_worker::solve::Update| {
        let suffices = |plan: &Plan| match objective {
            Objective::Service => good_enough.is_some_and(|it| objective.of(plan) >= it),
            _ => good_enough.is_some_and(|it| objective.of(plan) <= it),
        };
        if update.plans.iter().any(suffices) {
            let _ = satisfy.unbounded_send(());
        }
        found.borrow_mut().extend(update.plans);
    };
    if let Either::Left((outcome, _)) =
        select(Box::pin(workers::solve(scenario, request, &keep)), satisfied.next()).await
    {
        outcome?;
    }
    let best = found.borrow().best(objective).cloned();
    Ok(best.expect("a run that does not fail has sent a plan"))
}
