//! Puts removed work back, greedily, splitting it where the rules allow and a vehicle is full.

use super::cost_evaluator::CostEvaluator;
use super::network::{DEPOT_NODE, Network};
use super::solution::Solution;
use super::split::Splitting;
use super::tour::{Stop, Tour};
use crate::search::rng::Rng;

/// How often jobs are cut down to what fits where they go, the rest going back in the queue.
const FITTING_ODDS: f64 = 0.9;
/// How often an unused vehicle may bid without its fixed cost.
const NEW_VEHICLE_ODDS: f64 = 0.02;
const BLINK_ODDS: f64 = 0.01;

/// Inserts all `jobs` into the draft. Gives up, returning false, once the draft is bound to be
/// dearer than `allowance` permits.
pub fn recreate(
    solution: &mut Solution,
    evaluator: &CostEvaluator,
    rng: &mut Rng,
    jobs: &mut Vec<Stop>,
    splitting: Splitting,
    allowance: f64,
) -> bool {
    let may_get_cheaper = splitting.divide(rng, jobs);
    let may_split = splitting != Splitting::Forbidden;
    sort(&solution.network, rng, jobs);
    let mut cuts_left = if may_split && rng.chance(FITTING_ODDS) { 2 * jobs.len() + 2 } else { 0 };
    // A load violation that a job causes may be undone by one still to come, so early ones count less.
    let leniency = rng.share();
    let mut waives_fixed_cost = rng.chance(NEW_VEHICLE_ODDS);
    let (change, load_violation) = solution.price_change(evaluator);
    let mut least_change = change - load_violation;
    let mut done = 0;
    while let Some(&whole) = jobs.get(done) {
        done += 1;
        let to_come = (jobs.len() - done) as f64 / jobs.len() as f64;
        let per_load_violation = evaluator.penalties.load_violation * (1.0 - leniency * to_come);
        let bid = Bid { job: whole, per_load_violation, waives_fixed_cost };
        let (number, at) = bid.best_place(solution, evaluator, rng);
        let (tour, _, network) = solution.edit(number);
        let mut job = whole;
        if cuts_left > 0
            && let Some(part) = part_that_fits(whole, tour, at, evaluator)
        {
            jobs.push(whole.without(part));
            (job, cuts_left) = (part, cuts_left - 1);
        }
        waives_fixed_cost &= tour.totals.is_used;
        least_change -= evaluator.before_load_violation(tour.vehicle, &tour.totals);
        tour.insert(job, at, network);
        least_change += evaluator.before_load_violation(tour.vehicle, &tour.totals);
        if least_change > allowance && done < jobs.len() && !may_get_cheaper {
            return false;
        }
    }
    true
}

fn sort(network: &Network, rng: &mut Rng, jobs: &mut [Stop]) {
    let remoteness = |job: &Stop| network.metres(DEPOT_NODE, job.node).to_bits();
    rng.shuffle(jobs);
    let roll = rng.below(11);
    if roll < 6 {
        // The largest first, the farthest first, or the nearest first.
        jobs.sort_by_key(|job| match roll {
            0..3 => !u64::from(job.bikes.unsigned_abs() + job.swaps),
            3..5 => !remoteness(job),
            _ => remoteness(job),
        });
    }
}

/// What the vehicle can take of a job in the gap `at`, if that is some but not all.
fn part_that_fits(job: Stop, tour: &Tour, at: usize, evaluator: &CostEvaluator) -> Option<Stop> {
    let bikes = tour.gaps[at].room_for(job.bikes);
    let swaps = job.swaps.min(evaluator.spare_batteries(tour.vehicle, &tour.totals));
    Some(Stop { bikes, swaps, ..job }).filter(|part| *part != job && (bikes, swaps) != (0, 0))
}

/// A job, and the terms on which tours compete for it.
struct Bid {
    job: Stop,
    per_load_violation: f64,
    waives_fixed_cost: bool,
}

impl Bid {
    /// The tour and the gap where the job adds least.
    #[inline]
    fn best_place(
        &self,
        solution: &Solution,
        evaluator: &CostEvaluator,
        rng: &mut Rng,
    ) -> (usize, usize) {
        let network = &solution.network;
        let handling_seconds = network.handling_seconds(&self.job);
        let (mut least, mut place, mut last_spare) = (f64::INFINITY, (0, 0), usize::MAX);
        for (number, tour) in solution.tours().iter().enumerate() {
            let is_spare = !tour.totals.is_used;
            if is_spare && std::mem::replace(&mut last_spare, tour.vehicle) == tour.vehicle {
                continue;
            }
            let per_metre = evaluator.per_metre(tour.vehicle, &tour.totals, handling_seconds);
            let at = self.best_gap(tour, network, per_metre, rng);
            let totals = tour.totals_with(&self.job, at, network);
            let mut added = evaluator.before_load_violation(tour.vehicle, &totals)
                - evaluator.before_load_violation(tour.vehicle, &tour.totals)
                + f64::from(totals.load_violation - tour.totals.load_violation)
                    * self.per_load_violation;
            if is_spare && self.waives_fixed_cost {
                added -= evaluator.opening_price(tour.vehicle);
            }
            if added < least && (least == f64::INFINITY || !rng.chance(BLINK_ODDS)) {
                (least, place) = (added, (number, at));
            }
        }
        place
    }

    /// Overlooks a gap now and then, so that the same ruin can end in different ways.
    #[inline]
    fn best_gap(&self, tour: &Tour, network: &Network, per_metre: f64, rng: &mut Rng) -> usize {
        let (inward, outward) = network.legs_of(self.job.node);
        let (mut least, mut best) = (f64::INFINITY, 0);
        let most_relief = f64::from(self.job.bikes.abs().min(tour.totals.load_violation))
            * self.per_load_violation;
        for (at, gap) in tour.gaps.iter().enumerate() {
            let detour =
                (inward[gap.from as usize] + outward[gap.to as usize] - gap.metres) * per_metre;
            if detour - most_relief < least {
                let added = detour
                    + f64::from(gap.load_violation_change(self.job.bikes))
                        * self.per_load_violation;
                if added < least && !rng.chance(BLINK_ODDS) {
                    (least, best) = (added, at);
                }
            }
        }
        best
    }
}
