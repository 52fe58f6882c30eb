//! Takes strings of stops out of the tours around one spot.
//!
//! After Christiaens and Vanden Berghe's slack induction by string removals (2020). One tour
//! may lose several strings here, since a rebalancing tour often passes a place many times.

use super::board::Board;
use super::dice::Dice;
use super::index::Spot;
use super::network::DEPOT_NODE;
use super::tour::Stop;

const MOST_REMOVED: usize = 12;
const LONGEST_STRING: usize = 8;
/// How often the middle of a string stays, and how many stops that is at most.
const SPARING_ODDS: f64 = 0.3;
const MOST_SPARED: usize = 8;
const VEHICLE_SWAP_ODDS: f64 = 0.03;

/// Removes stops from the draft, and leaves their work in `jobs`, one for each station.
pub fn ruin(board: &mut Board, dice: &mut Dice, jobs: &mut Vec<Stop>) {
    jobs.clear();
    let spots = board.index().spots();
    let seed = spots[dice.below(spots.len())];
    let node = board.tours()[seed.tour].stops[seed.at].node;
    let most = MOST_REMOVED.min(spots.len());
    let mut quota = 1 + dice.below(most);
    let longest = 1 + dice.below(LONGEST_STRING);
    let neighbours = board.network.neighbours(node).len();
    for rank in 0..=neighbours {
        let node = if rank == 0 { node } else { board.network.neighbours(node)[rank - 1] };
        if board.network.node(node).is_block {
            continue;
        }
        for visit in 0.. {
            let Some(spot) = board.index().spots_of(node).nth(visit) else { break };
            let length = 1 + dice.below(longest.min(quota));
            quota = quota.saturating_sub(remove_string(board, dice, spot, length, jobs));
            if visit >= most {
                break;
            }
        }
        if quota == 0 {
            break;
        }
    }
    board.refresh_edited(|tour| tour.stops.retain(|stop| stop.node != DEPOT_NODE));
    if dice.chance(VEHICLE_SWAP_ODDS) {
        swap_vehicles(board, dice, seed.tour);
    }
}

/// Marks a string through `spot` as removed, at times sparing its middle. Returns how many.
fn remove_string(
    board: &mut Board,
    dice: &mut Dice,
    spot: Spot,
    length: usize,
    jobs: &mut Vec<Stop>,
) -> usize {
    if board.tours()[spot.tour].stops[spot.at].node == DEPOT_NODE {
        return 0;
    }
    let (tour, _, network) = board.edit(spot.tour);
    let length = length.min(tour.stops.len());
    let spared = if length > 1 && dice.chance(SPARING_ODDS) {
        (1 + dice.low(MOST_SPARED)).min(tour.stops.len() - length)
    } else {
        0
    };
    let reach = length + spared;
    let start = spot.at.saturating_sub(dice.below(reach)).min(tour.stops.len() - reach);
    let spared_from = 1 + dice.below(length - 1);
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
fn swap_vehicles(board: &mut Board, dice: &mut Dice, tour: usize) {
    let other = dice.below(board.tours().len());
    if board.tours()[other].vehicle == board.tours()[tour].vehicle {
        return;
    }
    let mut stops = std::mem::take(&mut board.edit(tour).0.stops);
    std::mem::swap(&mut stops, &mut board.edit(other).0.stops);
    board.edit(tour).0.stops = stops;
    board.refresh_edited(|_| ());
}
