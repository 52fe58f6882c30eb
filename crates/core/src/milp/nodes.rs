//! The paper's unit nodes: one for each bike and each swap, and the depot as node 0.

use crate::bound::ShortestPaths;
use crate::{Problem, Route, SOLE_DEPOT, Visit};

/// A station's nodes are numbered in a row, swaps first. Without split visits it has one node.
pub(super) struct Nodes<'a> {
    pub problem: &'a Problem,
    /// The work at each node.
    pub all: Vec<Visit>,
    /// The depot and the places to visit, in order.
    pub places: Vec<usize>,
    /// Where stops for nothing are legal, a leg takes the shortest way through other stations.
    shortcuts: Option<ShortestPaths>,
}

impl<'a> Nodes<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let (rules, mut all) = (problem.rules(), vec![Visit::new(SOLE_DEPOT, 0, 0)]);
        for place in problem.places_to_visit() {
            let station = problem.station(place);
            all.extend(units(problem, Visit::new(place, station.imbalance, station.swaps)));
        }
        let shortcuts =
            (rules.split_visits && rules.visit_every_station && !problem.has_straight_lines())
                .then(|| ShortestPaths::new(problem.places(), |a, b| problem.distance(a, b)));
        let places = [SOLE_DEPOT].into_iter().chain(problem.places_to_visit()).collect();
        Self { problem, all, places, shortcuts }
    }

    /// The paper's c.
    pub fn metres(&self, from: usize, to: usize) -> f64 {
        let (from, to) = (self.all[from].place, self.all[to].place);
        self.shortcuts.as_ref().map_or(self.problem.distance(from, to), |it| it.metres(from, to))
    }

    /// The paper's τ.
    pub fn handling(&self, node: usize) -> f64 {
        self.problem.handling_seconds(self.all[node].bikes, self.all[node].swaps)
    }

    /// The index in `places` of a node's place.
    pub fn site(&self, node: usize) -> usize {
        self.places.partition_point(|&place| place < self.all[node].place)
    }

    /// The nodes of each route, depot to depot. Each stop takes its station's next free nodes.
    pub fn walks(&self, routes: &[Route]) -> Vec<(usize, Vec<usize>)> {
        let mut free: Vec<usize> = (1..self.all.len()).collect();
        let mut walks = Vec::new();
        for route in routes {
            let mut route = route.clone();
            let mut passed = Vec::new();
            // Of the stops for nothing, only the first at a station without work has a node.
            route.visits.retain(|visit| {
                let is_first =
                    !passed.contains(visit) && free.iter().any(|&it| self.all[it] == *visit);
                passed.push(*visit);
                visit.bikes != 0 || visit.swaps != 0 || is_first
            });
            let work =
                route.merged().visits.into_iter().flat_map(|visit| units(self.problem, visit));
            let taken = work.filter_map(|unit| {
                free.iter().position(|&node| self.all[node] == unit).map(|at| free.remove(at))
            });
            let walk: Vec<usize> = [0].into_iter().chain(taken).chain([0]).collect();
            walks.extend((walk.len() > 2).then_some((route.vehicle, walk)));
        }
        walks
    }

    /// The route through these nodes, depot to depot.
    pub fn route(&self, vehicle: usize, walk: &[usize]) -> Route {
        let mut visits = Vec::new();
        for leg in walk.windows(2) {
            let (from, to) = (self.all[leg[0]], self.all[leg[1]]);
            let passed = self.shortcuts.iter().flat_map(|it| it.between(from.place, to.place));
            visits.extend(passed.map(|place| Visit::new(place, 0, 0)));
            visits.extend((to.place != SOLE_DEPOT).then_some(to));
        }
        Route::new(vehicle, visits)
    }

    /// A line for each run of equal nodes, for whoever reads the file.
    pub fn legend(&self) -> impl Iterator<Item = String> {
        self.all[1..].chunk_by(|a, b| a == b).scan(1, |first, run| {
            let (Visit { place, bikes, swaps, .. }, last) = (run[0], *first + run.len() - 1);
            let id: String = self.problem.station(place).id.chars().take(20).collect();
            let line =
                format!("{first}..{last}: \"{}\", d = {bikes}, b = {swaps}", id.escape_default());
            *first = last + 1;
            Some(line)
        })
    }
}

fn units(problem: &Problem, visit: Visit) -> Vec<Visit> {
    if !problem.rules().split_visits || (visit.bikes == 0 && visit.swaps == 0) {
        return vec![visit];
    }
    let swap = Visit { bikes: 0, swaps: 1, ..visit };
    let bike = Visit { bikes: visit.bikes.signum(), swaps: 0, ..visit };
    [vec![swap; visit.swaps as usize], vec![bike; visit.bikes.unsigned_abs() as usize]].concat()
}
