//! The checker finds each broken rule, and only that one.

mod common;

use common::samples::{PLAN, ROADS_PLAN, ROADS_SCENARIO, SCENARIO};
use common::{MEDIUM, any_rules, assert_close, feasible};
use denge_core::{Objective, Plan, Position, Problem, Scenario, Stop, Tour, checker, savings};

fn sample(scenario: &str, plan: &str) -> (Scenario, Plan) {
    let scenario = Scenario::from_json(scenario).unwrap();
    let plan = Plan::from_json(plan, &scenario).unwrap();
    (scenario, plan)
}

fn stop(station: &str, bikes: i32, swaps: u32) -> Stop {
    Stop::at_station(station, bikes, swaps)
}

/// The rules broken after a change to a sound sample, leaving the stated totals aside.
fn broken(files: (&str, &str), change: impl FnOnce(&mut Scenario, &mut Vec<Tour>)) -> Vec<String> {
    let (mut scenario, mut plan) = sample(files.0, files.1);
    change(&mut scenario, &mut plan.tours);
    (plan.makespan_seconds, plan.cost) = (f64::NAN, f64::NAN);
    let violations = checker::check(&scenario, &plan).violations;
    assert!(violations.iter().all(|it| it.message.to_string().ends_with('.')));
    violations.iter().map(|it| it.message.key.replace("check-", "")).collect()
}

const PLAIN: (&str, &str) = (SCENARIO, PLAN);
const ROADS: (&str, &str) = (ROADS_SCENARIO, ROADS_PLAN);

#[test]
fn loads_stay_within_the_vehicle() {
    assert_eq!(broken(PLAIN, |_, tours| tours[0].stops.reverse()), ["load-negative"]);
    assert_eq!(broken(PLAIN, |it, _| it.fleet[0].bikes = 2), ["load-over"]);
    assert_eq!(broken(PLAIN, |it, _| it.fleet[0].bikes = 3), [""; 0]);
    assert_eq!(broken(PLAIN, |it, _| it.fleet[0].batteries = 0), ["batteries"]);
    assert_eq!(broken(ROADS, |_, tours| tours[0].start_load = 7), ["start-overload"]);
    assert_eq!(broken(ROADS, |_, tours| tours[0].start_load = 3), ["load-negative"]);
}

#[test]
fn every_need_is_met_exactly() {
    assert_eq!(broken(PLAIN, |_, tours| tours[0].stops[0].bikes = 2), ["surplus"]);
    assert_eq!(broken(PLAIN, |_, tours| tours[0].stops[0].bikes = 4), ["surplus"]);
    assert_eq!(broken(PLAIN, |_, tours| tours[0].stops[1].bikes = -3), ["deficit"]);
    assert_eq!(broken(PLAIN, |_, tours| tours[0].stops[1].swaps = 1), ["swaps"]);
    assert_eq!(broken(PLAIN, |_, tours| tours.clear()), ["surplus", "swaps", "deficit"]);
}

#[test]
fn bikes_are_not_parked_and_stops_have_work() {
    let with = |extra: Stop| broken(PLAIN, |_, tours| tours[0].stops.push(extra));
    assert_eq!(with(stop("A", -1, 0)), ["unloads-without-deficit"]);
    assert_eq!(with(stop("B", 1, 0)), ["loads-without-surplus"]);
    assert_eq!(with(stop("A", 0, 0)), ["idle-stop"]);
    assert_eq!(with(stop("Z", 1, 0)), ["unknown-station"]);
}

#[test]
fn only_the_fleets_vehicles_drive() {
    assert_eq!(broken(PLAIN, |it, _| it.fleet[0].count = 0), ["too-many-vehicles"]);
    assert_eq!(broken(PLAIN, |_, tours| tours[0].vehicle = "bus".into())[0], "unknown-vehicle");
}

#[test]
fn each_of_the_four_rules_is_enforced() {
    let twice = |_: &mut Scenario, tours: &mut Vec<Tour>| {
        let first = &mut tours[0].stops[0];
        first.swaps -= 1;
        let again = stop(first.place.as_str(), 0, 1);
        tours[0].stops.insert(1, again);
    };
    assert_eq!(broken(PLAIN, twice), [""; 0]);
    assert_eq!(broken(ROADS, twice), ["split"]);
    assert_eq!(broken(ROADS, |it, _| it.rules.depot_supplies_bikes = false), ["start-load"]);
    assert_eq!(broken(ROADS, |_, tours| tours[0].stops.truncate(1)), ["unvisited"]);
    assert_eq!(broken(ROADS, |it, _| it.rules.shift_seconds = Some(540.0)), [""; 0]);
    assert_eq!(broken(ROADS, |it, _| it.rules.shift_seconds = Some(539.9)), ["shift"]);
}

#[test]
fn a_violation_points_at_its_tour_and_station() {
    let (scenario, mut plan) = sample(SCENARIO, PLAN);
    plan.tours[0].stops.reverse();
    let violation = &checker::check(&scenario, &plan).violations[0];
    assert_eq!((violation.tour, violation.station), (Some(0), Some(1)));
    assert!(checker::approve(&scenario, plan).unwrap_err().to_string().contains("2 at B"));
}

#[test]
fn false_totals_are_caught() {
    let (scenario, mut plan) = sample(SCENARIO, PLAN);
    (plan.makespan_seconds, plan.cost) = (680.0, 23.0);
    let report = checker::check(&scenario, &plan);
    assert_eq!(report.violations.iter().filter(|it| it.message.key == "check-total").count(), 2);
}

#[test]
fn extreme_quantities_do_not_overflow() {
    let stops = [stop("A", i32::MAX, u32::MAX), stop("B", i32::MIN, u32::MAX)];
    let found = broken(PLAIN, |_, tours| tours[0].stops = [stops.clone(), stops].concat());
    assert!(["load-over", "batteries", "deficit"].iter().all(|&it| found.contains(&it.into())));
}

#[test]
fn a_degree_of_latitude_has_its_known_length() {
    let (mut scenario, plan) = sample(SCENARIO, PLAN);
    let at = |lat| Some(Position::Degrees { lat, lon: 30.0 });
    (scenario.depots[0].position, scenario.detour_factor) = (at(40.0), 2.0);
    scenario.stations.iter_mut().for_each(|station| station.position = at(41.0));
    let kilometres = 2.0 * 2.0 * 6371.0 * 1.0_f64.to_radians();
    assert_close(checker::check(&scenario, &plan).cost, 20.0 + 1.5 * kilometres);
}

#[test]
fn it_agrees_with_the_methods_arithmetic_and_misses_no_dropped_stop() {
    for scenario in feasible(any_rules, MEDIUM, 300) {
        let problem = Problem::new(scenario.clone()).unwrap();
        let Ok(mut plan) = savings::solve(&problem, Objective::Cost) else { continue };
        let report = checker::check(&scenario, &plan);
        assert_close(report.cost, plan.cost);
        assert_close(report.makespan_seconds, plan.makespan_seconds);
        (plan.makespan_seconds, plan.cost) = (f64::NAN, f64::NAN);
        plan.tours[0].stops.pop();
        assert!(!checker::check(&scenario, &plan).is_feasible(), "{}", scenario.name);
    }
}
