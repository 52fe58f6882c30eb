//! What the vehicles do, as the plan file has it.

use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::problem::Problem;
use crate::route::{Route, Visit};
use crate::scenario::Scenario;
use crate::{checker, json};

/// The version of the plan format that this release writes.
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
        let routes: Vec<Route> =
            routes.iter().filter(|route| !route.visits.is_empty()).map(Route::merged).collect();
        Self {
            version: PLAN_VERSION,
            makespan_seconds: routes.iter().map(|route| route.seconds(problem)).fold(0.0, f64::max),
            cost: routes.iter().fold(0.0, |sum, route| sum + route.cost(problem)),
            proven_optimal: None,
            lower_bound: None,
            tours: routes.iter().map(|route| Tour::of(problem, route)).collect(),
        }
    }

    /// The tours by indices. Tours and stops that `problem` does not know are left out, so a
    /// plan for an earlier form of a scenario can serve as a start.
    pub fn routes(&self, problem: &Problem) -> Vec<Route> {
        let visit = |stop: &Stop| {
            Some(Visit {
                place: problem.place_of(&stop.station)?,
                bikes: stop.bikes,
                swaps: stop.swaps,
            })
        };
        let route = |tour: &Tour| {
            Some(Route {
                vehicle: problem.vehicle_of(&tour.vehicle)?,
                visits: tour.stops.iter().filter_map(visit).collect(),
            })
        };
        self.tours.iter().filter_map(route).collect()
    }

    /// Reads a plan file, whoever wrote it. Totals that it leaves out are worked out from
    /// `scenario`. Whether it keeps the rules is for [`checker::check`] to say.
    pub fn from_json(text: &str, scenario: &Scenario) -> Result<Self, Message> {
        let mut plan: Self = json::read(text, PLAN_VERSION, json::locate_by_path)?;
        let report = checker::check(scenario, &plan);
        if plan.makespan_seconds.is_nan() {
            plan.makespan_seconds = report.makespan_seconds;
        }
        if plan.cost.is_nan() {
            plan.cost = report.cost;
        }
        Ok(plan)
    }

    /// The plan file's text.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

impl Tour {
    fn of(problem: &Problem, route: &Route) -> Self {
        let stop = |visit: &Visit| Stop {
            station: problem.station(visit.place).id.clone(),
            bikes: visit.bikes,
            swaps: visit.swaps,
        };
        Self {
            vehicle: problem.fleet()[route.vehicle].name.clone(),
            start_load: route.start_load(problem),
            stops: route.visits.iter().map(stop).collect(),
        }
    }
}

fn unstated() -> f64 {
    f64::NAN
}
