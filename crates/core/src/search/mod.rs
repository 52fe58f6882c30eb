//! The metaheuristic: simulated annealing over ruin and recreate, and exchanges of runs of stops.
//!
//! It has two annealers. [`night`] takes every rule, and may leave work undone. [`paper`] takes
//! only the paper's rules, and is faster for them. `docs/search.md` describes both, and
//! [`run`](crate::run) drives them.

mod archive;
mod cooling;
mod districts;
mod night;
mod paper;
mod part;
mod phases;
mod rng;

use std::sync::Arc;

use crate::request::{Budget, Request};
use crate::{NoPlan, Objective, Plan, Problem};
use archive::Archive;
use cooling::Moment;
use part::Content;
pub use part::{Part, PartSolver};
use rng::Rng;

/// Iterations between two looks at the budget, the temperature and the penalties.
pub(crate) const BATCH: u64 = 50;

/// A search that can be paused after any batch.
pub(crate) struct Search {
    problem: Arc<Problem>,
    rng: Rng,
    archive: Archive,
    annealing: Annealing,
    iterations: u64,
}

enum Annealing {
    Paper(Box<paper::Search>),
    Night(Box<night::Search>),
}

impl Search {
    /// Makes the first plans. The problem has passed the feasibility test.
    pub(crate) fn new(problem: Arc<Problem>, request: &Request) -> Self {
        let (objective, mut rng) = (request.objective, Rng::new(request.seed));
        let sole_objective = (!request.whole_front).then_some(objective);
        let mut archive = Archive::new(&problem, objective.trade_off(), sole_objective);
        let is_paper = objective != Objective::Service && paper::takes(problem.scenario());
        let annealing = if is_paper {
            Annealing::Paper(Box::new(paper::Search::new(problem.clone(), request, &mut archive)))
        } else {
            let search = night::Search::new(problem.clone(), request, &mut archive, &mut rng);
            Annealing::Night(Box::new(search))
        };
        Self { problem, rng, archive, annealing, iterations: 0 }
    }

    pub(crate) fn iterations(&self) -> u64 {
        self.iterations
    }

    pub(crate) fn has_plan(&self) -> bool {
        !self.archive.entries().is_empty()
    }

    /// Whether there is any station to visit.
    pub(crate) fn has_work(&self) -> bool {
        self.problem.places_to_visit().next().is_some()
    }

    /// Runs at most a [`BATCH`] of iterations, with the share `spent` of the budget gone.
    pub(crate) fn work(&mut self, iterations: u64, spent: f64) {
        let (now, archive, rng) =
            (Moment { iterations: self.iterations, spent }, &mut self.archive, &mut self.rng);
        match &mut self.annealing {
            Annealing::Paper(search) => search.work(iterations, now, archive, rng),
            Annealing::Night(search) => search.work(iterations, now, archive, rng),
        }
        self.iterations += iterations;
    }

    /// A part of the plan for each of `threads`, for a round of at most the share `length` of
    /// the `budget`, of which `spent` is gone.
    pub(crate) fn share(
        &mut self,
        threads: usize,
        budget: Budget,
        [spent, length]: [f64; 2],
    ) -> Vec<Part> {
        let (now, archive, rng) =
            (Moment { iterations: self.iterations, spent }, &mut self.archive, &mut self.rng);
        let (span, contents): (_, Vec<Content>) = match &mut self.annealing {
            Annealing::Paper(search) => {
                let (span, parts) = search.share(threads, now, archive, rng);
                (span, parts.into_iter().map(Content::Paper).collect())
            }
            Annealing::Night(search) => {
                let (span, parts) = search.share(threads, now, archive, rng);
                (span, parts.into_iter().map(Content::Night).collect())
            }
        };
        let until = span.until.min(spent + length);
        let end = Moment {
            iterations: now.iterations + now.iterations_until(until) as u64,
            spent: until,
        };
        let part = |thread: usize| Part {
            number: thread % contents.len(),
            content: contents[thread % contents.len()].clone(),
            seed: rng.below(u32::MAX as usize) as u64,
            budget: budget.share(until - spent),
            progress: [span.progress(now), span.progress(end)],
            iterations: 0,
        };
        (0..threads).map(part).collect()
    }

    /// Goes on from the improved parts of the last round.
    pub(crate) fn take_back(&mut self, parts: Vec<Part>, spent: f64) {
        self.iterations += parts.iter().map(|part| part.iterations).max().unwrap_or(0);
        let (now, archive, rng) =
            (Moment { iterations: self.iterations, spent }, &mut self.archive, &mut self.rng);
        let (mut paper, mut night) = (Vec::new(), Vec::new());
        for content in part::best_of_each(&self.problem, parts) {
            match content {
                Content::Paper(part) => paper.push(part),
                Content::Night(part) => night.push(part),
            }
        }
        match &mut self.annealing {
            Annealing::Paper(search) => search.take_back(paper, archive, rng),
            Annealing::Night(search) => search.take_back(night, now, archive, rng),
        }
    }

    /// Brings what the anneal under way has gained into the archive.
    pub(crate) fn harvest(&mut self) {
        match &mut self.annealing {
            Annealing::Paper(search) => search.harvest(&mut self.archive),
            Annealing::Night(search) => search.harvest(&mut self.archive),
        }
    }

    /// The plans that are kept, in the order of the front.
    pub(crate) fn plans(&self) -> impl Iterator<Item = Plan> {
        self.archive.entries().iter().map(|entry| entry.plan(&self.problem))
    }

    /// Those of them that came in since the last call.
    pub(crate) fn take_new_plans(&mut self) -> impl Iterator<Item = Plan> {
        self.archive.take_new().map(|entry| entry.plan(&self.problem))
    }

    /// How close the search came, for when it has no plan.
    pub(crate) fn shortfall(&self) -> NoPlan {
        match &self.annealing {
            Annealing::Paper(search) => search.shortfall(),
            Annealing::Night(search) => search.shortfall(),
        }
    }
}
