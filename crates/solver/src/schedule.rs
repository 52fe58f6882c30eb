//! A plan on its own clock: when each vehicle is where, and with what on board.

use crate::plan::{Plan, Tour};
use crate::problem::{DEPOT, Problem};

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
    let mut used = vec![0; problem.fleet().len()];
    let timed = plan.tours.iter().filter_map(|tour| {
        let vehicle = problem.vehicle_of(&tour.vehicle)?;
        used[vehicle] += 1;
        Some(time_tour(problem, tour, vehicle, used[vehicle]))
    });
    timed.collect()
}

fn time_tour(problem: &Problem, tour: &Tour, vehicle: usize, number: usize) -> TimedTour {
    let kind = &problem.fleet()[vehicle];
    let (mut at, mut clock, mut metres, mut load) = (DEPOT, 0.0, 0.0, i64::from(tour.start_load));
    let mut stops = Vec::with_capacity(tour.stops.len());
    for stop in &tour.stops {
        let Some(place) = problem.place_of(&stop.station) else { continue };
        let leg_metres = problem.distance(at, place);
        let arrival = clock + leg_metres * kind.seconds_per_metre();
        clock = arrival + problem.handling_seconds(stop.bikes, stop.swaps);
        load += i64::from(stop.bikes);
        metres += leg_metres;
        at = place;
        stops.push(TimedStop {
            place,
            bikes: stop.bikes,
            swaps: stop.swaps,
            leg_metres,
            arrival,
            departure: clock,
            load_after: load,
        });
    }
    let home = problem.distance(at, DEPOT);
    metres += home;
    TimedTour {
        vehicle,
        number,
        start_load: tour.start_load,
        stops,
        metres,
        seconds: clock + home * kind.seconds_per_metre(),
        cost: kind.fixed_cost + metres * kind.cost_per_metre(),
    }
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
