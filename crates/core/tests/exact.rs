//! The dynamic programme against brute force and against proven fronts.

mod exact_support;

use std::sync::Arc;

use denge_core::run::{Budget, Method, Request, Run};
use denge_core::{NoPlanKind, Objective, Plan, Problem, Rules, Scenario, Station};
use denge_core::{exact, generate};
use exact_support::{brute_force, is_close, tiny};

fn assert_same_values(found: &[Plan], expected: &[Plan], seed: u64) {
    let values = |plans: &[Plan]| -> Vec<f64> {
        plans.iter().flat_map(|plan| [plan.makespan_seconds, plan.cost]).collect()
    };
    let (found, expected) = (values(found), values(expected));
    let same = found.iter().zip(&expected).all(|(a, b)| is_close(*a, *b));
    assert!(same && found.len() == expected.len(), "seed {seed}: {found:?} is not {expected:?}");
}

#[test]
fn fronts_and_optima_equal_brute_force_under_every_rule() {
    let (mut impossible, mut trade_offs) = (0, 0);
    for seed in 0..600 {
        let problem = Problem::new(tiny(seed, 6)).unwrap();
        let expected = brute_force(&problem);
        let Some((fastest, cheapest)) = expected.first().zip(expected.last()) else {
            let answer = exact::front(&problem, &[]).unwrap_err();
            assert_eq!(answer.kind, NoPlanKind::Impossible, "seed {seed}");
            impossible += 1;
            continue;
        };
        trade_offs += usize::from(expected.len() > 2);
        assert_same_values(&exact::front(&problem, &[]).unwrap(), &expected, seed);
        assert_same_values(&exact::front(&problem, &expected).unwrap(), &expected, seed);
        let ends = Objective::BOTH.map(|it| exact::optimum(&problem, it, &[]).unwrap());
        assert_same_values(&ends, &[fastest.clone(), cheapest.clone()], seed);
        assert!(ends.iter().all(|plan| plan.proven_optimal == Some(true)));
        assert_eq!(ends[1].lower_bound, Some(ends[1].cost));
    }
    assert!(impossible > 10 && trade_offs > 10, "{impossible} and {trade_offs}");
}

#[test]
fn the_search_never_beats_a_proven_optimum() {
    // With this many vehicles, the bounds follow only some of the stations.
    let mut crowded = generate::campus(11, 3);
    crowded.rules = Rules::default().with(|new| {
        new.split_visits = false;
        new.depot_supplies_bikes = true;
    });
    crowded.fleet.push(crowded.fleet[0].clone().with(|new| new.name = "third".into()));
    crowded.fleet.iter_mut().for_each(|kind| kind.count = 9);
    let scenarios = (0..40).map(|seed| tiny(seed, 14)).chain([crowded]);
    for (scenario, seed) in scenarios.zip(0..) {
        let problem = Arc::new(Problem::new(scenario).unwrap());
        for objective in Objective::BOTH {
            let mut request = Request::new(Method::Search, objective);
            request.budget = Budget::Iterations(2_000);
            let mut run = Run::new(Arc::clone(&problem), request).unwrap();
            while !run.advance(&|| 0.0, f64::INFINITY).finished {}
            let Ok(found) = run.finish() else { continue };
            let proven = objective.of(&exact::optimum(&problem, objective, &[]).unwrap());
            assert!(proven <= objective.of(&found.plans()[0]) + 1e-6, "seed {seed}");
        }
    }
}

#[test]
fn known_plans_that_break_a_rule_prune_nothing() {
    for seed in 0..40 {
        let problem = Problem::new(tiny(seed, 8)).unwrap();
        let Ok(front) = exact::front(&problem, &[]) else { continue };
        let nothing_done = Plan::from_routes(&problem, &[]);
        assert_same_values(&exact::front(&problem, &[nothing_done]).unwrap(), &front, seed);
    }
}

#[test]
fn a_scenario_without_work_has_the_empty_plan() {
    let mut scenario = tiny(1, 6).with(|new| new.rules = Default::default());
    scenario.stations.iter_mut().for_each(|it| (it.imbalance, it.swaps) = (0, 0));
    let front = exact::front(&Problem::new(scenario).unwrap(), &[]).unwrap();
    assert_eq!((front.len(), front[0].tours.len(), front[0].cost), (1, 0, 0.0));
}

#[test]
fn a_large_scenario_is_refused_by_its_estimate() {
    for (count, bikes, key) in
        [(400, 1, "exact-too-many-stations"), (12, 90, "exact-too-many-states")]
    {
        let mut scenario = tiny(1, 6).with(|new| {
            new.rules = Default::default();
            new.distances = None;
        });
        let station = |index: i32| {
            Station::new(index.to_string(), scenario.depots[0].position)
                .needing(if index % 2 == 0 { bikes } else { -bikes }, 0)
        };
        scenario.stations = (0..count).map(station).collect();
        let problem = Problem::new(scenario).unwrap();
        assert!(!exact::estimate(&problem).is_within_limit());
        let refusal = exact::front(&problem, &[]).unwrap_err();
        assert_eq!((refusal.kind, &*refusal.reasons[0].key), (NoPlanKind::Refused, key));
        assert!(refusal.to_string().contains("search"));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_small_campus_fronts_equal_their_reference() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shared/data/campus");
    let read = |name: &str| std::fs::read_to_string(format!("{folder}/{name}.json"));
    let reference = read("reference").unwrap();
    let reference: serde_json::Map<_, _> = serde_json::from_str(&reference).unwrap();
    let small: Vec<_> = reference.iter().filter(|entry| entry.0.starts_with("small")).collect();
    assert_eq!(small.len(), 31);
    for (name, values) in small {
        let problem = Problem::new(Scenario::from_json(&read(name).unwrap()).unwrap()).unwrap();
        assert!(exact::estimate(&problem).is_quick(), "{name}");
        let expected: Vec<[f64; 2]> = serde_json::from_value(values["front"].clone()).unwrap();
        let front = exact::front(&problem, &[]).unwrap();
        assert_eq!(front.len(), expected.len(), "{name}");
        for (plan, [seconds, cost]) in front.iter().zip(expected) {
            let error = (plan.makespan_seconds - seconds).abs().max((plan.cost - cost).abs());
            assert!(error < 1e-3, "{name}: {seconds} s at {cost}");
        }
    }
}
