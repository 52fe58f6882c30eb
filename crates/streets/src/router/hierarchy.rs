//! Many-to-many trips on a contraction hierarchy, by the buckets of Knopp, Sanders, Schultes,
//! Schulz and Wagner (2007): every best trip climbs the hierarchy and then descends it.

use super::Trip;
use super::dijkstra::Dijkstra;
use super::lists::Lists;
use crate::Progress;

/// The vertices at which a place joins the graph, each with the trip between the two.
pub(super) type Ends = Vec<(u32, Trip)>;

pub(super) struct Hierarchy {
    /// Arcs from each vertex to higher ones.
    pub up: Lists<(u32, Trip)>,
    /// Arcs to each vertex from higher ones.
    pub down: Lists<(u32, Trip)>,
}

impl Hierarchy {
    pub fn table(&self, sources: &[Ends], targets: &[Ends], progress: Progress) -> Vec<Vec<Trip>> {
        let mut search = Dijkstra::new(self.up.len());
        let mut entries = Vec::new();
        for (ends, target) in targets.iter().zip(0_u32..) {
            climb(&mut search, ends, [&self.down, &self.up], |vertex, trip| {
                entries.push((vertex, (target, trip)))
            });
        }
        let buckets = Lists::new(self.up.len(), entries);
        let row = |(source, ends): (usize, &Ends)| {
            progress(source as f64 / sources.len() as f64);
            let mut row = vec![Trip::ENDLESS; targets.len()];
            climb(&mut search, ends, [&self.up, &self.down], |vertex, ascent| {
                for &(target, descent) in &buckets[vertex] {
                    let best = &mut row[target as usize];
                    if ascent.weight.saturating_add(descent.weight) < best.weight {
                        *best = ascent + descent;
                    }
                }
            });
            row
        };
        sources.iter().enumerate().map(row).collect()
    }
}

fn climb(
    search: &mut Dijkstra,
    ends: &Ends,
    [onward, back]: [&Lists<(u32, Trip)>; 2],
    mut visit: impl FnMut(u32, Trip),
) {
    search.restart(ends.iter().copied());
    while let Some((vertex, trip)) = search.settle() {
        // A vertex that is nearer by way of a higher one lies on no best ascent.
        if back[vertex]
            .iter()
            .any(|&(higher, arc)| (search.best(higher) + arc).weight < trip.weight)
        {
            continue;
        }
        visit(vertex, trip);
        onward[vertex].iter().for_each(|&(higher, arc)| _ = search.offer(higher, trip + arc));
    }
}
