//! What a link or a record holds.

use std::sync::Arc;

use denge_core::{Plan, Scenario, checker};
use serde::{Deserialize, Serialize};

/// A scenario, and perhaps the plan that was on show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Snapshot {
    /// As in a scenario file.
    pub scenario: Arc<Scenario>,
    /// As in a plan file.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plan: Option<Plan>,
}

impl Snapshot {
    /// Whether the scenario is valid, and the plan states its totals and keeps every rule.
    pub(crate) fn is_sound(&self) -> bool {
        let is_feasible = |plan: &Plan| {
            (plan.makespan_seconds + plan.cost).is_finite()
                && checker::check(&self.scenario, plan).violations.is_empty()
        };
        self.scenario.validate().is_ok() && self.plan.as_ref().is_none_or(is_feasible)
    }

    /// Whether the matrix alone makes the JSON longer than `bytes`, which takes no time to tell.
    pub(crate) fn is_surely_over(&self, bytes: usize) -> bool {
        let cells = self.scenario.distances.as_ref().map_or(0, |rows| rows.len().pow(2));
        cells > bytes / "0.0,".len()
    }
}
