//! s-CWT, the savings heuristic of Akpınar, Keçeci, Altıparmak and İç.

use denge_core::savings as core;
pub use denge_core::savings::{MAX_TRACED_STATIONS, MAX_TRACED_WORK, Pair, StepKind};
use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::{NoPlan, Objective, Plan, Problem, Route};

/// s-CWT's plan, passed by the checker.
pub fn solve(problem: &Problem, objective: Objective) -> Result<Plan, NoPlan> {
    let plan = core::solve(&problem.core, objective.to_core()).map_err(NoPlan::from_core)?;
    Ok(Plan::from_core(&plan))
}

/// s-CWT's tours, for a method that starts from them.
pub fn routes(problem: &Problem, objective: Objective) -> Result<Vec<Route>, NoPlan> {
    let routes = core::routes(&problem.core, objective.to_core()).map_err(NoPlan::from_core)?;
    Ok(routes.iter().map(Route::from_core).collect())
}

/// Every step of the run that gives [`solve`] its plan.
pub fn trace(problem: &Problem, objective: Objective) -> Result<Trace, NoPlan> {
    let core::Trace { pairs, steps, limit_seconds, plan, .. } =
        core::trace(&problem.core, objective.to_core()).map_err(NoPlan::from_core)?;
    let step = |core::Step { kind, pair, place, message, routes, .. }| {
        let routes = routes.map(|routes| routes.iter().map(Route::from_core).collect());
        Step { kind, pair, place, message, routes }
    };
    let steps = steps.into_iter().map(step).collect();
    Ok(Trace { pairs, steps, limit_seconds, plan: Plan::from_core(&plan) })
}

/// What s-CWT did to reach its plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trace {
    /// The savings list, largest first.
    pub pairs: Vec<Pair>,
    /// At least one step for each pair, then those of the repair.
    pub steps: Vec<Step>,
    /// The limit on a tour's duration in this run: the shift, or the bisection's best. The last
    /// deliveries may overrun the latter.
    pub limit_seconds: Option<f64>,
    /// The result.
    pub plan: Plan,
}

/// One decision.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// The rule that applied.
    pub kind: StepKind,
    /// The index in [`Trace::pairs`] of the pair at hand. The repair has none.
    pub pair: Option<usize>,
    /// The place that the repair served, or at which a refused tour's load would go wrong.
    pub place: Option<usize>,
    /// What happened and why.
    pub message: Message,
    /// All tours after the step, if it changed one. A tour keeps its index from step to step,
    /// so one that was joined to another stays behind as an empty route.
    pub routes: Option<Vec<Route>>,
}
