//! Moves of whole runs of stops: 2-opt, or-opt, tail swaps, cross-exchange and a change of vehicle.
//!
//! Moves are drawn until one adds little driving and leaves the loads about as they are. Its
//! quantities are then chosen afresh, like those of any other change.

use std::ops::Range;

use super::network::Network;
use super::solution::Solution;
use super::tour::{Stop, Tour};
use crate::search::rng::Rng;

const DRAWS: usize = 150;
const SHORT_RUN: usize = 8;
const VEHICLE_SWAP_ODDS: f64 = 0.15;
/// The driving, in mean legs, that is as bad as one bike too many or too few on board.
const LEGS_PER_BIKE: f64 = 0.05;

/// Makes one move among the tours being changed. Returns a place where it took effect.
pub fn reorder(network: &Network, solution: &mut Solution, rng: &mut Rng) -> Option<usize> {
    let one = solution.changing[0];
    let last = solution.changing[solution.changing.len() - 1];
    if solution.tours[one].vehicle != solution.tours[last].vehicle && rng.chance(VEHICLE_SWAP_ODDS)
    {
        return swap_vehicles(network, solution, one, last);
    }
    let mean_leg = solution.tours[one].metres / (solution.tours[one].stops.len() - 1) as f64;
    let tolerance = -0.7 * mean_leg * rng.share().ln();
    let is_promising =
        |metres: f64, bikes: u64| metres + bikes as f64 * LEGS_PER_BIKE * mean_leg <= tolerance;
    for _ in 0..DRAWS {
        let other = solution.changing[rng.below(solution.changing.len())];
        let (a, b) = (&solution.tours[one], &solution.tours[other]);
        let (from, to) = (1 + rng.below(a.stops.len() - 1), 1 + rng.below(b.stops.len() - 1));
        if one == other && rng.chance(0.3) {
            let run = from.min(to)..from.max(to);
            if run.len() > 1 && is_promising(added_metres(network, a, &run, ends(a, &run, true)), 0)
            {
                solution.tours[one].stops[run.clone()].reverse();
                return finish(network, solution, [one, other], run.start);
            }
            continue;
        }
        let mut run = |tour: &Tour, from: usize, is_tail: bool| {
            from..(tour.stops.len() - 1).min(if is_tail {
                usize::MAX
            } else {
                from + rng.low(SHORT_RUN + 1)
            })
        };
        let is_tail = one != other && (from + to) % 2 == 0;
        let (ours, theirs) = (run(a, from, is_tail), run(b, to, is_tail));
        let is_apart = one != other || ours.end < theirs.start || theirs.end < ours.start;
        if !is_apart || (ours.is_empty() && theirs.is_empty()) {
            continue;
        }
        let is_reversed = !is_tail && rng.chance(0.3);
        let metres = added_metres(network, a, &ours, ends(b, &theirs, is_reversed))
            + added_metres(network, b, &theirs, ends(a, &ours, false));
        if is_promising(metres, net_load(a, &ours).abs_diff(net_load(b, &theirs))) {
            if is_reversed {
                solution.tours[other].stops[theirs.clone()].reverse();
            }
            exchange(solution, (one, ours.clone()), (other, theirs));
            return finish(network, solution, [one, other], ours.start);
        }
    }
    None
}

fn net_load(tour: &Tour, run: &Range<usize>) -> i64 {
    i64::from(tour.stops[run.end - 1].load) - i64::from(tour.stops[run.start - 1].load)
}

/// Where a run is entered and left, unless it is empty.
fn ends(tour: &Tour, run: &Range<usize>, is_reversed: bool) -> Option<(usize, usize)> {
    let (first, last) = (tour.stops[run.start].place, tour.stops[run.end - 1].place);
    (!run.is_empty()).then_some(if is_reversed { (last, first) } else { (first, last) })
}

/// What the legs around a run gain in length when another, with these ends, takes its place.
fn added_metres(
    network: &Network,
    tour: &Tour,
    run: &Range<usize>,
    ends: Option<(usize, usize)>,
) -> f64 {
    let (before, after) = (&tour.stops[run.start - 1], &tour.stops[run.end]);
    let metres = |from, to| network.problem.leg(tour.vehicle, from, to).metres;
    let old =
        after.leg.metres + if run.is_empty() { 0.0 } else { tour.stops[run.start].leg.metres };
    match ends {
        Some((first, last)) => metres(before.place, first) + metres(last, after.place) - old,
        None => metres(before.place, after.place) - old,
    }
}

fn exchange(solution: &mut Solution, one: (usize, Range<usize>), other: (usize, Range<usize>)) {
    // The later run goes first, so that within one tour the earlier keeps its position.
    let (early, late) = if one.1.start < other.1.start { (one, other) } else { (other, one) };
    let moved = solution.tours[early.0].stops[early.1.clone()].to_vec();
    let displaced: Vec<Stop> = solution.tours[late.0].stops.splice(late.1, moved).collect();
    solution.tours[early.0].stops.splice(early.1, displaced);
}

fn swap_vehicles(
    network: &Network,
    solution: &mut Solution,
    one: usize,
    other: usize,
) -> Option<usize> {
    let visits = |tour: usize| (tour, 1..solution.tours[tour].stops.len() - 1);
    let (ours, theirs) = (visits(one), visits(other));
    exchange(solution, ours, theirs);
    finish(network, solution, [other, one], 1)
}

fn finish(
    network: &Network,
    solution: &mut Solution,
    tours: [usize; 2],
    at: usize,
) -> Option<usize> {
    let place = solution.tours[tours[0]].stops.get(at).map(|stop| stop.place);
    for number in tours {
        let tour = &mut solution.tours[number];
        for at in 1..tour.stops.len() {
            let old = tour.stops[at];
            tour.link(network, at);
            tour.stops[at].is_open = old.is_open || old.leg != tour.stops[at].leg;
        }
        for at in (1..tour.stops.len()).rev() {
            if at < solution.tours[number].stops.len() {
                solution.merge_at(network, number, at);
            }
        }
    }
    place
}
