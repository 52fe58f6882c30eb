//! Where each node is visited, and running sums that measure any run of stops at once.

use super::load::Loads;
use super::network::Network;
use super::tour::Tour;

const NONE: u32 = u32::MAX;

/// The position of a stop.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub tour: usize,
    pub at: usize,
    /// The next spot of the same node.
    next: u32,
}

/// Sums over the stops before a gap.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    /// Up to the last of those stops.
    pub metres: f64,
    /// The same way driven backwards.
    pub metres_back: f64,
    pub handling_seconds: f64,
    pub swaps: u32,
    pub bikes: i32,
    pub load_violation: i32,
    /// The load violation of the stops after the gap.
    pub load_violation_ahead: i32,
}

pub struct Index {
    spots: Vec<Spot>,
    first_spots: Vec<u32>,
    marks: Vec<Vec<Mark>>,
}

impl Index {
    pub fn new(tours: &[Tour], network: &Network) -> Self {
        let mut index = Self {
            spots: Vec::new(),
            first_spots: vec![NONE; network.len()],
            marks: vec![Vec::new(); tours.len()],
        };
        for (number, tour) in tours.iter().enumerate() {
            index.measure(number, tour, network);
        }
        index.locate(tours);
        index
    }

    /// Every stop.
    #[inline]
    pub fn spots(&self) -> &[Spot] {
        &self.spots
    }

    /// The stops at a node.
    #[inline]
    pub fn spots_of(&self, node: u32) -> impl Iterator<Item = Spot> {
        let spot = |number: u32| self.spots.get(number as usize).copied();
        std::iter::successors(spot(self.first_spots[node as usize]), move |last| spot(last.next))
    }

    /// One for each gap of a tour.
    #[inline]
    pub fn marks(&self, tour: usize) -> &[Mark] {
        &self.marks[tour]
    }

    pub fn locate(&mut self, tours: &[Tour]) {
        self.spots.clear();
        self.first_spots.fill(NONE);
        for (number, tour) in tours.iter().enumerate() {
            for (at, stop) in tour.stops.iter().enumerate() {
                let first = &mut self.first_spots[stop.node as usize];
                let next = std::mem::replace(first, self.spots.len() as u32);
                self.spots.push(Spot { tour: number, at, next });
            }
        }
    }

    pub fn measure(&mut self, number: usize, tour: &Tour, network: &Network) {
        let (marks, capacity) = (&mut self.marks[number], network.capacity(tour.vehicle));
        let mut mark = Mark::default();
        marks.clear();
        marks.push(mark);
        for (stop, gap) in tour.stops.iter().zip(&tour.gaps) {
            mark.metres += gap.metres;
            mark.metres_back +=
                network.metres(network.node(gap.to).reversed, network.node(gap.from).reversed);
            mark.handling_seconds += network.handling_seconds(stop);
            mark.swaps += stop.swaps;
            mark.bikes += stop.bikes;
            mark.load_violation += network.loads_after(stop, gap.has, capacity).1;
            marks.push(mark);
        }
        // The whole is the sum of what lies before a gap, across it, and after it.
        for (mark, gap) in marks.iter_mut().zip(&tour.gaps) {
            mark.load_violation_ahead = tour.totals.load_violation
                - mark.load_violation
                - Loads::gap_to(gap.has, gap.wants);
        }
    }
}
