//! Rounded capacity cuts: vehicles enter a set of stations often enough for its bikes and swaps.

use super::master::Mix;
use super::network::{Network, Nodes, members};
use super::subproblem::Subproblem;
use super::tour::LegRow;

const MOST_CUTS: usize = 12;
const LEAST_VIOLATION: f64 = 0.03;

/// For each type, how often each leg is driven, row by row.
pub fn flows(network: &Network, mix: &Mix) -> Vec<Vec<f64>> {
    let mut flows = vec![vec![0.0; network.nodes * network.nodes]; network.kinds.len()];
    for (tour, share) in mix.driven() {
        tour.legs(network)
            .for_each(|(from, to)| flows[tour.kind][from * network.nodes + to] += share);
    }
    flows
}

/// Grows a set from each station along the busiest legs, leaning to each kind of need in turn.
pub fn violated(network: &Network, of: &Subproblem, flows: &[Vec<f64>]) -> Vec<LegRow> {
    let nodes = network.nodes;
    let total: Vec<f64> =
        (0..nodes * nodes).map(|leg| flows.iter().map(|it| it[leg]).sum()).collect();
    let visits: Vec<f64> = total.chunks(nodes).map(|row| row.iter().sum()).collect();
    let most = |room: fn(&super::network::Kind) -> u32| {
        of.kinds(network).map(|it| room(&network.kinds[it])).max().unwrap_or(0).max(1)
    };
    let (bikes, batteries) = (f64::from(most(|it| it.bikes)), most(|it| it.batteries));
    let (mut found, mut tried) = (Vec::new(), rustc_hash::FxHashSet::default());
    for (per_bike, per_swap) in [(0.0, 0.0), (1.0, 0.0), (-1.0, 0.0), (0.0, 1.0)] {
        for seed in 1..nodes {
            let lean = |(need, visits): (&(i32, u32), &f64)| {
                per_bike * f64::from(need.0) / bikes
                    + per_swap * f64::from(need.1) / f64::from(batteries)
                    - visits
            };
            let mut pull: Vec<f64> = network.needs.iter().zip(&visits).map(lean).collect();
            let (mut set, mut next): (Nodes, _) = (0, Some(seed));
            while let Some(node) = next {
                set |= 1 << node;
                if tried.insert(set) {
                    found.extend(most_violated(network, of, flows, set, batteries));
                }
                (0..nodes)
                    .for_each(|it| pull[it] += total[node * nodes + it] + total[it * nodes + node]);
                next = members(network.all_nodes() & !set & !1)
                    .max_by(|&a, &b| pull[a].total_cmp(&pull[b]));
            }
        }
    }
    found.sort_by(|a, b| b.0.total_cmp(&a.0));
    let mut cuts: Vec<LegRow> = Vec::new();
    for (_, cut) in found {
        let is_alike = |it: &LegRow| it.least == cut.least && (it.to ^ cut.to).count_ones() <= 2;
        if cuts.len() < MOST_CUTS && !cuts.iter().any(is_alike) && !of.rows.contains(&cut) {
            cuts.push(cut);
        }
    }
    cuts
}

fn most_violated(
    network: &Network,
    of: &Subproblem,
    flows: &[Vec<f64>],
    set: Nodes,
    batteries: u32,
) -> Option<(f64, LegRow)> {
    let (net, swaps) = members(set)
        .map(|it| network.needs[it])
        .fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
    let outside = network.all_nodes() & !set;
    // A vehicle that comes straight from the depot brings no bikes.
    let laden = if net < 0 && !network.depot_supplies_bikes { outside & !1 } else { outside };
    let by_swaps = swaps.div_ceil(batteries).max(1).into();
    let mut cuts =
        vec![LegRow { from: outside, to: set, weights: vec![1.0; flows.len()], least: by_swaps }];
    for unit in of.kinds(network).map(|it| network.kinds[it].bikes).filter(|&it| it > 0 && net != 0)
    {
        let weights = network.kinds.iter().map(|it| it.bikes.div_ceil(unit).into()).collect();
        cuts.push(LegRow {
            from: laden,
            to: set,
            weights,
            least: net.unsigned_abs().div_ceil(unit).into(),
        });
    }
    let violations = cuts.into_iter().map(|cut| (cut.least - driven(network, flows, &cut), cut));
    violations.filter(|it| it.0 > LEAST_VIOLATION).max_by(|a, b| a.0.total_cmp(&b.0))
}

/// What a row's legs come to.
pub fn driven(network: &Network, flows: &[Vec<f64>], row: &LegRow) -> f64 {
    let between = |flow: &[f64]| -> f64 {
        members(row.from)
            .map(|from| members(row.to).map(|to| flow[from * network.nodes + to]).sum::<f64>())
            .sum()
    };
    flows
        .iter()
        .zip(&row.weights)
        .filter(|it| *it.1 != 0.0)
        .map(|(flow, weight)| weight * between(flow))
        .sum()
}
