//! Where each vehicle is at a moment of the plan, and what is left to do.

use denge_core::Scenario;
use denge_core::schedule::{TimedStop, TimedTour};

use crate::{Point, Scene, Solution, between};

const DEPOT: usize = 0;

/// What a vehicle is doing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity {
    /// On its way to this point.
    Driving(Point),
    Loading,
    Unloading,
    Swapping,
    Home,
}

/// A vehicle at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pose {
    pub point: Point,
    pub activity: Activity,
    pub load: i64,
    /// How many of its stops it has come to.
    pub reached: usize,
}

/// Bikes and swaps, as a station's imbalance and swaps count them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Work {
    pub bikes: i64,
    pub swaps: i64,
}

/// A tour's vehicle, `seconds` after it left the depot.
pub fn pose(scene: &Scene, tour: &TimedTour, seconds: f64) -> Pose {
    let reached = tour.stops.partition_point(|stop| stop.arrival <= seconds);
    let last = reached.checked_sub(1).map(|index| &tour.stops[index]);
    let (from, left_at, load) = last.map_or((DEPOT, 0.0, tour.start_load.into()), |stop| {
        (stop.place, stop.departure, stop.load_after)
    });
    if let Some(stop) = last.filter(|stop| seconds < stop.departure) {
        let to_handle = i64::from(stop.bikes) - done(scene.scenario(), stop, seconds).bikes;
        let activity = match to_handle {
            0 => Activity::Swapping,
            1.. => Activity::Loading,
            _ => Activity::Unloading,
        };
        return Pose { point: scene.points[from], activity, load: load - to_handle, reached };
    }
    if seconds >= tour.seconds {
        return Pose { point: scene.points[DEPOT], activity: Activity::Home, load, reached };
    }
    let (to, due) =
        tour.stops.get(reached).map_or((DEPOT, tour.seconds), |stop| (stop.place, stop.arrival));
    let point =
        between(scene.points[from], scene.points[to], (seconds - left_at) / (due - left_at));
    Pose { point, activity: Activity::Driving(scene.points[to]), load, reached }
}

/// The work that each place needs before any is done.
pub fn needs(scene: &Scene) -> Vec<Work> {
    let stations = scene
        .scenario()
        .stations
        .iter()
        .map(|it| Work { bikes: it.imbalance.into(), swaps: it.swaps.into() });
    std::iter::once(Work::default()).chain(stations).collect()
}

/// The work left at each place, `seconds` into a plan.
pub fn remaining(solution: &Solution, seconds: f64) -> Vec<Work> {
    let mut left = needs(&solution.scene);
    for tour in &solution.tours {
        for stop in tour.stops.iter().take_while(|stop| stop.arrival <= seconds) {
            let done = done(solution.scene.scenario(), stop, seconds);
            left[stop.place].bikes -= done.bikes;
            left[stop.place].swaps -= done.swaps;
        }
    }
    left
}

/// Bikes are handled one by one, and then batteries.
fn done(scenario: &Scenario, stop: &TimedStop, seconds: f64) -> Work {
    let (bikes, swaps) = (i64::from(stop.bikes), i64::from(stop.swaps));
    if seconds >= stop.departure {
        return Work { bikes, swaps };
    }
    let units = |elapsed: f64, each: f64, of: i64| match elapsed {
        ..0.0 => 0,
        _ if each == 0.0 => of,
        _ => ((elapsed / each) as i64).min(of),
    };
    let elapsed = seconds - stop.arrival;
    Work {
        bikes: units(elapsed, scenario.seconds_per_bike, bikes.abs()) * bikes.signum(),
        swaps: units(
            elapsed - bikes.abs() as f64 * scenario.seconds_per_bike,
            scenario.seconds_per_swap,
            swaps,
        ),
    }
}
