//! Builds a contraction hierarchy (Geisberger, Sanders, Schultes and Delling, 2008).
//!
//! Vertices are taken out one by one, the least important first. Where that would lengthen a trip
//! between two neighbours, a shortcut takes the vertex's place. On a grid of streets that are all
//! alike, as a bicycle sees them, the last vertices would take minutes. They stay, as the core.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Trip;
use super::dijkstra::Dijkstra;
use super::graph::Graph;
use super::hierarchy::Hierarchy;
use super::lists::Lists;
use crate::Progress;

/// A search for a way round a vertex gives up here. That may cost a needless shortcut, never a trip.
const WITNESS_SEARCH_VERTICES: usize = 100;
/// A vertex with more arcs than this stays in the core.
const MAX_DEGREE: usize = 18;
/// A vertex that is only this much worse than the next goes now, which saves rating it again.
const RATING_SLACK: u32 = 500;
const VERTICES_BETWEEN_REPORTS: usize = 4096;

#[derive(Clone, Copy)]
struct Shortcut {
    other: u32,
    /// How many of the graph's arcs it stands for.
    hops: u32,
    trip: Trip,
}

/// What is left of the graph.
struct Overlay {
    leaving: Vec<Vec<Shortcut>>,
    arriving: Vec<Vec<Shortcut>>,
    /// How many layers of contracted vertices lie under each.
    levels: Vec<u32>,
    search: Dijkstra,
}

pub(super) fn contract(graph: &Graph, progress: Progress) -> Hierarchy {
    let count = graph.arcs.len();
    let mut overlay = Overlay {
        leaving: vec![Vec::new(); count],
        arriving: vec![Vec::new(); count],
        levels: vec![0; count],
        search: Dijkstra::new(count),
    };
    for (tail, arc) in graph.arcs.iter().filter(|(tail, arc)| *tail != arc.head) {
        overlay.add(tail, Shortcut { other: arc.head, hops: 1, trip: graph.trip(arc.edge) });
    }
    let first_rating = |vertex| Reverse((overlay.rate(vertex).0, vertex));
    let mut queue: BinaryHeap<_> = (0..count as u32).map(first_rating).collect();
    let (mut up, mut down) = (Vec::new(), Vec::new());
    while let Some(Reverse((_, vertex))) = queue.pop() {
        if overlay.degree(vertex) > MAX_DEGREE {
            continue;
        }
        // Ratings go stale as neighbours are contracted, and are renewed only when they come up.
        let (rating, shortcuts) = overlay.rate(vertex);
        if queue.peek().is_some_and(|Reverse(next)| next.0 + RATING_SLACK < rating) {
            queue.push(Reverse((rating, vertex)));
            continue;
        }
        let [leaving, arriving] = overlay.remove(vertex);
        up.extend(leaving.iter().map(|it| (vertex, (it.other, it.trip))));
        down.extend(arriving.iter().map(|it| (vertex, (it.other, it.trip))));
        shortcuts.into_iter().for_each(|(tail, shortcut)| overlay.add(tail, shortcut));
        if queue.len().is_multiple_of(VERTICES_BETWEEN_REPORTS) {
            // The last vertices have the most neighbours, and take the longest.
            progress((1.0 - queue.len() as f64 / count as f64).powi(3));
        }
    }
    // The core is one level, which a search from a source crosses and one from a target only enters.
    for (arcs, vertex) in overlay.leaving.iter().zip(0..) {
        up.extend(arcs.iter().map(|it| (vertex, (it.other, it.trip))));
    }
    Hierarchy { up: Lists::new(count, up), down: Lists::new(count, down) }
}

impl Overlay {
    fn add(&mut self, tail: u32, shortcut: Shortcut) {
        let put = |list: &mut Vec<Shortcut>, new: Shortcut| match list
            .iter_mut()
            .find(|it| it.other == new.other)
        {
            Some(old) if new.trip < old.trip => *old = new,
            Some(_) => {}
            None => list.push(new),
        };
        put(&mut self.leaving[tail as usize], shortcut);
        put(&mut self.arriving[shortcut.other as usize], Shortcut { other: tail, ..shortcut });
    }

    fn degree(&self, vertex: u32) -> usize {
        self.leaving[vertex as usize].len() + self.arriving[vertex as usize].len()
    }

    fn remove(&mut self, vertex: u32) -> [Vec<Shortcut>; 2] {
        let lists = [&mut self.leaving, &mut self.arriving]
            .map(|it| std::mem::take(&mut it[vertex as usize]));
        for other in lists.iter().flatten().map(|it| it.other as usize) {
            self.leaving[other].retain(|it| it.other != vertex);
            self.arriving[other].retain(|it| it.other != vertex);
            self.levels[other] = self.levels[other].max(self.levels[vertex as usize] + 1);
        }
        lists
    }

    /// How late a vertex should go, by the rating of Dibbelt, Strasser and Wagner (2016), and the
    /// shortcuts that would take its place.
    fn rate(&mut self, vertex: u32) -> (u32, Vec<(u32, Shortcut)>) {
        let (arriving, leaving) = (&self.arriving[vertex as usize], &self.leaving[vertex as usize]);
        let mut shortcuts = Vec::new();
        for first in arriving {
            let through = |second: &Shortcut| Shortcut {
                other: second.other,
                hops: first.hops.saturating_add(second.hops),
                trip: first.trip + second.trip,
            };
            let mut needed: Vec<_> =
                leaving.iter().filter(|it| it.other != first.other).map(through).collect();
            drop_witnessed(&mut self.search, &self.leaving, [first.other, vertex], &mut needed);
            shortcuts.extend(needed.into_iter().map(|it| (first.other, it)));
        }
        let removed = arriving.iter().chain(leaving);
        let hops_removed: f32 = removed.clone().map(|it| it.hops as f32).sum();
        let hops_added: f32 = shortcuts.iter().map(|it| it.1.hops as f32).sum();
        let growth = shortcuts.len() as f32 / (removed.count() + 1) as f32
            + hops_added / (hops_removed + 1.0);
        (((self.levels[vertex as usize] as f32 + growth) * 1000.0) as u32, shortcuts)
    }
}

/// Drops the shortcuts from `start` that a trip round `avoided` makes needless.
fn drop_witnessed(
    search: &mut Dijkstra,
    leaving: &[Vec<Shortcut>],
    [start, avoided]: [u32; 2],
    needed: &mut Vec<Shortcut>,
) {
    needed.sort_unstable_by_key(|it| it.trip.weight);
    search.restart([(start, Trip::default())]);
    for _ in 0..WITNESS_SEARCH_VERTICES {
        while needed.pop_if(|it| search.best(it.other).weight <= it.trip.weight).is_some() {}
        let Some(limit) = needed.last().map(|it| it.trip.weight) else { break };
        let Some((vertex, trip)) = search.settle().filter(|it| it.1.weight < limit) else { break };
        for next in &leaving[vertex as usize] {
            if next.other != avoided && trip.weight.saturating_add(next.trip.weight) <= limit {
                search.offer(next.other, trip + next.trip);
            }
        }
    }
    needed.retain(|it| search.best(it.other).weight > it.trip.weight);
}
