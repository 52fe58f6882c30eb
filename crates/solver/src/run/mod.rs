//! One driver for every method, in slices, so that a worker, a command line and a test share it.
//!
//! ```
//! use std::sync::Arc;
//!
//! use denge_solver::run::{Budget, Method, Request, Run};
//! use denge_solver::{Objective, Problem, generate};
//!
//! let problem = Arc::new(Problem::new(generate::campus(12, 1))?);
//! let mut request = Request::new(Method::Search, Objective::Cost);
//! request.budget = Budget::Iterations(2_000);
//! let mut run = Run::new(problem, request)?;
//! while !run.advance(&|| 0.0, f64::INFINITY).finished {}
//! assert!(run.finish()?.best(Objective::Cost).is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod request;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use denge_core::run::Progress;

use crate::{Front, NoPlan, Plan, Problem};
pub use request::{Budget, Method, Request};

/// A method at work on a problem.
pub struct Run {
    /// The core's run may keep cells, and this one was released as `Sync`.
    core: Mutex<denge_core::run::Run>,
}

impl Run {
    /// Prepares a run, unless the totals rule a plan out or the method refuses the scenario.
    pub fn new(problem: Arc<Problem>, request: Request) -> Result<Self, NoPlan> {
        let run = denge_core::run::Run::new(problem.core.clone(), request.to_core());
        Ok(Self { core: Mutex::new(run.map_err(NoPlan::from_core)?) })
    }

    /// Works until `clock`, the seconds since the run began, reads `pause_at`. It returns early
    /// when it has its first plan, and when it is finished. Making the first plan, and the exact
    /// method's proof, each take one call however long that is.
    pub fn advance(&mut self, clock: &dyn Fn() -> f64, pause_at: f64) -> Progress {
        self.core().advance(clock, pause_at)
    }

    /// The plans that entered the run's front since the last call, passed by the checker.
    pub fn take_new_plans(&mut self) -> Vec<Plan> {
        self.core().take_new_plans().iter().map(Plan::from_core).collect()
    }

    /// The best plans so far, passed by the checker, or why there is none. Unless the whole front
    /// was asked for, there is one. The run can go on afterwards.
    pub fn finish(&self) -> Result<Front, NoPlan> {
        Ok(self
            .core()
            .finish()
            .map_err(NoPlan::from_core)?
            .plans()
            .iter()
            .map(Plan::from_core)
            .collect())
    }

    fn core(&self) -> MutexGuard<'_, denge_core::run::Run> {
        self.core.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
