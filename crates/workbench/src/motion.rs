//! What each vehicle is doing at a moment of the plan, and what is left to do.

use denge_core::Scenario;
use denge_core::schedule::{TimedStop, TimedTour};

use crate::{Scene, Solution, Work};

/// What a vehicle is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    Driving,
    Parking,
    Loading,
    Unloading,
    /// Loading broken bikes.
    Collecting,
    Swapping,
    /// At a depot on the way.
    Reloading,
    Home,
}

/// A vehicle at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub activity: Activity,
    /// Bikes on board, working or broken.
    pub load: i64,
    /// How many of its stops it has come to, and so the index of the leg that it is on.
    pub reached: usize,
    /// The share of that leg that lies behind it.
    pub driven: f64,
}

/// A stretch of a stop that is spent on one thing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Phase {
    pub activity: Activity,
    pub start: f64,
    pub end: f64,
}

/// A crew parks, moves working bikes, collects broken ones, and then swaps batteries.
/// A reload takes its own time, and leaves the other phases empty.
pub fn phases(scenario: &Scenario, stop: &TimedStop) -> [Phase; 4] {
    let mut end = stop.arrival;
    let mut next = |activity, seconds: f64| {
        let start = end;
        end = (start + seconds).min(stop.departure);
        Phase { activity, start, end }
    };
    let handling = if stop.bikes > 0 { Activity::Loading } else { Activity::Unloading };
    [
        match stop.is_reload {
            true => next(Activity::Reloading, f64::INFINITY),
            false => next(Activity::Parking, scenario.seconds_per_stop),
        },
        next(handling, f64::from(stop.bikes.unsigned_abs()) * scenario.seconds_per_bike),
        next(Activity::Collecting, f64::from(stop.broken) * scenario.seconds_per_bike),
        next(Activity::Swapping, f64::from(stop.swaps) * scenario.seconds_per_swap),
    ]
}

/// Bikes on board, working or broken, once a tour's first `stops` are done.
pub fn load_after(tour: &TimedTour, stops: usize) -> i64 {
    let last = tour.stops[..stops].last();
    last.map_or(tour.start_load.into(), |stop| stop.load_after + stop.broken_after as i64)
}

/// A tour's vehicle, `seconds` after it left its depot.
pub fn pose(scene: &Scene, tour: &TimedTour, seconds: f64) -> Pose {
    let reached = tour.stops.partition_point(|stop| stop.arrival <= seconds);
    let last = tour.stops[..reached].last();
    if let Some(stop) = last.filter(|stop| seconds < stop.departure) {
        let phase = phases(scene.scenario(), stop).into_iter().find(|it| seconds < it.end);
        let done = done(scene.scenario(), stop, seconds);
        return Pose {
            activity: phase.map_or(Activity::Parking, |it| it.activity),
            load: load_after(tour, reached - 1) + done.bikes + done.broken,
            reached,
            driven: 0.0,
        };
    }
    let load = load_after(tour, reached);
    if seconds >= tour.seconds {
        return Pose { activity: Activity::Home, load, reached, driven: 1.0 };
    }
    let left_at = last.map_or(0.0, |stop| stop.departure);
    let due = tour.stops.get(reached).map_or(tour.seconds, |stop| stop.arrival);
    let driven = ((seconds - left_at) / (due - left_at)).max(0.0);
    Pose { activity: Activity::Driving, load, reached, driven }
}

/// The work that each place needs before any is done.
pub fn needs(scene: &Scene) -> Vec<Work> {
    let depots = scene.problem.depot_places().map(|_| Work::default());
    depots.chain(scene.scenario().stations.iter().map(Work::of)).collect()
}

/// The work left at each place, `seconds` into a plan.
pub fn remaining(solution: &Solution, seconds: f64) -> Vec<Work> {
    let mut left = needs(&solution.scene);
    for tour in &solution.tours {
        let begun = tour.stops.iter().take_while(|stop| stop.arrival <= seconds);
        for stop in begun.filter(|stop| !stop.is_reload) {
            let done = done(solution.scene.scenario(), stop, seconds);
            left[stop.place].bikes -= done.bikes;
            left[stop.place].swaps -= done.swaps;
            left[stop.place].broken -= done.broken;
        }
    }
    left
}

/// Within each phase, bikes or batteries are handled one by one.
fn done(scenario: &Scenario, stop: &TimedStop, seconds: f64) -> Work {
    let units = |phase: Phase, all: i64| match seconds {
        _ if seconds >= phase.end => all,
        _ if seconds <= phase.start => 0,
        _ => (all as f64 * (seconds - phase.start) / (phase.end - phase.start)) as i64,
    };
    let [_, bikes, broken, swaps] = phases(scenario, stop);
    Work {
        bikes: units(bikes, stop.bikes.into()),
        swaps: units(swaps, stop.swaps.into()),
        broken: units(broken, stop.broken.into()),
    }
}
