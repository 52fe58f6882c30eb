//! Suggests a fleet of vans and trucks that can do the job in a night.

use denge_core::limits::MAX_VEHICLES;
use denge_core::{Scenario, Station, VehicleType};
use denge_text::msg;

use crate::Report;
use crate::geometry::median;

/// The fleet is sized for tours of about this length when all its vehicles go out.
const TOUR_SECONDS: f64 = 3.5 * 3600.0;
const VAN_BIKES: u64 = 14;
const TRUCK_BIKES: u64 = 28;
const USUAL_BATTERIES: u64 = 20;
const TRUCK_KMH: f64 = 20.0;

pub(super) fn suggest(scenario: &Scenario, report: &mut Report) -> Vec<VehicleType> {
    let swaps: u64 = scenario.stations.iter().map(|station| u64::from(station.swaps)).sum();
    let net: i64 = scenario.stations.iter().map(|station| i64::from(station.imbalance)).sum();
    let for_time = (seconds_of_work(scenario, swaps) / TOUR_SECONDS).ceil() as u64;
    let for_room = net.unsigned_abs().div_ceil(VAN_BIKES);
    let vehicles = for_time.max(for_room).clamp(2, MAX_VEHICLES);
    let trucks = (vehicles / 3).max(1);
    // Half as many again as are needed, so that swaps need not be spread evenly.
    let batteries = (swaps * 3).div_ceil(vehicles * 2).max(USUAL_BATTERIES);
    let bikes = |usual: u64| usual.max(net.unsigned_abs().div_ceil(vehicles));
    let kind = |name: &str, count: u64, usual_bikes, speed_kmh, cost_per_km, fixed_cost| {
        VehicleType::new(name, count as u32, speed_kmh)
            .holding(bikes(usual_bikes) as u32, batteries as u32)
            .costing(cost_per_km, fixed_cost)
    };
    report.note(None, msg!("city-fleet", vans = vehicles - trucks, trucks = trucks));
    vec![
        kind("van", vehicles - trucks, VAN_BIKES, 25.0, 1.0, 40.0),
        kind("truck", trucks, TRUCK_BIKES, TRUCK_KMH, 1.5, 60.0),
    ]
}

/// A rough total of handling and driving, for one vehicle alone.
fn seconds_of_work(scenario: &Scenario, swaps: u64) -> f64 {
    let from_depot = |(at, station): (usize, &Station)| match &scenario.distances {
        Some(rows) => Some(rows[0][at + 1]),
        None => {
            Some(scenario.depots[0].position?.metres_to(station.position?) * scenario.detour_factor)
        }
    };
    let busy = || scenario.stations.iter().enumerate().filter(|(_, it)| it.work() > 0);
    let radius = median(busy().filter_map(from_depot)).unwrap_or(0.0);
    let handled = (scenario.work() - swaps) as f64;
    // A tour through n points grows as √n (Beardwood, Halton and Hammersley), and each full load
    // travels about half the city's radius and back.
    let metres = radius * (2.0 * (busy().count() as f64).sqrt() + handled / 2.0 / VAN_BIKES as f64);
    handled * scenario.seconds_per_bike
        + swaps as f64 * scenario.seconds_per_swap
        + metres * 3.6 / TRUCK_KMH
}
