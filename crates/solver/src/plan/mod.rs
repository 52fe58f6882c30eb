//! What the vehicles do, as the plan file has it.

mod convert;

use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::{Problem, Route, Scenario, version};

/// The version of the plan format that this crate writes.
pub const PLAN_VERSION: u32 = 1;

/// Tours that together serve a scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The format's version: [`PLAN_VERSION`].
    #[serde(deserialize_with = "crate::whole::number")]
    pub version: u32,
    /// When the last vehicle is back.
    #[serde(default = "unstated")]
    pub makespan_seconds: f64,
    /// Distance cost plus fixed costs.
    #[serde(default = "unstated")]
    pub cost: f64,
    /// From an exact method: whether no better plan exists.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub proven_optimal: Option<bool>,
    /// From an exact method: no plan is below this, under the objective that was solved for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<f64>,
    /// One tour for each vehicle used.
    pub tours: Vec<Tour>,
}

/// One vehicle's night.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tour {
    /// The name of the vehicle's type.
    pub vehicle: String,
    /// Bikes on board when it leaves the depot.
    #[serde(default, deserialize_with = "crate::whole::number")]
    pub start_load: u32,
    /// The stops, in order.
    pub stops: Vec<Stop>,
}

/// The work done at a station in one go.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Stop {
    /// The station's id.
    pub station: String,
    /// Above 0: loaded. Below 0: unloaded.
    #[serde(default, deserialize_with = "crate::whole::number")]
    pub bikes: i32,
    /// Batteries swapped.
    #[serde(default, deserialize_with = "crate::whole::number")]
    pub swaps: u32,
}

impl Plan {
    /// The plan that drives these routes. Empty routes are left out.
    pub fn from_routes(problem: &Problem, routes: &[Route]) -> Self {
        let routes: Vec<_> = routes.iter().map(Route::to_core).collect();
        Self::from_core(&denge_core::Plan::from_routes(&problem.core, &routes))
    }

    /// The tours by indices. Tours and stops that `problem` does not know are left out, so a
    /// plan for an earlier form of a scenario can serve as a start.
    pub fn routes(&self, problem: &Problem) -> Vec<Route> {
        denge_core::Plan::from(self).routes(&problem.core).iter().map(Route::from_core).collect()
    }

    /// Reads a plan file, whoever wrote it. Totals that it leaves out are worked out from
    /// `scenario`. Whether it keeps the rules is for [`check`](crate::checker::check) to say.
    pub fn from_json(text: &str, scenario: &Scenario) -> Result<Self, Message> {
        Self::try_from(&version::read(text, || {
            denge_core::Plan::from_json(text, &scenario.into())
        })?)
    }

    /// The plan file's text.
    pub fn to_json(&self) -> String {
        denge_core::Plan::from(self).to_json()
    }
}

fn unstated() -> f64 {
    f64::NAN
}
