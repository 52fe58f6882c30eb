//! One driver for every method, in slices, so that a worker, a command line and a test share it.
//!
//! ```
//! use std::sync::Arc;
//!
//! use denge_core::run::{Budget, Method, Request, Run};
//! use denge_core::{Objective, Problem, generate};
//!
//! let problem = Arc::new(Problem::new(generate::campus(12, 1))?);
//! let mut request = Request::new(Method::Search, Objective::Cost);
//! request.budget = Budget::Iterations(2_000);
//! let mut run = Run::new(problem, request)?;
//! while !run.advance(&|| 0.0, f64::INFINITY).finished {}
//! assert!(run.finish()?.best(Objective::Cost).is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod rounds;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use crate::request::{Budget, Method, Request};
use crate::search::{BATCH, Search};
pub use crate::search::{Part, PartSolver};
use crate::{
    Front, NoPlan, NoPlanKind, Objective, Plan, Problem, checker, exact, feasibility, savings,
};
pub use rounds::gains_by_sharing;

/// The search that gives the exact method plans to prune with. A small proof gains little by them.
fn search_before_proof(problem: &Problem) -> Budget {
    let stations = problem.places_to_visit().count() as u64;
    Budget::Iterations((stations.pow(4) / 4).clamp(500, 10_000))
}

/// How far a [`Run`] has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// Iterations of the search so far.
    pub iterations: u64,
    /// The share of the work done, from 0 to 1.
    pub fraction: f64,
    /// Whether there is no more to do.
    pub finished: bool,
}

type Prove = fn(&Run) -> Result<Front, NoPlan>;

/// A method at work on a problem.
pub struct Run {
    problem: Arc<Problem>,
    request: Request,
    search: Option<Search>,
    prove: Option<Prove>,
    /// The answer of s-CWT or of the exact method, once there is one.
    answer: Option<Result<Front, NoPlan>>,
    is_answer_taken: bool,
    progress: Progress,
}

impl Run {
    /// Prepares a run, unless the totals rule a plan out or the method refuses the scenario.
    pub fn new(problem: Arc<Problem>, request: Request) -> Result<Self, NoPlan> {
        let run = Self { prove: Some(Self::proof), ..Self::without_proof(problem, request)? };
        if run.request.method == Method::Exact {
            exact::SUPPORT.check(run.problem.scenario())?;
            exact::estimate(&run.problem).check()?;
        }
        Ok(run)
    }

    /// The same for a program that should not carry the exact method's code. Asked for that
    /// method, the run ends with the plans of the short search that comes before a proof.
    pub fn without_proof(problem: Arc<Problem>, mut request: Request) -> Result<Self, NoPlan> {
        // Where no work may be left, every plan gives the same service, and ties go to the cheaper.
        if request.objective == Objective::Service && !problem.rules().partial_service {
            request.objective = Objective::Cost;
        }
        if request.method == Method::Savings {
            savings::SUPPORT.check(problem.scenario())?;
        }
        feasibility::check_problem(&problem, request.objective)?;
        let (progress, is_answer_taken) = (Progress::default(), false);
        Ok(Self {
            problem,
            request,
            search: None,
            prove: None,
            answer: None,
            is_answer_taken,
            progress,
        })
    }

    /// Works until `clock`, the seconds since the run began, reads `pause_at`. It returns early
    /// when it has its first plan, and when it is finished. Making the first plan, and the exact
    /// method's proof, each take one call however long that is.
    pub fn advance(&mut self, clock: &dyn Fn() -> f64, pause_at: f64) -> Progress {
        if self.progress.finished {
            return self.progress;
        }
        match self.request.method {
            Method::Savings => self.conclude(self.savings()),
            Method::Search => self.progress = self.search(self.request.budget, clock, pause_at),
            Method::Exact if self.progress.fraction < 0.5 => {
                let Progress { iterations, fraction, .. } =
                    self.search(search_before_proof(&self.problem), clock, pause_at);
                self.progress = Progress { iterations, fraction: fraction / 2.0, finished: false };
            }
            Method::Exact => self.conclude(self.prove.unwrap_or(Self::finish)(self)),
        }
        self.progress
    }

    /// The plans that entered the run's front since the last call, passed by the checker.
    pub fn take_new_plans(&mut self) -> Vec<Plan> {
        let plans: Vec<Plan> = match (&self.answer, &mut self.search) {
            (Some(Ok(front)), _) if !self.is_answer_taken => {
                self.is_answer_taken = true;
                return front.plans().to_vec();
            }
            (None, Some(search)) => search.take_new_plans().collect(),
            _ => Vec::new(),
        };
        plans.into_iter().filter_map(|plan| self.approve(plan).ok()).collect()
    }

    /// The best plans so far, passed by the checker, or why there is none. Unless the whole front
    /// was asked for, there is one. The run can go on afterwards.
    pub fn finish(&self) -> Result<Front, NoPlan> {
        match (&self.answer, &self.search) {
            (Some(answer), _) => answer.clone(),
            (None, Some(search)) if search.has_plan() => {
                let plans = search.plans().map(|plan| self.approve(plan));
                Ok(Front::of(
                    self.request.objective.trade_off(),
                    plans.collect::<Result<Vec<_>, _>>()?,
                ))
            }
            (None, Some(search)) => Err(search.shortfall()),
            (None, None) => {
                Err(NoPlan::new(NoPlanKind::NotFound, denge_text::msg!("search-not-begun")))
            }
        }
    }

    fn search(&mut self, budget: Budget, clock: &dyn Fn() -> f64, pause_at: f64) -> Progress {
        let had_plan = self.search.as_ref().is_some_and(Search::has_plan);
        let search =
            (self.search).get_or_insert_with(|| Search::new(self.problem.clone(), &self.request));
        let mut has_worked = false;
        loop {
            let (now, iterations) = (clock(), search.iterations());
            let (fraction, left) = budget.spent(now, iterations);
            if left == 0 || !search.has_work() {
                search.harvest();
                return Progress { iterations, fraction: 1.0, finished: true };
            }
            if (has_worked && now >= pause_at) || (search.has_plan() && !had_plan) {
                return Progress { iterations, fraction, finished: false };
            }
            search.work(left.min(BATCH), fraction);
            has_worked = true;
        }
    }

    fn savings(&self) -> Result<Front, NoPlan> {
        let solve = |objective| savings::solve(&self.problem, objective);
        let first = solve(self.request.objective);
        let second = self.request.whole_front.then(|| solve(self.request.objective.other()).ok());
        match (first, second.flatten()) {
            (Err(no_plan), None) => Err(no_plan),
            (first, second) => Ok(first.into_iter().chain(second).collect()),
        }
    }

    fn proof(&self) -> Result<Front, NoPlan> {
        let known = self.finish().unwrap_or_default();
        let (problem, objective) = (&self.problem, self.request.objective);
        let plans = match (self.request.whole_front, objective) {
            (true, Objective::Service) => exact::service_front(problem, known.plans())?,
            (true, _) => exact::front(problem, known.plans())?,
            (false, _) => vec![exact::optimum(problem, objective, known.plans())?],
        };
        Ok(Front::of(objective.trade_off(), plans))
    }

    fn conclude(&mut self, answer: Result<Front, NoPlan>) {
        self.answer = Some(answer);
        self.progress = Progress { fraction: 1.0, finished: true, ..self.progress };
    }

    /// Checks a plan of the search's.
    fn approve(&self, mut plan: Plan) -> Result<Plan, NoPlan> {
        plan.proven_optimal = (self.request.method == Method::Exact).then_some(false);
        checker::approve(self.problem.scenario(), plan)
            .map_err(|reason| NoPlan::new(NoPlanKind::NotFound, reason))
    }
}
