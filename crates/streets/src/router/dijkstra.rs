//! The labels and the queue of Dijkstra's algorithm, to be used again and again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Trip;

pub(super) struct Dijkstra {
    best: Vec<Trip>,
    touched: Vec<u32>,
    /// A weight in the high half, its vertex in the low.
    queue: BinaryHeap<Reverse<u64>>,
}

impl Dijkstra {
    pub fn new(vertices: usize) -> Self {
        Self { best: vec![Trip::ENDLESS; vertices], touched: Vec::new(), queue: BinaryHeap::new() }
    }

    pub fn restart(&mut self, starts: impl IntoIterator<Item = (u32, Trip)>) {
        self.touched.drain(..).for_each(|vertex| self.best[vertex as usize] = Trip::ENDLESS);
        self.queue.clear();
        starts.into_iter().for_each(|(vertex, trip)| _ = self.offer(vertex, trip));
    }

    pub fn best(&self, vertex: u32) -> Trip {
        self.best[vertex as usize]
    }

    /// Whether this is the best trip to the vertex so far.
    #[inline]
    pub fn offer(&mut self, vertex: u32, trip: Trip) -> bool {
        let best = &mut self.best[vertex as usize];
        if trip.weight >= best.weight {
            return false;
        }
        if best.found().is_none() {
            self.touched.push(vertex);
        }
        *best = trip;
        self.queue.push(Reverse(u64::from(trip.weight) << 32 | u64::from(vertex)));
        true
    }

    /// The nearest vertex that is not yet settled.
    #[inline]
    pub fn settle(&mut self) -> Option<(u32, Trip)> {
        loop {
            let Reverse(entry) = self.queue.pop()?;
            let (weight, vertex) = ((entry >> 32) as u32, entry as u32);
            if self.best(vertex).weight == weight {
                return Some((vertex, self.best(vertex)));
            }
        }
    }
}
