//! Bounds and proofs by column generation over whole tours.
//!
//! For cost, the master problem picks the cheapest mix of tours that does all the work. For time,
//! tours may last no longer than a target, and it shows that the fleet has no time for all the work.

mod box_step;
mod branching;
mod class;
mod cuts;
mod enumeration;
mod generation;
mod guide;
mod join;
mod labelling;
mod master;
mod memory;
mod network;
mod priced;
mod store;
mod subproblem;
mod tour;
mod tree;

use denge_core::{Objective, Plan, Problem};

use generation::Generator;
use master::Aim;
use network::Network;
use subproblem::Subproblem;
use tree::Tree;

/// A plan counts as better than another if it comes to at most this share of its value.
const BETTER: f64 = 1.0 - 2e-9;
/// Each target for time lies this share of the way from the bound to the plan.
const STRIDE: f64 = 0.7;
/// A target this near the plan gives way to the plan itself.
const NEAR: f64 = 0.01;
/// Prices that prove a fleet too small by less than this may only be rounded.
const SHORTAGE: f64 = 1e-7;

/// Closes a bound on a plan's time or cost, a round at a time.
pub struct Prover {
    generator: Generator,
    tree: Tree,
    /// The value of the best known plan.
    value: f64,
    /// No plan lies below this.
    pub bound: f64,
    /// The prices and cuts that the tree for the next target begins with.
    root: Subproblem,
}

impl Prover {
    /// Whether the scenario is small enough, and has no rule that the method lacks.
    pub fn takes(problem: &Problem, objective: Objective) -> bool {
        Network::new(problem, objective).is_some()
    }

    /// Begins from a plan for all the work and a valid bound. `None` if there is nothing to prove
    /// or the method does not take the scenario.
    pub fn new(problem: &Problem, objective: Objective, plan: &Plan, bound: f64) -> Option<Self> {
        let value = Some(objective.of(plan)).filter(|&value| value > 0.0)?;
        let (network, is_cost) = (Network::new(problem, objective)?, objective == Objective::Cost);
        let scale = if is_cost { value / network.units as f64 } else { 1.0 };
        let root = Subproblem::whole(&network, if is_cost { scale / 2.0 } else { scale })
            .with_enough_tours(&network);
        let generator = Generator::new(network, Aim { scale, is_cost });
        let mut prover = Self { generator, tree: Tree::new(root.clone()), value, bound, root };
        if !is_cost {
            prover.generator.cutoff = SHORTAGE;
            prover.aim_higher();
        }
        prover.learn_of(value);
        for route in plan.routes(problem) {
            if let Some(tour) = tour::Tour::of(&prover.generator.network, &route) {
                prover.generator.keep(&tour);
            }
        }
        Some(prover)
    }

    /// Takes in the value of a plan.
    pub fn learn_of(&mut self, value: f64) {
        self.value = self.value.min(value);
        match self.generator.aim.is_cost {
            true => self.generator.cutoff = self.value * BETTER,
            false => self.generator.longest = self.generator.longest.min(self.value * BETTER),
        }
    }

    /// Sets how many paths enumeration may make before it gives way to branching.
    pub fn limit_paths(&mut self, most: usize) {
        self.generator.most_paths = most;
    }

    /// Whether the bound has reached the best known plan.
    pub fn is_proven(&self) -> bool {
        self.bound >= self.value * BETTER
    }

    /// Whether another step may raise the bound.
    pub fn has_work(&self) -> bool {
        self.tree.has_work() && !self.is_proven()
    }

    /// One round. Returns a better plan if it finds one; the caller checks it and says so.
    pub fn step(&mut self, problem: &Problem, has_time: &dyn Fn() -> bool) -> Option<Plan> {
        let tours = self.tree.step(&mut self.generator, has_time);
        let network = &self.generator.network;
        let plan = tours.map(|tours| {
            Plan::from_routes(problem, &Vec::from_iter(tours.iter().map(|it| it.route(network))))
        });
        if self.generator.aim.is_cost {
            let known = plan.as_ref().map_or(self.value, |plan| plan.cost);
            self.bound = self.bound.max(self.tree.bound().min(known * BETTER));
        } else if self.tree.bound() > SHORTAGE {
            let known = plan.as_ref().map_or(self.value, |plan| plan.makespan_seconds);
            self.bound = self.bound.max(self.generator.longest.min(known * BETTER));
            self.root = self.tree.root().unwrap_or(self.root.clone());
            self.aim_higher();
        }
        plan
    }

    fn aim_higher(&mut self) {
        let seconds = self.bound + STRIDE * (self.value - self.bound);
        let is_near = seconds * (1.0 + NEAR) > self.value;
        self.generator.longest = if is_near { self.value * BETTER } else { seconds };
        self.tree = Tree::new(self.root.clone());
    }
}
