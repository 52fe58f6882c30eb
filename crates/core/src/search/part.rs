//! Parts of one plan, for several threads or workers to improve side by side.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::rng::Rng;
use super::{BATCH, night, paper};
use crate::Problem;
use crate::request::Budget;

/// A part of a plan that shares nothing with the others of its round: see
/// [`Run::share`](crate::run::Run::share). It can be sent to any thread or worker as it is, or
/// serialised for the same release.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Part {
    /// Where there are more threads than parts, several have the same one.
    pub(super) number: usize,
    pub(super) content: Content,
    pub(super) seed: u64,
    pub(super) budget: Budget,
    /// How far its anneal has come at the start and at the end of the round.
    pub(super) progress: [f64; 2],
    pub(super) iterations: u64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) enum Content {
    Paper(paper::Part),
    Night(night::Part),
}

/// Improves the [`Part`]s of one problem's plans. Each thread keeps one from round to round.
pub struct PartSolver {
    problem: Arc<Problem>,
    network: Option<night::Network>,
}

impl PartSolver {
    /// A solver for parts of this problem.
    pub fn new(problem: Arc<Problem>) -> Self {
        Self { problem, network: None }
    }

    /// Works on a part for its round, under half a second. `clock` gives seconds from any start.
    pub fn improve(&mut self, part: Part, clock: &dyn Fn() -> f64) -> Part {
        let (began, budget, [first, last], mut iterations) =
            (clock(), part.budget, part.progress, 0);
        let mut next_batch = || {
            let (spent, batch) = budget.spent(clock() - began, iterations);
            iterations += batch.min(BATCH);
            (batch > 0).then_some((batch.min(BATCH), first + (last - first) * spent))
        };
        let rng = &mut Rng::new(part.seed);
        let content = match part.content {
            Content::Paper(part) => {
                Content::Paper(part.improve(&self.problem, rng, &mut next_batch))
            }
            Content::Night(part) => {
                let build = || night::Network::new(self.problem.clone(), part.needs_all_work);
                let network = self.network.get_or_insert_with(build);
                Content::Night(part.improve(network, rng, &mut next_batch))
            }
        };
        Part { content, iterations, ..part }
    }
}

/// The best result for each part, in order.
pub(super) fn best_of_each(problem: &Problem, parts: Vec<Part>) -> impl Iterator<Item = Content> {
    let loss = |content: &Content| match content {
        Content::Paper(part) => part.loss(problem),
        Content::Night(part) => part.loss,
    };
    let mut best: Vec<Option<Content>> = vec![None; parts.len()];
    for Part { number, content, .. } in parts {
        if best[number].as_ref().is_none_or(|kept| loss(&content) < loss(kept)) {
            best[number] = Some(content);
        }
    }
    best.into_iter().flatten()
}
