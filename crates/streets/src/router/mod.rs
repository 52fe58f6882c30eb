//! Trips between spots on the streets.

mod contraction;
mod dijkstra;
mod graph;
mod hierarchy;
mod lists;
mod path;
mod snap;
mod trip;
mod turns;

use std::sync::{Arc, OnceLock};

use crate::map::Edge;
use crate::{Coordinates, Mode, Progress, StreetMap};
use graph::Graph;
use hierarchy::{Ends, Hierarchy};
pub use path::PathFinder;
use snap::Snapper;
pub use snap::{MAX_SNAP_METRES, OffStreet, Snap};
pub use trip::Trip;

/// The share of a first table's time that goes into the hierarchy, roughly.
const CONTRACTION_SHARE: f64 = 0.7;

/// Finds the routes of one mode on one map: the quickest, but for ways that are better avoided.
pub struct Router {
    map: Arc<StreetMap>,
    graph: Graph,
    snapper: Snapper,
    /// Built for the first table. Paths do without.
    hierarchy: OnceLock<Hierarchy>,
}

impl Router {
    /// Prepares a map for one mode.
    pub fn new(map: Arc<StreetMap>, mode: Mode) -> Self {
        let graph = Graph::new(&map, mode);
        Self { snapper: Snapper::new(&map, &graph), map, graph, hierarchy: OnceLock::new() }
    }

    /// The nearest spot on a street that is joined to the rest, in both directions.
    pub fn snap(&self, place: Coordinates) -> Result<Snap, OffStreet> {
        self.snapper.snap(&self.map, place)
    }

    /// A row for each source, with the trip to each target. A place with no spot has no trips.
    pub fn table(
        &self,
        sources: &[Option<Snap>],
        targets: &[Option<Snap>],
        progress: Progress,
    ) -> Vec<Vec<Option<Trip>>> {
        let hierarchy = self.hierarchy.get_or_init(|| {
            contraction::contract(&self.graph, &mut |share| progress(share * CONTRACTION_SHARE))
        });
        let end = |(_, vertex, trip)| (vertex, trip);
        let starts = |spot: &Option<Snap>| {
            spot.iter().flat_map(|&it| self.departures(it)).map(end).collect()
        };
        let finishes =
            |spot: &Option<Snap>| spot.iter().flat_map(|&it| self.arrivals(it)).map(end).collect();
        let rows = hierarchy.table(
            &sources.iter().map(starts).collect::<Vec<Ends>>(),
            &targets.iter().map(finishes).collect::<Vec<Ends>>(),
            &mut |share| progress(CONTRACTION_SHARE + share * (1.0 - CONTRACTION_SHARE)),
        );
        let row = |(row, &from): (Vec<Trip>, &Option<Snap>)| {
            let best = |(trip, &to): (Trip, &Option<Snap>)| {
                self.within_link(from?, to?).map_or(trip, |direct| direct.0.min(trip)).found()
            };
            row.into_iter().zip(targets).map(best).collect()
        };
        rows.into_iter().zip(sources).map(row).collect()
    }

    /// What finds the course of single trips.
    pub fn path_finder(&self) -> PathFinder<'_> {
        PathFinder::new(self)
    }

    /// The ways off a spot's link: the edge, the vertex at its end, and the trip there.
    fn departures(&self, from: Snap) -> impl Iterator<Item = (Edge, u32, Trip)> {
        Edge::both(from.link).into_iter().filter_map(move |edge| {
            let (trip, vertex) = self.graph.edges[edge.0 as usize]?;
            Some((edge, vertex, trip.part(1.0 - from.share_of(edge))))
        })
    }

    /// The ways onto a spot's link: the edge, a vertex that may take it, and the trip from there.
    fn arrivals(&self, to: Snap) -> impl Iterator<Item = (Edge, u32, Trip)> {
        Edge::both(to.link).into_iter().flat_map(move |edge| {
            let trip = self.graph.trip(edge).part(to.share_of(edge));
            self.graph.entries[edge.0].iter().map(move |&vertex| (edge, vertex, trip))
        })
    }

    /// The trip that passes no junction, if there is one.
    fn within_link(&self, from: Snap, to: Snap) -> Option<(Trip, Edge)> {
        let along = |edge: Edge| {
            let share = to.share_of(edge) - from.share_of(edge);
            let trip = self.graph.trip(edge).found().filter(|_| share >= 0.0)?;
            Some((trip.part(share), edge))
        };
        (from.link == to.link).then(|| Edge::both(from.link).into_iter().find_map(along))?
    }
}
