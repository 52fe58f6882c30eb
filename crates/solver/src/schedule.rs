//! A plan on its own clock: when each vehicle is where, and with what on board.

use denge_core::schedule as core;

use crate::{DEPOT, Plan, Problem};

/// A stop with its times, in seconds since the vehicles left the depot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TimedStop {
    /// The station's place in the [`Problem`].
    pub place: usize,
    /// Above 0: loaded. Below 0: unloaded.
    pub bikes: i32,
    /// Batteries swapped.
    pub swaps: u32,
    /// The length of the leg that leads here.
    pub leg_metres: f64,
    /// When the vehicle arrives.
    pub arrival: f64,
    /// When it drives on.
    pub departure: f64,
    /// Bikes on board when it drives on.
    pub load_after: i64,
}

/// A tour with its times and totals.
#[derive(Clone, Debug, PartialEq)]
pub struct TimedTour {
    /// The index of the vehicle's type in the fleet.
    pub vehicle: usize,
    /// Which vehicle of its type this is, from 1.
    pub number: usize,
    /// Bikes on board when it leaves the depot.
    pub start_load: u32,
    /// The stops, in order.
    pub stops: Vec<TimedStop>,
    /// The distance driven, both depot legs included.
    pub metres: f64,
    /// When the vehicle is back.
    pub seconds: f64,
    /// The fixed cost and the cost of driving.
    pub cost: f64,
}

/// Times a plan's tours, in order. Tours and stops that `problem` does not know are left out.
pub fn schedule(problem: &Problem, plan: &Plan) -> Vec<TimedTour> {
    let stop =
        |core::TimedStop {
             place,
             bikes,
             swaps,
             leg_metres,
             arrival,
             departure,
             load_after,
             ..
         }| TimedStop { place, bikes, swaps, leg_metres, arrival, departure, load_after };
    let tour =
        |core::TimedTour { vehicle, number, start_load, stops, metres, seconds, cost, .. }| {
            let stops = stops.into_iter().map(stop).collect();
            TimedTour { vehicle, number, start_load, stops, metres, seconds, cost }
        };
    core::schedule(&problem.core, &plan.into()).into_iter().map(tour).collect()
}

impl TimedTour {
    /// The places that it passes, from the depot to the depot.
    pub fn places(&self) -> impl Iterator<Item = usize> {
        [DEPOT].into_iter().chain(self.stops.iter().map(|stop| stop.place)).chain([DEPOT])
    }

    /// What people call the vehicle: `van 2`.
    pub fn label(&self, problem: &Problem) -> String {
        format!("{} {}", problem.fleet()[self.vehicle].name, self.number)
    }
}
