//! One anneal: its aim, its temperature, and the prices and deadline that it steers.

use serde::{Deserialize, Serialize};

use super::annealer::Annealer;
use super::cost_evaluator::Limits;
use super::network::Network;
use super::solution::Solution;
use crate::front::at_most;
use crate::search::cooling::Cooling;
use crate::search::rng::Rng;

/// In typical stops: what tidy tours count for beside worth, at the start of an anneal.
const TIDYING_PRICE: f64 = 0.02;
const LEAST_COST_PRICE: f64 = 1e-9;
/// In a city, work that is given up to save a vehicle seldom finds its way back, so cost counts
/// for little beside it.
const LARGE_COST_PRICE: f64 = 0.1;
const SLACK_CREDIT: f64 = 0.35;
/// The share of iterations that should keep the worth, where cost is the aim.
const KEPT_SHARE: f64 = 0.8;
/// How far a deadline that is met moves up, as a share of it, at the start of an anneal.
const DEADLINE_STEP: f64 = 0.01;
/// The share of an anneal in which a deadline that is missed falls back by one such step.
const DEADLINE_PATIENCE: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Aim {
    MostWorth,
    /// With at least this worth done.
    LeastCost(f64),
    /// With all the work done: the most worth, under a deadline that moves up whenever it is met.
    LeastTime,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub aim: Aim,
    pub limits: Limits,
    pub cooling: Cooling,
    /// What cost is priced at, in typical stops; where the anneal steers it, at first.
    pub cost_price: f64,
}

/// The worth and the cost of a typical stop, both above 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    worth: f64,
    cost: f64,
    /// The share of that cost which the order of the stops bears on.
    driving_share: f64,
}

impl Scale {
    pub fn of(network: &Network, solution: &Solution) -> Self {
        let stops =
            solution.tours.iter().map(|tour| tour.visits().len()).sum::<usize>().max(1) as f64;
        let driving = |tour: &super::tour::Tour| {
            let kind = &network.problem.fleet()[tour.vehicle];
            kind.tour_cost(tour.metres, tour.fixed_seconds) - kind.fixed_cost
        };
        let cost = Some(solution.cost(network)).filter(|&cost| cost > 0.0).unwrap_or(stops);
        Self {
            worth: (solution.ledger.worth / stops).max(network.unit_worth),
            cost: cost / stops,
            driving_share: (solution.tours.iter().map(driving).sum::<f64>() / cost).max(0.01),
        }
    }
}

pub struct Anneal {
    pub annealer: Annealer,
    pub settings: Settings,
    pub scale: Scale,
    was_sound: bool,
}

impl Anneal {
    pub fn new(
        network: &Network,
        solution: Solution,
        settings: Settings,
        scale: Option<Scale>,
        rng: &mut Rng,
    ) -> Self {
        let annealer = Annealer::new(network, solution, settings.limits, rng);
        let scale = scale.unwrap_or_else(|| Scale::of(network, &annealer.solution));
        Self { annealer, settings, scale, was_sound: true }
    }

    /// Whether the solution does the work that the aim asks for.
    pub fn is_sound(&self, network: &Network) -> bool {
        let ledger = &self.annealer.solution.ledger;
        match self.settings.aim {
            Aim::LeastCost(worth) if !network.needs_all_work => at_most(worth, ledger.worth),
            _ => ledger.is_plan(network),
        }
    }

    /// Runs `iterations` at one temperature. `inspect` sees every solution on the way.
    pub fn work(
        &mut self,
        network: &Network,
        iterations: u64,
        progress: f64,
        rng: &mut Rng,
        mut inspect: impl FnMut(&Solution),
    ) {
        let (Settings { aim, cooling, cost_price, limits }, scale) = (self.settings, self.scale);
        let is_for_cost = matches!(aim, Aim::LeastCost(_));
        let is_steered = is_for_cost || limits.cost.is_some();
        let cost_price =
            if is_steered { cost_price } else { TIDYING_PRICE * (1.0 - progress).powi(2) };
        let evaluator = &mut self.annealer.evaluator;
        evaluator.cost_price = cost_price.max(LEAST_COST_PRICE) * scale.worth / scale.cost;
        evaluator.slack_credit =
            if network.needs_all_work { 0.0 } else { SLACK_CREDIT * (1.0 - progress) };
        evaluator.keeps_to_plans = is_for_cost && network.is_large();
        let stops = match (is_for_cost, self.was_sound) {
            (true, true) => cost_price * scale.driving_share,
            (true, false) => {
                (cost_price * scale.driving_share).max(network.unit_worth / scale.worth / 10.0)
            }
            // One unit left undone is as far from a plan as a whole stop.
            (false, _) if network.needs_all_work => network.unit_worth / scale.worth,
            (false, _) => 1.0,
        };
        let temperature = cooling.temperature(progress) * stops * scale.worth;
        let mut sound = 0.0;
        for _ in 0..iterations {
            self.annealer.iterate(network, temperature, rng, &mut inspect);
            sound += f64::from(self.is_sound(network)) / iterations as f64;
        }
        self.was_sound = sound > 0.0;
        let cost = self.annealer.solution.cost(network);
        let (factor, most) = match limits.cost {
            _ if is_for_cost => (
                1.0 + 0.3 * (sound - KEPT_SHARE),
                if network.is_large() { LARGE_COST_PRICE } else { 1.0 / scale.driving_share },
            ),
            Some(limit) => {
                (if cost > limit - 0.3 * scale.cost { 1.05 } else { 0.95 }, 0.3 * (1.0 - progress))
            }
            None => return,
        };
        self.settings.cost_price = (cost_price * factor).min(most).max(LEAST_COST_PRICE);
    }

    /// Moves the deadline up if it is met, and otherwise back, but not to `best` seconds.
    pub fn steer_deadline(
        &mut self,
        network: &Network,
        [before, progress]: [f64; 2],
        best: f64,
        rng: &mut Rng,
    ) {
        let Annealer { solution, evaluator, .. } = &mut self.annealer;
        let step = DEADLINE_STEP * (1.0 - progress).powi(2) + 1e-3;
        let makespan = solution.values(network).makespan;
        let deadline = if solution.ledger.is_plan(network) {
            makespan * (1.0 - step)
        } else {
            let undone = solution.ledger.undone as f64 / network.total_worth.max(1.0);
            let deadline = evaluator.limits.deadline.unwrap_or(f64::MAX / 4.0);
            deadline * (1.0 + (step + undone) * ((progress - before) / DEADLINE_PATIENCE).min(1.0))
        };
        let deadline = deadline
            .min(best * (1.0 - 1e-7) - 2.0 * super::quantities::TIME_SLACK)
            .min(f64::MAX / 4.0);
        (evaluator.limits.deadline, self.settings.limits.deadline) =
            (Some(deadline), Some(deadline));
        for tour in 0..self.annealer.solution.tours.len() {
            if self.annealer.solution.tours[tour].seconds > deadline {
                self.annealer.refit(network, tour, rng);
            }
        }
    }
}
