//! Heights that fall from surplus to deficit, so that many bikes must cross their contour lines.
//!
//! The best such heights are the prices of the transport problem, which Sinkhorn's iteration
//! approaches. How near it gets decides only the strength of the bound, never its validity.

use super::network::Network;
use super::paths::settle;

/// The iteration looks at about this many pairs of nodes in all.
const PAIRS: usize = 50_000_000;
const MAX_ROUNDS: usize = 100;
/// The blur shrinks to this share of where it starts.
const SHARPEST: f64 = 0.01;
/// Going past each update makes up for the few rounds.
const OVERSHOOT: f64 = 1.5;

/// A node with bikes to give, or to take.
struct End {
    node: usize,
    bikes: f64,
    price: f64,
}

/// A height for each node; no two differ by more than their distance.
pub(super) fn potential(network: &Network) -> Option<Vec<f64>> {
    let stations = network.places[1..].iter().map(|&place| network.problem.station(place));
    let mut bikes: Vec<f64> = stations.map(|station| station.imbalance.into()).collect();
    bikes.insert(0, -bikes.iter().sum::<f64>());
    let ends = |sign: f64| -> Vec<End> {
        let end = |(node, bikes): (usize, &f64)| End { node, bikes: sign * bikes, price: 0.0 };
        bikes.iter().enumerate().map(end).filter(|end| end.bikes > 0.0).collect()
    };
    let (mut givers, mut takers) = (ends(1.0), ends(-1.0));
    let nodes = network.nodes();
    let mut blur = (0..nodes).map(|node| network.metres(0, node)).sum::<f64>() / (2 * nodes) as f64;
    if !network.is_tabled() || givers.is_empty() || blur == 0.0 {
        return None;
    }
    let rounds = (PAIRS / (2 * givers.len() * takers.len())).min(MAX_ROUNDS);
    for _ in 0..rounds {
        reprice(network, &mut givers, &takers, blur);
        reprice(network, &mut takers, &givers, blur);
        blur *= SHARPEST.powf(1.0 / rounds as f64);
    }
    let mut heights = vec![f64::INFINITY; nodes];
    takers.iter().for_each(|taker| heights[taker.node] = -taker.price);
    Some(settle(heights, |a, b| network.metres(a, b)))
}

/// Sets each price to a blurred minimum of distance less price over the other side.
fn reprice(network: &Network, ends: &mut [End], others: &[End], blur: f64) {
    let total: f64 = others.iter().map(|other| other.bikes).sum();
    let mut margins = vec![0.0; others.len()];
    for end in ends {
        let mut least = f64::INFINITY;
        for (margin, other) in margins.iter_mut().zip(others) {
            *margin = network.metres(end.node, other.node) - other.price;
            least = if *margin < least { *margin } else { least };
        }
        let weight = |(margin, other): (&f64, &End)| other.bikes * decay((margin - least) / blur);
        let weights: f64 = margins.iter().zip(others).map(weight).sum();
        end.price += OVERSHOOT * (least - blur * (weights / total).ln() - end.price);
    }
}

/// Close to `exp(-x)` for `x` from 0 up, and several times quicker.
fn decay(x: f64) -> f64 {
    let root = 1.0 - x / 32.0;
    (0..5).fold(if root > 0.0 { root } else { 0.0 }, |power, _| power * power)
}
