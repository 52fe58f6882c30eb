//! Step 2: each pair in turn joins, extends or opens tours.

use super::draft::Draft;
use super::pairs::Pair;
use super::stretch::Stretch;
use super::trace::Log;
use crate::Segment;
use crate::Visit;

/// Works through the savings list.
pub(super) fn run(draft: &mut Draft, pairs: &[Pair], log: &mut Log) {
    let by_place = vec![Vec::new(); draft.problem.places()];
    let mut merger = Merger { draft, log, starting_at: by_place.clone(), ending_at: by_place };
    for (index, &Pair { from, to, .. }) in pairs.iter().enumerate() {
        merger.log.begin_pair(index);
        // All node pairs of two stations tie, so any of them that applies may go next.
        while merger.join(from, to) | merger.extend(from, to) | merger.open(from, to) {}
        merger.log.end_pair(merger.draft, from, to);
    }
}

struct Merger<'a, 'p> {
    draft: &'a mut Draft<'p>,
    log: &'a mut Log,
    /// By place: the tours whose first stop is there.
    starting_at: Vec<Vec<usize>>,
    /// By place: the tours whose last stop is there.
    ending_at: Vec<Vec<usize>>,
}

/// The end of a tour at which a node is added.
#[derive(Clone, Copy)]
enum End {
    Front,
    Back,
}

impl Merger<'_, '_> {
    fn join(&mut self, from: usize, to: usize) -> bool {
        if self.ending_at[from].is_empty() || self.starting_at[to].is_empty() {
            return false;
        }
        let mut changed = false;
        for head in self.ending_at[from].clone() {
            if self.ending_at[from].contains(&head) {
                let tails = self.starting_at[to].clone();
                changed |= tails.into_iter().any(|tail| tail != head && self.try_join(head, tail));
            }
        }
        changed
    }

    fn try_join(&mut self, head: usize, tail: usize) -> bool {
        let (first, second) = (&self.draft.tours[head], &self.draft.tours[tail]);
        let joined = first.stretch.then(self.draft.problem, second.stretch);
        let types = [first.vehicle, second.vehicle];
        let Some(vehicle) = self.draft.choose(types.into_iter(), &joined) else {
            let stops = first.stops.iter().chain(&second.stops).copied();
            self.log.refuse(self.draft, types.into_iter(), &joined, stops);
            return false;
        };
        self.unlist(head);
        self.unlist(tail);
        let tour = self.draft.join(head, tail, vehicle);
        self.list(tour);
        self.log.joined(self.draft, head, tail, tour);
        true
    }

    fn extend(&mut self, from: usize, to: usize) -> bool {
        let mut changed = false;
        if !self.ending_at[from].is_empty() && self.draft.free[to].count() > 0 {
            for tour in self.ending_at[from].clone() {
                changed |= self.grow(tour, End::Back, from, to);
            }
        }
        if !self.starting_at[to].is_empty() && self.draft.free[from].count() > 0 {
            for tour in self.starting_at[to].clone() {
                changed |= self.grow(tour, End::Front, to, from);
            }
        }
        changed
    }

    /// Adds a node of `place` next to the tour's end at `anchor`. Within one station the new
    /// end pairs with the next node too, so this goes on for as long as the bounds hold.
    fn grow(&mut self, tour: usize, end: End, anchor: usize, place: usize) -> bool {
        let mut added: Option<Visit> = None;
        while let Some(node) = self.draft.free[place].kinds().find(|&it| self.fits(tour, end, it)) {
            let position = match end {
                End::Front => 0,
                End::Back => self.draft.tours[tour].stops.len(),
            };
            self.unlist(tour);
            self.draft.insert(tour, position, node);
            self.list(tour);
            let (bikes, swaps) = added.map_or((0, 0), |sum| (sum.bikes, sum.swaps));
            added = Some(Visit::new(place, bikes + node.bikes, swaps + node.swaps));
            if place != anchor {
                break;
            }
        }
        if let Some(added) = added {
            self.log.extended(self.draft, tour, matches!(end, End::Front), added);
        }
        added.is_some()
    }

    fn fits(&mut self, tour: usize, end: End, node: Visit) -> bool {
        let (problem, tour) = (self.draft.problem, &self.draft.tours[tour]);
        let alone = Stretch::of(problem, node);
        let (before, longer, after) = match end {
            End::Front => (Some(node), alone.then(problem, tour.stretch), None),
            End::Back => (None, tour.stretch.then(problem, alone), Some(node)),
        };
        let fits = self.draft.breach(&longer, tour.vehicle).is_none();
        if !fits {
            let stops = before.into_iter().chain(tour.stops.iter().copied()).chain(after);
            self.log.refuse(self.draft, [tour.vehicle].into_iter(), &longer, stops);
        }
        fits
    }

    fn open(&mut self, from: usize, to: usize) -> bool {
        let mut changed = false;
        while let Some((vehicle, [first, second])) = self.opening(from, to) {
            let tour = self.draft.open(vehicle, first);
            self.draft.insert(tour, 1, second);
            self.list(tour);
            self.log.opened(self.draft, tour, first, second);
            if from == to {
                self.grow(tour, End::Back, from, to);
            }
            changed = true;
        }
        changed
    }

    /// Two free nodes that can start a tour, and the vehicle for them.
    fn opening(&mut self, from: usize, to: usize) -> Option<(usize, [Visit; 2])> {
        let (draft, problem) = (&*self.draft, self.draft.problem);
        draft.spare_vehicles().next()?;
        let may_lead = |node: &Visit| node.bikes > 0 || problem.rules().depot_supplies_bikes;
        for first in draft.free[from].kinds().filter(may_lead) {
            let partners = if from == to { draft.free[to].without(first) } else { draft.free[to] };
            for second in partners.kinds() {
                let both = Stretch::of(problem, first).then(problem, Stretch::of(problem, second));
                match draft.choose(draft.spare_vehicles(), &both) {
                    Some(vehicle) => return Some((vehicle, [first, second])),
                    None => self.log.refuse(draft, draft.spare_vehicles(), &both, [first, second]),
                }
            }
        }
        None
    }

    fn list(&mut self, tour: usize) {
        let Segment { first, last, .. } = *self.draft.tours[tour].stretch;
        for tours in [&mut self.starting_at[first], &mut self.ending_at[last]] {
            tours.insert(tours.partition_point(|&other| other < tour), tour);
        }
    }

    fn unlist(&mut self, tour: usize) {
        let Segment { first, last, .. } = *self.draft.tours[tour].stretch;
        for tours in [&mut self.starting_at[first], &mut self.ending_at[last]] {
            tours.remove(tours.partition_point(|&other| other < tour));
        }
    }
}
