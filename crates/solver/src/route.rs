//! A tour by indices, as the methods build it.

use serde::{Deserialize, Serialize};

use crate::Problem;

/// The work done in one stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Visit {
    /// The station's place in the [`Problem`].
    pub place: usize,
    /// Above 0: loaded. Below 0: unloaded.
    pub bikes: i32,
    /// Batteries swapped.
    pub swaps: u32,
}

/// One vehicle's way from the depot back to the depot.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Route {
    /// The index of the vehicle's type in the fleet.
    pub vehicle: usize,
    /// The stops, in order.
    pub visits: Vec<Visit>,
}

impl Route {
    /// The distance driven, both depot legs included.
    pub fn metres(&self, problem: &Problem) -> f64 {
        self.to_core().metres(&problem.core)
    }

    /// The time spent driving and handling.
    pub fn seconds(&self, problem: &Problem) -> f64 {
        self.to_core().seconds(&problem.core)
    }

    /// The fixed cost and the cost of driving.
    pub fn cost(&self, problem: &Problem) -> f64 {
        self.to_core().cost(&problem.core)
    }

    /// The fewest bikes to leave with so that the load never falls below 0, if the depot has any.
    pub fn start_load(&self, problem: &Problem) -> u32 {
        self.to_core().start_load(&problem.core)
    }

    /// The same route, with consecutive visits to one station made one.
    pub fn merged(&self) -> Self {
        Self::from_core(&self.to_core().merged())
    }

    pub(crate) fn to_core(&self) -> denge_core::Route {
        let visit = |it: &Visit| denge_core::Visit::new(it.place, it.bikes, it.swaps);
        denge_core::Route::new(self.vehicle, self.visits.iter().map(visit).collect())
    }

    pub(crate) fn from_core(route: &denge_core::Route) -> Self {
        let visit = |&denge_core::Visit { place, bikes, swaps, .. }| Visit { place, bikes, swaps };
        Self { vehicle: route.vehicle, visits: route.visits.iter().map(visit).collect() }
    }
}
