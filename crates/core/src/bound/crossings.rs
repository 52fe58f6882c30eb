//! Belts around sets of stations, which vehicles must cross a number of times each way.
//!
//! The belts of a family never overlap: an edge is at least as long as those that it crosses
//! are wide. So their widths, times their crossings, add up to a distance that must be driven.

use super::network::Network;
use super::tree::spanning_tree;
use crate::sorting;

/// The work in a set of nodes. The depot counts as the opposite of all the stations, so that a
/// set that holds it stands for the stations outside.
#[derive(Clone, Copy, Default)]
struct Need {
    bikes: i64,
    swaps: i64,
}

/// A family of belts, each with its width and the need behind it.
pub(super) struct Cuts(Vec<(f64, Need)>);

impl Cuts {
    /// Moats that grow at one pace around every cluster until it meets another.
    pub fn moats(network: &Network) -> Self {
        let mut edges = spanning_tree(0, network.nodes(), |a, b| network.metres(a, b));
        sorting::by_key(&mut edges, |edge| edge.length);
        let mut clusters: Vec<(f64, Need)> =
            needs(network).into_iter().map(|it| (0.0, it)).collect();
        let mut leaders: Vec<usize> = (0..network.nodes()).collect();
        let mut belts = Vec::new();
        for edge in edges {
            let [a, b] = edge.ends.map(|node| leader(&mut leaders, node));
            let radius = edge.length / 2.0;
            belts.extend([clusters[a], clusters[b]].map(|(born, need)| (radius - born, need)));
            clusters[a] = (radius, clusters[a].1.plus(clusters[b].1));
            leaders[b] = a;
        }
        Self(belts)
    }

    /// The contour lines of heights that differ by no more than the distance between their nodes.
    pub fn levels(network: &Network, heights: Vec<f64>) -> Self {
        let mut nodes: Vec<(f64, Need)> = heights.into_iter().zip(needs(network)).collect();
        sorting::by_key(&mut nodes, |node| node.0);
        let belts = nodes.windows(2).scan(Need::default(), |below, pair| {
            *below = below.plus(pair[0].1);
            Some((pair[1].0 - pair[0].0, *below))
        });
        Self(belts.collect())
    }

    /// The distance that this family proves, if no vehicle holds more than this.
    pub fn metres(&self, bikes: u32, batteries: u32) -> f64 {
        let trips = |amount: i64, room: u32| amount.unsigned_abs().div_ceil(room.max(1).into());
        let belt = |&(width, need): &(f64, Need)| {
            2.0 * width * trips(need.bikes, bikes).max(trips(need.swaps, batteries)).max(1) as f64
        };
        self.0.iter().map(belt).sum()
    }
}

impl Need {
    fn plus(self, other: Self) -> Self {
        Self { bikes: self.bikes + other.bikes, swaps: self.swaps + other.swaps }
    }
}

fn needs(network: &Network) -> Vec<Need> {
    let stations = network.places[1..].iter().map(|&place| network.problem.station(place));
    let stations = stations.map(|it| Need { bikes: it.imbalance.into(), swaps: it.swaps.into() });
    let all = stations.clone().fold(Need::default(), Need::plus);
    [Need { bikes: -all.bikes, swaps: -all.swaps }].into_iter().chain(stations).collect()
}

pub(super) fn leader(leaders: &mut [usize], mut node: usize) -> usize {
    while leaders[node] != node {
        leaders[node] = leaders[leaders[node]];
        node = leaders[node];
    }
    node
}
