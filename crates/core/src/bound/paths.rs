//! Shortest ways between a few places, for distances that break the triangle inequality.

use crate::{Problem, SOLE_DEPOT};

/// Shortest paths between all nodes. None leads through node 0, where a tour would end.
pub(crate) struct ShortestPaths {
    nodes: usize,
    metres: Vec<f64>,
    /// The node after the first one, on each path.
    next: Vec<usize>,
}

impl ShortestPaths {
    /// Floyd and Warshall's method, which takes `nodes` cubed steps.
    pub fn new(nodes: usize, direct: impl Fn(usize, usize) -> f64) -> Self {
        let pairs = 0..nodes * nodes;
        let mut metres: Vec<f64> = pairs.clone().map(|at| direct(at / nodes, at % nodes)).collect();
        let mut next: Vec<usize> = pairs.map(|at| at % nodes).collect();
        for via in 1..nodes {
            for row in (0..nodes).map(|from| from * nodes) {
                for to in 0..nodes {
                    let detour = metres[row + via] + metres[via * nodes + to];
                    // A station that merely lies on the way is no shortcut.
                    if detour * (1.0 + 1e-14) < metres[row + to] {
                        (metres[row + to], next[row + to]) = (detour, next[row + via]);
                    }
                }
            }
        }
        Self { nodes, metres, next }
    }

    #[inline]
    pub fn metres(&self, from: usize, to: usize) -> f64 {
        self.metres[from * self.nodes + to]
    }

    /// The nodes on the way, without its two ends.
    pub fn between(&self, from: usize, to: usize) -> Vec<usize> {
        let after = |&node: &usize| Some(self.next[node * self.nodes + to]);
        std::iter::successors(after(&from), after).take_while(|&node| node != to).collect()
    }
}

/// Dijkstra's method on a complete graph: lowers each of `metres` until no arc shortens any.
pub(super) fn settle(mut metres: Vec<f64>, direct: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    let mut open: Vec<usize> = (0..metres.len()).collect();
    while let Some(at) =
        (0..open.len()).min_by(|&a, &b| metres[open[a]].total_cmp(&metres[open[b]]))
    {
        let via = open.remove(at);
        for &to in &open {
            metres[to] = metres[to].min(metres[via] + direct(via, to));
        }
    }
    metres
}

/// For the depot and each place to visit, the shortest way there and the shortest way back.
pub(crate) fn depot_trips(problem: &Problem) -> Vec<(usize, f64, f64)> {
    let places: Vec<usize> = [SOLE_DEPOT].into_iter().chain(problem.places_to_visit()).collect();
    let shortest = |direct: &dyn Fn(usize, usize) -> f64| {
        let metres = (0..places.len()).map(|to| direct(0, to)).collect();
        if problem.has_straight_lines() { metres } else { settle(metres, direct) }
    };
    let there = shortest(&|from, to| problem.distance(places[from], places[to]));
    let back = shortest(&|to, from| problem.distance(places[from], places[to]));
    (0..places.len()).map(|node| (places[node], there[node], back[node])).collect()
}
