//! Spanning trees, and Held and Karp's bound on a round trip through every station.

use super::network::Network;

/// The ascent looks at about this many pairs of nodes in all.
const PAIRS: usize = 60_000_000;
const MAX_ROUNDS: usize = 200;

/// An edge of a tree.
#[derive(Clone)]
pub(super) struct Edge {
    pub ends: [usize; 2],
    pub length: f64,
}

/// Prim's shortest tree on the nodes `first..nodes`.
pub(super) fn spanning_tree(
    first: usize,
    nodes: usize,
    length: impl Fn(usize, usize) -> f64,
) -> Vec<Edge> {
    let unreached = |node| Edge { ends: [node, first], length: f64::INFINITY };
    let mut open: Vec<Edge> = (first + 1..nodes).map(unreached).collect();
    let (mut tree, mut newest) = (Vec::with_capacity(open.len()), first);
    while !open.is_empty() {
        let (mut nearest, mut least) = (0, f64::INFINITY);
        for (at, edge) in open.iter_mut().enumerate() {
            let offer = length(newest, edge.ends[0]);
            if offer < edge.length {
                (edge.ends[1], edge.length) = (newest, offer);
            }
            if edge.length < least {
                (nearest, least) = (at, edge.length);
            }
        }
        let edge = open.swap_remove(nearest);
        newest = edge.ends[0];
        tree.push(edge);
    }
    tree
}

/// A tree on the stations plus two edges at the depot is no longer than a round trip. Tolls that
/// push every station towards two edges raise that bound. 0 where the argument does not hold.
pub(super) fn round_trip(network: &Network) -> f64 {
    let nodes = network.nodes();
    if nodes < 3 || !network.is_tabled() || !network.allows_shortcuts {
        return 0.0;
    }
    let rounds = (2 * PAIRS / (nodes * nodes)).min(MAX_ROUNDS);
    let (mut tolls, mut drift, mut best) = (vec![0.0; nodes], vec![0.0; nodes], 0.0_f64);
    for round in 0..rounds {
        let length = |a: usize, b: usize| network.metres(a, b) + tolls[a] + tolls[b];
        let mut edges: Vec<Edge> =
            (1..nodes).map(|node| Edge { ends: [0, node], length: length(0, node) }).collect();
        edges.select_nth_unstable_by(1, |a, b| a.length.total_cmp(&b.length));
        edges.truncate(2);
        edges.extend(spanning_tree(1, nodes, length));
        let total: f64 = edges.iter().map(|edge| edge.length).sum();
        best = best.max(total - 2.0 * tolls.iter().sum::<f64>());
        let mut excess = vec![-2.0; nodes];
        edges.iter().flat_map(|edge| edge.ends).for_each(|node| excess[node] += 1.0);
        let remaining = 1.0 - round as f64 / rounds as f64;
        let step = 0.4 * remaining * remaining * best / nodes as f64;
        for ((toll, drift), excess) in tolls.iter_mut().zip(&mut drift).zip(excess) {
            *drift = 0.7 * excess + 0.3 * *drift;
            *toll += step * *drift;
        }
    }
    best
}
