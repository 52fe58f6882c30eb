//! Cuts a part out of a plan for the annealer, and pastes the result back.
//!
//! A small plan is taken whole. Of a large one, only the visits around one spot are free, and
//! each run of visits between them becomes a block. So an iteration takes the same time, and
//! the distance table the same room, whatever the size of the city.

use std::collections::BTreeMap;
use std::ops::Range;

use super::focus::Focus;
use super::network::{Network, Node};
use super::solution::Solution;
use super::tour::{Stop, Tour};
use crate::problem::{Problem, SOLE_DEPOT};
use crate::route::{Route, Visit};

const MOST_VISITS_WHOLE: usize = 160;
/// Unused vehicles on the solution. Each new subproblem brings more.
const SPARES_PER_TYPE: usize = 2;

pub struct Subproblem {
    /// The plan that it was cut from.
    routes: Vec<Route>,
    /// Which of those are not on the solution at all.
    outside: Vec<usize>,
    /// For each node that is a block: its route, and its visits there.
    blocks: BTreeMap<u32, (usize, Range<usize>)>,
}

/// Whether a plan with so many visits is taken whole.
pub fn takes_whole(visits: usize) -> bool {
    visits <= MOST_VISITS_WHOLE
}

pub fn visits_in(routes: &[Route]) -> usize {
    routes.iter().map(|route| route.visits.len()).sum()
}

impl Subproblem {
    /// Lays the part of `routes` that is in `focus` out on a solution.
    pub fn cut(problem: &Problem, routes: Vec<Route>, focus: &Focus) -> (Self, Solution) {
        let mut is_free = focus.is_free.iter().copied();
        let mut subproblem =
            Self { routes: Vec::new(), outside: Vec::new(), blocks: BTreeMap::new() };
        let (mut nodes, mut node_of) = (vec![Node::at(SOLE_DEPOT)], BTreeMap::new());
        let mut tours = Vec::new();
        for (number, route) in routes.iter().enumerate() {
            let free: Vec<bool> = is_free.by_ref().take(route.visits.len()).collect();
            if number != focus.guest && !free.contains(&true) {
                subproblem.outside.push(number);
                continue;
            }
            let (mut stops, mut at) = (Vec::new(), 0);
            for run in free.chunk_by(|a, b| !a && !b) {
                let Visit { place, bikes, swaps, .. } = route.visits[at];
                let next_node = nodes.len() as u32;
                stops.push(if run[0] {
                    let node = *node_of.entry(place).or_insert(next_node);
                    nodes.extend((node == next_node).then(|| Node::at(place)));
                    Stop { node, bikes, swaps }
                } else {
                    let (node, bikes, swaps) = block(problem, &route.visits[at..at + run.len()]);
                    nodes.push(node);
                    subproblem.blocks.insert(next_node, (number, at..at + run.len()));
                    Stop { node: next_node, bikes, swaps }
                });
                at += run.len();
            }
            tours.push((route.vehicle, stops));
        }
        tours.extend(spare_vehicles(problem, &routes).map(|vehicle| (vehicle, Vec::new())));
        let network = Network::new(problem, nodes);
        let tours =
            tours.into_iter().map(|(kind, stops)| Tour::new(kind, stops, &network)).collect();
        subproblem.routes = routes;
        (subproblem, Solution::new(network, tours))
    }

    /// In the plan that it was cut from.
    pub fn visits(&self) -> usize {
        visits_in(&self.routes)
    }

    pub fn is_whole(&self) -> bool {
        self.blocks.is_empty() && self.outside.is_empty()
    }

    /// The whole plan with these tours in it.
    pub fn paste(&self, tours: &[Tour], network: &Network) -> Vec<Route> {
        let route = |tour: &Tour| {
            let mut visits = Vec::with_capacity(tour.stops.len());
            for &Stop { node, bikes, swaps } in &tour.stops {
                match self.blocks.get(&node) {
                    Some((route, run)) => visits.extend(&self.routes[*route].visits[run.clone()]),
                    None => visits.push(Visit::new(network.node(node).entry, bikes, swaps)),
                }
            }
            let route = Route::new(tour.vehicle, visits);
            if self.blocks.is_empty() { route } else { route.merged() }
        };
        let used = tours.iter().filter(|tour| !tour.stops.is_empty());
        used.map(route)
            .chain(self.outside.iter().map(|&number| self.routes[number].clone()))
            .collect()
    }
}

/// A run of visits as one node, with its bikes on balance and its swaps.
fn block(problem: &Problem, visits: &[Visit]) -> (Node, i32, u32) {
    let mut node = Node { is_block: true, ..Node::at(visits[0].place) };
    let (mut load, mut lowest, mut highest, mut handled, mut swaps) = (0, 0, 0, 0, 0);
    for visit in visits {
        node.metres += problem.distance(node.exit, visit.place);
        node.exit = visit.place;
        load += visit.bikes;
        (lowest, highest) = (lowest.min(load), highest.max(load));
        handled += visit.bikes.abs();
        swaps += visit.swaps;
    }
    node.inner_seconds = problem.handling_seconds(handled - load.abs(), 0);
    (node.dip, node.peak) = (load - lowest, highest - load);
    (node, load, swaps)
}

fn spare_vehicles(problem: &Problem, routes: &[Route]) -> impl Iterator<Item = usize> {
    let mut spare: Vec<usize> = problem.fleet().iter().map(|kind| kind.count as usize).collect();
    routes.iter().for_each(|route| spare[route.vehicle] -= 1);
    let each =
        |(vehicle, count): (usize, usize)| std::iter::repeat_n(vehicle, count.min(SPARES_PER_TYPE));
    spare.into_iter().enumerate().flat_map(each)
}
