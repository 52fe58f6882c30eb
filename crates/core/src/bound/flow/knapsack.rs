//! Service is at most a knapsack of stops and handling within the fleet's hours, with as many
//! bikes dropped as picked up. It knows no distance, so it suits any size.

use super::fleet::{Class, longest_tour, present};
use super::work::{UnitCosts, Work};
use crate::{Objective, Problem};

const GOLDEN_STEPS: usize = 20;

pub(super) fn most_service(problem: &Problem) -> f64 {
    let (scenario, vehicles) = (problem.scenario(), present(problem).collect::<Vec<_>>());
    if vehicles.is_empty() {
        return 0.0;
    }
    let largest = Class::new(problem, &vehicles, Objective::Service);
    let shifts =
        |&it: &usize| Some(f64::from(problem.fleet()[it].count) * longest_tour(problem, it)?);
    let seconds = vehicles.iter().map(shifts).sum::<Option<f64>>();
    let limit = |bikes: Option<u32>| bikes.map_or(scenario.work() as f64, f64::from);
    let spare: f64 = scenario.depots.iter().map(|it| limit(scenario.spare_bikes_of(it))).sum();
    let room: f64 = scenario.depots.iter().map(|it| limit(it.room)).sum();
    let bound = |per_second: f64, per_pickup: f64| {
        let gain = |place: usize| {
            let handling = per_second * scenario.seconds_per_bike;
            let costs = UnitCosts {
                visit: per_second * scenario.seconds_per_stop,
                bike: handling + per_pickup * f64::from(problem.station(place).imbalance.signum()),
                swap: per_second * scenario.seconds_per_swap,
                broken: handling,
            };
            (-Work::best(problem, place, &largest, &costs).1).max(0.0)
        };
        let gains: f64 = problem.places_to_visit().map(gain).sum();
        gains + per_second * seconds.unwrap_or(0.0) + (per_pickup * room).max(-per_pickup * spare)
    };
    let dearest = scenario.stations.iter().map(|it| it.bike_worth.next(0)).fold(0.0, f64::max);
    let dearest_second = seconds.map_or(0.0, |seconds| scenario.worth() / seconds);
    least_of(0.0, dearest_second, &|per_second| {
        least_of(-dearest, dearest, &|per_pickup| bound(per_second, per_pickup))
    })
}

/// A value near the least of a convex function, by golden sections.
fn least_of(mut low: f64, mut high: f64, function: &dyn Fn(f64) -> f64) -> f64 {
    const INNER: f64 = 0.381_966_011_250_105;
    let mut best = low + INNER * (high - low);
    let mut least = function(best);
    for _ in 0..GOLDEN_STEPS {
        let probe = low + high - best;
        let value = function(probe);
        let worse = if value < least { std::mem::replace(&mut best, probe) } else { probe };
        least = least.min(value);
        if worse < best { low = worse } else { high = worse }
    }
    least
}
