//! Puts removed work back, greedily, splitting it where the rules allow and a vehicle is full.

use super::board::Board;
use super::dice::Dice;
use super::network::{DEPOT_NODE, Network};
use super::prices::Prices;
use super::split::Splitting;
use super::tour::{Stop, Tour};

/// How often jobs are cut down to what fits where they go, the rest going back in the queue.
const FITTING_ODDS: f64 = 0.9;
/// How often an unused vehicle may bid without its fixed cost.
const NEW_VEHICLE_ODDS: f64 = 0.02;
const BLINK_ODDS: f64 = 0.01;

/// Inserts all `jobs` into the draft. Gives up, returning false, once the draft is bound to be
/// dearer than `allowance` permits.
pub fn recreate(
    board: &mut Board,
    prices: &Prices,
    dice: &mut Dice,
    jobs: &mut Vec<Stop>,
    splitting: Splitting,
    allowance: f64,
) -> bool {
    let may_get_cheaper = splitting.divide(dice, jobs);
    let may_split = splitting != Splitting::Forbidden;
    sort(&board.network, dice, jobs);
    let mut cuts_left = if may_split && dice.chance(FITTING_ODDS) { 2 * jobs.len() + 2 } else { 0 };
    // A misload that a job causes may be undone by one still to come, so early ones count less.
    let leniency = dice.share();
    let mut waives_fixed_cost = dice.chance(NEW_VEHICLE_ODDS);
    let (change, misload) = board.price_change(prices);
    let mut least_change = change - misload;
    let mut done = 0;
    while let Some(&whole) = jobs.get(done) {
        done += 1;
        let to_come = (jobs.len() - done) as f64 / jobs.len() as f64;
        let per_misload = prices.penalties.misload * (1.0 - leniency * to_come);
        let bid = Bid { job: whole, per_misload, waives_fixed_cost };
        let (number, at) = bid.best_place(board, prices, dice);
        let (tour, _, network) = board.edit(number);
        let mut job = whole;
        if cuts_left > 0
            && let Some(part) = part_that_fits(whole, tour, at, prices)
        {
            jobs.push(whole.without(part));
            (job, cuts_left) = (part, cuts_left - 1);
        }
        waives_fixed_cost &= tour.totals.is_used;
        least_change -= prices.before_misload(tour.vehicle, &tour.totals);
        tour.insert(job, at, network);
        least_change += prices.before_misload(tour.vehicle, &tour.totals);
        if least_change > allowance && done < jobs.len() && !may_get_cheaper {
            return false;
        }
    }
    true
}

fn sort(network: &Network, dice: &mut Dice, jobs: &mut [Stop]) {
    let remoteness = |job: &Stop| network.metres(DEPOT_NODE, job.node).to_bits();
    dice.shuffle(jobs);
    let roll = dice.below(11);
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
fn part_that_fits(job: Stop, tour: &Tour, at: usize, prices: &Prices) -> Option<Stop> {
    let bikes = tour.gaps[at].room_for(job.bikes);
    let swaps = job.swaps.min(prices.spare_batteries(tour.vehicle, &tour.totals));
    Some(Stop { bikes, swaps, ..job }).filter(|part| *part != job && (bikes, swaps) != (0, 0))
}

/// A job, and the terms on which tours compete for it.
struct Bid {
    job: Stop,
    per_misload: f64,
    waives_fixed_cost: bool,
}

impl Bid {
    /// The tour and the gap where the job adds least.
    #[inline]
    fn best_place(&self, board: &Board, prices: &Prices, dice: &mut Dice) -> (usize, usize) {
        let network = &board.network;
        let handling_seconds = network.handling_seconds(&self.job);
        let (mut least, mut place, mut last_spare) = (f64::INFINITY, (0, 0), usize::MAX);
        for (number, tour) in board.tours().iter().enumerate() {
            let is_spare = !tour.totals.is_used;
            if is_spare && std::mem::replace(&mut last_spare, tour.vehicle) == tour.vehicle {
                continue;
            }
            let per_metre = prices.per_metre(tour.vehicle, &tour.totals, handling_seconds);
            let at = self.best_gap(tour, network, per_metre, dice);
            let totals = tour.totals_with(&self.job, at, network);
            let mut added = prices.before_misload(tour.vehicle, &totals)
                - prices.before_misload(tour.vehicle, &tour.totals)
                + f64::from(totals.misload - tour.totals.misload) * self.per_misload;
            if is_spare && self.waives_fixed_cost {
                added -= prices.opening_price(tour.vehicle);
            }
            if added < least && (least == f64::INFINITY || !dice.chance(BLINK_ODDS)) {
                (least, place) = (added, (number, at));
            }
        }
        place
    }

    /// Overlooks a gap now and then, so that the same ruin can end in different ways.
    #[inline]
    fn best_gap(&self, tour: &Tour, network: &Network, per_metre: f64, dice: &mut Dice) -> usize {
        let (inward, outward) = network.legs_of(self.job.node);
        let (mut least, mut best) = (f64::INFINITY, 0);
        let most_relief =
            f64::from(self.job.bikes.abs().min(tour.totals.misload)) * self.per_misload;
        for (at, gap) in tour.gaps.iter().enumerate() {
            let detour =
                (inward[gap.from as usize] + outward[gap.to as usize] - gap.metres) * per_metre;
            if detour - most_relief < least {
                let added =
                    detour + f64::from(gap.misload_change(self.job.bikes)) * self.per_misload;
                if added < least && !dice.chance(BLINK_ODDS) {
                    (least, best) = (added, at);
                }
            }
        }
        best
    }
}
