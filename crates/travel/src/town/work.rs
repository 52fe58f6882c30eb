//! What a town needs tonight, and the fleet that it has. Riders have filled the centre and emptied
//! the outskirts.

use denge_core::{BikeWorth, Scenario, Station, VehicleType};
use fastrand::Rng;

const SHIFT_SECONDS: f64 = 6.0 * 3600.0;
const STATIONS_PER_VAN: usize = 70;

/// The paper's problem: all the work must be done, and one truck can do it.
pub fn all_the_work(scenario: &mut Scenario, random: &mut Rng) {
    let count = scenario.stations.len();
    for (rank, station) in scenario.stations.iter_mut().enumerate() {
        let tide = tide(rank, count, random);
        station.imbalance = (tide * 4.0 + 0.5_f64.copysign(tide)).round().clamp(-5.0, 5.0) as i32;
        station.swaps = u32::from(random.f64() < 0.25);
    }
    cancel_out(&mut scenario.stations, random);
    let swaps: u32 = scenario.stations.iter().map(|it| it.swaps).sum();
    let trucks = count.div_ceil(40) as u32;
    scenario.fleet = vec![
        VehicleType::new("van", 3 * trucks, 25.0).holding(6, 2).costing(1.2, 20.0),
        VehicleType::new("truck", trucks, 20.0)
            .holding(16, swaps.div_ceil(trucks))
            .costing(1.8, 30.0),
    ];
}

/// A night: more work than the fleet can do in its shift.
pub fn a_night(scenario: &mut Scenario, random: &mut Rng) {
    let count = scenario.stations.len();
    for (rank, station) in scenario.stations.iter_mut().enumerate() {
        let half = random.u32(7..=14);
        let imbalance =
            (tide(rank, count, random).clamp(-1.0, 1.0) * f64::from(half)).round() as i32;
        // A bike matters the more, the nearer its station is to full or empty.
        let worth = |left: u32| (100.0 * f64::from(left) / f64::from(half)).round() / 100.0;
        station.bike_worth =
            BikeWorth::List((1..=imbalance.unsigned_abs()).rev().map(worth).collect());
        station.imbalance = imbalance;
        (station.stock, station.docks) = (half.checked_add_signed(imbalance), Some(2 * half));
        station.swaps =
            if random.f64() < 0.2 { random.u32(1..=2).min(station.stock.unwrap_or(0)) } else { 0 };
        station.broken = u32::from(random.f64() < 0.06);
        (station.swap_worth, station.broken_worth) = (0.6, 0.8);
    }
    let vans = count.div_ceil(STATIONS_PER_VAN) as u32;
    scenario.fleet = vec![
        VehicleType::new("van", vans, 25.0).holding(20, 16).costing(0.6, 25.0),
        VehicleType::new("cargo bike", vans.div_ceil(3), 15.0).holding(4, 12).costing(0.1, 5.0),
    ];
    scenario.fleet.iter_mut().for_each(|kind| kind.cost_per_hour = 25.0);
    crate::assign_bicycles(scenario);
    scenario.depots[0].room = Some(0);
    (scenario.seconds_per_stop, scenario.seconds_per_reload) = (120.0, 600.0);
    (scenario.rules.partial_service, scenario.rules.reloads) = (true, true);
    scenario.rules.shift_seconds = Some(SHIFT_SECONDS);
}

/// About 1 at the centre and −1 at the edge, with each station's own luck.
fn tide(rank: usize, count: usize, random: &mut Rng) -> f64 {
    0.75 * (1.0 - (2 * rank + 1) as f64 / count as f64) + 0.9 * (random.f64() - random.f64())
}

/// No bike is lost or gained overnight, so the imbalances must sum to 0.
fn cancel_out(stations: &mut [Station], random: &mut Rng) {
    let net: i32 = stations.iter().map(|it| it.imbalance).sum();
    for _ in 0..net.abs() {
        let drawn = (0..4).map(|_| random.u32(..stations.len() as u32) as usize);
        let index =
            drawn.max_by_key(|&index| stations[index].imbalance * net.signum()).unwrap_or(0);
        stations[index].imbalance -= net.signum();
    }
}
