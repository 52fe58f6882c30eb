//! The search for the fewest vehicles that finish within a shift: which fleets to try, in what order.

use denge_core::limits::MAX_VEHICLES;
use denge_core::{Scenario, VehicleType};

/// Doubles the fleet until it is enough, then halves the doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bracket {
    /// The largest size that failed.
    pub too_few: u32,
    /// The smallest size that did the job.
    pub enough: Option<u32>,
    first: u32,
    most: u32,
}

impl Bracket {
    pub fn new(scenario: &Scenario) -> Self {
        // With a vehicle for each unit of work and each station, one more would stay at home.
        let most = (scenario.work() + scenario.stations.len() as u64).clamp(1, MAX_VEHICLES) as u32;
        Self {
            too_few: 0,
            enough: None,
            first: (scenario.vehicle_count() as u32).clamp(1, most),
            most,
        }
    }

    /// The size to try next, unless the answer is known.
    pub fn next_size(self) -> Option<u32> {
        match self.enough {
            Some(enough) => (enough > self.too_few + 1).then(|| self.too_few.midpoint(enough)),
            None => {
                (self.too_few < self.most).then(|| (2 * self.too_few).clamp(self.first, self.most))
            }
        }
    }

    pub fn record(&mut self, size: u32, is_enough: bool) {
        if is_enough {
            self.enough = Some(size);
        } else {
            self.too_few = size;
        }
    }
}

/// The fleets of `size` vehicles worth trying, as a count for each type: each useful type alone,
/// and each pair of them in equal parts. One fleet means that no other can be faster.
pub fn mixes(fleet: &[VehicleType], size: u32) -> Vec<Vec<u32>> {
    let useful = useful_types(fleet);
    let pairs = useful
        .iter()
        .enumerate()
        .flat_map(|(at, &first)| useful[at..].iter().map(move |&second| (first, second)));
    let mut mixes: Vec<Vec<u32>> = Vec::new();
    for (first, second) in pairs {
        let mut counts = vec![0; fleet.len()];
        counts[first] += size.div_ceil(2);
        counts[second] += size / 2;
        if !mixes.contains(&counts) {
            mixes.push(counts);
        }
    }
    mixes
}

/// The types that no other matches in speed, bikes and batteries at once; of equals, the first.
/// Types that differ in depot, roads or shift cannot stand in for each other.
fn useful_types(fleet: &[VehicleType]) -> Vec<usize> {
    let matches = |a: &VehicleType, b: &VehicleType| {
        a.speed_kmh >= b.speed_kmh
            && a.bikes >= b.bikes
            && a.batteries >= b.batteries
            && (&a.depot, &a.profile, a.shift_seconds) == (&b.depot, &b.profile, b.shift_seconds)
    };
    let is_outdone = |kind: usize| {
        (0..fleet.len()).any(|other| {
            matches(&fleet[other], &fleet[kind])
                && (other < kind || !matches(&fleet[kind], &fleet[other]))
        })
    };
    (0..fleet.len()).filter(|&kind| !is_outdone(kind)).collect()
}
