//! A tour as the annealer edits it, with what an insertion needs to know about each gap.

use super::load::Loads;
use super::network::{DEPOT_NODE, Network};

/// Work at a node of the [`Network`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stop {
    pub node: u32,
    pub bikes: i32,
    pub swaps: u32,
}

impl Stop {
    /// The work that is left once `part` is done elsewhere.
    pub fn without(self, part: Self) -> Self {
        Self { bikes: self.bikes - part.bikes, swaps: self.swaps - part.swaps, ..self }
    }
}

/// The drive to a stop, or home from the last one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gap {
    pub from: u32,
    pub to: u32,
    pub metres: f64,
    /// What the stops so far leave on board.
    pub has: Loads,
    /// What the stops to come want on board.
    pub wants: Loads,
}

impl Gap {
    /// The change of the tour's load violation if `bikes` were loaded here.
    #[inline]
    pub fn load_violation_change(&self, bikes: i32) -> i32 {
        self.has.plus(bikes).gap_to(self.wants) - self.has.gap_to(self.wants)
    }

    /// As many of `bikes` as can be loaded or unloaded here without causing load violation.
    pub fn room_for(&self, bikes: i32) -> i32 {
        let (fewest, most) = (self.wants.least - self.has.most, self.wants.most - self.has.least);
        bikes.clamp(fewest.min(0), most.max(0))
    }
}

/// All that a tour's price depends on, besides its vehicle.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub is_used: bool,
    pub metres: f64,
    pub handling_seconds: f64,
    pub swaps: u32,
    pub load_violation: i32,
}

#[derive(Clone, Debug, Default)]
pub struct Tour {
    /// The index of the vehicle's type.
    pub vehicle: usize,
    pub stops: Vec<Stop>,
    /// One before each stop, and one after the last.
    pub gaps: Vec<Gap>,
    pub totals: Totals,
}

impl Tour {
    pub fn new(vehicle: usize, stops: Vec<Stop>, network: &Network) -> Self {
        let mut tour = Self { vehicle, stops, ..Self::default() };
        tour.refresh(network);
        tour
    }

    /// Takes on another tour of the same vehicle without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        self.stops.clone_from(&other.stops);
        self.gaps.clone_from(&other.gaps);
        self.totals = other.totals;
    }

    /// Works out the gaps and totals after `stops` changed. Stops in a row at one node become one.
    pub fn refresh(&mut self, network: &Network) {
        self.stops.dedup_by(|next, kept| {
            let same = next.node == kept.node;
            if same {
                kept.bikes += next.bikes;
                kept.swaps += next.swaps;
            }
            same
        });
        let capacity = network.capacity(self.vehicle);
        let mut totals = Totals { is_used: !self.stops.is_empty(), ..Totals::default() };
        let (mut from, mut has) = (DEPOT_NODE, network.start_loads(capacity));
        let mut wants = Loads::up_to(capacity);
        self.gaps.resize(self.stops.len() + 1, Gap::default());
        for (stop, gap) in self.stops.iter().zip(&mut self.gaps) {
            *gap = Gap { from, to: stop.node, metres: network.metres(from, stop.node), has, wants };
            let (after, load_violation) = network.loads_after(stop, has, capacity);
            totals.metres += gap.metres;
            totals.handling_seconds += network.handling_seconds(stop);
            totals.swaps += stop.swaps;
            totals.load_violation += load_violation;
            (from, has) = (stop.node, after);
        }
        let metres = network.metres(from, DEPOT_NODE);
        self.gaps[self.stops.len()] = Gap { from, to: DEPOT_NODE, metres, has, wants };
        totals.metres += metres;
        self.totals = totals;
        for (stop, gap) in self.stops.iter().zip(&mut self.gaps).rev() {
            wants = network.loads_before(stop, wants, capacity).0;
            gap.wants = wants;
        }
    }

    /// The totals if a station's `stop` were made in the gap `at`.
    #[inline]
    pub fn totals_with(&self, stop: &Stop, at: usize, network: &Network) -> Totals {
        let gap = &self.gaps[at];
        let detour =
            network.metres(gap.from, stop.node) + network.metres(stop.node, gap.to) - gap.metres;
        Totals {
            is_used: true,
            metres: self.totals.metres + detour,
            handling_seconds: self.totals.handling_seconds + network.handling_seconds(stop),
            swaps: self.totals.swaps + stop.swaps,
            load_violation: self.totals.load_violation + gap.load_violation_change(stop.bikes),
        }
    }

    /// Makes a station's `stop` in the gap `at`, as part of a stop beside it if that is at the
    /// same station.
    pub fn insert(&mut self, stop: Stop, mut at: usize, network: &Network) {
        self.totals = self.totals_with(&stop, at, network);
        let gap = self.gaps[at];
        if gap.from == stop.node || gap.to == stop.node {
            at -= usize::from(gap.from == stop.node);
            self.stops[at].bikes += stop.bikes;
            self.stops[at].swaps += stop.swaps;
        } else {
            self.stops.insert(at, stop);
            self.gaps[at] =
                Gap { from: stop.node, metres: network.metres(stop.node, gap.to), ..gap };
            let metres = network.metres(gap.from, stop.node);
            self.gaps.insert(at, Gap { to: stop.node, metres, ..gap });
        }
        self.spread_loads(at, network);
        debug_assert!(self.agrees_with_recount(network), "an insertion's prediction is off");
    }

    /// Carries a change of the stop `at` both ways, for as far as it makes a difference.
    fn spread_loads(&mut self, at: usize, network: &Network) {
        let capacity = network.capacity(self.vehicle);
        let (mut has, mut wants) = (self.gaps[at].has, self.gaps[at + 1].wants);
        for (stop, gap) in self.stops[at..].iter().zip(&mut self.gaps[at + 1..]) {
            has = network.loads_after(stop, has, capacity).0;
            if gap.has == has {
                break;
            }
            gap.has = has;
        }
        for (stop, gap) in self.stops[..=at].iter().zip(&mut self.gaps[..=at]).rev() {
            wants = network.loads_before(stop, wants, capacity).0;
            if gap.wants == wants {
                break;
            }
            gap.wants = wants;
        }
    }

    fn agrees_with_recount(&self, network: &Network) -> bool {
        let real = Self::new(self.vehicle, self.stops.clone(), network);
        let loads = |gap: &Gap| (gap.has, gap.wants);
        self.totals.matches(&real.totals, network)
            && self.gaps.iter().map(loads).eq(real.gaps.iter().map(loads))
    }
}

impl Totals {
    /// Whether the two differ by rounding at most.
    pub fn matches(&self, other: &Self, network: &Network) -> bool {
        let close = |a: f64, b: f64, scale: f64| (a - b).abs() <= 1e-9 * (1.0 + a.abs() + scale);
        (self.is_used, self.swaps, self.load_violation)
            == (other.is_used, other.swaps, other.load_violation)
            && close(self.metres, other.metres, network.longest_leg())
            && close(self.handling_seconds, other.handling_seconds, network.handling_scale())
    }
}
