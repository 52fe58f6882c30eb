//! What a link or a record holds.

use std::sync::Arc;

use denge_core::{Matrix, Plan, Scenario, checker};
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

    /// The same snapshot with each of the scenario's matrices exchanged.
    pub(crate) fn map_matrices(&self, mut change: impl FnMut(&Matrix) -> Matrix) -> Self {
        let mut scenario = Scenario::clone(&self.scenario);
        scenario.matrices_mut().for_each(|matrix| *matrix = change(matrix));
        Self { scenario: scenario.into(), plan: self.plan.clone() }
    }

    /// The numbers in all the scenario's matrices together.
    pub(crate) fn matrix_cells(&self) -> usize {
        let scenario = &*self.scenario;
        let profiles = scenario.profiles.values().map(|it| 1 + it.durations.iter().count());
        let own = scenario.distances.iter().chain(&scenario.durations).count();
        (own + profiles.sum::<usize>()) * scenario.places().pow(2)
    }
}
