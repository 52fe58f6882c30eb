//! Seeded, awkward scenarios for property tests.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::path::{Path, PathBuf};
use std::sync::Arc;

use denge_core::{Plan, Position, Rules, Scenario, Station, VehicleType, checker, feasibility};
use fastrand::Rng;

/// How large a scenario may get.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    pub stations: u32,
    /// Bikes and swaps over all stations.
    pub work: u32,
    pub types: u32,
    pub vehicles_per_type: u32,
    pub capacity: u32,
}

/// Small enough for brute force.
pub const TINY: Size = Size { stations: 4, work: 6, types: 2, vehicles_per_type: 2, capacity: 3 };
/// Small enough for the exact method.
pub const SMALL: Size = Size { stations: 7, work: 16, types: 3, vehicles_per_type: 2, capacity: 5 };
/// For the heuristics.
pub const MEDIUM: Size =
    Size { stations: 25, work: 150, types: 3, vehicles_per_type: 4, capacity: 12 };

/// A valid scenario under the paper's rules, which may have no plan. Expect asymmetric and
/// non-metric distances, stations at one spot or with no work, zero times and prices, an
/// imbalance above any vehicle, and types with no vehicle, no bike room or no battery.
pub fn paper_rules(size: Size, seed: u64) -> Scenario {
    let random = &mut Rng::with_seed(seed);
    let mut scenario = Scenario::new(
        None,
        stations(size, random),
        (0..random.u32(1..=size.types)).map(|index| vehicle(index, size, random)).collect(),
    )
    .named(format!("seed {seed}"))
    .with(|new| {
        new.seconds_per_bike = one_of(random, &[0.0, 10.0, 45.0, 45.0]);
        new.seconds_per_swap = one_of(random, &[0.0, 45.0, 120.0]);
    });
    locate(&mut scenario, random);
    scenario
}

/// The same, under any mix of the four rules.
pub fn any_rules(size: Size, seed: u64) -> Scenario {
    let mut scenario = paper_rules(size, seed);
    let random = &mut Rng::with_seed(!seed);
    let shift = f64::from(random.u32(300..1200 + 100 * size.work));
    scenario.rules = Rules::default().with(|new| {
        new.split_visits = random.u32(..3) > 0;
        new.depot_supplies_bikes = random.u32(..3) == 0;
        new.visit_every_station = random.u32(..3) == 0;
        new.shift_seconds = (random.u32(..3) == 0).then_some(shift);
    });
    if scenario.rules.depot_supplies_bikes && random.bool() {
        scenario.stations.iter_mut().for_each(|station| station.imbalance *= -1);
    }
    scenario
}

/// The first `count` scenarios of a kind that pass the feasibility test. Each is named for its
/// seed. Without split visits or with a shift, one may still have no plan.
pub fn feasible(
    kind: fn(Size, u64) -> Scenario,
    size: Size,
    count: usize,
) -> impl Iterator<Item = Scenario> {
    (0..).map(move |seed| kind(size, seed)).filter(|it| feasibility::check(it).is_ok()).take(count)
}

#[track_caller]
pub fn assert_passes(scenario: &Scenario, plan: &Plan) {
    let violations = checker::check(scenario, plan).violations;
    let broken: Vec<String> = violations.iter().map(|it| it.message.to_string()).collect();
    assert!(broken.is_empty(), "{broken:#?}\n{}\n{}", scenario.to_json(), plan.to_json());
}

/// A folder of the reference data beside the repository.
pub fn shared_data(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data").join(folder)
}

fn one_of<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.u32(..choices.len() as u32) as usize]
}

fn stations(size: Size, random: &mut Rng) -> Vec<Station> {
    let count = random.u32(1..=size.stations);
    let mut stations: Vec<Station> =
        (1..=count).map(|number| Station::new(format!("S{number}"), None)).collect();
    let signs: Vec<i32> = (0..count).map(|index| if index % 2 == 0 { 1 } else { -1 }).collect();
    let (lopsided, swap_odds) = (random.u32(..4) == 0, one_of(random, &[0.0, 0.1, 0.25]));
    for _ in 0..random.u32(size.work / 3..=size.work) {
        let among = if lopsided && random.bool() { count.min(2) } else { count };
        let index = random.u32(..among) as usize;
        if random.f64() < swap_odds {
            stations[index].swaps += 1;
        } else {
            stations[index].imbalance += signs[index];
        }
    }
    if stations.iter().map(|station| station.imbalance).sum::<i32>() < 0 && random.u32(..10) > 0 {
        stations.iter_mut().for_each(|station| station.imbalance *= -1);
    }
    stations
}

fn vehicle(index: u32, size: Size, random: &mut Rng) -> VehicleType {
    let mut up_to = |most: u32| if random.u32(..8) == 0 { 0 } else { random.u32(1..=most) };
    let [count, bikes, batteries] =
        [size.vehicles_per_type, size.capacity, size.capacity].map(&mut up_to);
    VehicleType::new(format!("type {index}"), count, one_of(random, &[10.0, 14.0, 20.0, 36.0]))
        .holding(bikes, batteries)
        .costing(one_of(random, &[0.0, 1.0, 1.5, 2.5]), one_of(random, &[0.0, 1.0, 4.0, 10.0]))
}

fn locate(scenario: &mut Scenario, random: &mut Rng) {
    let places = scenario.stations.len() + 1;
    let style = random.u32(..6);
    if style < 2 {
        let mut metres = || match style {
            0 => f64::from(random.u32(100..2000)),
            _ => one_of(random, &[0.0, 50.0, 400.0, 400.0, 5000.0]),
        };
        let rows = (0..places).map(|_| (0..places).map(|_| metres()).collect()).collect();
        scenario.distances = Some(Arc::new(rows));
        return;
    }
    let mut position = || {
        let (east, north) = (random.f64(), random.f64());
        Some(match style {
            // So coarse a grid that places coincide, line up and tie.
            2 => Position::Plane { x: (east * 3.0).floor() * 500.0, y: north.round() * 500.0 },
            3 => Position::Degrees { lat: 39.88 + north * 0.02, lon: 32.65 + east * 0.02 },
            _ => Position::Plane { x: (east * 2000.0).round(), y: (north * 2000.0).round() },
        })
    };
    scenario.depots[0].position = position();
    scenario.stations.iter_mut().for_each(|station| station.position = position());
    scenario.detour_factor = one_of(random, &[1.0, 1.0, 1.3]);
}

/// Frozen files of format version 1. Every later release must read them as they are.
pub mod samples {
    pub const SCENARIO: &str = include_str!("../samples/scenario-v1.json");
    pub const PLAN: &str = include_str!("../samples/plan-v1.json");
    pub const ROADS_SCENARIO: &str = include_str!("../samples/scenario-v1-roads.json");
    pub const ROADS_PLAN: &str = include_str!("../samples/plan-v1-roads.json");
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64) {
    let tolerance = 1e-9 * expected.abs().max(1.0);
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected}");
}
