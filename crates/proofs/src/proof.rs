//! Shares a time limit between the search and the methods that bound its plan.

use std::sync::Arc;

use denge_core::bound::{self, Bounds};
use denge_core::run::{Budget, Method, Request, Run};
use denge_core::{NoPlan, NoPlanKind, Objective, Plan, Problem, checker, exact};

use crate::tours::Prover;

/// A plan this close to the bound meets it but for rounding.
const PROVEN_GAP: f64 = 3e-9;
/// Where a proof may follow, the first search takes at most this share of the time.
const SEARCH_SHARE: f64 = 0.15;
/// For time, the dynamic programme is the quicker where it ends soon. It has this share to do so.
const TRIAL_SHARE: f64 = 0.1;

/// How far a [`Proof`] has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Standing {
    /// The best plan's value, once there is a plan.
    pub value: Option<f64>,
    /// No plan beats this.
    pub bound: Option<f64>,
    /// Whether the plan meets the bound.
    pub is_proven: bool,
    /// The share of the time that is spent.
    pub fraction: f64,
    /// Whether there is no more to do.
    pub finished: bool,
}

enum Phase {
    /// The search that began at this time. It is the last phase if it lasts to the limit.
    Search {
        run: Box<Run>,
        began: f64,
        is_last: bool,
    },
    Tours(Box<Prover>),
    /// A short try of the dynamic programme, with the prover that follows if it fails.
    Trial(Box<Prover>),
    DynamicProgramme,
    Finished,
}

/// A proof under way.
pub struct Proof {
    problem: Arc<Problem>,
    request: Request,
    seconds: f64,
    phase: Phase,
    best: Option<Plan>,
    bounds: Option<Bounds>,
    no_plan: Option<NoPlan>,
}

impl Proof {
    /// Prepares a proof for the request's objective, unless the totals rule a plan out. The budget
    /// is the time limit; one in iterations limits only the searches.
    pub fn new(problem: Arc<Problem>, mut request: Request) -> Result<Self, NoPlan> {
        (request.method, request.whole_front) = (Method::Search, false);
        (request.time_limit, request.cost_limit) = (None, None);
        if request.objective == Objective::Service && !problem.rules().partial_service {
            request.objective = Objective::Cost;
        }
        let seconds =
            if let Budget::Seconds(seconds) = request.budget { seconds } else { f64::INFINITY };
        let may_prove = exact::estimate(&problem).is_within_limit()
            || Prover::takes(&problem, request.objective);
        let mut first = request.clone();
        if may_prove && seconds.is_finite() {
            let stations = problem.places_to_visit().count() as f64;
            first.budget = Budget::Seconds(
                (stations.powi(3) / 16_000.0).max(0.02).min(SEARCH_SHARE * seconds),
            );
        }
        let run = Box::new(Run::new(Arc::clone(&problem), first)?);
        let phase = Phase::Search { run, began: 0.0, is_last: !may_prove };
        Ok(Self { problem, request, seconds, phase, best: None, bounds: None, no_plan: None })
    }

    /// Works until `clock`, the seconds since the proof began, reads `pause_at`. A step may pass
    /// that by a few seconds, and the dynamic programme by more; all heed the time limit.
    pub fn advance(&mut self, clock: &dyn Fn() -> f64, pause_at: f64) -> Standing {
        loop {
            let phase = std::mem::replace(&mut self.phase, Phase::Finished);
            self.phase = self.step(phase, clock, pause_at);
            let is_searching = matches!(self.phase, Phase::Search { .. });
            if self.is_proven() || (clock() >= self.seconds && !is_searching) {
                self.phase = Phase::Finished;
            }
            let finished = matches!(self.phase, Phase::Finished);
            if finished || clock() >= pause_at {
                let value = self.best.as_ref().map(|plan| self.request.objective.of(plan));
                let fraction = if finished { 1.0 } else { (clock() / self.seconds).min(1.0) };
                return Standing {
                    value,
                    bound: self.bound(),
                    is_proven: self.is_proven(),
                    fraction,
                    finished,
                };
            }
        }
    }

    /// The best plan so far, passed by the checker and with its bound, or why there is none.
    pub fn finish(&self) -> Result<Plan, NoPlan> {
        let Some(mut plan) = self.best.clone() else {
            let none = NoPlan::new(NoPlanKind::NotFound, denge_text::msg!("search-not-begun"));
            return Err(self.no_plan.clone().unwrap_or(none));
        };
        plan.proven_optimal = Some(self.is_proven());
        (plan.lower_bound, plan.upper_bound) = match self.request.objective {
            Objective::Service => (None, self.bound()),
            _ => (self.bound(), None),
        };
        Ok(plan)
    }

    fn step(&mut self, phase: Phase, clock: &dyn Fn() -> f64, pause_at: f64) -> Phase {
        let (problem, objective, seconds) =
            (Arc::clone(&self.problem), self.request.objective, self.seconds);
        let has_time = || clock() < seconds;
        match phase {
            Phase::Search { mut run, began, is_last } => {
                let finished = run.advance(&|| clock() - began, pause_at - began).finished;
                match run.finish() {
                    Ok(front) => front.into_plans().into_iter().for_each(|plan| self.offer(plan)),
                    Err(no_plan) => self.no_plan = Some(no_plan),
                }
                let paused = clock();
                self.bounds.get_or_insert_with(|| bound::bounds_on(&problem, &[objective]));
                // The first bound can take longer than all of the short search before a proof.
                let began = if is_last { began } else { began + clock() - paused };
                match (finished, is_last) {
                    (false, _) => Phase::Search { run, began, is_last },
                    (true, true) => Phase::Finished,
                    (true, false) => self.first_method(),
                }
            }
            Phase::Tours(mut prover) => {
                if let Some(plan) = prover.step(&problem, &has_time) {
                    // The prover counts on its plan, so its bound is void without it.
                    let Ok(plan) = checker::approve(problem.scenario(), plan) else {
                        return Phase::DynamicProgramme;
                    };
                    prover.learn_of(objective.of(&plan));
                    self.offer(plan);
                }
                self.bounds.get_or_insert_default().tighten(objective, prover.bound);
                if prover.has_work() { Phase::Tours(prover) } else { Phase::DynamicProgramme }
            }
            Phase::Trial(prover) => {
                let until = seconds.min(clock() + TRIAL_SHARE * seconds);
                let is_settled = self.dynamic_programme(&|| clock() < until);
                if is_settled { Phase::Finished } else { Phase::Tours(prover) }
            }
            Phase::DynamicProgramme if self.dynamic_programme(&has_time) => Phase::Finished,
            Phase::DynamicProgramme => self.last_search(clock()),
            Phase::Finished => Phase::Finished,
        }
    }

    /// Says whether it settled the matter, with the best plan or with a proof that there is none.
    fn dynamic_programme(&mut self, has_time: &dyn Fn() -> bool) -> bool {
        let objective = self.request.objective;
        match exact::optimum_while(&self.problem, objective, self.best.as_slice(), has_time) {
            Ok(plan) => {
                self.bounds.get_or_insert_default().tighten(objective, objective.of(&plan));
                self.best = Some(plan);
            }
            Err(no_plan) if no_plan.kind == NoPlanKind::Impossible => self.no_plan = Some(no_plan),
            Err(_) => return false,
        }
        true
    }

    fn first_method(&self) -> Phase {
        let is_quick = exact::estimate(&self.problem).is_quick();
        let plan = self.best.as_ref().filter(|_| !is_quick && !self.is_proven());
        let prover = plan.and_then(|plan| {
            Prover::new(&self.problem, self.request.objective, plan, self.bound()?)
        });
        let phase =
            if self.request.objective == Objective::Time { Phase::Trial } else { Phase::Tours };
        prover.map_or(Phase::DynamicProgramme, |prover| phase(Box::new(prover)))
    }

    /// With no proof to be had, the time that is left goes to the plan.
    fn last_search(&self, began: f64) -> Phase {
        let mut request = self.request.clone();
        request.start.extend(self.best.clone());
        if self.seconds.is_finite() {
            request.budget = Budget::Seconds(self.seconds - began);
        }
        let run =
            Run::new(Arc::clone(&self.problem), request).ok().filter(|_| began < self.seconds);
        run.map_or(Phase::Finished, |run| Phase::Search {
            run: Box::new(run),
            began,
            is_last: true,
        })
    }

    fn offer(&mut self, plan: Plan) {
        let objective = self.request.objective;
        let loss = |plan: &Plan| {
            objective.of(plan) * if objective == Objective::Service { -1.0 } else { 1.0 }
        };
        if self.best.as_ref().is_none_or(|best| loss(&plan) <= loss(best)) {
            self.best = Some(plan);
        }
    }

    fn is_proven(&self) -> bool {
        let both = self.bounds.as_ref().zip(self.best.as_ref());
        both.is_some_and(|(bounds, plan)| bounds.gap(self.request.objective, plan) <= PROVEN_GAP)
    }

    fn bound(&self) -> Option<f64> {
        let objective = self.request.objective;
        let value = self.best.as_ref().filter(|_| self.is_proven()).map(|plan| objective.of(plan));
        value.or(self.bounds.map(|bounds| bounds.of(objective)))
    }
}
