//! A tour as a column of the master problem, and a row that counts some of its legs.

use denge_core::Route;

use super::network::{Call, Network, Nodes};

/// A tour that may do more at a station than there is to do, if it forgot in between.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Tour {
    pub kind: usize,
    /// Its class in the subproblem at hand; 0 in the pool.
    pub class: usize,
    pub calls: Vec<u16>,
    /// A cycle needs no vehicle and leaves out the depot. As a column it keeps prices from
    /// rewarding it, which would send labels round it again and again.
    pub is_cycle: bool,
}

/// The legs from one set of nodes to another, each weighted by its type, come to at least `least`.
/// Weights below 0 make it an upper limit.
#[derive(Clone, PartialEq)]
pub struct LegRow {
    pub from: Nodes,
    pub to: Nodes,
    pub weights: Vec<f64>,
    pub least: f64,
}

impl Tour {
    pub fn of(network: &Network, route: &Route) -> Option<Self> {
        let kind = network.kinds.iter().position(|kind| kind.vehicle == route.vehicle)?;
        let call = |visit: &denge_core::Visit| {
            Some(network.calls.iter().position(|call| call.visit == *visit)? as u16)
        };
        Some(Self {
            kind,
            class: 0,
            is_cycle: false,
            calls: route.visits.iter().map(call).collect::<Option<_>>()?,
        })
    }

    pub fn legs(&self, network: &Network) -> impl Iterator<Item = (usize, usize)> {
        let nodes = self.calls.iter().map(|&call| network.calls[usize::from(call)].node);
        let start = if self.is_cycle { nodes.clone().next_back().unwrap_or(0) } else { 0 };
        nodes
            .chain((!self.is_cycle).then_some(0))
            .scan(start, |at, next| Some((std::mem::replace(at, next), next)))
    }

    /// Its calls; a cycle's twice over, which shows whether it can be repeated.
    pub fn unrolled<'a>(&self, network: &'a Network) -> impl Iterator<Item = &'a Call> {
        let again = self.calls.iter().filter(|_| self.is_cycle);
        self.calls.iter().chain(again).map(|&call| &network.calls[usize::from(call)])
    }

    fn at_stations(&self, network: &Network) -> f64 {
        self.calls.iter().map(|&call| network.calls[usize::from(call)].seconds).sum()
    }

    fn on_legs(&self, network: &Network, table: &[f64]) -> f64 {
        self.legs(network).map(|(from, to)| table[from * network.nodes + to]).sum()
    }

    pub fn seconds(&self, network: &Network) -> f64 {
        self.on_legs(network, &network.kinds[self.kind].leg_seconds) + self.at_stations(network)
    }

    pub fn cost(&self, network: &Network) -> f64 {
        let kind = &network.kinds[self.kind];
        let fixed = if self.is_cycle { 0.0 } else { kind.fixed_cost };
        fixed
            + self.on_legs(network, &kind.leg_costs)
            + kind.cost_per_second * self.at_stations(network)
    }

    /// Its entries in the rows of the tasks, and then in `rows`.
    pub fn entries(&self, network: &Network, rows: &[LegRow]) -> Vec<(usize, f64)> {
        let mut all = vec![0.0; network.tasks.len()];
        for &call in &self.calls {
            network.calls[usize::from(call)]
                .amounts
                .iter()
                .for_each(|it| all[it.0] += f64::from(it.1));
        }
        let legs: Vec<_> = self.legs(network).collect();
        all.extend(rows.iter().map(|row| row.count(self.kind, &legs)));
        all.into_iter().enumerate().filter(|entry| entry.1 != 0.0).collect()
    }

    pub fn units_of(&self, network: &Network, task: usize) -> f64 {
        let amounts = self.calls.iter().flat_map(|&call| &network.calls[usize::from(call)].amounts);
        amounts.filter(|it| it.0 == task).map(|it| f64::from(it.1)).sum()
    }

    pub fn route(&self, network: &Network) -> Route {
        let visits = self.calls.iter().map(|&call| network.calls[usize::from(call)].visit);
        Route::new(network.kinds[self.kind].vehicle, visits.collect())
    }
}

impl LegRow {
    pub fn count(&self, kind: usize, legs: &[(usize, usize)]) -> f64 {
        let counted = legs.iter().map(|&(from, to)| self.from >> from & self.to >> to & 1);
        self.weights[kind] * counted.sum::<u64>() as f64
    }
}
