//! Quick lower bounds on makespan and cost, valid under every rule and at any size.

use serde::{Deserialize, Serialize};

use crate::{Objective, Problem};

/// Values that no plan goes below. The best plan may lie well above them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    /// No plan is faster.
    pub makespan_seconds: f64,
    /// No plan is cheaper.
    pub cost: f64,
}

impl Bounds {
    /// The bound under one objective.
    pub fn of(&self, objective: Objective) -> f64 {
        match objective {
            Objective::Time => self.makespan_seconds,
            Objective::Cost => self.cost,
        }
    }
}

/// Bounds both objectives. The values are finite, and mean nothing if no plan exists.
pub fn lower_bounds(problem: &Problem) -> Bounds {
    let bounds = denge_core::bound::lower_bounds(&problem.core);
    Bounds { makespan_seconds: bounds.makespan_seconds, cost: bounds.cost }
}
