//! The course of one trip, by Dijkstra's algorithm on the plain graph.

use super::dijkstra::Dijkstra;
use super::{Router, Snap, Trip};
use crate::map::Edge;
use crate::{Coordinates, Line};

/// Finds paths one after another, with the same working memory.
pub struct PathFinder<'a> {
    router: &'a Router,
    search: Dijkstra,
    /// The edge by which each vertex was reached, and the vertex before unless it is the first.
    reached_by: Vec<(Edge, Option<u32>)>,
}

impl<'a> PathFinder<'a> {
    pub(super) fn new(router: &'a Router) -> Self {
        let vertices = router.graph.arcs.len();
        Self {
            router,
            search: Dijkstra::new(vertices),
            reached_by: vec![(Edge(0), None); vertices],
        }
    }

    /// The best trip between two spots, as the table has it, and its course.
    pub fn path(&mut self, from: Snap, to: Snap) -> Option<(Trip, Line)> {
        let (router, graph) = (self.router, &self.router.graph);
        self.search.restart([]);
        for (edge, vertex, trip) in router.departures(from) {
            if self.search.offer(vertex, trip) {
                self.reached_by[vertex as usize] = (edge, None);
            }
        }
        let arrivals: Vec<_> = router.arrivals(to).collect();
        let mut best = router.within_link(from, to).map(|(trip, edge)| (trip, edge, None));
        while let Some((vertex, trip)) = self.search.settle() {
            if best.is_some_and(|it| it.0.weight <= trip.weight) {
                break;
            }
            for &(edge, _, rest) in arrivals.iter().filter(|it| it.1 == vertex) {
                if best.is_none_or(|it| trip + rest < it.0) {
                    best = Some((trip + rest, edge, Some(vertex)));
                }
            }
            for arc in &graph.arcs[vertex] {
                if self.search.offer(arc.head, trip + graph.trip(arc.edge)) {
                    self.reached_by[arc.head as usize] = (arc.edge, Some(vertex));
                }
            }
        }
        let (trip, last, entry) = best?;
        let back = |&(_, vertex): &(Edge, Option<u32>)| Some(self.reached_by[vertex? as usize]);
        let mut edges: Vec<_> =
            std::iter::successors(Some((last, entry)), back).map(|it| it.0).collect();
        edges.reverse();
        Some((trip, self.course(&edges, from, to)))
    }

    fn course(&self, edges: &[Edge], from: Snap, to: Snap) -> Line {
        let map = &self.router.map;
        let mut course = vec![from.point];
        for (index, &edge) in edges.iter().enumerate() {
            let mut points: Vec<Coordinates> = map.points(edge.link()).collect();
            if edge.direction() == 1 {
                points.reverse();
            }
            let passed =
                |spot: Snap| [spot.segment + 1, points.len() - 1 - spot.segment][edge.direction()];
            let start = if index == 0 { passed(from) } else { 1 };
            let end = if index + 1 == edges.len() { passed(to) } else { points.len() };
            course.extend(points.get(start..end).unwrap_or_default());
        }
        course.push(to.point);
        course.dedup();
        Line::new(course.into_iter().map(|point| map.surface.fix(point)))
    }
}
