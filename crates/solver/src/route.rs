//! A tour by indices, as the methods build it.

use serde::{Deserialize, Serialize};

use crate::problem::{DEPOT, Problem};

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
        let places = || self.visits.iter().map(|visit| visit.place);
        let legs = [DEPOT].into_iter().chain(places()).zip(places().chain([DEPOT]));
        legs.map(|(from, to)| problem.distance(from, to)).sum()
    }

    /// The time spent driving and handling.
    pub fn seconds(&self, problem: &Problem) -> f64 {
        let handling: f64 = self
            .visits
            .iter()
            .map(|visit| problem.handling_seconds(visit.bikes, visit.swaps))
            .sum();
        self.metres(problem) * problem.fleet()[self.vehicle].seconds_per_metre() + handling
    }

    /// The fixed cost and the cost of driving.
    pub fn cost(&self, problem: &Problem) -> f64 {
        let vehicle = &problem.fleet()[self.vehicle];
        vehicle.fixed_cost + self.metres(problem) * vehicle.cost_per_metre()
    }

    /// The fewest bikes to leave with so that the load never falls below 0, if the depot has any.
    pub fn start_load(&self, problem: &Problem) -> u32 {
        if !problem.rules().depot_supplies_bikes {
            return 0;
        }
        let loads = self.visits.iter().scan(0_i32, |load, visit| {
            *load = load.saturating_add(visit.bikes);
            Some(*load)
        });
        loads.fold(0, i32::min).unsigned_abs()
    }

    /// The same route, with consecutive visits to one station made one.
    pub fn merged(&self) -> Self {
        let mut visits = self.visits.clone();
        visits.dedup_by(|next, kept| {
            let same = next.place == kept.place;
            if same {
                kept.bikes += next.bikes;
                kept.swaps += next.swaps;
            }
            same
        });
        Self { vehicle: self.vehicle, visits }
    }
}
