//! A tour by indices, as the methods build it.

use serde::{Deserialize, Serialize};

use crate::problem::Problem;
use crate::segment::Segment;
use crate::visit::Visit;

/// One vehicle's way from its depot back to its depot.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Route {
    /// The index of the vehicle's type in the fleet.
    pub vehicle: usize,
    /// The stops, in order.
    pub visits: Vec<Visit>,
}

impl Route {
    /// A route of a vehicle type.
    pub fn new(vehicle: usize, visits: Vec<Visit>) -> Self {
        Self { vehicle, visits }
    }

    /// The whole route, both depot legs included.
    pub fn summary(&self, problem: &Problem) -> Segment {
        let home = Segment::at(problem.home(self.vehicle));
        let parts = self.visits.iter().map(|visit| Segment::of(problem, visit)).chain([home]);
        parts.fold(home, |so_far, next| so_far.then(&next, problem, self.vehicle))
    }

    /// The distance driven.
    pub fn metres(&self, problem: &Problem) -> f64 {
        self.summary(problem).metres
    }

    /// The time spent driving and at stops.
    pub fn seconds(&self, problem: &Problem) -> f64 {
        self.summary(problem).seconds
    }

    /// The fixed cost, the cost of driving and the crew's pay.
    pub fn cost(&self, problem: &Problem) -> f64 {
        let summary = self.summary(problem);
        problem.fleet()[self.vehicle].tour_cost(summary.metres, summary.seconds)
    }

    /// The fewest bikes to leave with so that the load never falls below 0, if the depot has any.
    pub fn start_load(&self, problem: &Problem) -> u32 {
        let scenario = problem.scenario();
        match scenario.spare_bikes_of(&scenario.depots[problem.home(self.vehicle)]) {
            Some(0) => 0,
            _ => self.summary(problem).lowest.unsigned_abs().try_into().unwrap_or(u32::MAX),
        }
    }

    /// The same route, with consecutive visits to one place made one.
    pub fn merged(&self) -> Self {
        let mut visits = self.visits.clone();
        visits.dedup_by(|next, kept| {
            let same = next.place == kept.place;
            if same {
                kept.bikes += next.bikes;
                kept.swaps += next.swaps;
                kept.broken += next.broken;
            }
            same
        });
        Self { vehicle: self.vehicle, visits }
    }
}
