//! What a plan must still cost, given one unfinished tour. Loads are ignored.

use std::rc::Rc;

use super::cover::{Cover, Tours};
use super::fleet::Mix;
use super::job::{Job, Set};
use crate::VehicleType;

/// The bounds for the tours of one vehicle type.
pub(super) struct CompletionBound {
    pub kind: usize,
    /// The rest of the fleet.
    pub others: Mix,
    nodes: usize,
    /// By stations left and node: driving on, and then whatever the others do.
    onward: Vec<f64>,
    /// By swaps left and stations left: what the others cost.
    handed_over: Vec<Rc<[f64]>>,
}

impl CompletionBound {
    /// One for each type that has a vehicle. No tour lasts longer than `seconds`.
    pub fn all(job: &Job, seconds: f64) -> Vec<Self> {
        let mut home = vec![f64::INFINITY; 1 << job.tracked];
        home[0] = 0.0;
        let paths = onward_table(job, 1.0, &home);
        let tours = job.problem.fleet().iter().map(|kind| tours(job, kind, &paths, seconds));
        let mut cover = Cover::new(job, tours.collect());
        let swaps = job.totals(job.whole).swaps;
        let completion = |(kind, others): (usize, Mix)| {
            let vehicle = &job.problem.fleet()[kind];
            let own = vehicle.batteries.min(swaps);
            // Only the levels that a finished tour can leave are ever read.
            let handed_over: Vec<_> = (0..=swaps)
                .map(|left| cover.table(others, left.max(swaps - own)).clone())
                .collect();
            let onward = onward_table(job, vehicle.cost_per_metre(), &handed_over[0]);
            Self { kind, others, nodes: job.places.len(), onward, handed_over }
        };
        job.fleet.choices(job.fleet.whole()).map(completion).collect()
    }

    pub fn onward(&self, left: Set, node: usize) -> f64 {
        self.onward[left * self.nodes + node]
    }

    pub fn handed_over(&self, left: Set, swaps_left: u32) -> f64 {
        self.handed_over[swaps_left as usize][left]
    }
}

/// Held and Karp's table: from a node through some of a set to the depot, at `rate` a metre,
/// plus `at_depot` for the rest of the set.
fn onward_table(job: &Job, rate: f64, at_depot: &[f64]) -> Vec<f64> {
    let nodes = job.places.len();
    let mut table = Vec::with_capacity(at_depot.len() * nodes);
    for (set, rest) in at_depot.iter().enumerate() {
        table.extend((0..nodes).map(|node| rate * job.shortest.metres(node, 0) + rest));
        for next in members(set) {
            let after = table[(set ^ (1 << (next - 1))) * nodes + next];
            for (node, best) in table[set * nodes..].iter_mut().enumerate() {
                *best = best.min(rate * job.shortest.metres(node, next) + after);
            }
        }
    }
    table
}

fn tours(job: &Job, kind: &VehicleType, paths: &[f64], seconds: f64) -> Tours {
    let swaps_at = |node: usize| job.problem.station(job.places[node]).swaps;
    let untracked: u32 = (job.tracked + 1..job.places.len()).map(swaps_at).sum();
    let mut tours = Tours::new(job, kind.batteries);
    for (set, from) in paths.chunks_exact(job.places.len()).enumerate() {
        if from[0] * kind.seconds_per_metre() <= seconds {
            let swaps = untracked + members(set).map(swaps_at).sum::<u32>();
            tours.offer(swaps, set, kind.fixed_cost + from[0] * kind.cost_per_metre());
        }
    }
    tours
}

fn members(set: Set) -> impl Iterator<Item = usize> {
    (1..=(Set::BITS - set.leading_zeros()) as usize).filter(move |node| set >> (node - 1) & 1 == 1)
}
