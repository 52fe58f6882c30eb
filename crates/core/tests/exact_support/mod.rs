//! Tiny seeded scenarios under every rule, and their fronts by brute force.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::sync::Arc;

use denge_core::{Front, checker};
use denge_core::{Plan, Position, Problem, Route, Rules, Scenario, Station, VehicleType, Visit};

/// A scenario with at most `most_work` units of work; it may well have no plan.
pub fn tiny(seed: u64, most_work: u64) -> Scenario {
    let mut random = fastrand::Rng::with_seed(seed);
    loop {
        let scenario = draw(&mut random, most_work as u32 / 2 + 1);
        let stops: u64 = scenario.stations.iter().map(|station| station.work().max(1)).sum();
        if stops <= most_work && denge_core::feasibility::check(&scenario).is_ok() {
            return scenario;
        }
    }
}

fn draw(random: &mut fastrand::Rng, most_stations: u32) -> Scenario {
    let point = |random: &mut fastrand::Rng| {
        Some(Position::Plane {
            x: (100 * random.u32(0..9)).into(),
            y: (100 * random.u32(0..9)).into(),
        })
    };
    let stations: Vec<Station> = (0..random.u32(2..=most_stations))
        .map(|index| {
            Station::new(format!("S{index}"), point(random))
                .needing(random.i32(-2..=3), random.u32(0..7).saturating_sub(4))
        })
        .collect();
    let fleet = (0..random.u32(1..=2))
        .map(|index| {
            VehicleType::new(
                format!("V{index}"),
                random.u32(index.min(1) ^ 1..=2),
                random.u32(10..30).into(),
            )
            .holding(random.u32(index.min(1) ^ 1..=4), random.u32(0..=3))
            .costing(random.u32(0..5).into(), random.u32(0..4).into())
        })
        .collect();
    let places = stations.len() + 1;
    let distances = random.bool().then(|| {
        let leg = |random: &mut fastrand::Rng| f64::from(random.u32(0..12).pow(3));
        Arc::new((0..places).map(|_| (0..places).map(|_| leg(random)).collect()).collect())
    });
    Scenario::new(point(random), stations, fleet).with(|new| {
        new.distances = distances;
        new.seconds_per_bike = [0.0, 45.0, 10.0][random.u8(0..3) as usize];
        new.seconds_per_swap = [0.0, 45.0][random.u8(0..2) as usize];
        new.rules = Rules::default().with(|new| {
            new.split_visits = random.u8(0..4) > 0;
            new.depot_supplies_bikes = random.u8(0..3) == 0;
            new.visit_every_station = random.u8(0..4) == 0;
            new.shift_seconds = (random.u8(0..4) == 0).then(|| random.u32(200..900).into());
        });
    })
}

/// Hands out the pieces of work in every order and to every vehicle, and asks the checker.
pub fn brute_force(problem: &Problem) -> Vec<Plan> {
    let mut pieces = Vec::new();
    for place in problem.places_to_visit() {
        let station = problem.station(place);
        let piece = |bikes, swaps| Visit::new(place, bikes, swaps);
        if problem.rules().split_visits && station.work() > 0 {
            let bikes = station.imbalance.unsigned_abs() as usize;
            pieces.extend(vec![piece(station.imbalance.signum(), 0); bikes]);
            pieces.extend(vec![piece(0, 1); station.swaps as usize]);
        } else {
            pieces.push(piece(station.imbalance, station.swaps));
        }
    }
    let kinds = problem.fleet().iter().enumerate();
    let vehicles = kinds.flat_map(|(index, kind)| vec![index; kind.count as usize]);
    let mut routes: Vec<_> = vehicles.map(|vehicle| Route::new(vehicle, Vec::new())).collect();
    let mut front = Front::default();
    place_pieces(problem, &pieces, &mut routes, &mut front);
    front.into_plans()
}

fn place_pieces(problem: &Problem, pieces: &[Visit], routes: &mut [Route], front: &mut Front) {
    let Some((&piece, rest)) = pieces.split_first() else {
        let routes: Vec<Route> = routes.iter().map(|it| with_shortcuts(problem, it)).collect();
        let plan = Plan::from_routes(problem, &routes);
        if front.admits(plan.makespan_seconds, plan.cost)
            && checker::check(problem.scenario(), &plan).is_feasible()
        {
            front.insert(plan);
        }
        return;
    };
    for route in 0..routes.len() {
        for at in 0..=routes[route].visits.len() {
            routes[route].visits.insert(at, piece);
            place_pieces(problem, rest, routes, front);
            routes[route].visits.remove(at);
        }
    }
}

/// Where stops for nothing are legal, adds those that shorten a leg.
fn with_shortcuts(problem: &Problem, route: &Route) -> Route {
    let rules = problem.rules();
    if !rules.split_visits || !rules.visit_every_station || route.visits.is_empty() {
        return route.clone();
    }
    let (mut visits, mut from) = (Vec::new(), 0);
    for visit in route.visits.iter().map(Some).chain([None]) {
        let to = visit.map_or(0, |visit| visit.place);
        let (_, way) = shortest_way(problem, from, to, problem.places() - 1);
        visits.extend(way.into_iter().map(|place| Visit::new(place, 0, 0)));
        visits.extend(visit);
        from = to;
    }
    Route::new(route.vehicle, visits)
}

/// The shortest way that passes only stations up to `highest`, and those that it passes.
fn shortest_way(problem: &Problem, from: usize, to: usize, highest: usize) -> (f64, Vec<usize>) {
    if highest == 0 || problem.has_straight_lines() {
        return (problem.distance(from, to), Vec::new());
    }
    let way = |from, to| shortest_way(problem, from, to, highest - 1);
    let (without, first, second) = (way(from, to), way(from, highest), way(highest, to));
    if first.0 + second.0 < without.0 {
        (first.0 + second.0, [first.1, vec![highest], second.1].concat())
    } else {
        without
    }
}

pub fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-6 * a.abs().max(1.0)
}
