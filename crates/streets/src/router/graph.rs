//! The streets as one mode sees them.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::Trip;
use super::lists::Lists;
use super::turns::Turns;
use crate::map::Edge;
use crate::{Mode, StreetMap};

/// What turning and giving way cost at a junction, on average, for each mode.
const JUNCTION_SECONDS: [f64; 2] = [1.0, 0.5];
/// Entering a street that is only for those who have business there counts as this long a detour.
const LAST_RESORT_SECONDS: f64 = 1800.0;

#[derive(Clone, Copy)]
pub(super) struct Arc {
    pub head: u32,
    pub edge: Edge,
}

pub(super) struct Graph {
    pub arcs: Lists<Arc>,
    /// For each edge, the vertices from which it may be taken.
    pub entries: Lists<u32>,
    /// For each edge, the trip along it and the vertex at which a vehicle that began there arrives.
    pub edges: Vec<Option<(Trip, u32)>>,
}

impl Graph {
    pub fn new(map: &StreetMap, mode: Mode) -> Self {
        let links = &map.links;
        let all_edges = || (0..links.len()).flat_map(Edge::both);
        let passage = |edge: Edge| links[edge.link()].passages[mode as usize][edge.direction()];
        let open = all_edges().filter(|&edge| passage(edge).is_some());
        let leaving =
            Lists::new(map.junctions as usize, open.map(|it| (it.tail(links), it)).collect());
        let turns = Turns::new(map, mode, &leaving);

        let junctions = (0..map.junctions).map(|junction| (junction, junction, &[][..]));
        let copies =
            turns.begun.iter().map(|(run, &it)| (it, run[run.len() - 1].head(links), &run[..]));
        let mut arcs = Vec::new();
        for (vertex, junction, before) in junctions.chain(copies) {
            let arc =
                |&edge: &Edge| Some((vertex, Arc { head: turns.after(map, before, edge)?, edge }));
            arcs.extend(leaving[junction].iter().filter_map(arc));
        }

        let trip = |edge: Edge| {
            let (here, metres) = (passage(edge)?, length(map, edge.link()));
            let ways_on = leaving[edge.head(links)].iter().filter(|&&it| it != edge.reversed());
            let choice = if ways_on.count() > 1 { JUNCTION_SECONDS[mode as usize] } else { 0.0 };
            let delay = f64::from(links[edge.link()].delay[mode as usize]) + choice;
            let moving = metres * 3.6 / f64::from(here.kmh.get());
            let is_public = |&other: &Edge| passage(other).is_some_and(|it| !it.last_resort);
            let enters = here.last_resort && leaving[edge.tail(links)].iter().any(is_public);
            let weight = moving * f64::from(here.reluctance) / 10.0 + delay;
            let penalty = if enters { LAST_RESORT_SECONDS } else { 0.0 };
            Some((
                Trip::new(weight + penalty, moving + delay, metres),
                turns.after(map, &[], edge)?,
            ))
        };
        Self {
            entries: Lists::new(
                links.len() * 2,
                arcs.iter().map(|(tail, arc)| (arc.edge.0, *tail)).collect(),
            ),
            arcs: Lists::new(map.junctions as usize + turns.begun.len(), arcs),
            edges: all_edges().map(trip).collect(),
        }
    }

    pub fn trip(&self, edge: Edge) -> Trip {
        self.edges[edge.0 as usize].map_or(Trip::ENDLESS, |it| it.0)
    }

    /// For each link, whether it belongs to the largest network in which every spot reaches every other.
    pub fn mainland(&self) -> Vec<bool> {
        let pairs = self.arcs.iter().map(|(tail, arc)| (tail, arc.head));
        let components = kosaraju_scc(&DiGraph::<(), ()>::from_edges(pairs));
        let mut is_inside = vec![false; self.arcs.len()];
        for vertex in components.into_iter().max_by_key(Vec::len).unwrap_or_default() {
            is_inside[vertex.index()] = true;
        }
        let mut links = vec![false; self.edges.len() / 2];
        for (tail, arc) in self.arcs.iter() {
            links[arc.edge.link()] |= is_inside[tail as usize] && is_inside[arc.head as usize];
        }
        links
    }
}

fn length(map: &StreetMap, link: usize) -> f64 {
    map.points(link)
        .zip(map.points(link).skip(1))
        .map(|(from, to)| map.surface.metres(from, to))
        .sum()
}
