//! What to solve for, how, and for how long.

use denge_core::run as core;
use serde::{Deserialize, Serialize};

use crate::{Objective, Plan};

/// A way to make plans.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// s-CWT, the paper's heuristic.
    Savings,
    /// The metaheuristic, which improves on s-CWT for as long as its budget lasts.
    #[default]
    Search,
    /// The dynamic programme, which proves its plans best but takes only small scenarios.
    Exact,
}

/// How long [`Method::Search`] goes on. The other methods run to their end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Budget {
    /// By the caller's clock.
    Seconds(f64),
    /// The same request then gives the same plans, however it is sliced.
    Iterations(u64),
}

/// All that a [`Run`](super::Run) needs besides the problem.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// How to make plans.
    pub method: Method,
    /// What to minimise or, for the whole front, which end to work on first.
    pub objective: Objective,
    /// Whether to look for every trade-off between time and cost.
    pub whole_front: bool,
    /// How long to search.
    pub budget: Budget,
    /// The seed of the search's random choices.
    pub seed: u64,
    /// Plans to start from. They may be for an earlier form of the scenario, and are mended.
    pub start: Vec<Plan>,
}

impl Request {
    /// One objective, one second, seed 0.
    pub fn new(method: Method, objective: Objective) -> Self {
        let budget = Budget::Seconds(1.0);
        Self { method, objective, whole_front: false, budget, seed: 0, start: Vec::new() }
    }

    /// What one of several threads runs; thread 0 runs the request itself. Each has a seed of its
    /// own, and for the whole front every other one begins at the other end. Merging their fronts
    /// in the order of `index` keeps the result reproducible.
    #[must_use]
    pub fn for_thread(&self, index: usize) -> Self {
        // Far apart, so that the threads of neighbouring seeds share none.
        let seed = self.seed.wrapping_add((index as u64) << 40);
        let starts_opposite = self.whole_front && index % 2 == 1;
        let objective = if starts_opposite { self.objective.other() } else { self.objective };
        Self { seed, objective, ..self.clone() }
    }

    pub(super) fn to_core(&self) -> core::Request {
        let method = match self.method {
            Method::Savings => core::Method::Savings,
            Method::Search => core::Method::Search,
            Method::Exact => core::Method::Exact,
        };
        let mut request = core::Request::new(method, self.objective.to_core());
        request.budget = match self.budget {
            Budget::Seconds(seconds) => core::Budget::Seconds(seconds),
            Budget::Iterations(count) => core::Budget::Iterations(count),
        };
        request.whole_front = self.whole_front;
        request.seed = self.seed;
        request.start = Plan::all_to_core(&self.start);
        request
    }
}
