//! An attempt to prove the best plan within a time limit. It goes on while other tabs are open.

use std::sync::Arc;

use denge_core::run::{Budget, Method, Request};
use denge_core::{Objective, Plan};
use denge_workbench::{Solution, Source};
use denge_worker::models::Task;
use denge_worker::solve::Update as RunUpdate;
use leptos::prelude::*;

use super::figures::Moment;
use super::state::Phase;
use super::tighten_bound;
use crate::state::Results;
use crate::workers::{TaskSlot, exact};

#[derive(Clone, Copy)]
pub struct Attempt {
    /// What to prove where all the work is to be done.
    pub choice: RwSignal<Objective>,
    pub objective: Memo<Objective>,
    pub seconds: RwSignal<f64>,
    pub phase: RwSignal<Phase>,
    pub history: RwSignal<Vec<Moment>>,
    pub is_proven: RwSignal<bool>,
    pub results: Results,
    task: TaskSlot,
}

impl Attempt {
    pub fn new() -> Self {
        let (results, choice) = (expect_context::<Results>(), RwSignal::new(Objective::Cost));
        let objective = Memo::new(move |_| {
            if results.scene.read().is_night() { Objective::Service } else { choice.get() }
        });
        let (phase, history, is_proven) = Default::default();
        let (seconds, task) = (RwSignal::new(60.0), TaskSlot::new());
        let attempt = Self { choice, objective, seconds, phase, history, is_proven, results, task };
        Effect::new(move || {
            results.scene.track();
            // Read, not just tracked: a memo that is never read never runs.
            objective.get();
            attempt.clear();
        });
        attempt
    }

    pub fn is_running(self) -> bool {
        *self.phase.read() == Phase::Running
    }

    pub fn start(self) {
        let (scene, objective) =
            (self.results.scene.get_untracked(), self.objective.get_untracked());
        let mut request = Request::new(Method::Exact, objective);
        request.budget = Budget::Seconds(self.seconds.get_untracked());
        request.start = Vec::from_iter(
            self.results.front.read_untracked().best(objective).map(|it| it.plan.clone()),
        );
        self.clear();
        self.phase.set(Phase::Running);
        self.task.start(async move {
            let take_in = |update: RunUpdate, bound: Option<f64>| {
                self.record(objective, &update, bound);
                for plan in update.plans {
                    let is_proven = plan.proven_optimal == Some(true);
                    let source =
                        Source::Method(if is_proven { Method::Exact } else { Method::Search });
                    self.is_proven.set(is_proven);
                    self.results
                        .front
                        .maybe_update(|front| front.insert(Solution::new(&scene, plan, source)));
                }
            };
            let outcome =
                exact::run(&Task::Prove(Arc::clone(scene.scenario()), request), &take_in).await;
            self.phase.set(outcome.map_or_else(Phase::Failed, |()| Phase::Ended));
        });
    }

    pub fn stop(self) {
        self.task.stop();
        self.phase.set(Phase::Stopped);
    }

    fn clear(self) {
        self.task.stop();
        self.phase.set(Phase::Idle);
        self.history.set(Vec::new());
        self.is_proven.set(false);
    }

    fn record(self, objective: Objective, update: &RunUpdate, bound: Option<f64>) {
        let value = update.plans.last().map(|plan: &Plan| objective.of(plan));
        self.history.update(|history| {
            let value = value.or(history.last().and_then(|last| last.value));
            // Of a run of equal moments, only the first and the last are drawn.
            if history.len() > 1
                && history.iter().rev().take(2).all(|it| (it.value, it.bound) == (value, bound))
            {
                history.pop();
            }
            history.push(Moment { seconds: update.seconds, value, bound });
        });
        if let Some(bound) = bound {
            tighten_bound(self.results, objective, bound);
        }
    }
}
