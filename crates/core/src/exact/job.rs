//! The problem as the dynamic programme sees it: a few tasks, each made of equal steps.

use std::ops::RangeInclusive;

use super::fleet::{Fleet, Mix};
use crate::bound::ShortestPaths;
use crate::{Problem, SOLE_DEPOT, VehicleType};

/// How many steps of each task, packed into bit fields.
pub(super) type Work = u64;

/// A set of tracked stations, one bit each.
pub(super) type Set = usize;

/// Bounds are tabled for sets of at most this many stations.
const MAX_TRACKED: usize = 14;
/// Fewer are tracked if all the tables would take more steps than this to fill.
const MAX_TABLE_STEPS: f64 = 1e8;

/// A station's bikes, or its swaps; without split visits, all its work in one step.
pub(super) struct Task {
    pub node: usize,
    /// The bikes and swaps of one step.
    pub bikes: i32,
    pub swaps: u32,
    /// One step, and the field that counts them.
    pub step: Work,
    pub field: Work,
    set: Set,
}

/// What an amount of work comes to.
#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub stations: Set,
    pub net_bikes: i32,
    pub swaps: u32,
    pub handling: f64,
}

/// Node 0 is the depot. Nodes `1..=tracked` have the bits of a [`Set`].
pub(super) struct Job<'a> {
    pub problem: &'a Problem,
    pub fleet: Fleet,
    pub places: Vec<usize>,
    pub tracked: usize,
    pub tasks: Vec<Task>,
    pub whole: Work,
    pub shortest: ShortestPaths,
    /// The distance between two stops that do work, row by row.
    legs: Vec<f64>,
    /// The lowest bit of every field.
    steps: Work,
}

/// The loads worth leaving the depot with. Below them, one more bike never gets in the way.
pub(super) fn start_loads(problem: &Problem, kind: &VehicleType) -> RangeInclusive<u32> {
    if !problem.rules().depot_supplies_bikes {
        return 0..=0;
    }
    let stations = &problem.scenario().stations;
    let total = |sign: i32| -> u32 {
        stations.iter().map(|station| (sign * station.imbalance).max(0).unsigned_abs()).sum()
    };
    let most = kind.bikes.min(total(-1));
    most.min(kind.bikes.saturating_sub(total(1)))..=most
}

impl<'a> Job<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let (places, fleet) = (spread_out(problem), Fleet::new(problem));
        let nodes = places.len();
        let direct = |from: usize, to: usize| problem.distance(places[from], places[to]);
        let shortest = ShortestPaths::new(nodes, direct);
        let leg = |at: usize| match may_pass_through(problem) {
            true => shortest.metres(at / nodes, at % nodes),
            false => direct(at / nodes, at % nodes),
        };
        let legs = (0..nodes * nodes).map(leg).collect();
        let tables = (fleet.mixes() * fleet.choices(fleet.whole()).count()) as f64;
        let tracked =
            ((MAX_TABLE_STEPS / tables).log(3.0) as usize).min(MAX_TRACKED).min(nodes - 1);
        let tasks = Vec::new();
        let mut job =
            Self { problem, fleet, places, tracked, tasks, whole: 0, shortest, legs, steps: 0 };
        (1..nodes).for_each(|node| job.add_station(node));
        job
    }

    fn add_station(&mut self, node: usize) {
        let station = self.problem.station(self.places[node]);
        if self.problem.rules().split_visits && station.work() > 0 {
            self.add_task(node, station.imbalance.unsigned_abs(), station.imbalance.signum(), 0);
            self.add_task(node, station.swaps, 0, 1);
        } else {
            self.add_task(node, 1, station.imbalance, station.swaps);
        }
    }

    /// The estimate's limit on states keeps all the fields within 64 bits.
    fn add_task(&mut self, node: usize, count: u32, bikes: i32, swaps: u32) {
        if count > 0 {
            let step = self.tasks.last().map_or(1, |last| last.field + last.step);
            let field = step * (Work::from(count + 1).next_power_of_two() - 1);
            let set = if node <= self.tracked { 1 << (node - 1) } else { 0 };
            self.tasks.push(Task { node, bikes, swaps, step, field, set });
            self.whole += step * Work::from(count);
            self.steps |= step;
        }
    }

    pub fn leg(&self, from: usize, to: usize) -> f64 {
        self.legs[from * self.places.len() + to]
    }

    /// The nodes where a vehicle stops for nothing on its way, because that is shorter.
    pub fn passed_through(&self, from: usize, to: usize) -> Vec<usize> {
        if may_pass_through(self.problem) { self.shortest.between(from, to) } else { Vec::new() }
    }

    /// What is left of `work` after `part`, if `part` has no more of any task.
    #[inline]
    pub fn minus(&self, work: Work, part: Work) -> Option<Work> {
        let left = work.checked_sub(part)?;
        let borrows = left ^ work ^ part;
        (borrows & self.steps == 0).then_some(left)
    }

    pub fn stations(&self, work: Work) -> Set {
        let set = |task: &Task| if work & task.field == 0 { 0 } else { task.set };
        self.tasks.iter().fold(0, |stations, task| stations | set(task))
    }

    pub fn totals(&self, work: Work) -> Totals {
        let (mut totals, mut handled) = (Totals::default(), 0);
        for task in &self.tasks {
            let count = ((work & task.field) >> task.step.trailing_zeros()) as i32;
            totals.stations |= if count == 0 { 0 } else { task.set };
            totals.net_bikes += count * task.bikes;
            totals.swaps += count.unsigned_abs() * task.swaps;
            handled += count * task.bikes.abs();
        }
        Totals { handling: self.problem.handling_seconds(handled, totals.swaps), ..totals }
    }

    /// Whether the vehicles of a mix have room for the bikes and batteries of some work.
    pub fn has_room(&self, mix: Mix, net_bikes: i32, swaps: u32) -> bool {
        let room = self.fleet.room(mix);
        (net_bikes >= 0 || self.problem.rules().depot_supplies_bikes)
            && i64::from(net_bikes.abs()) <= room.bikes
            && u64::from(swaps) <= room.batteries
    }
}

impl Task {
    /// The stations with work left after one more step, given those and the work left before it.
    pub fn stations_after(&self, stations: Set, left: Work, job: &Job) -> Set {
        if left & self.field == self.step { job.stations(left - self.step) } else { stations }
    }
}

fn may_pass_through(problem: &Problem) -> bool {
    problem.rules().visit_every_station && problem.rules().split_visits
}

/// The depot, then the stations: first those that say most about a tour's length, which are
/// the ones with swaps and then whichever is farthest from all before it.
fn spread_out(problem: &Problem) -> Vec<usize> {
    let (mut places, mut rest) = (vec![SOLE_DEPOT], problem.places_to_visit().collect::<Vec<_>>());
    while !rest.is_empty() {
        let rank = |place: usize| {
            let trips =
                places.iter().map(|&to| problem.distance(place, to) + problem.distance(to, place));
            (problem.station(place).swaps > 0, trips.fold(f64::INFINITY, f64::min))
        };
        let best = (0..rest.len()).reduce(|a, b| if rank(rest[b]) > rank(rest[a]) { b } else { a });
        places.extend(best.map(|at| rest.remove(at)));
    }
    places
}
