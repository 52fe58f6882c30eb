//! From a solver's answer back to a plan.

use denge_core::milp as core;
use denge_text::Message;

use crate::{Objective, Plan, Problem};

/// The checked plan that a solution of any model of `problem` stands for. `columns` are names
/// with their values; all but the arcs that are driven may be left out.
pub fn decode(problem: &Problem, columns: &[(String, f64)]) -> Result<Plan, Message> {
    Ok(Plan::from_core(&core::decode(&problem.core, columns)?))
}

/// What a solver's bound says about a plan.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// The bound, never above the plan's value.
    pub lower_bound: f64,
    /// The share of the plan's value that lies above the bound, as solvers and the paper count it.
    pub gap: f64,
    /// Whether the bound meets the plan, within a solver's tolerances.
    pub is_proven: bool,
}

impl Verdict {
    /// Compares a plan's true value with a bound under the same objective.
    pub fn new(plan: &Plan, objective: Objective, bound: f64) -> Self {
        let core::Verdict { lower_bound, gap, is_proven, .. } =
            core::Verdict::new(&plan.into(), objective.to_core(), bound);
        Self { lower_bound, gap, is_proven }
    }
}
