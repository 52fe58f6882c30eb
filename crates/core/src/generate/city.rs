//! An invented town: a centre that fills up with bikes, and districts on hills that empty.
//!
//! Only arithmetic and square roots are used, which give the same bits on every platform.

use std::collections::HashSet;

use fastrand::Rng;

use super::{names, pick, station_count, vehicle};
use crate::{Position, Scenario, Station, VehicleType};

/// Stations stand near the corners of street blocks of this side, one to a corner.
const BLOCK_METRES: f64 = 260.0;
const STATIONS_PER_DISTRICT: usize = 14;
const MAX_IMBALANCE: i32 = 12;
/// Streets are this much longer than straight lines.
const DETOUR_FACTOR: f64 = 1.3;

/// In blocks from the centre.
type Point = [f64; 2];

struct District {
    middle: Point,
    radius: f64,
    /// The mean imbalance at its middle.
    pull: f64,
    stations: usize,
}

/// A town with named stations and a fleet of cargo bikes, vans and trucks that can serve it.
/// Its surpluses and deficits cancel.
///
/// `stations` is brought within 1 and [`MAX_STATIONS`](crate::limits::MAX_STATIONS).
pub fn city(stations: usize, seed: u64) -> Scenario {
    let count = station_count(stations);
    let random = &mut Rng::with_seed(seed);
    let mut districts = districts(count, random);
    let mut streets = Streets { east: direction(random), taken: HashSet::new() };
    let yard = direction(random).map(|part| part * districts[0].radius);
    let depot = Some(streets.settle(yard, 0.0, random).1);
    let mut stations = Vec::with_capacity(count);
    for number in 0..count {
        // The centre gets every third station.
        let index =
            if number % 3 == 0 { 0 } else { 1 + (number - number / 3) % (districts.len() - 1) };
        let district = &mut districts[index];
        let (corner, position) = streets.settle(district.middle, district.radius, random);
        let closeness = 1.0 / (1.0 + (length(corner, district.middle) / district.radius) * 0.7);
        let imbalance = (district.pull * closeness + bell(random) * 5.0).round() as i32;
        // Climbing drains batteries.
        let flat_odds = if district.pull < -3.0 { 0.3 } else { 0.12 };
        stations.push(
            Station::new(format!("S{}", number + 1), position)
                .named(names::station(index, district.stations))
                .needing(
                    imbalance.clamp(-MAX_IMBALANCE, MAX_IMBALANCE),
                    if random.f64() < flat_odds { random.u32(1..=2) } else { 0 },
                ),
        );
        district.stations += 1;
    }
    cancel_out(&mut stations, random);
    let fleet = fleet(&stations);
    Scenario::new(depot, stations, fleet).named(format!("City {count} #{seed}")).with(|new| {
        new.seconds_per_bike = 30.0;
        new.detour_factor = DETOUR_FACTOR;
    })
}

/// The centre, then districts that spiral out from it as a sunflower's seeds do.
fn districts(stations: usize, random: &mut Rng) -> Vec<District> {
    const GOLDEN_TURN: Point = [-0.737_368_878, 0.675_490_294];
    let outer = (stations * 2 / 3).div_ceil(STATIONS_PER_DISTRICT).max(3);
    let radius_for = |stations: f64| stations.sqrt().max(1.0) * 0.95;
    let centre = radius_for(stations as f64 / 3.0);
    let radius = radius_for(stations as f64 * 2.0 / 3.0 / outer as f64);
    let mut districts = vec![District { middle: [0.0; 2], radius: centre, pull: 8.0, stations: 0 }];
    let mut heading = direction(random);
    for ring in 0..outer {
        heading = turned(heading, GOLDEN_TURN);
        let (inner, spread) = (centre + radius * 0.8, radius * 0.9);
        let away = (inner * inner + ring as f64 * spread * spread).sqrt();
        let middle = heading.map(|part| part * away + bell(random) * radius * 0.6);
        // One district in four lies low, and gains a few bikes.
        let pull = if ring % 4 == 3 { 2.0 } else { -4.5 - 3.0 * random.f64() };
        districts.push(District { middle, radius, pull, stations: 0 });
    }
    districts
}

/// A grid of streets, at an angle to the compass.
struct Streets {
    east: Point,
    taken: HashSet<[i32; 2]>,
}

impl Streets {
    /// Takes a free corner near `middle`, looking ever farther out.
    fn settle(&mut self, middle: Point, mut radius: f64, random: &mut Rng) -> (Point, Position) {
        loop {
            let corner = middle.map(|part| (part + bell(random) * radius * 1.3).round());
            if self.taken.insert(corner.map(|part| part as i32)) {
                let kerb = corner.map(|part| part + bell(random) * 0.3);
                let [x, y] = turned(kerb, self.east).map(|it| (it * BLOCK_METRES).round() + 0.0);
                return (corner, Position::Plane { x, y });
            }
            radius += 0.2;
        }
    }
}

/// No bike is lost or gained overnight, so the imbalances must sum to 0.
fn cancel_out(stations: &mut [Station], random: &mut Rng) {
    let mut net: i32 = stations.iter().map(|station| station.imbalance).sum();
    while net != 0 {
        let imbalance = &mut stations[pick(random, stations.len())].imbalance;
        if (*imbalance - net.signum()).abs() <= MAX_IMBALANCE {
            *imbalance -= net.signum();
            net -= net.signum();
        }
    }
}

/// A vehicle for about every 55 units of work, with batteries to spare.
fn fleet(stations: &[Station]) -> Vec<VehicleType> {
    let work = stations.iter().map(Station::work).sum::<u64>() as u32;
    let swaps: u32 = stations.iter().map(|station| station.swaps).sum();
    let trucks = (work / 220).clamp(1, 200);
    let vans = (work / 110).clamp(1, 400);
    let batteries = (swaps * 3).div_ceil(2 * (trucks + vans)).max(4);
    vec![
        vehicle("cargo bike", trucks, [4, 6], 16.0, [0.4, 25.0]),
        vehicle("van", vans, [12, batteries], 28.0, [1.2, 45.0]),
        vehicle("truck", trucks, [24, batteries], 22.0, [2.0, 70.0]),
    ]
}

/// Between −1 and 1, and mostly near 0.
fn bell(random: &mut Rng) -> f64 {
    random.f64() - random.f64()
}

fn direction(random: &mut Rng) -> Point {
    let point = [bell(random), bell(random)];
    let size = length(point, [0.0; 2]);
    if size > 0.0 { point.map(|part| part / size) } else { [1.0, 0.0] }
}

fn turned([x, y]: Point, [cos, sin]: Point) -> Point {
    [x * cos - y * sin, x * sin + y * cos]
}

fn length(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])).sqrt()
}
