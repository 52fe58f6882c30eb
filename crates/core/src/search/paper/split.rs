//! Cuts a station's work into parts that may go to different stops.

use super::network::Network;
use super::tour::Stop;
use crate::problem::Problem;
use crate::search::rng::Rng;

/// Both of a round that cuts jobs at random, and of each job in it.
const RANDOM_CUT_ODDS: f64 = 0.3;
const SWAPS_APART_ODDS: f64 = 0.4;
/// Both of a round that looks for short cuts, and of each further stop in it.
const SHORT_CUT_ODDS: f64 = 0.5;

/// What a further stop at a station can be for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Splitting {
    Forbidden,
    ToShareWork,
    /// Also to get somewhere sooner, where a matrix breaks the triangle inequality.
    ToCutShort {
        needs_work: bool,
    },
}

impl Splitting {
    pub fn in_network(problem: &Problem, network: &Network) -> Self {
        let rules = problem.rules();
        if !rules.split_visits {
            Self::Forbidden
        } else if problem.has_straight_lines() || !network.has_short_cuts() {
            Self::ToShareWork
        } else {
            Self::ToCutShort { needs_work: !rules.visit_every_station }
        }
    }

    /// Returns whether some of the parts are meant as short cuts.
    pub fn divide(self, rng: &mut Rng, jobs: &mut Vec<Stop>) -> bool {
        match self {
            Self::Forbidden => false,
            Self::ToCutShort { needs_work } if rng.chance(SHORT_CUT_ODDS) => {
                chip(rng, jobs, needs_work);
                true
            }
            _ => {
                share(rng, jobs);
                false
            }
        }
    }
}

/// Parts some jobs' swaps from their bikes, and cuts some in two at random.
fn share(rng: &mut Rng, jobs: &mut Vec<Stop>) {
    let cut_odds = if rng.chance(RANDOM_CUT_ODDS) { RANDOM_CUT_ODDS } else { 0.0 };
    for number in 0..jobs.len() {
        let job = jobs[number];
        let mut part = Stop { node: job.node, bikes: 0, swaps: 0 };
        if job.swaps > 0 && rng.chance(SWAPS_APART_ODDS) {
            part.swaps = job.swaps - rng.low(job.swaps as usize) as u32;
        }
        if job.bikes != 0 && rng.chance(cut_odds) {
            part.bikes =
                job.bikes.signum() * (1 + rng.below(job.bikes.unsigned_abs() as usize) as i32);
        }
        if part != job && (part.bikes, part.swaps) != (0, 0) {
            jobs[number] = job.without(part);
            jobs.push(part);
        }
    }
}

/// Adds parts with the least work that a stop may have. One that finds no short cut goes back
/// beside the rest of its job, which costs nothing.
fn chip(rng: &mut Rng, jobs: &mut Vec<Stop>, needs_work: bool) {
    for number in 0..jobs.len() {
        while rng.chance(SHORT_CUT_ODDS) {
            let job = jobs[number];
            let mut part = Stop { node: job.node, bikes: 0, swaps: 0 };
            if needs_work || rng.chance(RANDOM_CUT_ODDS) {
                part.swaps = job.swaps.min(1);
                part.bikes = if part.swaps == 0 { job.bikes.signum() } else { 0 };
            }
            if needs_work && part == job {
                break;
            }
            jobs[number] = job.without(part);
            jobs.push(part);
        }
    }
}
