//! A plan on its own clock: when each vehicle is where, and with what on board.

use crate::plan::Plan;
use crate::problem::Problem;
use crate::route::Route;
use crate::segment::Segment;

/// A stop with its times, in seconds since the vehicles left their depots.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TimedStop {
    /// The place in the [`Problem`].
    pub place: usize,
    /// Whether that is a depot.
    pub is_reload: bool,
    /// Working bikes. Above 0: loaded. Below 0: unloaded.
    pub bikes: i32,
    /// Batteries swapped.
    pub swaps: u32,
    /// Broken bikes collected.
    pub broken: u32,
    /// The length of the leg that leads here.
    pub leg_metres: f64,
    /// When the vehicle arrives.
    pub arrival: f64,
    /// When it drives on.
    pub departure: f64,
    /// Working bikes on board when it drives on.
    pub load_after: i64,
    /// Broken bikes on board when it drives on.
    pub broken_after: u64,
}

/// A tour with its times and totals.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TimedTour {
    /// The index of the vehicle's type in the fleet.
    pub vehicle: usize,
    /// Which vehicle of its type this is, from 1.
    pub number: usize,
    /// The place of the depot where it starts and ends.
    pub home: usize,
    /// Bikes on board when it leaves the depot.
    pub start_load: u32,
    /// The stops, in order.
    pub stops: Vec<TimedStop>,
    /// The distance driven, both depot legs included.
    pub metres: f64,
    /// When the vehicle is back.
    pub seconds: f64,
    /// The fixed cost, the cost of driving and the crew's pay.
    pub cost: f64,
}

/// Times a plan's tours, in order. Tours and stops that `problem` does not know are left out.
pub fn schedule(problem: &Problem, plan: &Plan) -> Vec<TimedTour> {
    let mut used = vec![0; problem.fleet().len()];
    let timed = plan.tours.iter().filter_map(|tour| {
        let route = tour.route(problem)?;
        used[route.vehicle] += 1;
        Some(time_route(problem, &route, tour.start_load, used[route.vehicle]))
    });
    timed.collect()
}

fn time_route(problem: &Problem, route: &Route, start_load: u32, number: usize) -> TimedTour {
    let (vehicle, home) = (route.vehicle, problem.home(route.vehicle));
    let (mut so_far, mut broken_after) = (Segment::at(home), 0);
    let mut stops = Vec::with_capacity(route.visits.len());
    for visit in &route.visits {
        let leg = problem.leg(vehicle, so_far.last, visit.place);
        let (arrival, is_reload) = (so_far.seconds + leg.seconds, problem.is_depot(visit.place));
        so_far = so_far.then(&Segment::of(problem, visit), problem, vehicle);
        broken_after = if is_reload { 0 } else { broken_after + u64::from(visit.broken) };
        stops.push(TimedStop {
            place: visit.place,
            is_reload,
            bikes: visit.bikes,
            swaps: visit.swaps,
            broken: visit.broken,
            leg_metres: leg.metres,
            arrival,
            departure: so_far.seconds,
            load_after: i64::from(start_load) + so_far.net,
            broken_after,
        });
    }
    let Segment { metres, seconds, .. } = so_far.then(&Segment::at(home), problem, vehicle);
    let cost = problem.fleet()[vehicle].tour_cost(metres, seconds);
    TimedTour { vehicle, number, home, start_load, stops, metres, seconds, cost }
}

impl TimedTour {
    /// The places that it passes, from its depot to its depot.
    pub fn places(&self) -> impl Iterator<Item = usize> {
        [self.home].into_iter().chain(self.stops.iter().map(|stop| stop.place)).chain([self.home])
    }

    /// What people call the vehicle: `van 2`.
    pub fn label(&self, problem: &Problem) -> String {
        format!("{} {}", problem.fleet()[self.vehicle].name, self.number)
    }
}
