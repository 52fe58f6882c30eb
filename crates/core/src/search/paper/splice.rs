//! A tour put together from runs of existing stops, measured before it is built.

use super::network::DEPOT_NODE;
use super::solution::Solution;
use super::tour::Totals;

/// The stops `from..to` of a tour.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub tour: usize,
    pub from: usize,
    pub to: usize,
    pub is_reversed: bool,
}

impl Span {
    #[inline]
    pub fn new(tour: usize, from: usize, to: usize) -> Self {
        Self { tour, from, to, is_reversed: false }
    }
}

/// A tour with the stops of `cut` replaced by those of `middle`.
#[derive(Clone, Copy, Debug)]
pub struct Splice<const N: usize> {
    pub cut: Span,
    pub middle: [Span; N],
}

impl<const N: usize> Splice<N> {
    /// The new tour's totals, with no load violation. Takes constant time.
    #[inline]
    pub fn totals(&self, solution: &Solution) -> Totals {
        let (tour, marks) =
            (&solution.tours()[self.cut.tour], solution.index().marks(self.cut.tour));
        let (head, tail) = (&marks[self.cut.from], &marks[self.cut.to]);
        let last_gap = &tour.gaps[self.cut.to];
        let mut at = tour.gaps[self.cut.from].from;
        let mut totals = Totals {
            metres: tour.totals.metres - (tail.metres - head.metres) - last_gap.metres,
            handling_seconds: tour.totals.handling_seconds
                - (tail.handling_seconds - head.handling_seconds),
            swaps: tour.totals.swaps - (tail.swaps - head.swaps),
            ..Totals::default()
        };
        for span in self.middle.iter().filter(|span| span.from < span.to) {
            let (stops, marks) =
                (&solution.tours()[span.tour].stops, solution.index().marks(span.tour));
            let (before, second, after) =
                (&marks[span.from], &marks[span.from + 1], &marks[span.to]);
            let (first, last) = (stops[span.from].node, stops[span.to - 1].node);
            let (entry, exit, within) = if span.is_reversed {
                let turned = |node| solution.network.node(node).reversed;
                (turned(last), turned(first), after.metres_back - second.metres_back)
            } else {
                (first, last, after.metres - second.metres)
            };
            totals.metres += solution.network.metres(at, entry) + within;
            totals.handling_seconds += after.handling_seconds - before.handling_seconds;
            totals.swaps += after.swaps - before.swaps;
            at = exit;
        }
        totals.metres += solution.network.metres(at, last_gap.to);
        totals.is_used = at != DEPOT_NODE || last_gap.to != DEPOT_NODE;
        totals
    }

    /// The new tour's load violation, if it is at most `limit`.
    #[inline]
    pub fn load_violation(&self, solution: &Solution, limit: i32) -> Option<i32> {
        let (tour, marks) =
            (&solution.tours()[self.cut.tour], solution.index().marks(self.cut.tour));
        let capacity = solution.network.capacity(tour.vehicle);
        let mut has = tour.gaps[self.cut.from].has;
        let mut load_violation =
            marks[self.cut.from].load_violation + marks[self.cut.to].load_violation_ahead;
        for span in &self.middle {
            let mut stops = solution.tours()[span.tour].stops[span.from..span.to].iter();
            while let Some(stop) = if span.is_reversed { stops.next_back() } else { stops.next() } {
                let stop = if span.is_reversed { solution.network.reversed(stop) } else { *stop };
                let (after, more) = solution.network.loads_after(&stop, has, capacity);
                (has, load_violation) = (after, load_violation + more);
                if load_violation > limit {
                    return None;
                }
            }
        }
        Some(load_violation + has.gap_to(tour.gaps[self.cut.to].wants))
            .filter(|&total| total <= limit)
    }

    /// Builds the new tour in the draft.
    pub fn apply(&self, solution: &mut Solution, predicted: &Totals) {
        let (tour, kept, network) = solution.edit(self.cut.tour);
        tour.stops.truncate(self.cut.from);
        for span in &self.middle {
            let start = tour.stops.len();
            tour.stops.extend_from_slice(&kept[span.tour].stops[span.from..span.to]);
            if span.is_reversed {
                tour.stops[start..].reverse();
                tour.stops[start..].iter_mut().for_each(|stop| *stop = network.reversed(stop));
            }
        }
        tour.stops.extend_from_slice(&kept[self.cut.tour].stops[self.cut.to..]);
        tour.refresh(network);
        debug_assert!(
            predicted.matches(&tour.totals, network),
            "{self:?} predicted {predicted:?}, but gave {:?}",
            tour.totals
        );
    }
}
