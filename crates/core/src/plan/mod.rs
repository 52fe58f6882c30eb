//! What the vehicles do, as the plan file has it.

mod stop;

use serde::{Deserialize, Serialize};

use crate::json;
use crate::problem::Problem;
use crate::route::Route;
use crate::visit::Visit;
pub use stop::Stop;

/// The newest version of the plan format. A plan is written in its scenario's version.
pub const PLAN_VERSION: u32 = 2;

/// Tours that together serve a scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// The format's version.
    #[serde(deserialize_with = "crate::whole::number")]
    pub version: u32,
    /// When the last vehicle is back.
    #[serde(default = "unstated")]
    pub makespan_seconds: f64,
    /// Distance cost, fixed costs and pay.
    #[serde(default = "unstated")]
    pub cost: f64,
    /// The worth of all work done. Version 1 does not state it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub service: Option<f64>,
    /// From an exact method: whether no better plan exists.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub proven_optimal: Option<bool>,
    /// From an exact method that solved for time or cost: no plan is below this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lower_bound: Option<f64>,
    /// From an exact method that solved for service: no plan is above this.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub upper_bound: Option<f64>,
    /// One tour for each vehicle used.
    pub tours: Vec<Tour>,
}

/// One vehicle's night.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Tour {
    /// The name of the vehicle's type.
    pub vehicle: String,
    /// Bikes on board when it leaves the depot.
    #[serde(default, deserialize_with = "crate::whole::number")]
    pub start_load: u32,
    /// The stops, in order.
    pub stops: Vec<Stop>,
}

impl Plan {
    /// These tours with no totals stated, which [`Plan::with_totals`] works out.
    pub fn of_tours(version: u32, tours: Vec<Tour>) -> Self {
        Self {
            version,
            makespan_seconds: unstated(),
            cost: unstated(),
            service: None,
            proven_optimal: None,
            lower_bound: None,
            upper_bound: None,
            tours,
        }
    }

    /// The tours by indices. Tours and stops that `problem` does not know are left out, so a
    /// plan for an earlier form of a scenario can serve as a start.
    pub fn routes(&self, problem: &Problem) -> Vec<Route> {
        self.tours.iter().filter_map(|tour| tour.route(problem)).collect()
    }

    /// The same plan with a change, where a literal cannot be written.
    #[must_use]
    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    /// The plan file's text.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

impl Tour {
    /// A tour of the vehicle type with this name.
    pub fn new(vehicle: impl Into<String>, start_load: u32, stops: Vec<Stop>) -> Self {
        Self { vehicle: vehicle.into(), start_load, stops }
    }

    pub(crate) fn of(problem: &Problem, route: &Route) -> Self {
        let stop = |&Visit { place, bikes, swaps, broken }: &Visit| Stop {
            place: problem.id_of(place),
            bikes,
            swaps,
            broken,
        };
        let stops = route.visits.iter().map(stop).collect();
        Self::new(&problem.fleet()[route.vehicle].name, route.start_load(problem), stops)
    }

    pub(crate) fn route(&self, problem: &Problem) -> Option<Route> {
        let visit = |&Stop { ref place, bikes, swaps, broken }: &Stop| {
            Some(Visit { place: problem.find(place)?, bikes, swaps, broken })
        };
        let vehicle = problem.vehicle_of(&self.vehicle)?;
        Some(Route::new(vehicle, self.stops.iter().filter_map(visit).collect()))
    }
}

fn unstated() -> f64 {
    f64::NAN
}
