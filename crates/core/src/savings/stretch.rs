//! A run of stops whose vehicle is still to be chosen.

use std::ops::Deref;

use crate::{Problem, SOLE_DEPOT, Segment, Visit};

/// Under the paper's rules all vehicles drive the same distances, so any type serves for a join.
const ANY_VEHICLE: usize = 0;

/// A [`Segment`] that can be asked how it would fare as the tour of each vehicle type.
#[derive(Clone, Copy)]
pub(super) struct Stretch(Segment);

impl Deref for Stretch {
    type Target = Segment;

    fn deref(&self) -> &Segment {
        &self.0
    }
}

impl Stretch {
    /// The stretch of a vehicle that stays at the depot.
    pub fn empty() -> Self {
        Self(Segment::at(SOLE_DEPOT))
    }

    pub fn of(problem: &Problem, visit: Visit) -> Self {
        Self(Segment::of(problem, &visit))
    }

    pub fn then(self, problem: &Problem, next: Self) -> Self {
        Self(self.0.then(&next, problem, ANY_VEHICLE))
    }

    /// The length as a tour, from the depot and back.
    pub fn metres(&self, problem: &Problem) -> f64 {
        Self::empty().then(problem, *self).then(problem, Self::empty()).metres
    }

    /// The duration as a tour.
    pub fn seconds(&self, problem: &Problem, vehicle: usize) -> f64 {
        self.metres(problem) * problem.fleet()[vehicle].seconds_per_metre() + self.stop_seconds
    }

    /// The first bound that this stretch, as a tour of this vehicle type, would break.
    pub fn breach(&self, problem: &Problem, vehicle: usize, limit_seconds: f64) -> Option<Breach> {
        let kind = &problem.fleet()[vehicle];
        if self.lowest < 0 && !problem.rules().depot_supplies_bikes {
            Some(Breach::NoBike)
        } else if self.highest() - self.lowest > kind.bikes.into() {
            Some(Breach::NoRoom)
        } else if self.swaps_per_trip() > kind.batteries.into() {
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
