//! What a plan is judged by.

use serde::{Deserialize, Serialize};

use crate::plan::Plan;
use crate::scenario::Scenario;

/// What to ask of a plan. Time and cost, the paper's two, ask for all the work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Objective {
    /// When the last vehicle is back.
    Time,
    /// Distance cost, the fixed cost of each vehicle used, and pay.
    #[default]
    Cost,
    /// The most worth done.
    Service,
}

impl Objective {
    /// The paper's objectives, in the order of a front's ends.
    pub const BOTH: [Self; 2] = [Self::Time, Self::Cost];

    /// Service under partial service, and cost otherwise.
    pub fn default_for(scenario: &Scenario) -> Self {
        if scenario.rules.partial_service { Self::Service } else { Self::Cost }
    }

    /// The plan's value under this objective.
    pub fn of(self, plan: &Plan) -> f64 {
        match self {
            Self::Time => plan.makespan_seconds,
            Self::Cost => plan.cost,
            Self::Service => plan.service.unwrap_or(0.0),
        }
    }

    /// The objective that breaks this one's ties.
    pub fn other(self) -> Self {
        match self {
            Self::Time | Self::Service => Self::Cost,
            Self::Cost => Self::Time,
        }
    }

    /// What the front that this objective ends sets against cost.
    pub fn trade_off(self) -> TradeOff {
        if self == Self::Service { TradeOff::ServiceCost } else { TradeOff::TimeCost }
    }
}

/// The two values that a [`Front`](crate::Front) sets against each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TradeOff {
    /// All the work: fastest first, cheapest last.
    #[default]
    TimeCost,
    /// Part of the work: cheapest first, most service last.
    ServiceCost,
}

impl TradeOff {
    /// The objectives that the first and the last plan of the front are best at.
    pub fn ends(self) -> [Objective; 2] {
        match self {
            Self::TimeCost => Objective::BOTH,
            Self::ServiceCost => [Objective::Cost, Objective::Service],
        }
    }

    /// A plan's two values, each the lower the better.
    pub(crate) fn losses(self, plan: &Plan) -> (f64, f64) {
        match self {
            Self::TimeCost => (plan.makespan_seconds, plan.cost),
            Self::ServiceCost => (plan.cost, -Objective::Service.of(plan)),
        }
    }
}
