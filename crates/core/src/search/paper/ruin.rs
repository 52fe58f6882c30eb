//! Takes strings of stops out of the tours around one spot.
//!
//! After Christiaens and Vanden Berghe's slack induction by string removals (2020). One tour
//! may lose several strings here, since a rebalancing tour often passes a place many times.

use super::index::Spot;
use super::network::DEPOT_NODE;
use super::solution::Solution;
use super::tour::Stop;
use crate::search::rng::Rng;

const MOST_REMOVED: usize = 12;
const LONGEST_STRING: usize = 8;
/// How often the middle of a string stays, and how many stops that is at most.
const SPARING_ODDS: f64 = 0.3;
const MOST_SPARED: usize = 8;
const VEHICLE_SWAP_ODDS: f64 = 0.03;

/// Removes stops from the draft, and leaves their work in `jobs`, one for each station.
pub fn ruin(solution: &mut Solution, rng: &mut Rng, jobs: &mut Vec<Stop>) {
    jobs.clear();
    let spots = solution.index().spots();
    let seed = spots[rng.below(spots.len())];
    let node = solution.tours()[seed.tour].stops[seed.at].node;
    let most = MOST_REMOVED.min(spots.len());
    let mut quota = 1 + rng.below(most);
    let longest = 1 + rng.below(LONGEST_STRING);
    let neighbours = solution.network.neighbours(node).len();
    for rank in 0..=neighbours {
        let node = if rank == 0 { node } else { solution.network.neighbours(node)[rank - 1] };
        if solution.network.node(node).is_block {
            continue;
        }
        for visit in 0.. {
            let Some(spot) = solution.index().spots_of(node).nth(visit) else { break };
            let length = 1 + rng.below(longest.min(quota));
            quota = quota.saturating_sub(remove_string(solution, rng, spot, length, jobs));
            if visit >= most {
                break;
            }
        }
        if quota == 0 {
            break;
        }
    }
    solution.refresh_edited(|tour| tour.stops.retain(|stop| stop.node != DEPOT_NODE));
    if rng.chance(VEHICLE_SWAP_ODDS) {
        swap_vehicles(solution, rng, seed.tour);
    }
}

/// Marks a string through `spot` as removed, at times sparing its middle. Returns how many.
fn remove_string(
    solution: &mut Solution,
    rng: &mut Rng,
    spot: Spot,
    length: usize,
    jobs: &mut Vec<Stop>,
) -> usize {
    if solution.tours()[spot.tour].stops[spot.at].node == DEPOT_NODE {
        return 0;
    }
    let (tour, _, network) = solution.edit(spot.tour);
    let length = length.min(tour.stops.len());
    let spared = if length > 1 && rng.chance(SPARING_ODDS) {
        (1 + rng.low(MOST_SPARED)).min(tour.stops.len() - length)
    } else {
        0
    };
    let reach = length + spared;
    let start = spot.at.saturating_sub(rng.below(reach)).min(tour.stops.len() - reach);
    let spared_from = 1 + rng.below(length - 1);
    let mut removed = 0;
    for (offset, stop) in tour.stops[start..start + reach].iter_mut().enumerate() {
        let is_spared = (spared_from..spared_from + spared).contains(&offset);
        if is_spared || stop.node == DEPOT_NODE || network.node(stop.node).is_block {
            continue;
        }
        match jobs.iter_mut().find(|job| job.node == stop.node) {
            Some(job) => {
                job.bikes += stop.bikes;
                job.swaps += stop.swaps;
            }
            None => jobs.push(*stop),
        }
        stop.node = DEPOT_NODE;
        removed += 1;
    }
    removed
}

/// Gives a tour's stops to a vehicle of another type, and that one's, if any, to it.
fn swap_vehicles(solution: &mut Solution, rng: &mut Rng, tour: usize) {
    let other = rng.below(solution.tours().len());
    if solution.tours()[other].vehicle == solution.tours()[tour].vehicle {
        return;
    }
    let mut stops = std::mem::take(&mut solution.edit(tour).0.stops);
    std::mem::swap(&mut stops, &mut solution.edit(other).0.stops);
    solution.edit(tour).0.stops = stops;
    solution.refresh_edited(|_| ());
}
