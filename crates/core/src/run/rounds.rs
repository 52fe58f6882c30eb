//! Several threads or workers on one plan: in each round they improve different parts of it.

use super::{Budget, Method, Part, Progress, Run};
use crate::Problem;

/// With fewer stations, a plan is annealed many times over, and threads do better with a run each.
const FEWEST_STATIONS: usize = 160;
/// The rounds of a run, if their length then lies within the bounds below.
const ROUNDS: f64 = 100.0;
const ROUND_SECONDS: (f64, f64) = (0.05, 0.3);
const ROUND_ITERATIONS: (f64, f64) = (200.0, 10_000.0);

/// Whether threads should share one search with [`Run::share`], rather than each make its own
/// with [`Request::for_thread`](super::Request::for_thread).
pub fn gains_by_sharing(problem: &Problem) -> bool {
    problem.places_to_visit().count() > FEWEST_STATIONS
}

impl Run {
    /// Begins a round in place of a call to [`Run::advance`]: a part of the plan for each of
    /// `threads`. Improve each with a [`PartSolver`](super::PartSolver), and pass them all to
    /// [`Run::take_back`]. There are none when it is `advance`'s turn, as at the start and the end.
    pub fn share(&mut self, clock: &dyn Fn() -> f64, threads: usize) -> Vec<Part> {
        let is_searching = self.request.method == Method::Search && !self.progress.finished;
        let Some(search) = self.search.as_mut().filter(|it| is_searching && it.has_work()) else {
            return Vec::new();
        };
        let budget = self.request.budget;
        let (total, (shortest, longest)) = match budget {
            Budget::Seconds(seconds) => (seconds, ROUND_SECONDS),
            Budget::Iterations(count) => (count as f64, ROUND_ITERATIONS),
        };
        match budget.spent(clock(), search.iterations()) {
            (_, 0) => Vec::new(),
            (spent, _) => search.share(
                threads,
                budget,
                [spent, (total / ROUNDS).clamp(shortest, longest) / total],
            ),
        }
    }

    /// Ends a round with all its parts, in any order that does not depend on the machine.
    pub fn take_back(&mut self, clock: &dyn Fn() -> f64, parts: Vec<Part>) -> Progress {
        if let Some(search) = self.search.as_mut().filter(|_| !parts.is_empty()) {
            let budget = self.request.budget;
            search.take_back(parts, budget.spent(clock(), search.iterations()).0);
            let iterations = search.iterations();
            self.progress = Progress {
                iterations,
                fraction: budget.spent(clock(), iterations).0,
                finished: false,
            };
        }
        self.progress
    }
}
