//! The places to visit, with symmetric distances that are never longer than the real ones.

use super::paths::{ShortestPaths, settle};
use crate::{Problem, SOLE_DEPOT};

/// Up to this many nodes, distances are tabled and the bounds that take many passes are used.
const MAX_TABLED: usize = 3_000;
/// Up to this many nodes, a matrix is replaced by its shortest paths.
const MAX_CLOSED: usize = 300;

/// Node 0 is the depot. Every leg to or from it is shortened by `gate`, and two stations are
/// never farther apart than by way of the depot, so that all tours together count as one.
pub(super) struct Network<'a> {
    pub problem: &'a Problem,
    pub places: Vec<usize>,
    /// The shortest leg at the depot.
    pub gate: f64,
    /// Whether leaving out all but one visit to each station never lengthens a plan.
    pub allows_shortcuts: bool,
    spokes: Vec<f64>,
    table: Vec<f32>,
}

impl<'a> Network<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let places: Vec<usize> =
            [SOLE_DEPOT].into_iter().chain(problem.places_to_visit()).collect();
        let nodes = places.len();
        let direct = |from: usize, to: usize| problem.distance(places[from], places[to]);
        let may_detour = problem.rules().split_visits && !problem.has_straight_lines();
        let closed = (may_detour && nodes <= MAX_CLOSED).then(|| ShortestPaths::new(nodes, direct));
        let either_way = |a: usize, b: usize| match &closed {
            Some(paths) => paths.metres(a, b).min(paths.metres(b, a)),
            None => shorter_way(problem, places[a], places[b]),
        };
        let gate = (1..nodes).map(|node| either_way(0, node)).fold(f64::INFINITY, f64::min);
        let spokes: Vec<f64> = (0..nodes).map(|to| (either_way(0, to) - gate).max(0.0)).collect();
        let mut table = vec![0.0; if nodes <= MAX_TABLED { nodes * nodes } else { 0 }];
        for (a, row) in table.chunks_exact_mut(nodes).enumerate() {
            for (b, cell) in row.iter_mut().enumerate() {
                *cell = rounded_down(either_way(a, b).min(spokes[a] + spokes[b]));
            }
        }
        let allows_shortcuts = !may_detour || closed.is_some();
        Self { problem, places, gate, allows_shortcuts, spokes, table }
    }

    pub fn nodes(&self) -> usize {
        self.places.len()
    }

    pub fn is_tabled(&self) -> bool {
        !self.table.is_empty()
    }

    #[inline]
    pub fn metres(&self, a: usize, b: usize) -> f64 {
        if self.is_tabled() {
            return self.table[a * self.nodes() + b].into();
        }
        shorter_way(self.problem, self.places[a], self.places[b])
            .min(self.spokes[a] + self.spokes[b])
    }

    /// Each node's shortest distance from the depot.
    pub fn reach(&self) -> Vec<f64> {
        let spokes = self.spokes.clone();
        if self.problem.has_straight_lines() {
            spokes
        } else {
            settle(spokes, |a, b| self.metres(a, b))
        }
    }
}

fn shorter_way(problem: &Problem, a: usize, b: usize) -> f64 {
    let there = problem.distance(a, b);
    if problem.has_straight_lines() { there } else { there.min(problem.distance(b, a)) }
}

pub(super) fn rounded_down(metres: f64) -> f32 {
    let nearest = metres as f32;
    if f64::from(nearest) > metres { nearest.next_down() } else { nearest }
}
