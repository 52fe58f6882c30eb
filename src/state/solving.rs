//! The run that fills `Results`: the chosen method, then a proof where one is quick.

use std::cell::{Cell, RefCell};

use denge_core::run::{Budget, Method, Request, gains_by_sharing};
use denge_core::{Front, Objective, Plan, exact, feasibility, savings};
use denge_workbench::{Scene, Shared, Solution, Source};
use denge_worker::solve::Update as RunUpdate;
use futures::channel::oneshot;
use futures::future::{join, join_all};
use leptos::prelude::*;

use super::results::{Effort, Milestone, Results, Status};
use crate::workers::{self, Failure};

/// Where a proof follows at once, the search need only fill the wait.
const SECONDS_BEFORE_PROOF: f64 = 0.2;
/// One point of a front gets this share of the time that the whole front had.
const POLISH_SHARE: f64 = 0.5;

impl Results {
    /// Solves the present scene, starting from the last plans for it or for an earlier form of it.
    pub fn solve(self) {
        let scene = self.scene.get_untracked();
        if self.front.with_untracked(|front| front.plans().iter().any(|it| it.scene != scene))
            || self.front.with_untracked(|front| front.plans().is_empty())
            || self.last_found.with_value(Vec::is_empty)
        {
            self.front.set(Front::of(self.objective.get_untracked().trade_off(), []));
        }
        self.others.update(|others| {
            others.retain(|it| it.scene == scene && !matches!(it.source, Source::Method(_)))
        });
        self.bounds.set(None);
        self.milestones.set(Vec::new());
        self.effort.set(Effort::default());
        self.task.stop();
        if let Err(no_plan) = feasibility::check(scene.scenario()) {
            return self.status.set(Status::Failed(Failure::NoPlan(no_plan)));
        }
        let is_exact = self.settings.get_untracked().method == Method::Exact;
        self.status.set(if is_exact { Status::Proving } else { Status::Searching });
        self.task.start(async move {
            let outcome = self.run(&scene).await;
            self.status.set(outcome.unwrap_or_else(Status::Failed));
        });
    }

    /// Spends more time on the inner point of a finished front that is being looked at.
    pub(super) fn polish(self, point: Shared<Solution>) {
        let (scene, settings) = (point.scene.clone(), self.settings.get_untracked());
        let is_open = *self.status.read_untracked() == Status::Done
            && settings.method == Method::Search
            && !point.tours.is_empty()
            && self.front.read_untracked().plans().contains(&point);
        if !is_open {
            return;
        }
        let mut request = self.request(Method::Search);
        (request.whole_front, request.start) = (false, vec![point.plan.clone()]);
        request.budget =
            Budget::Seconds(settings.seconds_for(scene.scenario().stations.len()) * POLISH_SHARE);
        if scene.is_night() {
            request.cost_limit = Some(point.plan.cost);
        } else {
            (request.objective, request.time_limit) =
                (Objective::Cost, Some(point.plan.makespan_seconds));
        }
        self.task.start(async move {
            let keep = |update: RunUpdate| self.take_in(&scene, Method::Search, update.plans);
            // The point stays as it is if this fails.
            let _ = workers::solve(scene.scenario(), request, &keep).await;
        });
    }

    async fn run(self, scene: &Shared<Scene>) -> Result<Status, Failure> {
        let settings = self.settings.get_untracked();
        let proof_follows = settings.method == Method::Search
            && exact::SUPPORT.check(scene.scenario()).is_ok()
            && exact::estimate(&scene.problem).is_quick();
        let stations = scene.scenario().stations.len();
        let seconds = match settings.seconds {
            None if proof_follows => SECONDS_BEFORE_PROOF,
            _ => settings.seconds_for(stations),
        };
        let mut request = self.request(settings.method);
        request.budget = Budget::Seconds(seconds);
        self.show_a_plan_while_workers_load(scene);
        let workers =
            if settings.method == Method::Search { settings.workers_for(stations) } else { 1 };
        // They need a worker of their own, whose start would hold up the first plan.
        let (first_word, heard) = oneshot::channel();
        let yardsticks = async {
            let _ = heard.await;
            self.gather_yardsticks(scene, settings.method).await;
        };
        let search = self.run_on_workers(scene, &request, workers, first_word);
        let (outcome, ()) = join(search, yardsticks).await;
        if proof_follows && !matches!(outcome, Err(Failure::WorkerDied(_))) {
            self.status.set(Status::Proving);
            let request = self.request(Method::Exact);
            if workers::solve(scene.scenario(), request, &|update| {
                self.take_in(scene, Method::Exact, update.plans)
            })
            .await
            .is_ok()
            {
                return Ok(Status::Proven);
            }
        }
        outcome
            .map(|()| if settings.method == Method::Exact { Status::Proven } else { Status::Done })
    }

    /// The workers are a third of the site's download, and s-CWT takes a moment on a small scene.
    fn show_a_plan_while_workers_load(self, scene: &Shared<Scene>) {
        thread_local!(static IS_FIRST_RUN: Cell<bool> = const { Cell::new(true) });
        let scenario = scene.scenario();
        let is_small = scenario.stations.len() <= savings::MAX_TRACED_STATIONS
            && scenario.work() <= savings::MAX_TRACED_WORK;
        if IS_FIRST_RUN.replace(false) && is_small {
            let plan = savings::solve(&scene.problem, self.objective.get_untracked());
            self.take_in(scene, Method::Savings, plan.into_iter().collect());
        }
    }

    fn request(self, method: Method) -> Request {
        let mut request = Request::new(method, self.objective.get_untracked());
        request.whole_front = true;
        request.seed = self.settings.get_untracked().seed.into();
        request.start = self.extreme_plans();
        request
    }

    /// Drops `first_word` when a worker first reports.
    async fn run_on_workers(
        self,
        scene: &Shared<Scene>,
        request: &Request,
        count: usize,
        first_word: oneshot::Sender<()>,
    ) -> Result<(), Failure> {
        let first_word = &Cell::new(Some(first_word));
        let iterations = &RefCell::new(vec![0; count]);
        // In a city the workers improve parts of one plan; elsewhere each runs its own search.
        let shares = count > 1 && gains_by_sharing(&scene.problem);
        let runs = (0..if shares { 1 } else { count }).map(|index| async move {
            let on_update = |update: RunUpdate| {
                drop(first_word.take());
                iterations.borrow_mut()[index] = update.iterations;
                self.effort.update(|effort| {
                    effort.iterations = iterations.borrow().iter().sum();
                    effort.seconds = effort.seconds.max(update.seconds);
                    effort.fraction = effort.fraction.max(update.fraction);
                });
                self.take_in(scene, request.method, update.plans);
            };
            match shares {
                true => {
                    workers::solve_together(scene.scenario(), request.clone(), count, &on_update)
                        .await
                }
                false => {
                    workers::solve(scene.scenario(), request.for_thread(index), &on_update).await
                }
            }
        });
        let failures: Vec<Failure> =
            join_all(runs).await.into_iter().filter_map(Result::err).collect();
        let has_plan = self.front.with_untracked(|front| !front.plans().is_empty());
        // One worker's lack of a plan is no failure if another found one; a death always is.
        failures
            .into_iter()
            .find(|failure| !has_plan || matches!(failure, Failure::WorkerDied(_)))
            .map_or(Ok(()), Err)
    }

    /// Fetches what plans are measured against: s-CWT's plans and the lower bounds.
    async fn gather_yardsticks(self, scene: &Shared<Scene>, method: Method) {
        if method != Method::Savings && savings::SUPPORT.check(scene.scenario()).is_ok() {
            let mut request = Request::new(Method::Savings, Objective::Cost);
            request.whole_front = true;
            let keep = |update: RunUpdate| {
                let found = update
                    .plans
                    .into_iter()
                    .map(|plan| Solution::new(scene, plan, Source::Method(Method::Savings)));
                self.others.update(|others| others.extend(found));
            };
            // Under some rules s-CWT has no plan, and the plot goes without.
            let _ = workers::solve(scene.scenario(), request, &keep).await;
        }
        self.bounds.set(workers::lower_bounds(scene.scenario()).await);
    }

    fn take_in(self, scene: &Shared<Scene>, method: Method, plans: Vec<Plan>) {
        let picked = self
            .picked
            .get_untracked()
            .filter(|it| self.front.read_untracked().plans().contains(it));
        self.front.maybe_update(|front| {
            plans.into_iter().fold(false, |grew, plan| {
                front.insert(Solution::new(scene, plan, Source::Method(method))) | grew
            })
        });
        let front = self.front.get_untracked();
        if let Some(beaten) = picked.filter(|it| !front.plans().contains(it)) {
            self.picked.set(heir(&front, &beaten));
        }
        let (Some(first), Some(last)) = (front.plans().first(), front.plans().last()) else {
            return;
        };
        let now = Milestone {
            seconds: self.effort.get_untracked().seconds,
            makespan_seconds: first.plan.makespan_seconds,
            cost: last.plan.cost,
            share: last.outcome.share(),
        };
        self.milestones.maybe_update(|milestones| {
            let is_new =
                milestones.last().is_none_or(|&it| Milestone { seconds: now.seconds, ..it } != now);
            if is_new {
                milestones.push(now);
            }
            is_new
        });
        // The cheap end of a night does next to nothing, and is no use as a start.
        let first = Some(first).filter(|&it| it != last && !scene.is_night());
        self.last_found.set_value(first.into_iter().chain([last]).cloned().collect());
    }
}

/// The plan of the front that has taken a beaten one's place: the best within its time or cost.
fn heir(front: &Front<Shared<Solution>>, beaten: &Solution) -> Option<Shared<Solution>> {
    let [first, _] = front.trade_off().ends();
    let limit = first.of(&beaten.plan) * (1.0 + 1e-9);
    front.plans().iter().rfind(|it| first.of(&it.plan) <= limit).cloned()
}
