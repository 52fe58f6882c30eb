//! What a tour remembers having done: the ng-route relaxation of Baldacci, Mingozzi and Roberti
//! (2011), with amounts of work in place of visits.

use super::network::{Network, Nodes, Work};
use super::tour::Tour;

const FIRST_NEIGHBOURS: usize = 4;
const MOST_NEIGHBOURS: u32 = 12;

/// On arriving at a node, a tour forgets its work at all but that node's neighbours.
pub struct Memory {
    neighbours: Vec<Nodes>,
    pub fields: Vec<Work>,
}

impl Memory {
    pub fn new(network: &Network) -> Self {
        let (nodes, seconds) = (network.nodes, &network.kinds[0].leg_seconds);
        let mut memory = Self { neighbours: vec![0; nodes], fields: vec![0; nodes] };
        for node in 1..nodes {
            let round_trip =
                |other: usize| seconds[node * nodes + other] + seconds[other * nodes + node];
            let mut others: Vec<usize> = (1..nodes).filter(|&other| other != node).collect();
            others.sort_by(|&a, &b| round_trip(a).total_cmp(&round_trip(b)));
            for other in others.into_iter().take(FIRST_NEIGHBOURS).chain([node]) {
                memory.remember(network, node, other);
            }
        }
        memory
    }

    fn remember(&mut self, network: &Network, at: usize, other: usize) {
        self.neighbours[at] |= 1 << other;
        self.fields[at] |= network.fields[other];
    }

    pub fn allows(&self, network: &Network, tour: &Tour) -> bool {
        let mut calls = tour.unrolled(network);
        let done = calls.try_fold(0, |done: Work, call| {
            let done = done & self.fields[call.node];
            network.fit(done, call.work).then(|| done + call.work)
        });
        done.is_some()
    }

    /// Forbids the tour's shortest cycles that do too much at a station, as far as there is room.
    pub fn learn(&mut self, network: &Network, tour: &Tour) -> bool {
        let calls: Vec<_> = tour.unrolled(network).collect();
        let mut cycles = Vec::new();
        for (first, start) in calls.iter().enumerate() {
            let mut done = 0;
            let mut again = (first..calls.len()).filter(|&at| calls[at].node == start.node);
            let too_much = again.find(|&at| {
                let fits = network.fit(done, calls[at].work);
                done += if fits { calls[at].work } else { 0 };
                !fits
            });
            cycles.extend(too_much.map(|last| first..last));
        }
        cycles.sort_by_key(|cycle| cycle.len());
        let mut learnt = 0;
        for cycle in cycles {
            let (station, on_the_way) =
                (calls[cycle.start].node, calls[cycle].iter().map(|it| it.node));
            let forgetful: Vec<usize> =
                on_the_way.filter(|&it| self.neighbours[it] >> station & 1 == 0).collect();
            let has_room =
                forgetful.iter().all(|&it| self.neighbours[it].count_ones() < MOST_NEIGHBOURS);
            if has_room && !forgetful.is_empty() && learnt < 2 {
                forgetful.into_iter().for_each(|node| self.remember(network, node, station));
                learnt += 1;
            }
        }
        learnt > 0
    }
}
