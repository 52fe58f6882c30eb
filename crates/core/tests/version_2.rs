//! Version 2 of both files: what they mean, what is refused, and each new rule of the checker.

use denge_core::outcome::Outcome;
use denge_core::run::{Method, Request, Run};
use denge_core::schedule::schedule;
use denge_core::{NoPlanKind, Objective, Plan, Problem, Scenario, checker, feasibility, generate};

const SCENARIO: &str = include_str!("samples/scenario-v2.json");
const PLAN: &str = include_str!("samples/plan-v2.json");

#[track_caller]
fn edited(text: &str, from: &str, to: &str) -> String {
    assert!(text.contains(from), "{from}");
    text.replacen(from, to, 1)
}

#[test]
fn the_samples_keep_their_meaning() {
    let scenario = Scenario::from_json(SCENARIO).unwrap();
    let plan = Plan::from_json(PLAN, &scenario).unwrap();
    assert_eq!(checker::check(&scenario, &plan).violations, []);
    assert_eq!(Scenario::from_json(&scenario.to_json()).unwrap(), scenario);
    assert_eq!(Plan::from_json(&plan.to_json(), &scenario).unwrap(), plan);

    let problem = Problem::new(scenario).unwrap();
    let rebuilt = Plan::from_routes(&problem, &plan.routes(&problem));
    assert_eq!(
        (&rebuilt.tours, rebuilt.makespan_seconds, rebuilt.service),
        (&plan.tours, plan.makespan_seconds, Some(17.5))
    );
    assert!((rebuilt.cost - plan.cost).abs() < 1e-3);
    let tours = schedule(&problem, &plan);
    let stops: Vec<_> =
        tours[0].stops.iter().map(|it| (it.arrival, it.load_after, it.broken_after)).collect();
    assert_eq!((stops, tours[1].home), (vec![(100.0, 4, 0), (435.0, 5, 0), (1145.0, 0, 1)], 1));
    let outcome = Outcome::of(&problem, &plan);
    let outages = [outcome.before, outcome.after].map(|it| it.map(|it| (it.empty, it.full)));
    assert_eq!(outages, [Some((1, 1)), Some((0, 0))]);
    assert_eq!(outcome.undone().map(|(_, it)| it.imbalance).collect::<Vec<_>>(), [1, -1]);
}

#[test]
fn a_scenario_that_uses_nothing_new_is_written_as_version_1() {
    let text = generate::figure_two().to_json();
    let same = Scenario::from_json(&edited(&text, "\"version\": 1", "\"version\": 2")).unwrap();
    assert_eq!(same.to_json(), text);
    assert!(same.with(|it| it.stations[0].docks = Some(9)).to_json().contains("\"version\": 2"));
}

#[test]
fn bad_input_is_named_with_its_place() {
    let cases: [(&str, &str, &[&str]); 12] = [
        ("1.0, 0.2]", "0.2, 1.0]", &["rises", "\"A\"", "number 3"]),
        (", 0.2]", "]", &["\"A\"", "2 values", "needs 3"]),
        ("1.0, 0.2]", "\"x\", 0.2]", &["bike_worth[1]", "\"A\""]),
        ("\"broken_worth\": 3", "\"broken_worth\": -3", &["broken_worth", "\"B\""]),
        ("\"depot\": \"hub\"", "\"depot\": \"shed\"", &["trike", "shed", "yard, hub"]),
        ("\"profile\": \"bicycle\"", "\"profile\": \"boat\"", &["trike", "boat"]),
        (", [210, 115, 125, 0]]", "]", &["durations", "3 rows", "needs 4"]),
        ("[600, 0, 400, 500]", "[600, 0, 400]", &["profiles.bicycle.distances", "\"hub\""]),
        (", \"shift_seconds\": 21600", "", &["partial_service", "\"van\""]),
        ("\"id\": \"hub\"", "\"id\": \"yard\"", &["depot number 2"]),
        ("\"room\": 0", "\"room\": -1", &["room", "\"yard\""]),
        ("\"version\": 2", "\"version\": 1", &["depots", "version 2"]),
    ];
    for (from, to, words) in cases {
        let error = Scenario::from_json(&edited(SCENARIO, from, to)).unwrap_err().to_string();
        assert!(words.iter().all(|word| error.contains(word)), "{to}: {error}");
    }
}

#[test]
fn a_shift_too_short_for_any_station_is_named_and_can_be_fixed() {
    let mut scenario = Scenario::from_json(SCENARIO).unwrap();
    (scenario.rules.shift_seconds, scenario.fleet[1].shift_seconds) = (Some(60.0), Some(120.0));
    let no_plan = feasibility::check(&scenario).unwrap_err();
    assert!(no_plan.to_string().contains("too short to reach any station"), "{no_plan}");
    no_plan.fixes[0].apply(&mut scenario);
    assert_eq!(feasibility::check(&scenario), Ok(()));
}

#[test]
fn the_checker_finds_each_new_fault() {
    let in_scenario = [
        ("\"reloads\": true", "\"reloads\": false", "check-no-reloads"),
        ("\"partial_service\": true", "\"partial_service\": false", "check-deficit"),
        ("\"spare_bikes\": 4", "\"spare_bikes\": 1", "check-spare-bikes"),
        ("\"spare_bikes\": 1}", "\"spare_bikes\": 0}", "check-spare-bikes"),
        ("\"shift_seconds\": 900", "\"shift_seconds\": 400", "check-shift"),
        ("\"broken\": 1", "\"broken\": 0", "check-broken"),
    ];
    let in_plan = [
        ("\"bikes\": -5", "\"bikes\": -4", "check-room"),
        ("\"bikes\": 1}", "\"bikes\": 1, \"swaps\": 1}", "check-work-at-depot"),
        ("\"depot\": \"hub\"", "\"depot\": \"A\"", "check-unknown-depot"),
        ("\"bikes\": -5, \"broken\": 1", "\"broken\": 2", "check-load-over"),
        ("\"bikes\": 2, \"swaps\": 1", "\"bikes\": 2, \"swaps\": 2", "check-batteries"),
        ("\"service\": 17.5", "\"service\": 18", "check-total"),
    ];
    let cases = (in_scenario
        .map(|(from, to, key)| (edited(SCENARIO, from, to), PLAN.into(), key))
        .into_iter())
    .chain(in_plan.map(|(from, to, key)| (SCENARIO.into(), edited(PLAN, from, to), key)));
    for (scenario, plan, key) in cases {
        let scenario = Scenario::from_json(&scenario).unwrap();
        let report = checker::check(&scenario, &Plan::from_json(&plan, &scenario).unwrap());
        assert!(report.violations.iter().any(|it| it.message.key == key), "{key}: {report:?}");
    }
}

#[test]
fn savings_refuses_each_rule_that_it_lacks_by_name() {
    let problem = Problem::new(Scenario::from_json(SCENARIO).unwrap()).unwrap();
    let no_plan =
        Run::new(problem.into(), Request::new(Method::Savings, Objective::Cost)).err().unwrap();
    assert_eq!(no_plan.kind, NoPlanKind::Refused);
    for field in ["partial_service", "reloads", "depots", "room", "broken", "durations", "profile"]
    {
        assert!(no_plan.to_string().contains(field), "{no_plan}");
    }
}
