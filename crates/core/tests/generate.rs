//! Generated scenarios are valid, have a plan and keep to their recipes, at every size.

use std::collections::HashSet;

use denge_core::limits::MAX_STATIONS;
use denge_core::{Plan, Position, Scenario, Station, checker, feasibility, generate};

fn samples(generate: fn(usize, u64) -> Scenario) -> impl Iterator<Item = Scenario> {
    let small = (1..=60).flat_map(|stations| (0..10).map(move |seed| (stations, seed)));
    let large = [(300, 0), (2_000, u64::MAX), (MAX_STATIONS, 1)];
    small.chain(large).map(move |(stations, seed)| {
        let scenario = generate(stations, seed);
        assert_eq!(scenario.stations.len(), stations);
        assert_eq!(scenario.validate(), Ok(()));
        assert_eq!(feasibility::check(&scenario), Ok(()), "{}", scenario.name);
        scenario
    })
}

fn sum(scenario: &Scenario, value: fn(&Station) -> i32) -> i32 {
    scenario.stations.iter().map(value).sum()
}

#[test]
fn a_campus_follows_the_papers_recipe() {
    for campus in samples(generate::campus) {
        assert!(sum(&campus, |it| it.imbalance) > 0);
        assert!(campus.stations.iter().all(|it| it.imbalance != 0));
        let fifth = f64::from(sum(&campus, |it| it.imbalance.max(0))) / 5.0;
        assert_eq!(f64::from(sum(&campus, |it| it.swaps as i32)), fifth.round());
        let room: Vec<_> = campus.fleet.iter().map(|it| (it.bikes, it.batteries)).collect();
        assert!(room == [(5, 2), (10, 2)] || campus.stations.len() == MAX_STATIONS);
    }
}

#[test]
fn a_city_keeps_its_bikes_and_names_each_station_once() {
    for city in samples(generate::city) {
        assert_eq!(sum(&city, |it| it.imbalance), 0);
        let names: HashSet<&str> = city.stations.iter().map(Station::label).collect();
        assert_eq!(names.len(), city.stations.len());
    }
}

#[test]
fn a_citys_centre_fills_up() {
    let middle = Position::Plane { x: 0.0, y: 0.0 };
    for seed in 0..20 {
        let mut stations = generate::city(80, seed).stations;
        stations.sort_by_key(|it| it.position.unwrap().metres_to(middle) as u32);
        assert!(stations[..20].iter().map(|it| it.imbalance).sum::<i32>() > 20, "seed {seed}");
    }
}

#[test]
fn the_seed_alone_decides_and_sizes_are_kept_in_range() {
    for generate in [generate::campus, generate::city] {
        assert_eq!(generate(20, 7), generate(20, 7));
        assert_ne!(generate(20, 7).stations, generate(20, 8).stations);
        assert_eq!(generate(0, 1).stations.len(), 1);
        assert_eq!(generate(usize::MAX, 1).stations.len(), MAX_STATIONS);
    }
}

#[test]
fn figure_two_admits_the_plan_that_the_paper_draws() {
    let scenario = generate::figure_two();
    let text = r#"{"version": 1, "tours": [
        {"vehicle": "small", "stops": [{"station": "S3", "bikes": 1}]},
        {"vehicle": "large", "stops": [
            {"station": "S6", "bikes": 1}, {"station": "S5", "bikes": 1},
            {"station": "S4", "bikes": -1}, {"station": "S7", "bikes": 1, "swaps": 1},
            {"station": "S2", "bikes": -1}]}]}"#;
    let plan = Plan::from_json(text, &scenario).unwrap();
    assert_eq!(checker::check(&scenario, &plan).violations, []);
}
