//! Proves both optima and the whole Pareto front of a small scenario, under every rule.

use denge_core::exact as core;

use crate::{NoPlan, Objective, Plan, Problem};

/// Every undominated pair of makespan and cost, fastest first, each with a plan.
///
/// `known` plans only make the proof quicker; any that break a rule are ignored.
pub fn front(problem: &Problem, known: &[Plan]) -> Result<Vec<Plan>, NoPlan> {
    let plans = core::front(&problem.core, &Plan::all_to_core(known));
    Ok(plans.map_err(NoPlan::from_core)?.iter().map(Plan::from_core).collect())
}

/// The best plan under `objective`, with ties broken by the other objective.
///
/// `known` plans only make the proof quicker; any that break a rule are ignored.
pub fn optimum(problem: &Problem, objective: Objective, known: &[Plan]) -> Result<Plan, NoPlan> {
    let plan = core::optimum(&problem.core, objective.to_core(), &Plan::all_to_core(known));
    Ok(Plan::from_core(&plan.map_err(NoPlan::from_core)?))
}

/// How large the dynamic programme would be.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The stations that must be visited.
    pub stations: usize,
    /// The ways in which a vehicle can have done part of the work. Bounds rule most of them out.
    pub states: f64,
    /// The ways to choose how many vehicles of each type drive.
    pub fleet_mixes: f64,
    core: core::Estimate,
}

/// Counts the states of the dynamic programme, in one pass over the stations.
pub fn estimate(problem: &Problem) -> Estimate {
    let core = core::estimate(&problem.core);
    Estimate { stations: core.stations, states: core.states, fleet_mixes: core.fleet_mixes, core }
}

impl Estimate {
    /// Whether the whole front takes about a second or less in a browser.
    pub fn is_quick(&self) -> bool {
        self.core.is_quick()
    }

    /// Whether the method takes the scenario at all.
    pub fn is_within_limit(&self) -> bool {
        self.core.is_within_limit()
    }

    /// The refusal, with its numbers, if the scenario is past the limit.
    pub fn check(&self) -> Result<(), NoPlan> {
        self.core.check().map_err(NoPlan::from_core)
    }
}
