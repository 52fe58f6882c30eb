//! What a plan can still come to, given one unfinished tour.

use super::longest_tour;
use super::tally::{Counts, Tally, Task};
use crate::bound::ShortestPaths;

pub(super) struct CompletionBound<'a> {
    tally: &'a Tally<'a>,
    /// For each node, the least time to get home.
    pub homeward: Vec<f64>,
    /// For each node, the least time for any vehicle to drive there and stop.
    approach: Vec<f64>,
    /// The shifts of the whole fleet.
    fleet_seconds: f64,
    /// The price of a second that gives the tightest bound at the start.
    price: f64,
}

impl<'a> CompletionBound<'a> {
    pub fn new(tally: &'a Tally, vehicle: usize) -> Self {
        let (problem, nodes) = (tally.problem, tally.places.len());
        let seconds = |vehicle, from: usize, to: usize| {
            problem.leg(vehicle, tally.places[from], tally.places[to]).seconds
        };
        // No path leads through node 0, so that is home, and any depot may lie on the way.
        let node = |at: usize| at.checked_sub(1).unwrap_or(problem.home(vehicle));
        let paths =
            ShortestPaths::new(nodes + 1, |from, to| seconds(vehicle, node(from), node(to)));
        let present = || (0..problem.fleet().len()).filter(|&it| problem.fleet()[it].count > 0);
        let approach = |to: usize| {
            let others = (0..nodes).filter(|&from| from != to);
            let legs = others.flat_map(|from| present().map(move |it| seconds(it, from, to)));
            legs.fold(f64::INFINITY, f64::min) + problem.scenario().seconds_per_stop
        };
        let shifts = |it: usize| f64::from(problem.fleet()[it].count) * longest_tour(problem, it);
        let mut bound = Self {
            tally,
            homeward: (1..=nodes).map(|from| paths.metres(from, 0) * (1.0 - 1e-12)).collect(),
            approach: (0..nodes).map(approach).collect(),
            fleet_seconds: present().map(shifts).sum(),
            price: 0.0,
        };
        if bound.fleet_seconds.is_finite() {
            let prices =
                (1..=20).map(|it| f64::from(it) / 20.0 * tally.full_worth() / bound.fleet_seconds);
            let at_start = |price: f64| bound.at_price(price, 0, 0, 0.0);
            bound.price =
                prices.min_by(|&a, &b| at_start(a).total_cmp(&at_start(b))).unwrap_or(0.0);
        }
        bound
    }

    /// The most worth of a plan with a tour that has done `counts` by `seconds`, and is at `node`.
    pub fn most_worth(&self, counts: Counts, node: usize, seconds: f64) -> f64 {
        match self.price > 0.0 {
            true => self.tally.worth(counts) + self.at_price(self.price, counts, node, seconds),
            false => f64::INFINITY,
        }
    }

    /// What the time that is left would sell for, and what work earns beyond that.
    fn at_price(&self, price: f64, counts: Counts, here: usize, seconds: f64) -> f64 {
        let earns = |task: &Task| {
            let left = task.worths[task.field.of(counts) as usize..].iter();
            left.map(|worth| worth - price * task.seconds).take_while(|&it| it > 0.0).sum::<f64>()
        };
        let stations = self.tally.tasks.iter().enumerate().map(|(node, tasks)| {
            let approach = if node == here { 0.0 } else { self.approach[node] };
            (tasks.iter().map(earns).sum::<f64>() - price * approach).max(0.0)
        });
        stations.sum::<f64>() + price * (self.fleet_seconds - seconds)
    }
}
