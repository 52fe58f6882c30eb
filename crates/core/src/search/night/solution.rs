//! Every vehicle's tour, with what the few that are being changed were before.

use super::ledger::Ledger;
use super::network::{Network, Work};
use super::tour::{Stop, Tour};
use crate::Route;
use crate::search::archive::Values;

pub struct Solution {
    /// One for each vehicle, used or not.
    pub tours: Vec<Tour>,
    pub ledger: Ledger,
    /// The tours that are being changed.
    pub changing: Vec<usize>,
    /// Of the tours that belong to another part.
    frozen_values: Values,
    /// For each place, a tour that was last seen to stop there.
    visitors: Vec<usize>,
    earlier: Vec<Tour>,
    earlier_worth: f64,
}

impl Solution {
    /// The routes as far as the fleet and the needs allow. Their loads and times are still to be
    /// fitted. `frozen` routes must be sound, and stay as they are.
    pub fn new(
        network: &Network,
        routes: &[Route],
        frozen: &[Route],
        mut unused: Vec<u32>,
    ) -> Self {
        let problem = &network.problem;
        let mut ledger = Ledger::new(network);
        for route in frozen {
            Tour::new(network, route).stops.iter_mut().for_each(|stop| ledger.add(network, stop));
        }
        let mut solution = Self {
            tours: Vec::new(),
            ledger,
            changing: Vec::new(),
            frozen_values: Values::of(problem, frozen),
            visitors: vec![0; problem.places()],
            earlier: Vec::new(),
            earlier_worth: 0.0,
        };
        for route in routes {
            let mut types = [route.vehicle].into_iter().chain(0..unused.len());
            let Some(vehicle) = types.find(|&vehicle| unused[vehicle] > 0) else { break };
            unused[vehicle] -= 1;
            solution.push(network, &Route::new(vehicle, route.visits.clone()));
        }
        for (vehicle, count) in unused.into_iter().enumerate() {
            (0..count).for_each(|_| solution.push(network, &Route::new(vehicle, Vec::new())));
        }
        solution
    }

    /// The same for the whole fleet.
    pub fn whole(network: &Network, routes: &[Route]) -> Self {
        let fleet = network.problem.fleet().iter().map(|kind| kind.count);
        Self::new(network, routes, &[], fleet.collect())
    }

    fn push(&mut self, network: &Network, route: &Route) {
        let mut tour = Tour::new(network, route);
        let (rules, last, mut at) = (network.problem.rules(), tour.stops.len() - 1, 0);
        tour.stops.retain_mut(|stop| {
            let is_allowed = match network.site(stop.place).is_depot {
                true => rules.reloads || at == 0 || at == last,
                false => rules.split_visits || self.ledger.visits(stop.place) == 0,
            };
            at += 1;
            if is_allowed {
                self.ledger.add(network, stop);
                self.visitors[stop.place] = self.tours.len();
            }
            is_allowed
        });
        tour.link_all(network);
        tour.measure(network);
        self.tours.push(tour);
    }

    /// The used tours, but for the frozen ones.
    pub fn routes(&self) -> Vec<Route> {
        self.tours.iter().filter(|tour| tour.is_used()).map(Tour::route).collect()
    }

    /// A tour that may stop at this place.
    pub fn visitor(&self, place: usize) -> Option<usize> {
        (self.ledger.visits(place) > 0).then(|| self.visitors[place])
    }

    pub fn values(&self, network: &Network) -> Values {
        let makespan =
            self.tours.iter().map(|tour| tour.seconds).fold(self.frozen_values.makespan, f64::max);
        Values { makespan, cost: self.cost(network), service: self.ledger.worth }
    }

    pub fn cost(&self, network: &Network) -> f64 {
        self.tours.iter().fold(self.frozen_values.cost, |sum, tour| sum + tour.cost(network))
    }

    /// Lets a tour be changed, until the change is kept or undone.
    pub fn begin_change(&mut self, tour: usize) {
        if self.changing.contains(&tour) {
            return;
        }
        if self.changing.is_empty() {
            self.earlier_worth = self.ledger.worth;
        }
        if self.earlier.len() == self.changing.len() {
            self.earlier.push(Tour::default());
        }
        self.earlier[self.changing.len()].copy_from(&self.tours[tour]);
        self.changing.push(tour);
    }

    pub fn keep(&mut self) {
        for tour in self.changing.drain(..) {
            self.tours[tour].visits().iter().for_each(|stop| self.visitors[stop.place] = tour);
        }
    }

    pub fn undo(&mut self, network: &Network) {
        for &tour in &self.changing {
            self.tours[tour].stops.iter().for_each(|&stop| self.ledger.remove(network, stop));
        }
        for (tour, earlier) in self.changing.drain(..).zip(&mut self.earlier) {
            std::mem::swap(&mut self.tours[tour], earlier);
            self.tours[tour].stops.iter_mut().for_each(|stop| self.ledger.add(network, stop));
        }
        self.ledger.worth = self.earlier_worth;
    }

    /// Takes a stop out of a tour. Two stops at one place that this brings together become one.
    pub fn remove(&mut self, network: &Network, tour: usize, at: usize) -> usize {
        let removed = self.tours[tour].remove(network, at);
        self.ledger.remove(network, removed);
        self.merge_at(network, tour, at);
        removed.place
    }

    /// Makes the stop `at` and the one before it one, if they are at the same place.
    pub fn merge_at(&mut self, network: &Network, tour: usize, at: usize) {
        let tour = &mut self.tours[tour];
        if !tour.is_used() || tour.stops[at].place != tour.stops[at - 1].place {
            return;
        }
        let (gone, kept) = if at + 1 < tour.stops.len() { (at, at - 1) } else { (at - 1, at - 1) };
        let removed: Stop = tour.remove(network, gone);
        self.ledger.remove(network, removed);
        if !network.site(removed.place).is_depot {
            let stop = &mut tour.stops[kept];
            for work in Work::ALL {
                self.ledger.set(network, stop, work, stop.amounts[work] + removed.amounts[work]);
            }
        }
    }
}
