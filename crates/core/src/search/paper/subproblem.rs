//! Cuts a subproblem out of a plan for the annealer, and pastes the result back.
//!
//! A small plan is taken whole. Of a large one, only the visits around one spot are free, and
//! each run of visits between them becomes a block, which moves and turns round only as a whole.
//! So an iteration takes the same time, and the distance table the same room, in any city.

use std::collections::BTreeMap;
use std::ops::Range;

use super::focus::Focus;
use super::network::{Network, Node};
use super::scope::{Measured, Scope};
use super::solution::Solution;
use super::tour::{Stop, Tour};
use crate::{Problem, Route, Segment, Visit};

const MOST_VISITS_WHOLE: usize = 160;
/// Unused vehicles in a subproblem. Each new one brings more.
const SPARES_PER_TYPE: usize = 2;

pub struct Subproblem {
    /// The routes that have a part in it, as they were.
    inside: Vec<Route>,
    /// The plan's other routes.
    pub outside: Vec<Measured>,
    /// For the first node of each block: its route, and its visits there.
    blocks: BTreeMap<u32, (usize, Range<usize>)>,
    /// In the whole plan.
    pub visits: usize,
}

/// Whether a plan with so many visits is taken whole.
pub fn takes_whole(visits: usize) -> bool {
    visits <= MOST_VISITS_WHOLE
}

pub fn visits_in(routes: &[Route]) -> usize {
    routes.iter().map(|route| route.visits.len()).sum()
}

impl Subproblem {
    /// Makes a solution of the part of `routes` that is in `focus`.
    pub fn cut(
        problem: &Problem,
        scope: &Scope,
        routes: Vec<Measured>,
        focus: &Focus,
    ) -> (Self, Solution) {
        let (mut spare, mut is_free) = (scope.vehicles.clone(), &focus.is_free[..]);
        let mut subproblem = Self {
            inside: Vec::new(),
            outside: Vec::new(),
            blocks: BTreeMap::new(),
            visits: is_free.len(),
        };
        let mut nodes = vec![Node { entry: scope.to, ..Node::at(scope.from, 0) }];
        let (mut node_of, mut tours) = (BTreeMap::new(), Vec::new());
        for (number, measured) in routes.into_iter().enumerate() {
            let free = is_free.split_off(..measured.route.visits.len()).unwrap_or_default();
            spare[measured.route.vehicle] -= 1;
            if number != focus.guest && !free.contains(&true) {
                subproblem.outside.push(measured);
                continue;
            }
            let (route, mut stops, mut at) = (measured.route, Vec::new(), 0);
            for run in free.chunk_by(|a, b| !a && !b) {
                let (Visit { place, bikes, swaps, .. }, next_node) =
                    (route.visits[at], nodes.len() as u32);
                stops.push(if run[0] {
                    let node = *node_of.entry(place).or_insert(next_node);
                    nodes.extend((node == next_node).then(|| Node::at(place, node)));
                    Stop { node, bikes, swaps }
                } else {
                    subproblem
                        .blocks
                        .insert(next_node, (subproblem.inside.len(), at..at + run.len()));
                    add_block(problem, route.vehicle, &route.visits[at..at + run.len()], &mut nodes)
                });
                at += run.len();
            }
            tours.push((route.vehicle, stops));
            subproblem.inside.push(route);
        }
        for (vehicle, count) in spare.into_iter().enumerate() {
            tours.extend(std::iter::repeat_n(
                (vehicle, Vec::new()),
                SPARES_PER_TYPE.min(count as usize),
            ));
        }
        let network = Network::new(problem, nodes, scope.start_load);
        let tours =
            tours.into_iter().map(|(kind, stops)| Tour::new(kind, stops, &network)).collect();
        (subproblem, Solution::new(network, tours))
    }

    pub fn is_whole(&self) -> bool {
        self.blocks.is_empty() && self.outside.is_empty()
    }

    /// The routes that these tours stand for.
    pub fn paste(&self, tours: &[Tour], network: &Network) -> Vec<Route> {
        let route = |tour: &Tour| {
            let mut visits = Vec::with_capacity(tour.stops.len());
            for &Stop { node, bikes, swaps } in &tour.stops {
                let (forwards, start) = (node.min(network.node(node).reversed), visits.len());
                match self.blocks.get(&forwards) {
                    Some((route, run)) => visits.extend(&self.inside[*route].visits[run.clone()]),
                    None => visits.push(Visit::new(network.node(node).entry, bikes, swaps)),
                }
                if node != forwards {
                    visits[start..].reverse();
                }
            }
            let route = Route::new(tour.vehicle, visits);
            if self.blocks.is_empty() { route } else { route.merged() }
        };
        tours.iter().filter(|tour| !tour.stops.is_empty()).map(route).collect()
    }
}

/// Adds a run of visits as two nodes, one for each way through it. Returns the stop at the first.
fn add_block(problem: &Problem, vehicle: usize, visits: &[Visit], nodes: &mut Vec<Node>) -> Stop {
    let onward = visits[1..].iter().map(|visit| Segment::of(problem, visit));
    let run = onward.fold(Segment::of(problem, &visits[0]), |so_far, next| {
        so_far.then(&next, problem, vehicle)
    });
    let metres_back = match problem.has_straight_lines() {
        true => run.metres,
        false => visits.windows(2).map(|pair| problem.distance(pair[1].place, pair[0].place)).sum(),
    };
    let handled: i32 = visits.iter().map(|visit| visit.bikes.abs()).sum();
    let (net, lowest, highest, node) =
        (run.net as i32, run.lowest as i32, run.highest() as i32, nodes.len() as u32);
    let forwards = Node {
        is_block: true,
        reversed: node + 1,
        entry: run.first,
        exit: run.last,
        metres: run.metres,
        inner_seconds: problem.handling_seconds(handled - net.abs(), 0),
        dip: net - lowest,
        peak: highest - net,
    };
    let (entry, exit) = (run.last, run.first);
    nodes.extend([
        forwards,
        Node {
            reversed: node,
            entry,
            exit,
            metres: metres_back,
            dip: highest,
            peak: -lowest,
            ..forwards
        },
    ]);
    Stop { node, bikes: net, swaps: run.swaps_per_trip() as u32 }
}
