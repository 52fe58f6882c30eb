//! What an anneal maximises: worth, less a price on cost and on time, within its limits.

use serde::{Deserialize, Serialize};

use super::network::Network;
use super::solution::Solution;
use super::tour::Tour;

/// What every solution keeps, besides the rules.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Limits {
    /// No tour lasts longer.
    pub deadline: Option<f64>,
    /// All tours together cost no more.
    pub cost: Option<f64>,
}

pub struct CostEvaluator {
    pub limits: Limits,
    /// The worth that a unit of cost must earn.
    pub cost_price: f64,
    /// For each tour, about what one more second would earn it.
    pub time_prices: Vec<f64>,
    /// The share of that price at which unused time counts. A tour that has saved too little for
    /// any more work is then still better than before.
    pub slack_credit: f64,
    /// Whether a plan may not be given up for a solution with work left.
    pub keeps_to_plans: bool,
}

impl CostEvaluator {
    /// The part of the objective that the tours being changed bear on.
    pub fn score(&self, network: &Network, solution: &Solution) -> f64 {
        let price = |&number: &usize| {
            let tour = &solution.tours[number];
            self.cost_price * tour.cost(network)
                + self.slack_credit * self.time_prices[number] * tour.seconds
        };
        solution.ledger.worth
            - network.visit_worth * solution.ledger.unvisited as f64
            - solution.changing.iter().map(price).sum::<f64>()
    }

    /// What the limits leave a tour, given the others as they are.
    pub fn allowance(&self, network: &Network, solution: &Solution, number: usize) -> Allowance {
        let tour = &solution.tours[number];
        let shift = network.problem.shift(tour.vehicle).unwrap_or(f64::INFINITY);
        let others = || solution.cost(network) - tour.cost(network);
        Allowance {
            seconds: self.limits.deadline.map_or(shift, |deadline| deadline.min(shift)),
            cost: self.limits.cost.map_or(f64::INFINITY, |limit| limit - others()),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Allowance {
    seconds: f64,
    cost: f64,
}

impl Allowance {
    /// How long the tour may last if it drives `more_metres`; below 0 if it may not drive so far.
    #[inline]
    pub fn seconds(self, network: &Network, tour: &Tour, more_metres: f64) -> f64 {
        if self.cost == f64::INFINITY {
            return self.seconds;
        }
        let kind = &network.problem.fleet()[tour.vehicle];
        match self.cost - kind.tour_cost(tour.metres + more_metres, 0.0) {
            pay if pay < 0.0 => -1.0,
            _ if kind.cost_per_hour == 0.0 => self.seconds,
            pay => self.seconds.min(pay / kind.cost_per_second()),
        }
    }
}
