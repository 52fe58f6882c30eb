//! Tiny seeded nights under every rule, and their plans by plain enumeration.
#![allow(dead_code, reason = "each test file uses its own part")]

use denge_core::{Plan, Problem, Scenario, Stop, Tour, checker};
use fastrand::Rng;
use serde_json::{Value, json};

/// A night with at most `most_work` units of work. Its matrices are asymmetric and not metric.
pub fn tiny_night(seed: u64, most_work: u64) -> Problem {
    let mut random = Rng::with_seed(seed);
    loop {
        let text = draw(&mut random, most_work as usize / 2 + 1).to_string();
        let scenario = Scenario::from_json(&text).unwrap();
        if (most_work / 2..=most_work).contains(&scenario.work()) {
            return Problem::new(scenario).unwrap();
        }
    }
}

fn draw(random: &mut Rng, most_stations: usize) -> Value {
    let (depots, stations) = (random.usize(1..=2), random.usize(2..=most_stations));
    let matrix = |random: &mut Rng, power: u32| -> Vec<Vec<u32>> {
        let mut row = |_| (0..depots + stations).map(|_| random.u32(0..12).pow(power)).collect();
        (0..depots + stations).map(&mut row).collect()
    };
    let depot = |random: &mut Rng, index: usize| {
        json!({
            "id": format!("D{index}"), "x": 100 * random.u32(0..9), "y": 100 * random.u32(0..9),
            "spare_bikes": random.bool().then(|| random.u32(0..3)),
            "room": random.bool().then(|| random.u32(0..3)),
        })
    };
    let station = |random: &mut Rng, index: usize| {
        let (imbalance, first) = (random.i32(-2..=2), random.u32(0..5));
        let worths = [first, random.u32(0..=first)];
        json!({
            "id": format!("S{index}"), "x": 100 * random.u32(0..9), "y": 100 * random.u32(0..9),
            "imbalance": imbalance, "bike_worth": worths[..imbalance.unsigned_abs() as usize],
            "swaps": random.u32(0..6).saturating_sub(3), "swap_worth": random.u32(0..3),
            "broken": random.u32(0..6).saturating_sub(3), "broken_worth": random.u32(0..3),
        })
    };
    let has_profile = random.u8(0..4) == 0;
    let kinds = random.u32(1..=2);
    let vehicle = |random: &mut Rng, index: u32| {
        json!({
            "name": format!("V{index}"), "count": random.u32(1..=3 - kinds),
            "bikes": random.u32(1 - index..=3), "batteries": random.u32(0..=2),
            "speed_kmh": random.u32(10..30), "cost_per_km": random.u32(0..5),
            "fixed_cost": random.u32(0..4), "cost_per_hour": 20 * random.u32(0..2),
            "depot": format!("D{}", random.usize(0..depots)),
            "shift_seconds": (random.u8(0..4) == 0).then(|| random.u32(200..900)),
            "profile": (has_profile && random.bool()).then_some("paths"),
        })
    };
    let mut night = json!({
        "version": 2,
        "depots": (0..depots).map(|index| depot(random, index)).collect::<Value>(),
        "stations": (0..stations).map(|index| station(random, index)).collect::<Value>(),
        "fleet": (0..kinds).map(|index| vehicle(random, index)).collect::<Value>(),
        "seconds_per_bike": 20 * random.u32(0..3), "seconds_per_swap": 45 * random.u32(0..2),
        "seconds_per_stop": 30 * random.u32(0..3), "seconds_per_reload": 60 * random.u32(0..2),
        "rules": {
            "partial_service": true, "reloads": random.bool(),
            "split_visits": random.u8(0..4) > 0, "depot_supplies_bikes": random.u8(0..3) == 0,
            "visit_every_station": random.u8(0..6) == 0,
            "shift_seconds": if random.u8(0..4) > 0 { random.u32(300..1200) } else { 50_000 },
        },
    });
    if random.bool() {
        night["distances"] = json!(matrix(random, 3));
        night["durations"] = json!(random.bool().then(|| matrix(random, 2)));
    }
    if has_profile {
        night["profiles"] = json!({ "paths": { "distances": matrix(random, 3) } });
    }
    night
}

/// The units of work that a plan does.
pub fn units(plan: &Plan) -> u64 {
    let stops = plan.tours.iter().flat_map(|tour| &tour.stops).filter(|stop| !stop.is_reload());
    stops.map(|stop| u64::from(stop.bikes.unsigned_abs() + stop.swaps + stop.broken)).sum()
}

/// Every tour of up to `most_stops` that the checker passes, each as a plan of its own. The rule
/// that every station is visited is left to the plans that they are joined into.
pub fn every_tour(problem: &Problem, most_stops: usize) -> Vec<Plan> {
    let mut scenario = Scenario::clone(problem.scenario());
    let may_idle = scenario.rules.visit_every_station;
    let mut stops = Vec::new();
    for station in &scenario.stations {
        for bikes in station.imbalance.min(0)..=station.imbalance.max(0) {
            for (swaps, broken) in
                (0..=station.swaps).flat_map(|a| (0..=station.broken).map(move |b| (a, b)))
            {
                let mut stop = Stop::at_station(&station.id, bikes, swaps);
                stop.broken = broken;
                stops.extend((may_idle || (bikes, swaps, broken) != (0, 0, 0)).then_some(stop));
            }
        }
    }
    for depot in scenario.depots.iter().filter(|_| scenario.rules.reloads) {
        stops.extend((-2..=2).map(|bikes| Stop::at_depot(&depot.id, bikes)));
    }
    // Without the limits on room, a tour that breaks a rule cannot be mended by going on.
    scenario.rules.shift_seconds = Some(1e9);
    scenario.depots.iter_mut().for_each(|depot| depot.room = None);
    scenario.fleet.iter_mut().for_each(|kind| kind.shift_seconds = None);
    let starts = scenario
        .fleet
        .iter()
        .flat_map(|it| (0..=it.bikes.min(2)).map(|load| Tour::new(&it.name, load, Vec::new())));
    let (mut layer, mut tours): (Vec<Tour>, _) = (starts.collect(), Vec::new());
    for _ in 0..most_stops {
        let mut longer = Vec::new();
        for (tour, stop) in layer.iter().flat_map(|tour| stops.iter().map(move |stop| (tour, stop)))
        {
            if tour.stops.last().is_some_and(|last| last.place == stop.place) {
                continue;
            }
            let mut tour = tour.clone();
            tour.stops.push(stop.clone());
            let mut plan = Plan::of_tours(2, vec![tour.clone()]);
            let report = checker::check(&scenario, &plan);
            let unvisited = |it: &&denge_core::Station| {
                tour.stops.iter().all(|stop| stop.place.as_str() != it.id)
            };
            let excused =
                if may_idle { scenario.stations.iter().filter(unvisited).count() } else { 0 };
            if report.violations.len() <= excused {
                (plan.makespan_seconds, plan.cost) = (report.makespan_seconds, report.cost);
                plan.service = Some(report.service);
                tours.push(plan);
                longer.push(tour);
            }
        }
        layer = longer;
    }
    tours
}
