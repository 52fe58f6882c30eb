//! What to solve for, how, and for how long.

use serde::{Deserialize, Serialize};

use crate::objective::Objective;
use crate::plan::Plan;

/// A way to make plans.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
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
#[non_exhaustive]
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
    /// For one point of a front: the search takes no plan that ends later, in seconds.
    #[serde(default)]
    pub time_limit: Option<f64>,
    /// For one point of a front of service: the search takes no plan that costs more.
    #[serde(default)]
    pub cost_limit: Option<f64>,
}

impl Request {
    /// One objective, one second, seed 0.
    pub fn new(method: Method, objective: Objective) -> Self {
        let budget = Budget::Seconds(1.0);
        Self {
            method,
            objective,
            whole_front: false,
            budget,
            seed: 0,
            start: Vec::new(),
            time_limit: None,
            cost_limit: None,
        }
    }

    /// What one of several threads runs; thread 0 runs the request itself. Each has a seed of its
    /// own, and for the whole front every other one begins at the other end. Merging their fronts
    /// in the order of `index` keeps the result reproducible.
    #[must_use]
    pub fn for_thread(&self, index: usize) -> Self {
        // Far apart, so that the threads of neighbouring seeds share none.
        let seed = self.seed.wrapping_add((index as u64) << 40);
        let starts_opposite =
            self.whole_front && self.objective != Objective::Service && index % 2 == 1;
        let objective = if starts_opposite { self.objective.other() } else { self.objective };
        Self { seed, objective, ..self.clone() }
    }
}

impl Budget {
    /// The share that is spent after so many seconds and iterations, and the iterations left.
    pub(crate) fn spent(self, seconds: f64, iterations: u64) -> (f64, u64) {
        match self {
            Self::Seconds(most) if seconds < most => (seconds / most, u64::MAX),
            Self::Iterations(most) if iterations < most => {
                (iterations as f64 / most as f64, most - iterations)
            }
            _ => (1.0, 0),
        }
    }

    /// A share of it, but at least one iteration.
    pub(crate) fn share(self, share: f64) -> Self {
        match self {
            Self::Seconds(seconds) => Self::Seconds(seconds * share),
            Self::Iterations(count) => {
                Self::Iterations(((count as f64 * share).round() as u64).max(1))
            }
        }
    }
}
