//! The work at one station that pays best at given prices.

use super::fleet::Class;
use crate::{BikeWorth, Problem, Station};

/// An amount of a station's work, and the fewest visits that it takes.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Work {
    pub visits: u32,
    pub bikes: u32,
    pub swaps: u32,
    pub broken: u32,
}

/// What a visit and a unit of each kind of work cost.
pub(super) struct UnitCosts {
    pub visit: f64,
    pub bike: f64,
    pub swap: f64,
    pub broken: f64,
}

impl Work {
    /// All of it, by vehicles no larger than `largest`.
    pub fn all(station: &Station, largest: &Class) -> Self {
        let (bikes, swaps, broken) =
            (station.imbalance.unsigned_abs(), station.swaps, station.broken);
        let carried = if station.imbalance > 0 { bikes + broken } else { bikes.max(broken) };
        let visits = |amount: u32, room: f64| amount.div_ceil((room as u32).max(1));
        let visits = visits(carried, largest.bikes).max(visits(swaps, largest.batteries));
        Self { visits: visits.max(1), bikes, swaps, broken }
    }

    /// The work of at least one visit whose cost less its worth is least, and that value.
    pub fn best(
        problem: &Problem,
        place: usize,
        largest: &Class,
        costs: &UnitCosts,
    ) -> (Self, f64) {
        let station = problem.station(place);
        let paying = |amount: u32, worth: f64, cost: f64| if worth > cost { amount } else { 0 };
        let bikes = match &station.bike_worth {
            BikeWorth::Each(worth) => paying(station.imbalance.unsigned_abs(), *worth, costs.bike),
            BikeWorth::List(worths) => worths.partition_point(|&it| it > costs.bike) as u32,
        };
        let swaps = paying(station.swaps, station.swap_worth, costs.swap);
        let broken = paying(station.broken, station.broken_worth, costs.broken);
        let within = |visits: u32| {
            let room = |each: f64| (each as u32).saturating_mul(visits);
            let (places, batteries) = (room(largest.bikes), room(largest.batteries));
            let (bikes, swaps, broken) =
                (bikes.min(places), swaps.min(batteries), broken.min(places));
            let cost = f64::from(visits) * costs.visit
                + f64::from(bikes) * costs.bike
                + f64::from(swaps) * costs.swap
                + f64::from(broken) * costs.broken;
            (Self { visits, bikes, swaps, broken }, cost - station.worth(bikes, swaps, broken))
        };
        // The value is convex in the number of visits, so its least is found by halving.
        let most =
            if problem.rules().split_visits { Self::all(station, largest).visits } else { 1 };
        let (mut low, mut high) = (1, most);
        while low < high {
            let middle = low.midpoint(high);
            if within(middle + 1).1 < within(middle).1 { low = middle + 1 } else { high = middle }
        }
        within(low)
    }
}
