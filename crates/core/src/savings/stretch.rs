//! A run of stops, summed up so that two runs join in constant time.

use crate::{Problem, SOLE_DEPOT, Visit};

/// Consecutive stops. Loads count from 0 before the first.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub first: usize,
    pub last: usize,
    inner_metres: f64,
    handling_seconds: f64,
    pub swaps: u32,
    pub net: i32,
    pub lowest: i32,
    pub highest: i32,
}

impl Stretch {
    pub fn of(problem: &Problem, visit: Visit) -> Self {
        Self {
            first: visit.place,
            last: visit.place,
            inner_metres: 0.0,
            handling_seconds: problem.handling_seconds(visit.bikes, visit.swaps),
            swaps: visit.swaps,
            net: visit.bikes,
            lowest: visit.bikes.min(0),
            highest: visit.bikes.max(0),
        }
    }

    /// The stretch of a vehicle that stays at the depot.
    pub fn empty(problem: &Problem) -> Self {
        Self::of(problem, Visit::new(SOLE_DEPOT, 0, 0))
    }

    pub fn then(self, problem: &Problem, next: Self) -> Self {
        Self {
            first: self.first,
            last: next.last,
            inner_metres: self.inner_metres
                + problem.distance(self.last, next.first)
                + next.inner_metres,
            handling_seconds: self.handling_seconds + next.handling_seconds,
            swaps: self.swaps + next.swaps,
            net: self.net + next.net,
            lowest: self.lowest.min(self.net + next.lowest),
            highest: self.highest.max(self.net + next.highest),
        }
    }

    /// The length as a tour, from the depot and back.
    pub fn metres(&self, problem: &Problem) -> f64 {
        problem.distance(SOLE_DEPOT, self.first)
            + self.inner_metres
            + problem.distance(self.last, SOLE_DEPOT)
    }

    /// The duration as a tour.
    pub fn seconds(&self, problem: &Problem, vehicle: usize) -> f64 {
        self.metres(problem) * problem.fleet()[vehicle].seconds_per_metre() + self.handling_seconds
    }

    /// The first bound that this stretch, as a tour of this vehicle type, would break.
    pub fn breach(&self, problem: &Problem, vehicle: usize, limit_seconds: f64) -> Option<Breach> {
        let kind = &problem.fleet()[vehicle];
        if self.lowest < 0 && !problem.rules().depot_supplies_bikes {
            Some(Breach::NoBike)
        } else if self.highest.abs_diff(self.lowest) > kind.bikes {
            Some(Breach::NoRoom)
        } else if self.swaps > kind.batteries {
            Some(Breach::NoBattery)
        } else if self.seconds(problem, vehicle) > limit_seconds {
            Some(Breach::NoTime)
        } else {
            None
        }
    }
}

/// What a vehicle would run out of.
#[derive(Clone, Copy)]
#[allow(clippy::enum_variant_names, reason = "each is a lack")]
pub(super) enum Breach {
    NoBike,
    NoRoom,
    NoBattery,
    NoTime,
}
