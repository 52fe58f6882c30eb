//! The unit nodes of a station, kept as counts.

use crate::{Problem, SOLE_DEPOT, Visit};

/// The nodes of one place that are in no tour yet: one for each bike and one for each swap.
#[derive(Clone, Copy, Default)]
pub(super) struct Nodes {
    place: usize,
    bikes: i32,
    swaps: u32,
    count: u32,
    /// The station is a single node: it cannot be split, or has no work to split.
    whole: bool,
}

impl Nodes {
    pub fn of(problem: &Problem, place: usize) -> Self {
        if place == SOLE_DEPOT {
            return Self::default();
        }
        let (station, rules) = (problem.station(place), problem.rules());
        let work = station.imbalance.unsigned_abs() + station.swaps;
        let whole = work == 0 || !rules.split_visits;
        let count = if whole { u32::from(work > 0 || rules.visit_every_station) } else { work };
        Self { place, bikes: station.imbalance, swaps: station.swaps, count, whole }
    }

    pub fn count(self) -> u32 {
        self.count
    }

    /// One node of each kind that is left, a bike before a swap.
    pub fn kinds(self) -> impl Iterator<Item = Visit> {
        let node = |bikes, swaps| Visit::new(self.place, bikes, swaps);
        let kinds = if self.whole {
            [(self.count > 0).then(|| node(self.bikes, self.swaps)), None]
        } else {
            [
                (self.bikes != 0).then(|| node(self.bikes.signum(), 0)),
                (self.swaps > 0).then(|| node(0, 1)),
            ]
        };
        kinds.into_iter().flatten()
    }

    /// How many nodes like this one are left.
    pub fn copies(self, node: Visit) -> u32 {
        match node.bikes {
            _ if self.whole => self.count,
            0 => self.swaps,
            _ => self.bikes.unsigned_abs(),
        }
    }

    /// What is left once a visit, of one node or several, is in a tour.
    pub fn without(self, visit: Visit) -> Self {
        let taken = if self.whole { 1 } else { visit.bikes.unsigned_abs() + visit.swaps };
        Self {
            bikes: self.bikes - visit.bikes,
            swaps: self.swaps - visit.swaps,
            count: self.count - taken,
            ..self
        }
    }
}
