//! The search on awkward scenarios. Debug builds also check each move's predicted change.

mod common;
mod search_support;

use common::{MEDIUM, SMALL, Size, any_rules, feasible, paper_rules};
use denge_core::{Fix, NoPlanKind, Objective, Problem, Scenario};
use denge_core::{exact, generate, savings};
use search_support::{best, request, solve};
use serde_json::json;

/// Large enough to be searched in subproblems.
const LARGE: Size =
    Size { stations: 400, work: 1500, types: 3, vehicles_per_type: 30, capacity: 20 };

fn assert_no_worse_than_savings(
    scenario: &Scenario,
    objective: Objective,
    whole_front: bool,
    iterations: u64,
) {
    let found = solve(scenario, request(objective, whole_front, iterations));
    if let Err(no_plan) = &found {
        assert!(no_plan.reasons[0].key.starts_with("search-none"), "{}: {no_plan}", scenario.name);
    }
    if let Ok(start) = savings::solve(&Problem::new(scenario.clone()).unwrap(), objective) {
        let value = objective.of(found.unwrap().best(objective).unwrap());
        assert!(value <= objective.of(&start) * (1.0 + 1e-6), "{}", scenario.name);
    }
}

#[test]
fn under_any_rules_it_is_feasible_and_no_worse_than_savings() {
    let scenarios = feasible(paper_rules, MEDIUM, 40).chain(feasible(any_rules, MEDIUM, 120));
    for (number, scenario) in scenarios.enumerate() {
        assert_no_worse_than_savings(&scenario, Objective::BOTH[number % 2], number % 3 == 0, 600);
    }
}

#[test]
fn so_it_is_in_subproblems() {
    let large = feasible(any_rules, LARGE, 60).filter(|it| it.stations.len() > 200);
    for (number, scenario) in large.take(12).enumerate() {
        assert_no_worse_than_savings(
            &scenario,
            Objective::BOTH[number % 2],
            number % 3 == 0,
            2_500,
        );
    }
}

#[test]
fn it_meets_a_shift_that_savings_cannot() {
    let mut scenario = generate::campus(20, 3);
    let shift = best(&scenario, Objective::Time, 10_000).makespan_seconds * 1.03;
    scenario.rules.shift_seconds = Some(shift);
    assert!(savings::solve(&Problem::new(scenario.clone()).unwrap(), Objective::Cost).is_err());
    assert!(best(&scenario, Objective::Cost, 10_000).makespan_seconds <= shift);
}

#[test]
fn under_too_short_a_shift_it_says_which_would_do() {
    let mut scenario = generate::campus(12, 1);
    scenario.rules.shift_seconds = Some(120.0);
    let no_plan = solve(&scenario, request(Objective::Cost, true, 3_000)).unwrap_err();
    assert_eq!(no_plan.kind, NoPlanKind::NotFound);
    assert_eq!(no_plan.reasons[0].key, "search-none-in-shift");
    assert!(matches!(no_plan.fixes[..], [Fix::Shift { .. }]));
    no_plan.fixes[0].apply(&mut scenario);
    assert!(solve(&scenario, request(Objective::Cost, true, 10_000)).is_ok());
}

#[test]
fn a_start_that_still_fits_is_the_first_plan() {
    let scenario = generate::campus(25, 2);
    let earlier = best(&scenario, Objective::Time, 5_000);
    let mut again = request(Objective::Time, false, 0);
    again.start = vec![earlier.clone()];
    assert_eq!(solve(&scenario, again).unwrap().plans(), [earlier]);
}

#[test]
fn a_start_from_another_scenario_does_no_harm() {
    let mut earlier = Vec::new();
    for scenario in feasible(any_rules, SMALL, 200) {
        let mut request = request(Objective::Cost, true, 200);
        request.start = earlier.clone();
        match solve(&scenario, request) {
            Ok(front) => earlier = front.into_plans(),
            Err(no_plan) => assert!(no_plan.reasons[0].key.starts_with("search-none"), "{no_plan}"),
        }
    }
}

#[test]
fn with_nothing_to_do_the_plan_is_empty() {
    let mut scenario = generate::campus(6, 1);
    for station in &mut scenario.stations {
        (station.imbalance, station.swaps) = (0, 0);
    }
    assert!(best(&scenario, Objective::Cost, u64::MAX).tours.is_empty());
}

#[test]
fn it_never_beats_a_proof_and_nearly_always_meets_it() {
    let (mut on_lines, mut on_matrices) = (Vec::new(), Vec::new());
    for (number, scenario) in feasible(any_rules, SMALL, 100).enumerate() {
        let objective = Objective::BOTH[number % 2];
        let proven = exact::optimum(&Problem::new(scenario.clone()).unwrap(), objective, &[]);
        let found = solve(&scenario, request(objective, false, 6_000));
        assert_eq!(found.is_ok(), proven.is_ok(), "{}", scenario.name);
        let (Ok(found), Ok(proven)) = (found, proven) else { continue };
        let (value, optimum) = (objective.of(&found.plans()[0]), objective.of(&proven));
        assert!(value >= optimum - 1e-6, "{}", scenario.name);
        if value > optimum + 1e-6 {
            let missed =
                if scenario.distances.is_none() { &mut on_lines } else { &mut on_matrices };
            missed.push((scenario.name, objective, value, optimum));
        }
    }
    assert!(on_lines.len() <= 2 && on_matrices.len() <= 4, "{on_lines:?} {on_matrices:?}");
}

/// The way home from B is 9 km, but only 200 m past A.
fn dead_end(swaps: u32, visit_every_station: bool) -> Scenario {
    let scenario = json!({
        "version": 1,
        "stations": [{"id": "A", "imbalance": 2, "swaps": swaps}, {"id": "B", "imbalance": -2}],
        "fleet": [{"name": "van", "count": 1, "bikes": 2, "batteries": 1,
                   "speed_kmh": 36, "cost_per_km": 10, "fixed_cost": 0}],
        "seconds_per_bike": 0, "seconds_per_swap": 0,
        "distances": [[0, 100, 9000], [100, 0, 100], [9000, 100, 0]],
        "rules": {"visit_every_station": visit_every_station},
    });
    serde_json::from_value(scenario).unwrap()
}

#[test]
fn it_takes_a_short_cut_through_a_station_where_the_rules_allow_a_stop() {
    for (swaps, may_idle, cost) in [(1, false, 4.0), (0, true, 4.0), (0, false, 92.0)] {
        let plan = best(&dead_end(swaps, may_idle), Objective::Cost, 2_000);
        assert!((Objective::Cost.of(&plan) - cost).abs() < 1e-9, "{}", plan.to_json());
    }
}

#[test]
fn a_slow_vehicle_drives_out_to_shorten_the_night_a_little() {
    let vehicle = |name, speed| {
        json!({"name": name, "count": 1, "bikes": 0, "batteries": 26,
               "speed_kmh": speed, "cost_per_km": 1, "fixed_cost": 0})
    };
    let scenario = json!({
        "version": 1,
        "depot": {"x": 0, "y": 0},
        "stations": [{"id": "A", "x": 1000, "y": 0, "swaps": 26}],
        "fleet": [vehicle("van", 36.0), vehicle("cart", 6.25)],
        "seconds_per_bike": 0, "seconds_per_swap": 40,
    });
    // The van alone takes 1,240 s. With one swap for the cart, they take 1,200 s and 1,192 s.
    let plan = best(&serde_json::from_value(scenario).unwrap(), Objective::Time, 6_000);
    assert!((Objective::Time.of(&plan) - 1200.0).abs() < 1e-9, "{}", plan.to_json());
}
