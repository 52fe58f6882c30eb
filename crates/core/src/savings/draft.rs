//! The tours so far, with the nodes and vehicles that are still free.

use std::collections::VecDeque;

use super::nodes::Nodes;
use super::recipe::Recipe;
use super::stretch::{Breach, Stretch};
use crate::{Problem, Route, Visit};

/// A plan in the making.
pub(super) struct Draft<'a> {
    pub problem: &'a Problem,
    pub recipe: Recipe,
    /// A tour keeps its index while it lives. An empty one is a slot for the next.
    pub tours: Vec<Tour>,
    /// By place.
    pub free: Vec<Nodes>,
    /// By vehicle type.
    spare: Vec<u32>,
}

/// Consecutive nodes of one station make one stop.
pub(super) struct Tour {
    pub vehicle: usize,
    pub stops: VecDeque<Visit>,
    pub stretch: Stretch,
}

impl<'a> Draft<'a> {
    pub fn new(problem: &'a Problem, recipe: Recipe) -> Self {
        Self {
            problem,
            recipe,
            tours: Vec::new(),
            free: (0..problem.places()).map(|place| Nodes::of(problem, place)).collect(),
            spare: problem.fleet().iter().map(|kind| kind.count).collect(),
        }
    }

    /// One route for each slot, so some may be empty.
    pub fn routes(&self) -> Vec<Route> {
        let route = |tour: &Tour| Route::new(tour.vehicle, tour.stops.clone().into());
        self.tours.iter().map(route).collect()
    }

    /// The indices of the tours that have a stop.
    pub fn live_tours(&self) -> impl Iterator<Item = usize> {
        (0..self.tours.len()).filter(|&tour| !self.tours[tour].stops.is_empty())
    }

    /// The types that still have a vehicle at the depot.
    pub fn spare_vehicles(&self) -> impl Iterator<Item = usize> {
        (0..self.spare.len()).filter(|&vehicle| self.spare[vehicle] > 0)
    }

    pub fn breach(&self, stretch: &Stretch, vehicle: usize) -> Option<Breach> {
        stretch.breach(self.problem, vehicle, self.recipe.limit_seconds)
    }

    /// The preferred one of these types that can drive a stretch.
    pub fn choose(&self, types: impl Iterator<Item = usize>, stretch: &Stretch) -> Option<usize> {
        let rank = |vehicle: usize| {
            let kind = &self.problem.fleet()[vehicle];
            self.recipe.preference.rank(kind, stretch.metres(self.problem))
        };
        types
            .filter(|&vehicle| self.breach(stretch, vehicle).is_none())
            .reduce(|best, next| if rank(next) < rank(best) { next } else { best })
    }

    /// Sends out a spare vehicle to make a visit, and returns the index of its tour.
    pub fn open(&mut self, vehicle: usize, visit: Visit) -> usize {
        self.spare[vehicle] -= 1;
        let vacant = self.tours.iter().position(|tour| tour.stops.is_empty());
        let index = vacant.unwrap_or(self.tours.len());
        if vacant.is_none() {
            let stretch = Stretch::empty();
            self.tours.push(Tour { vehicle, stops: VecDeque::new(), stretch });
        }
        self.tours[index].vehicle = vehicle;
        self.insert(index, 0, visit);
        index
    }

    /// Puts free nodes before the stop at `position`.
    pub fn insert(&mut self, tour: usize, position: usize, visit: Visit) {
        let (problem, tour) = (self.problem, &mut self.tours[tour]);
        self.free[visit.place] = self.free[visit.place].without(visit);
        let (added, length) = (Stretch::of(problem, visit), tour.stops.len());
        tour.put(position, visit);
        tour.stretch = match position {
            _ if length == 0 => added,
            0 => added.then(problem, tour.stretch),
            _ if position == length => tour.stretch.then(problem, added),
            _ => (tour.stops.iter().map(|&stop| Stretch::of(problem, stop)))
                .reduce(|before, next| before.then(problem, next))
                .unwrap_or(added),
        };
    }

    /// Drives `head` and then `tail` with one of their vehicles, and sends the other home.
    /// Returns the index of the result, which is that of the tour with more stops.
    pub fn join(&mut self, head: usize, tail: usize, vehicle: usize) -> usize {
        let stretch = self.tours[head].stretch.then(self.problem, self.tours[tail].stretch);
        self.spare[self.tours[head].vehicle] += 1;
        self.spare[self.tours[tail].vehicle] += 1;
        self.spare[vehicle] -= 1;
        let head_is_kept = self.tours[head].stops.len() >= self.tours[tail].stops.len();
        let (kept, emptied) = if head_is_kept { (head, tail) } else { (tail, head) };
        let stops = std::mem::take(&mut self.tours[emptied].stops);
        let tour = &mut self.tours[kept];
        if head_is_kept {
            stops.into_iter().for_each(|stop| tour.put(tour.stops.len(), stop));
        } else {
            stops.into_iter().rev().for_each(|stop| tour.put(0, stop));
        }
        (tour.vehicle, tour.stretch) = (vehicle, stretch);
        kept
    }
}

impl Tour {
    fn put(&mut self, position: usize, visit: Visit) {
        let mut neighbours = position.saturating_sub(1)..self.stops.len().min(position + 1);
        match neighbours.find(|&index| self.stops[index].place == visit.place) {
            Some(index) => {
                self.stops[index].bikes += visit.bikes;
                self.stops[index].swaps += visit.swaps;
            }
            None => self.stops.insert(position, visit),
        }
    }
}
