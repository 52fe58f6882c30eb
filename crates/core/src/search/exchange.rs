//! Moves of whole runs of stops: or-opt, 2-opt, tail swaps and cross-exchange.
//!
//! Each is an exchange of two spans, one of which may be empty, drawn so that it brings near
//! neighbours together. Most are refused in constant time, before any load is looked at.

use super::board::Board;
use super::dice::Dice;
use super::network::DEPOT_NODE;
use super::prices::Prices;
use super::splice::{Span, Splice};

const NEAR: usize = 16;
const SHORT_SPAN: usize = 6;
const MATCHED_SPAN: usize = 12;

/// Draws one move, and makes it in the draft if it adds less than `allowance` to the price.
#[inline]
pub fn attempt(board: &mut Board, prices: &Prices, dice: &mut Dice, allowance: f64) -> bool {
    let (tour, from) = draw_gap(board, dice);
    let (other, at) = draw_follower(board, dice, board.tours()[tour].gaps[from].from);
    if (tour, from) == (other, at) {
        return false;
    }
    let is_reversed = dice.chance(0.2);
    if is_reversed && tour == other && dice.chance(0.7) {
        let end = board.tours()[tour].stops.len();
        let cut = if at > from {
            Span::new(tour, from, end.min(at + 1))
        } else {
            Span::new(tour, at + 1, from)
        };
        let Some(span) = reversed(board, cut) else { return false };
        return make(board, prices, allowance, [Splice { cut, middle: [span] }]);
    }
    let incoming = if is_reversed {
        draw_span_to(board, dice, other, at)
    } else {
        draw_span_from(board, dice, other, at)
    };
    let Some(incoming) = incoming else { return false };
    let outgoing = draw_counterpart(board, dice, tour, from, incoming);
    if tour != other {
        let splices = [
            Splice { cut: outgoing, middle: [incoming] },
            Splice { cut: incoming, middle: [outgoing] },
        ];
        return make(board, prices, allowance, splices);
    }
    let (early, late) =
        if outgoing.to <= incoming.from { (outgoing, incoming) } else { (incoming, outgoing) };
    early.to <= late.from && {
        let (cut, between) =
            (Span::new(tour, early.from, late.to), Span::new(tour, early.to, late.from));
        make(board, prices, allowance, [Splice { cut, middle: [late, between, early] }])
    }
}

#[inline]
fn make<const TOURS: usize, const SPANS: usize>(
    board: &mut Board,
    prices: &Prices,
    mut allowance: f64,
    splices: [Splice<SPANS>; TOURS],
) -> bool {
    let mut totals = splices.each_ref().map(|splice| splice.totals(board));
    for (splice, new) in splices.iter().zip(&totals) {
        let old = &board.tours()[splice.cut.tour];
        allowance += prices.of(old.vehicle, &old.totals) - prices.before_misload(old.vehicle, new);
    }
    if allowance < 0.0 {
        return false;
    }
    let mut limit = (allowance / prices.penalties.misload) as i32;
    for (splice, new) in splices.iter().zip(&mut totals) {
        let Some(misload) = splice.misload(board, limit) else { return false };
        new.misload = misload;
        limit -= misload;
    }
    splices.iter().zip(&totals).for_each(|(splice, new)| splice.apply(board, new));
    true
}

/// The gap after some stop or, now and then, the first gap of some tour.
#[inline]
fn draw_gap(board: &Board, dice: &mut Dice) -> (usize, usize) {
    let spots = board.index().spots();
    let number = dice.below(spots.len() + board.tours().len());
    spots.get(number).map_or_else(|| (number - spots.len(), 0), |spot| (spot.tour, spot.at + 1))
}

/// The gap before a stop, or a return to the depot, that would follow `node` well.
#[inline]
fn draw_follower(board: &Board, dice: &mut Dice, node: u32) -> (usize, usize) {
    let neighbours = board.network.neighbours(node);
    let follower = neighbours[dice.low(neighbours.len().min(NEAR))];
    let mut spots = board.index().spots_of(follower);
    let Some(mut chosen) = spots.next() else {
        debug_assert_eq!(follower, DEPOT_NODE);
        let tour = dice.below(board.tours().len());
        return (tour, board.tours()[tour].stops.len());
    };
    for (seen, spot) in (2..).zip(spots) {
        if dice.below(seen) == 0 {
            chosen = spot;
        }
    }
    (chosen.tour, chosen.at)
}

#[inline]
fn draw_span_from(board: &Board, dice: &mut Dice, tour: usize, from: usize) -> Option<Span> {
    let end = board.tours()[tour].stops.len();
    let to = match dice.below(10) {
        0..3 => end.min(from + 1 + dice.low(SHORT_SPAN)),
        3..5 => end,
        // So that the hole that the span leaves closes well.
        _ => match draw_follower(board, dice, board.tours()[tour].gaps[from].from) {
            (other, to) if other == tour && to > from => to,
            _ => end_with_net_load(board, tour, from, 0)?,
        },
    };
    Some(Span::new(tour, from, to))
}

#[inline]
fn draw_span_to(board: &Board, dice: &mut Dice, tour: usize, last: usize) -> Option<Span> {
    let to = board.tours()[tour].stops.len().min(last + 1);
    reversed(board, Span::new(tour, to.saturating_sub(2 + dice.low(2 * SHORT_SPAN)), to))
}

/// The span, often empty, that starts at `from` and makes way for `incoming`.
#[inline]
fn draw_counterpart(
    board: &Board,
    dice: &mut Dice,
    tour: usize,
    from: usize,
    incoming: Span,
) -> Span {
    let (end, source) = (board.tours()[tour].stops.len(), &board.tours()[incoming.tour]);
    let is_tail = tour != incoming.tour && incoming.to == source.stops.len();
    let to = match dice.below(10) {
        roll if is_tail && roll < 7 => end,
        0..4 => from,
        4..6 => end.min(from + 1 + dice.low(SHORT_SPAN)),
        6..8 => {
            let marks = board.index().marks(incoming.tour);
            let bikes = marks[incoming.to].bikes - marks[incoming.from].bikes;
            end_with_net_load(board, tour, from, bikes).unwrap_or(from)
        }
        _ => match draw_follower(board, dice, source.gaps[incoming.to].from) {
            (other, to) if other == tour && to > from => to,
            _ => from,
        },
    };
    Span::new(tour, from, to)
}

/// Where a short span from `from` has loaded `bikes` on balance. Trading two such spans leaves
/// every other load as it is.
#[inline]
fn end_with_net_load(board: &Board, tour: usize, from: usize, bikes: i32) -> Option<usize> {
    let marks = board.index().marks(tour);
    let wanted = marks[from].bikes + bikes;
    let length =
        marks[from + 1..].iter().take(MATCHED_SPAN).position(|mark| mark.bikes == wanted)?;
    Some(from + 1 + length)
}

#[inline]
fn reversed(board: &Board, span: Span) -> Option<Span> {
    let marks = board.index().marks(span.tour);
    (span.from + 1 < span.to && marks[span.from].blocks == marks[span.to].blocks)
        .then_some(Span { is_reversed: true, ..span })
}
