//! Moves of whole runs of stops: or-opt, 2-opt, tail swaps and cross-exchange.
//!
//! Each is an exchange of two spans, one of which may be empty, drawn so that it brings near
//! neighbours together. Most are refused in constant time, before any load is looked at.

use super::cost_evaluator::CostEvaluator;
use super::network::DEPOT_NODE;
use super::solution::Solution;
use super::splice::{Span, Splice};
use crate::search::rng::Rng;

const NEAR: usize = 16;
const SHORT_SPAN: usize = 6;
const MATCHED_SPAN: usize = 12;

/// Draws one move, and makes it in the draft if it adds less than `allowance` to the price.
#[inline]
pub fn attempt(
    solution: &mut Solution,
    evaluator: &CostEvaluator,
    rng: &mut Rng,
    allowance: f64,
) -> bool {
    let (tour, from) = draw_gap(solution, rng);
    let (other, at, is_turned) =
        draw_follower(solution, rng, solution.tours()[tour].gaps[from].from);
    if (tour, from) == (other, at) && !is_turned {
        return false;
    }
    let is_reversed = is_turned || rng.chance(0.2);
    if is_reversed && tour == other && rng.chance(0.7) {
        let end = solution.tours()[tour].stops.len();
        let cut = if at >= from {
            Span::new(tour, from, end.min(at + 1))
        } else {
            Span::new(tour, at + 1, from)
        };
        let Some(span) = reversed(solution, cut) else { return false };
        return make(solution, evaluator, allowance, [Splice { cut, middle: [span] }]);
    }
    let incoming = if is_reversed {
        draw_span_to(solution, rng, other, at)
    } else {
        draw_span_from(solution, rng, other, at)
    };
    let Some(incoming) = incoming else { return false };
    let outgoing = draw_counterpart(solution, rng, tour, from, incoming);
    if tour != other {
        let splices = [
            Splice { cut: outgoing, middle: [incoming] },
            Splice { cut: incoming, middle: [outgoing] },
        ];
        return make(solution, evaluator, allowance, splices);
    }
    let (early, late) =
        if outgoing.to <= incoming.from { (outgoing, incoming) } else { (incoming, outgoing) };
    early.to <= late.from && {
        let (cut, between) =
            (Span::new(tour, early.from, late.to), Span::new(tour, early.to, late.from));
        make(solution, evaluator, allowance, [Splice { cut, middle: [late, between, early] }])
    }
}

#[inline]
fn make<const TOURS: usize, const SPANS: usize>(
    solution: &mut Solution,
    evaluator: &CostEvaluator,
    mut allowance: f64,
    splices: [Splice<SPANS>; TOURS],
) -> bool {
    let mut totals = splices.each_ref().map(|splice| splice.totals(solution));
    for (splice, new) in splices.iter().zip(&totals) {
        let old = &solution.tours()[splice.cut.tour];
        allowance += evaluator.of(old.vehicle, &old.totals)
            - evaluator.before_load_violation(old.vehicle, new);
    }
    if allowance < 0.0 {
        return false;
    }
    let mut limit = (allowance / evaluator.penalties.load_violation) as i32;
    for (splice, new) in splices.iter().zip(&mut totals) {
        let Some(load_violation) = splice.load_violation(solution, limit) else { return false };
        new.load_violation = load_violation;
        limit -= load_violation;
    }
    splices.iter().zip(&totals).for_each(|(splice, new)| splice.apply(solution, new));
    true
}

/// The gap after some stop or, now and then, the first gap of some tour.
#[inline]
fn draw_gap(solution: &Solution, rng: &mut Rng) -> (usize, usize) {
    let spots = solution.index().spots();
    let number = rng.below(spots.len() + solution.tours().len());
    spots.get(number).map_or_else(|| (number - spots.len(), 0), |spot| (spot.tour, spot.at + 1))
}

/// The gap before a stop, or a return to the depot, that would follow `node` well, and whether
/// that stop is a block that would have to turn round.
#[inline]
fn draw_follower(solution: &Solution, rng: &mut Rng, node: u32) -> (usize, usize, bool) {
    let neighbours = solution.network.neighbours(node);
    let follower = neighbours[rng.low(neighbours.len().min(NEAR))];
    let is_turned = solution.index().spots_of(follower).next().is_none();
    let mut spots = solution.index().spots_of(if is_turned {
        solution.network.node(follower).reversed
    } else {
        follower
    });
    let Some(mut chosen) = spots.next() else {
        debug_assert_eq!(follower, DEPOT_NODE);
        let tour = rng.below(solution.tours().len());
        return (tour, solution.tours()[tour].stops.len(), false);
    };
    for (seen, spot) in (2..).zip(spots) {
        if rng.below(seen) == 0 {
            chosen = spot;
        }
    }
    (chosen.tour, chosen.at, is_turned)
}

#[inline]
fn draw_span_from(solution: &Solution, rng: &mut Rng, tour: usize, from: usize) -> Option<Span> {
    let end = solution.tours()[tour].stops.len();
    let to = match rng.below(10) {
        0..3 => end.min(from + 1 + rng.low(SHORT_SPAN)),
        3..5 => end,
        // So that the hole that the span leaves closes well.
        _ => match draw_follower(solution, rng, solution.tours()[tour].gaps[from].from) {
            (other, to, false) if other == tour && to > from => to,
            _ => end_with_net_load(solution, tour, from, 0)?,
        },
    };
    Some(Span::new(tour, from, to))
}

#[inline]
fn draw_span_to(solution: &Solution, rng: &mut Rng, tour: usize, last: usize) -> Option<Span> {
    let to = solution.tours()[tour].stops.len().min(last + 1);
    reversed(
        solution,
        Span::new(
            tour,
            to.saturating_sub(
                1 + usize::from(!is_block(solution, tour, last)) + rng.low(2 * SHORT_SPAN),
            ),
            to,
        ),
    )
}

/// The span, often empty, that starts at `from` and makes way for `incoming`.
#[inline]
fn draw_counterpart(
    solution: &Solution,
    rng: &mut Rng,
    tour: usize,
    from: usize,
    incoming: Span,
) -> Span {
    let (end, source) = (solution.tours()[tour].stops.len(), &solution.tours()[incoming.tour]);
    let is_tail = tour != incoming.tour && incoming.to == source.stops.len();
    let to = match rng.below(10) {
        roll if is_tail && roll < 7 => end,
        0..4 => from,
        4..6 => end.min(from + 1 + rng.low(SHORT_SPAN)),
        6..8 => {
            let marks = solution.index().marks(incoming.tour);
            let bikes = marks[incoming.to].bikes - marks[incoming.from].bikes;
            end_with_net_load(solution, tour, from, bikes).unwrap_or(from)
        }
        _ => match draw_follower(solution, rng, source.gaps[incoming.to].from) {
            (other, to, false) if other == tour && to > from => to,
            _ => from,
        },
    };
    Span::new(tour, from, to)
}

/// Where a short span from `from` has loaded `bikes` on balance. Trading two such spans leaves
/// every other load as it is.
#[inline]
fn end_with_net_load(solution: &Solution, tour: usize, from: usize, bikes: i32) -> Option<usize> {
    let marks = solution.index().marks(tour);
    let wanted = marks[from].bikes + bikes;
    let length =
        marks[from + 1..].iter().take(MATCHED_SPAN).position(|mark| mark.bikes == wanted)?;
    Some(from + 1 + length)
}

#[inline]
fn is_block(solution: &Solution, tour: usize, at: usize) -> bool {
    solution.tours()[tour]
        .stops
        .get(at)
        .is_some_and(|stop| solution.network.node(stop.node).is_block)
}

#[inline]
fn reversed(solution: &Solution, span: Span) -> Option<Span> {
    let shortest = if is_block(solution, span.tour, span.from) { 1 } else { 2 };
    (span.from + shortest <= span.to).then_some(Span { is_reversed: true, ..span })
}
