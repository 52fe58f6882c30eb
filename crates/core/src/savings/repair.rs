//! Step 3: puts each node left over at the first position that keeps its tour feasible.

use std::collections::{BTreeSet, VecDeque};

use super::draft::Draft;
use super::gaps::{Fit, Gaps};
use super::recipe::Placement;
use super::stretch::Stretch;
use super::trace::Log;
use crate::sorting;
use crate::{Problem, SOLE_DEPOT, Visit};

/// A pass places pickups, then drops, then nodes that move no bike.
const SIGNS: [i32; 3] = [1, -1, 0];

/// The order in which stations are repaired: from the depot always on to the nearest one.
pub(super) fn order(problem: &Problem) -> Vec<usize> {
    let mut places: Vec<usize> = problem.places_to_visit().collect();
    let mut at = SOLE_DEPOT;
    for done in 0..places.len() {
        let key =
            |&index: &usize| (problem.distance(at, places[index]).abs().to_bits(), places[index]);
        let nearest = (done..places.len()).min_by_key(key).unwrap_or(done);
        places.swap(done, nearest);
        at = places[done];
    }
    places
}

/// Repeats the pass, sending out a spare vehicle whenever it stalls. True if no node is left.
pub(super) fn run(draft: &mut Draft, order: &[usize], log: &mut Log) -> bool {
    let queues = SIGNS.map(|sign| {
        let nodes = order.iter().flat_map(|&place| draft.free[place].kinds());
        let mut nodes: Vec<Visit> = nodes.filter(|node| node.bikes.signum() == sign).collect();
        // Stations that cannot be split are the harder to place the larger they are.
        sorting::by_key(&mut nodes, |node| -f64::from(node.bikes.unsigned_abs()));
        Queue { nodes: nodes.into(), untried: draft.live_tours().collect() }
    });
    let mut repair = Repair { draft, log, queues };
    loop {
        while repair.queues.iter().any(|queue| !queue.untried.is_empty()) {
            (0..SIGNS.len()).for_each(|queue| repair.place_all(queue));
        }
        if repair.queues.iter().all(|queue| queue.nodes.is_empty()) {
            return true;
        }
        if !repair.send_out_vehicle() && !repair.begin_overtime() {
            return false;
        }
    }
}

struct Repair<'a, 'p> {
    draft: &'a mut Draft<'p>,
    log: &'a mut Log,
    queues: [Queue; 3],
}

/// The nodes of one sign that wait for a position.
struct Queue {
    nodes: VecDeque<Visit>,
    /// The tours that changed since these nodes last tried them. The others would fail again.
    untried: BTreeSet<usize>,
}

impl Repair<'_, '_> {
    fn place_all(&mut self, queue: usize) {
        let untried = std::mem::take(&mut self.queues[queue].untried);
        if self.queues[queue].nodes.is_empty() {
            return;
        }
        let offers = untried.into_iter().map(|tour| Gaps::of(self.draft, tour, SIGNS[queue]));
        let mut offers: Vec<Gaps> = offers.filter(|offer| !offer.gaps.is_empty()).collect();
        let mut stranded = Vec::new();
        while !offers.is_empty()
            && let Some(node) = self.queues[queue].nodes.pop_front()
        {
            if !self.place(node, &mut offers) {
                stranded.push(node);
            }
        }
        stranded.into_iter().rev().for_each(|node| self.queues[queue].nodes.push_front(node));
    }

    /// Places as many nodes like this one as fit. True if that was all of them.
    fn place(&mut self, node: Visit, offers: &mut Vec<Gaps>) -> bool {
        while self.draft.free[node.place].copies(node) > 0 {
            let Some((offer, fit)) = self.find(node, offers) else { return false };
            let tour = offers[offer].tour;
            self.draft.insert(tour, fit.position, fit.visit);
            self.log.repaired(self.draft, tour, fit.visit);
            self.touch(tour);
            offers[offer] = Gaps::of(self.draft, tour, node.bikes.signum());
            if offers[offer].gaps.is_empty() {
                offers.remove(offer);
            }
        }
        true
    }

    fn find(&self, node: Visit, offers: &[Gaps]) -> Option<(usize, Fit)> {
        let mut fits = (offers.iter().enumerate())
            .flat_map(|(index, offer)| offer.fits(self.draft, node).map(move |fit| (index, fit)));
        match self.draft.recipe.placement {
            Placement::First => fits.next(),
            Placement::ShortestDetour | Placement::Overtime => {
                fits.min_by(|a, b| a.1.detour_seconds.total_cmp(&b.1.detour_seconds))
            }
        }
    }

    /// Opens a tour with the first waiting node that a spare vehicle can serve alone.
    fn send_out_vehicle(&mut self) -> bool {
        let draft = &*self.draft;
        let mut waiting = self.queues.iter().flat_map(|queue| &queue.nodes);
        let opening = waiting.find_map(|&node| {
            let alone = Stretch::of(draft.problem, node);
            Some((draft.choose(draft.spare_vehicles(), &alone)?, node))
        });
        let Some((vehicle, node)) = opening else { return false };
        let tour = self.draft.open(vehicle, node);
        if self.draft.free[node.place].copies(node) == 0 {
            self.queues.iter_mut().for_each(|queue| queue.nodes.retain(|&other| other != node));
        }
        self.log.sent_out(self.draft, tour, node);
        self.touch(tour);
        true
    }

    /// Lifts the limit if only drops are left.
    fn begin_overtime(&mut self) -> bool {
        let [pickups, drops, others] = &mut self.queues;
        let only_drops = pickups.nodes.is_empty() && others.nodes.is_empty();
        let Some(recipe) = self.draft.recipe.overtime().filter(|_| only_drops) else {
            return false;
        };
        self.draft.recipe = recipe;
        drops.untried = self.draft.live_tours().collect();
        true
    }

    fn touch(&mut self, tour: usize) {
        for queue in &mut self.queues {
            queue.untried.insert(tour);
        }
    }
}
