//! What an anneal may use: the whole fleet, some of it, or one stretch of a tour.

use serde::{Deserialize, Serialize};

use crate::problem::SOLE_DEPOT;
use crate::{Problem, Route, Segment};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Scope {
    /// For each type, the vehicles that its routes may use.
    pub vehicles: Vec<u32>,
    /// The place that its routes leave from.
    pub from: usize,
    /// The place that they drive to at the end.
    pub to: usize,
    /// The bikes that they start with, unless the depot supplies any number.
    pub start_load: Option<i32>,
}

/// A route with what is asked of it each time a subproblem is cut.
#[derive(Clone)]
pub struct Measured {
    pub route: Route,
    pub seconds: f64,
    /// The index of the first visit at which its bikes or batteries do not fit.
    pub overload: Option<usize>,
}

impl Scope {
    pub fn whole(problem: &Problem) -> Self {
        Self {
            vehicles: problem.fleet().iter().map(|kind| kind.count).collect(),
            from: SOLE_DEPOT,
            to: SOLE_DEPOT,
            start_load: (!problem.rules().depot_supplies_bikes).then_some(0),
        }
    }

    pub fn summary(&self, problem: &Problem, route: &Route) -> Segment {
        let parts = route
            .visits
            .iter()
            .map(|visit| Segment::of(problem, visit))
            .chain([Segment::at(self.to)]);
        parts
            .fold(Segment::at(self.from), |so_far, next| so_far.then(&next, problem, route.vehicle))
    }

    /// Whether a vehicle can carry the bikes and batteries of a route, or of its first visits.
    #[inline]
    pub fn fits(&self, problem: &Problem, vehicle: usize, visits: &Segment) -> bool {
        let (kind, start_load) =
            (&problem.fleet()[vehicle], self.start_load.map_or(-visits.lowest, i64::from));
        start_load + visits.lowest >= 0
            && start_load + visits.highest() <= kind.bikes.into()
            && visits.swaps_per_trip() <= kind.batteries.into()
    }

    pub fn measure(&self, problem: &Problem, route: Route) -> Measured {
        let (mut so_far, mut overload) = (Segment::at(self.from), None);
        for (at, visit) in route.visits.iter().enumerate() {
            so_far = so_far.then(&Segment::of(problem, visit), problem, route.vehicle);
            if overload.is_none() && !self.fits(problem, route.vehicle, &so_far) {
                overload = Some(at);
            }
        }
        let seconds = so_far.then(&Segment::at(self.to), problem, route.vehicle).seconds;
        Measured { route, seconds, overload }
    }
}
