//! Tells from the totals alone whether a plan can exist.

use crate::{NoPlan, Scenario};

/// Every reason why a valid scenario has no plan, each with its numbers and what to change.
pub fn check(scenario: &Scenario) -> Result<(), NoPlan> {
    denge_core::feasibility::check(&scenario.into()).map_err(NoPlan::from_core)
}
