//! How an anneal cools, and how far it has come.

use serde::{Deserialize, Serialize};

/// A point in a search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    pub iterations: u64,
    /// The share of the budget.
    pub spent: f64,
}

impl Moment {
    /// About how many iterations there will be until the share `until` of the budget is spent.
    pub fn iterations_until(self, until: f64) -> f64 {
        self.iterations as f64 / self.spent.max(f64::MIN_POSITIVE) * (until - self.spent)
    }
}

/// A geometric cooling schedule. Temperatures are in what one typical stop adds to the objective.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cooling {
    pub hottest: f64,
    pub coldest: f64,
}

impl Cooling {
    pub fn temperature(self, progress: f64) -> f64 {
        self.hottest * (self.coldest / self.hottest).powf(progress)
    }
}

/// An anneal ends after so many iterations, or when its share of the budget is spent.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub began: Moment,
    pub iterations: f64,
    pub until: f64,
}

impl Span {
    /// From 0 at its start to 1 at its end.
    pub fn progress(self, now: Moment) -> f64 {
        let by_iterations = (now.iterations - self.began.iterations) as f64 / self.iterations;
        let by_budget = (now.spent - self.began.spent) / (self.until - self.began.spent);
        by_iterations.max(by_budget).clamp(0.0, 1.0)
    }
}
