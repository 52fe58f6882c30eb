//! Checks any plan against a scenario and lists every broken rule.

use denge_core::checker as core;
use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::{Plan, Scenario};

/// A broken rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Violation {
    /// The rule, in words.
    pub message: Message,
    /// The index of the tour at fault, if one is.
    pub tour: Option<usize>,
    /// The index in the scenario of the station concerned, if one is.
    pub station: Option<usize>,
}

/// A plan's true values and what is wrong with it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// When the last vehicle is back.
    pub makespan_seconds: f64,
    /// Distance cost plus fixed costs.
    pub cost: f64,
    /// Every broken rule; empty for a feasible plan.
    pub violations: Vec<Violation>,
}

impl Report {
    /// Whether the plan keeps every rule.
    pub fn is_feasible(&self) -> bool {
        self.violations.is_empty()
    }
}

/// Checks a plan against a valid scenario.
pub fn check(scenario: &Scenario, plan: &Plan) -> Report {
    let core::Report { makespan_seconds, cost, violations, .. } =
        core::check(&scenario.into(), &plan.into());
    let violation =
        |core::Violation { message, tour, station, .. }| Violation { message, tour, station };
    Report { makespan_seconds, cost, violations: violations.into_iter().map(violation).collect() }
}

/// The plan if it keeps every rule, or else the first rule that it breaks. Every method's
/// plans pass through here before anyone sees them.
pub fn approve(scenario: &Scenario, plan: Plan) -> Result<Plan, Message> {
    core::approve(&scenario.into(), (&plan).into()).map(|_| plan)
}
