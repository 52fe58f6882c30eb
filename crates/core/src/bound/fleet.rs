//! The least time and cost in which a fleet can drive a distance and do the handling.

use super::{Driving, depot_trips};
use crate::sorting;
use crate::{Problem, SOLE_DEPOT, VehicleType, Visit};

/// The best that any number of vehicles can do, and no less than the longest errand.
pub(super) fn least_makespan(problem: &Problem, driving: &Driving) -> f64 {
    let mut kinds = present(problem);
    sorting::by_key(&mut kinds, |kind| -kind.speed_kmh);
    let (metres, handling) = (least_metres(&kinds, driving), handling(problem));
    let fewest = fewest_vehicles(problem, &kinds).unwrap_or(1);
    let (top_speed, mut speeds) = (1.0 / kinds[0].seconds_per_metre(), 0.0);
    let shared = each_vehicle(&kinds).zip(1_u32..).map(|(slowest, tours)| {
        let speed = 1.0 / slowest.seconds_per_metre();
        speeds += speed;
        let metres = metres + f64::from(tours) * driving.per_tour;
        // Handling costs least distance on the slowest vehicle, and driving least time on the fastest.
        ((metres + handling * speed) / speeds)
            .max((metres / top_speed + handling) / f64::from(tours))
    });
    let shared = shared.skip(fewest - 1).fold(f64::INFINITY, f64::min);
    shared.max(longest_errand(problem, &kinds))
}

/// Tries each type as the cheapest to drive, with each as the roomiest, among those in use.
pub(super) fn least_cost(problem: &Problem, driving: &Driving) -> f64 {
    let mut kinds = present(problem);
    sorting::by_key(&mut kinds, |kind| kind.fixed_cost);
    let mut least = None::<f64>;
    for &roomiest in &kinds {
        let no_larger: Vec<_> =
            kinds.iter().copied().filter(|it| it.bikes <= roomiest.bikes).collect();
        let metres = least_metres(&no_larger, driving);
        for &thriftiest in no_larger.iter().filter(|it| it.cost_per_km <= roomiest.cost_per_km) {
            let mut allowed = no_larger.clone();
            allowed.retain(|it| it.cost_per_km >= thriftiest.cost_per_km);
            let Some(fewest) = fewest_vehicles(problem, &allowed) else { continue };
            let mut used = vec![roomiest, thriftiest];
            used.dedup_by_key(|kind| &kind.name);
            let spare =
                |kind: &VehicleType| kind.count as usize - usize::from(used.contains(&kind));
            let spares =
                allowed.iter().flat_map(|it| std::iter::repeat_n(it.fixed_cost, spare(it)));
            let tours = fewest.max(used.len());
            let fixed: f64 = used.iter().map(|it| it.fixed_cost).chain(spares).take(tours).sum();
            let cost =
                fixed + (metres + tours as f64 * driving.per_tour) * thriftiest.cost_per_metre();
            least = Some(least.map_or(cost, |least| least.min(cost)));
        }
    }
    least.unwrap_or(0.0)
}

/// The least makespan and cost if driving took nothing, which holds under any rule.
pub(super) fn at_stations(problem: &Problem) -> (f64, f64) {
    let whole = |place: usize| {
        let station = problem.station(place);
        let visit = Visit::new(place, station.imbalance, station.swaps);
        problem.visit_seconds(&visit.collecting(station.broken))
    };
    let seconds: f64 = problem.places_to_visit().map(whole).sum();
    let least = |of: fn(&VehicleType) -> f64| {
        present(problem).into_iter().map(of).fold(f64::INFINITY, f64::min)
    };
    let cost = least(|kind| kind.fixed_cost) + seconds * least(VehicleType::cost_per_second);
    (seconds / problem.scenario().vehicle_count() as f64, cost)
}

fn present(problem: &Problem) -> Vec<&VehicleType> {
    problem.fleet().iter().filter(|kind| kind.count > 0).collect()
}

fn each_vehicle<'a>(kinds: &[&'a VehicleType]) -> impl Iterator<Item = &'a VehicleType> {
    kinds.iter().flat_map(|&kind| std::iter::repeat_n(kind, kind.count as usize))
}

fn least_metres(kinds: &[&VehicleType], driving: &Driving) -> f64 {
    let most = |room: fn(&VehicleType) -> u32| kinds.iter().map(|it| room(it)).max().unwrap_or(0);
    driving.metres(most(|kind| kind.bikes), most(|kind| kind.batteries))
}

fn handling(problem: &Problem) -> f64 {
    let stations = problem.scenario().stations.iter();
    stations.map(|station| problem.handling_seconds(station.imbalance, station.swaps)).sum()
}

/// How many of these vehicles the leftover bikes, the batteries and the shift call for.
fn fewest_vehicles(problem: &Problem, kinds: &[&VehicleType]) -> Option<usize> {
    let enough_for = |needed: u64, room: fn(&VehicleType) -> u32| {
        let mut kinds = kinds.to_vec();
        sorting::by_key(&mut kinds, |kind| -f64::from(room(kind)));
        let mut sum = 0;
        let last = each_vehicle(&kinds).position(|kind| {
            sum += u64::from(room(kind));
            sum >= needed
        });
        last.map(|index| index + 1)
    };
    let stations = &problem.scenario().stations;
    let net: i64 = stations.iter().map(|station| i64::from(station.imbalance)).sum();
    let swaps = stations.iter().map(|station| u64::from(station.swaps)).sum();
    let shifts = problem.rules().shift_seconds.map_or(0.0, |it| handling(problem) / (it + 1e-6));
    let for_bikes = enough_for(net.unsigned_abs(), |kind| kind.bikes)?;
    let for_swaps = enough_for(swaps, |kind| kind.batteries)?;
    Some(for_bikes.max(for_swaps).max(enough_for((shifts - 1e-9).ceil() as u64, |_| 1)?))
}

/// Some vehicle must go to each station, do a piece of its work, and come back.
fn longest_errand(problem: &Problem, kinds: &[&VehicleType]) -> f64 {
    let (trips, rules) = (depot_trips(problem), problem.rules());
    let errand = |&(place, there, back): &(usize, f64, f64)| {
        let station = problem.station(place);
        let trip = |bikes: i32, swaps: u32| {
            let fits =
                |it: &&&VehicleType| bikes.unsigned_abs() <= it.bikes && swaps <= it.batteries;
            let pace = kinds.iter().find(fits).unwrap_or(&kinds[0]).seconds_per_metre();
            // A bike that is dropped was picked up first, unless it came from the depot.
            let fetched = if bikes < 0 && !rules.depot_supplies_bikes { 2 } else { 1 };
            (there + back) * pace + problem.handling_seconds(fetched * bikes, swaps)
        };
        if rules.split_visits {
            trip(station.imbalance.signum(), 0).max(trip(0, station.swaps.min(1)))
        } else {
            trip(station.imbalance, station.swaps)
        }
    };
    trips.iter().filter(|trip| trip.0 != SOLE_DEPOT).map(errand).fold(0.0, f64::max)
}
