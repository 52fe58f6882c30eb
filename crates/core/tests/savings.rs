//! s-CWT finds a plan whenever the paper's rules allow one, and never a wrong one.

mod common;

use common::{MEDIUM, SMALL, TINY, any_rules, assert_passes, feasible, paper_rules, shared_data};
use denge_core::{NoPlanKind, Objective, Plan, Problem, Scenario, generate, savings};

/// The plan without the checker's veto, so that a wrong one fails the test.
fn unchecked(scenario: &Scenario, objective: Objective) -> Result<Plan, denge_core::NoPlan> {
    let problem = Problem::new(scenario.clone()).unwrap();
    savings::routes(&problem, objective).map(|routes| Plan::from_routes(&problem, &routes))
}

#[track_caller]
fn assert_solved(scenario: &Scenario) {
    for objective in Objective::BOTH {
        match unchecked(scenario, objective) {
            Ok(plan) => assert_passes(scenario, &plan),
            Err(why) => panic!("{why}\n{}", scenario.to_json()),
        }
    }
}

#[test]
fn finds_a_plan_whenever_the_papers_rules_allow_one() {
    for size in [TINY, SMALL, MEDIUM] {
        feasible(paper_rules, size, 500).for_each(|scenario| assert_solved(&scenario));
    }
}

#[test]
fn depot_supply_and_idle_stations_never_defeat_it() {
    for size in [TINY, SMALL, MEDIUM] {
        for mut scenario in feasible(any_rules, size, 400) {
            (scenario.rules.split_visits, scenario.rules.shift_seconds) = (true, None);
            assert_solved(&scenario);
        }
    }
}

#[test]
fn under_any_rules_it_gives_a_sound_plan_or_fixes_that_lead_to_one() {
    let mut failures = 0;
    for size in [TINY, SMALL, MEDIUM] {
        for (mut scenario, objective) in
            feasible(any_rules, size, 400).zip(Objective::BOTH.into_iter().cycle())
        {
            for _rule in ["split visits", "shift"] {
                if let Err(why) = unchecked(&scenario, objective) {
                    assert_eq!(why.kind, NoPlanKind::NotFound);
                    why.fixes[0].apply(&mut scenario);
                    failures += 1;
                }
            }
            assert_passes(&scenario, &unchecked(&scenario, objective).unwrap());
        }
    }
    assert!(failures > 0);
}

#[test]
fn solves_generated_scenarios_past_the_cut_off_of_the_pair_list() {
    assert_solved(&generate::city(800, 1));
}

#[test]
fn one_tiny_vehicle_moves_a_mountain() {
    for (supply, imbalances) in [(false, [20_000, -20_000]), (true, [20_000, -20_001])] {
        let mut scenario = generate::figure_two();
        scenario.stations.truncate(2);
        scenario.stations.iter_mut().zip(imbalances).for_each(|(it, bikes)| it.imbalance = bikes);
        scenario.fleet.truncate(1);
        (scenario.fleet[0].count, scenario.fleet[0].bikes) = (1, 1);
        scenario.rules.depot_supplies_bikes = supply;
        assert_solved(&scenario);
    }
}

#[test]
fn nothing_to_do_needs_no_tour() {
    let scenario = generate::figure_two().with(|new| {
        new.stations = Vec::new();
        new.fleet = Vec::new();
    });
    for objective in Objective::BOTH {
        assert_eq!(unchecked(&scenario, objective).unwrap().tours, []);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn solves_the_reference_campuses() {
    let folder = shared_data("campus");
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| !path.ends_with("reference.json")) {
        assert_solved(&Scenario::from_json(&std::fs::read_to_string(path).unwrap()).unwrap());
    }
}

#[test]
fn the_time_objective_shares_out_the_work_even_when_every_vehicle_must_return_empty() {
    let ratio = |seed| {
        let city = generate::city(100, seed);
        let [fastest, cheapest] = Objective::BOTH.map(|it| unchecked(&city, it).unwrap());
        fastest.makespan_seconds / cheapest.makespan_seconds
    };
    let mean = (0..10).map(ratio).sum::<f64>() / 10.0;
    assert!(mean < 0.7, "{mean}");
}
