//! The recorded steps are those that made the plan, and each can be put into words.

mod common;

use std::collections::BTreeSet;

use common::{MEDIUM, SMALL, any_rules, feasible};
use denge_core::savings::{self, StepKind, Trace};
use denge_core::{NoPlanKind, Objective, Plan, Problem, Route, generate};
use denge_text::{Catalogue, Language};

const DEPOT: usize = 0;

fn traces() -> impl Iterator<Item = (Problem, Objective, Trace)> {
    let scenarios = feasible(any_rules, SMALL, 300).chain(feasible(any_rules, MEDIUM, 40));
    scenarios.zip(Objective::BOTH.into_iter().cycle()).filter_map(|(scenario, objective)| {
        let problem = Problem::new(scenario).unwrap();
        let trace = savings::trace(&problem, objective).ok()?;
        Some((problem, objective, trace))
    })
}

#[test]
fn the_last_change_is_the_solvers_plan() {
    for (problem, objective, trace) in traces() {
        let last = trace.steps.iter().rev().find_map(|step| step.routes.clone());
        assert_eq!(Plan::from_routes(&problem, &last.unwrap_or_default()), trace.plan);
        assert_eq!(savings::solve(&problem, objective).unwrap(), trace.plan);
        let overran = trace.steps.iter().any(|step| step.message.key == "savings-repair-late");
        let limit = trace.limit_seconds.unwrap_or(f64::MAX) + 1e-6;
        assert!(overran || trace.plan.makespan_seconds <= limit);
    }
}

#[test]
fn every_pair_gets_a_step_in_the_order_of_its_saving() {
    for (problem, _, trace) in traces() {
        for pair in &trace.pairs {
            let c = |from, to| problem.distance(from, to);
            assert_eq!(
                pair.saving,
                c(pair.from, DEPOT) + c(DEPOT, pair.to) - c(pair.from, pair.to)
            );
        }
        assert!(trace.pairs.is_sorted_by(|a, b| a.saving >= b.saving));
        let mut seen: Vec<usize> = trace.steps.iter().map_while(|step| step.pair).collect();
        assert!(trace.steps[seen.len()..].iter().all(|step| step.kind == StepKind::Repair));
        seen.dedup();
        assert_eq!(seen, Vec::from_iter(0..trace.pairs.len()));
    }
}

#[test]
fn each_kind_of_step_changes_the_tours_in_its_own_way() {
    for (_, _, trace) in traces() {
        let mut tours = 0;
        for step in &trace.steps {
            let live =
                |routes: &Vec<Route>| routes.iter().filter(|it| !it.visits.is_empty()).count();
            let now = step.routes.as_ref().map(live);
            match step.kind {
                StepKind::Open => assert_eq!(now, Some(tours + 1)),
                StepKind::Extend => assert_eq!(now, Some(tours)),
                StepKind::Join => assert_eq!(now, Some(tours - 1)),
                StepKind::Repair => assert!([Some(tours), Some(tours + 1)].contains(&now)),
                _ => assert_eq!(now, None),
            }
            tours = now.unwrap_or(tours);
        }
    }
}

#[test]
fn every_step_has_words_in_both_languages_and_survives_json() {
    let catalogues = [Language::English, Language::Turkish].map(|it| Catalogue::new(it, &[]));
    let mut keys = BTreeSet::new();
    for (_, _, trace) in traces() {
        for step in &trace.steps {
            keys.insert(step.message.key.clone());
            for text in catalogues.iter().map(|catalogue| catalogue.render(&step.message)) {
                assert!(!text.contains("savings-") && !text.contains('{'), "{text}");
            }
        }
        let json = serde_json::to_string(&trace).unwrap();
        assert_eq!(serde_json::from_str::<Trace>(&json).unwrap(), trace);
    }
    assert!(keys.len() >= 16, "the scenarios should bring out the wordings: {keys:?}");
}

#[test]
fn a_refusal_names_the_station_where_the_load_goes_wrong() {
    let problem = Problem::new(generate::campus(12, 1)).unwrap();
    let trace = savings::trace(&problem, Objective::Cost).unwrap();
    let refusal = trace.steps.iter().find(|step| step.message.key == "savings-no-bike").unwrap();
    let station = problem.station(refusal.place.unwrap());
    assert!(station.imbalance < 0);
    assert_eq!(
        refusal.message.to_string(),
        format!("The load would fall to −1 at {}.", station.id)
    );
}

#[test]
fn a_large_scenario_is_not_traced() {
    let problem = Problem::new(generate::campus(savings::MAX_TRACED_STATIONS + 1, 1)).unwrap();
    assert_eq!(savings::trace(&problem, Objective::Cost).unwrap_err().kind, NoPlanKind::Refused);
}
