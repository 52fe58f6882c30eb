//! What a plan is judged by.

use serde::{Deserialize, Serialize};

use crate::Plan;

/// One of the paper's two objectives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Objective {
    /// When the last vehicle is back.
    Time,
    /// Distance cost plus the fixed cost of each vehicle used.
    #[default]
    Cost,
}

impl Objective {
    /// Both objectives, in the order of a front's ends.
    pub const BOTH: [Self; 2] = [Self::Time, Self::Cost];

    /// The plan's value under this objective.
    pub fn of(self, plan: &Plan) -> f64 {
        match self {
            Self::Time => plan.makespan_seconds,
            Self::Cost => plan.cost,
        }
    }

    /// The objective that breaks this one's ties.
    pub fn other(self) -> Self {
        match self {
            Self::Time => Self::Cost,
            Self::Cost => Self::Time,
        }
    }

    pub(crate) fn to_core(self) -> denge_core::Objective {
        match self {
            Self::Time => denge_core::Objective::Time,
            Self::Cost => denge_core::Objective::Cost,
        }
    }
}
