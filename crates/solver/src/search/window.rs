//! Cuts a part out of a plan for the annealer, and pastes the result back.
//!
//! A small plan is taken whole. Of a large one, only the visits around one spot are free, and
//! each run of visits between them becomes a block. So an iteration takes the same time, and
//! the distance table the same room, whatever the size of the city.

use std::collections::BTreeMap;
use std::ops::Range;

use super::archive::first_overload;
use super::board::Board;
use super::dice::Dice;
use super::knob;
use super::network::{Network, Node};
use super::prices::Aim;
use super::stage::visits_in;
use super::tour::{Stop, Tour};
use crate::objective::Objective;
use crate::problem::{DEPOT, Problem};
use crate::route::{Route, Visit};

const SPARES_PER_TYPE: usize = 2;

pub struct Window {
    /// The plan that it was cut from.
    routes: Vec<Route>,
    /// Which of those are not on the board at all.
    outside: Vec<usize>,
    /// For each node that is a block: its route, and its visits there.
    blocks: BTreeMap<u32, (usize, Range<usize>)>,
}

/// Whether a plan with so many visits is taken whole.
pub fn takes_whole(visits: usize) -> bool {
    visits <= knob(15, 160.0) as usize
}

impl Window {
    /// Frees the visits of `routes` near the one at `focus`: an index into all visits, in order.
    pub fn cut(
        problem: &Problem,
        routes: Vec<Route>,
        focus: usize,
        dice: &mut Dice,
    ) -> (Self, Board) {
        let mut is_free = free_visits(problem, &routes, focus, dice).into_iter();
        let mut window = Self { routes: Vec::new(), outside: Vec::new(), blocks: BTreeMap::new() };
        let (mut nodes, mut node_of) = (vec![Node::at(DEPOT)], BTreeMap::new());
        let mut tours = Vec::new();
        // A tour from elsewhere gets the chance to take over work here.
        let guest = dice.below(routes.len());
        for (number, route) in routes.iter().enumerate() {
            let free: Vec<bool> = is_free.by_ref().take(route.visits.len()).collect();
            if number != guest && !free.contains(&true) {
                window.outside.push(number);
                continue;
            }
            let (mut stops, mut at) = (Vec::new(), 0);
            for run in free.chunk_by(|a, b| !a && !b) {
                let Visit { place, bikes, swaps } = route.visits[at];
                let next_node = nodes.len() as u32;
                stops.push(if run[0] {
                    let node = *node_of.entry(place).or_insert(next_node);
                    nodes.extend((node == next_node).then(|| Node::at(place)));
                    Stop { node, bikes, swaps }
                } else {
                    let (node, bikes, swaps) = block(problem, &route.visits[at..at + run.len()]);
                    nodes.push(node);
                    window.blocks.insert(next_node, (number, at..at + run.len()));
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
        window.routes = routes;
        (window, Board::new(network, tours))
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
                    None => visits.push(Visit { place: network.node(node).entry, bikes, swaps }),
                }
            }
            let route = Route { vehicle: tour.vehicle, visits };
            if self.blocks.is_empty() { route } else { route.merged() }
        };
        let used = tours.iter().filter(|tour| !tour.stops.is_empty());
        used.map(route)
            .chain(self.outside.iter().map(|&number| self.routes[number].clone()))
            .collect()
    }
}

fn free_visits(problem: &Problem, routes: &[Route], focus: usize, dice: &mut Dice) -> Vec<bool> {
    let places: Vec<usize> =
        routes.iter().flat_map(|route| &route.visits).map(|visit| visit.place).collect();
    if takes_whole(places.len()) {
        return vec![true; places.len()];
    }
    // A second centre further along the tour shows both ends of a long haul.
    let onward = if dice.chance(knob(16, 0.5)) { dice.below(knob(17, 20.0) as usize) } else { 0 };
    let centres = [places[focus], places[(focus + onward) % places.len()]];
    let mut order: Vec<(u64, usize, usize)> = (places.iter().enumerate())
        .map(|(number, &place)| {
            let [first, second] = centres.map(|centre| problem.distance(centre, place));
            (first.min(second).abs().to_bits(), number.abs_diff(focus), number)
        })
        .collect();
    let mut is_free = vec![false; places.len()];
    for &(.., number) in &*order.select_nth_unstable(knob(18, 80.0) as usize).0 {
        is_free[number] = true;
    }
    is_free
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

/// A visit to cut the next window around: often one where the plan falls short of `aim`.
pub fn focus(problem: &Problem, routes: &[Route], aim: Aim, dice: &mut Dice) -> usize {
    let before = |route: usize| visits_in(&routes[..route]);
    let first = dice.below(routes.len());
    let overload = (first..routes.len())
        .chain(0..first)
        .find_map(|route| Some((route, first_overload(problem, &routes[route])?)));
    if let Some((route, at)) = overload.filter(|_| dice.chance(0.7)) {
        return before(route) + at;
    }
    let timed = routes.iter().map(|route| route.seconds(problem)).enumerate();
    match timed.max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((route, seconds))
            if (aim.objective == Objective::Time || seconds > aim.deadline)
                && dice.chance(knob(35, 0.3)) =>
        {
            before(route) + dice.below(routes[route].visits.len())
        }
        _ => dice.below(visits_in(routes)),
    }
}
