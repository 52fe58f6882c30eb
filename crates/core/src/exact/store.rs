//! One vehicle type's tours within a time limit, arranged for joining.

use super::cover::Tours;
use super::job::{Job, Set, Work};
use super::sweep::Share;
use crate::VehicleType;

/// A share with what its tour comes to.
#[derive(Clone, Copy)]
pub(super) struct TourLabel {
    pub work: Work,
    pub cost: f64,
    pub seconds: f64,
    pub handling: f64,
    pub net_bikes: i32,
    pub swaps: u32,
}

/// The labels that visit the same tracked stations, sorted by their work.
#[derive(Clone)]
pub(super) struct Group {
    pub labels: Vec<TourLabel>,
    pub least_cost: f64,
    pub most_handling: f64,
}

/// A group for each set of stations.
pub(super) struct LabelStore(Vec<Group>);

impl LabelStore {
    pub fn new(job: &Job, vehicle: &VehicleType, shares: &[Share], limit: f64) -> Self {
        let empty = Group { labels: Vec::new(), least_cost: f64::INFINITY, most_handling: 0.0 };
        let mut groups = vec![empty; 1 << job.tracked];
        for &Share { work, metres } in shares {
            let totals = job.totals(work);
            let (handling, net_bikes, swaps) = (totals.handling, totals.net_bikes, totals.swaps);
            let seconds = metres * vehicle.seconds_per_metre() + handling;
            if seconds <= limit {
                let cost = vehicle.fixed_cost + metres * vehicle.cost_per_metre();
                let group = &mut groups[totals.stations];
                group.labels.push(TourLabel { work, cost, seconds, handling, net_bikes, swaps });
                group.least_cost = group.least_cost.min(cost);
                group.most_handling = group.most_handling.max(handling);
            }
        }
        for group in &mut groups {
            group.labels.sort_unstable_by_key(|label| label.work);
            group.labels.shrink_to_fit();
        }
        Self(groups)
    }

    pub fn group(&self, stations: Set) -> &Group {
        &self.0[stations]
    }

    pub fn labels(&self) -> impl Iterator<Item = &TourLabel> {
        self.0.iter().flat_map(|group| &group.labels)
    }

    /// The label that does exactly this work, which lies at these stations.
    pub fn find(&self, work: Work, stations: Set) -> Option<&TourLabel> {
        let labels = &self.0[stations].labels;
        labels.binary_search_by_key(&work, |label| label.work).ok().map(|at| &labels[at])
    }

    /// The least `value` of a label, for bounds over several vehicles.
    pub fn tours(&self, job: &Job, most_swaps: u32, value: impl Fn(&TourLabel) -> f64) -> Tours {
        let mut tours = Tours::new(job, most_swaps);
        for (stations, group) in self.0.iter().enumerate() {
            group.labels.iter().for_each(|label| tours.offer(label.swaps, stations, value(label)));
        }
        tours
    }
}
