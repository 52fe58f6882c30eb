//! The settings of one anneal: how hot, how long, how strict.
//!
//! A plan that is taken whole gets many short anneals, each with settings drawn afresh, because
//! no one setting suits every scenario. A plan that is taken in subproblems gets one long anneal.

use serde::{Deserialize, Serialize};

use super::cost_evaluator::Violations;
use super::penalties::Steering;
use crate::objective::Objective;
use crate::search::cooling::Cooling;
use crate::search::phases::Task;
use crate::search::rng::Rng;

/// Keeps short tours tidy, so that they have room to take work over.
const TIDYING_SLOPE: f64 = 0.05;
/// Lets a spare vehicle drive far to take a little work off the longest tour.
const FAINT_SLOPE: f64 = 0.002;
const FAINT_ODDS: f64 = 0.3;
/// A subproblem seldom holds the longest tour, so the others must count for more.
const SUBPROBLEM_SLOPE: f64 = 0.2;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Settings {
    /// Temperatures are in legs.
    pub cooling: Cooling,
    /// How often the smoothed makespan squares a duration, at the start and at the end.
    squarings: (f64, f64),
    /// What a second counts in the shortest tour, for the time objective.
    pub least_slope: f64,
    pub steering: Steering,
}

impl Settings {
    /// Each comes with the iterations after which the anneal ends, if its share of the budget lasts
    /// that long. `done` is how many iterations the search has made so far.
    pub fn for_whole(task: Task, visits: f64, done: f64, rng: &mut Rng) -> (Self, f64) {
        let (hottest, coldest, iterations) = match task {
            Task::Quick(_) => (0.1, 0.01, 60.0 * visits),
            Task::Thorough(_) => {
                // Some scenarios want many short anneals, and others a few long ones.
                let usual = 4.0 * visits * (visits + 20.0);
                let longest = done.clamp(usual, 6.0 * usual);
                (rng.between(0.25, 2.2), 0.02, rng.between(usual, longest))
            }
            Task::BreakTies(_) => (0.02, 0.002, 100.0 * visits),
            Task::FillFront => (rng.between(0.2, 2.5), 0.02, 100.0 * visits),
        };
        let tolerated = rng.between(0.05, 0.6);
        let steering = Steering {
            initial: Violations {
                load_violation: 1.0,
                batteries: 5.0,
                overtime: rng.between(1.0, 20.0),
            },
            tolerated: Violations {
                load_violation: tolerated,
                batteries: 0.2,
                overtime: tolerated,
            },
            gain: (14.0 / iterations.sqrt()).clamp(0.06, 0.5),
        };
        let is_faint = task == Task::Thorough(Objective::Time) && rng.chance(FAINT_ODDS);
        let least_slope = if is_faint { FAINT_SLOPE } else { TIDYING_SLOPE };
        (
            Self {
                cooling: Cooling { hottest, coldest },
                squarings: (3.5, 7.5),
                least_slope,
                steering,
            },
            iterations,
        )
    }

    /// `expected` is about how many iterations the anneal's share of the budget will allow.
    pub fn for_subproblems(task: Task, visits: f64, expected: f64) -> (Self, f64) {
        // Heat undoes the start, and pays only if there is time to cool.
        let affordable = (0.05 * (expected / visits).powf(0.4)).clamp(0.1, 1.0);
        let (hottest, coldest, iterations) = match task {
            Task::Quick(_) => (0.1, 0.01, 60.0 * visits),
            Task::Thorough(_) | Task::FillFront => (affordable, 0.05 * affordable, f64::INFINITY),
            Task::BreakTies(_) => (0.02, 0.002, 100.0 * visits),
        };
        // What a subproblem gains after it last kept the rules is lost, so it must keep them often.
        let steering = Steering {
            initial: Violations { load_violation: 1.0, batteries: 5.0, overtime: 2.0 },
            tolerated: Violations { load_violation: 0.005, batteries: 0.03, overtime: 0.01 },
            gain: 0.2,
        };
        (
            Self {
                cooling: Cooling { hottest, coldest },
                squarings: (2.0, 9.5),
                least_slope: SUBPROBLEM_SLOPE,
                steering,
            },
            iterations,
        )
    }

    /// How sharply the longest tours are singled out: more so as the plan sets.
    pub fn squarings(&self, progress: f64) -> u32 {
        (self.squarings.0 + (self.squarings.1 - self.squarings.0) * progress) as u32
    }
}
