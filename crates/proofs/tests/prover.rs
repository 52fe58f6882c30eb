//! Column generation against the dynamic programme, on asymmetric and non-metric matrices too.

#[path = "../../core/tests/exact_support/mod.rs"]
mod exact_support;
#[path = "../../core/tests/night_support/mod.rs"]
mod night_support;

use denge_core::{Objective, Plan, Problem, Scenario, checker, exact, generate};
use denge_proofs::Prover;
use exact_support::{is_close, tiny};

/// Proves from the other end of the front, so that the prover must find the optimum itself.
/// With `most_paths` 0 it must branch for it. Returns whether it came to a proof.
fn prove(problem: &Problem, objective: Objective, most_paths: usize, name: &str) -> Option<bool> {
    let best = objective.of(&exact::optimum(problem, objective, &[]).ok()?);
    let start: Plan = exact::optimum(problem, objective.other(), &[]).unwrap();
    let (mut prover, mut value) =
        (Prover::new(problem, objective, &start, 0.0)?, objective.of(&start));
    prover.limit_paths(most_paths);
    for _ in 0..400 {
        if !prover.has_work() {
            break;
        }
        if let Some(plan) = prover.step(problem, &|| true) {
            value = objective.of(&checker::approve(problem.scenario(), plan).unwrap());
            prover.learn_of(value);
        }
        assert!(
            prover.bound <= best * (1.0 + 1e-10),
            "{name}, {objective:?}: {} > {best}",
            prover.bound
        );
    }
    assert!(
        !prover.is_proven() || is_close(value, best),
        "{name}, {objective:?}: {value}, not {best}"
    );
    Some(prover.is_proven())
}

fn assert_mostly_proven(problems: impl Iterator<Item = Problem>, fewest: usize) {
    let mut outcomes = Vec::new();
    for (index, problem) in problems.enumerate() {
        let most_paths = if index % 2 == 0 { 0 } else { 100_000 };
        let name = format!("problem {index}");
        outcomes.extend(
            Objective::BOTH.into_iter().filter_map(|it| prove(&problem, it, most_paths, &name)),
        );
    }
    let proven = outcomes.iter().filter(|&&it| it).count();
    assert!(
        proven >= fewest && outcomes.len() - proven <= (outcomes.len() * 3).div_ceil(100),
        "{proven} of {}",
        outcomes.len()
    );
}

#[test]
fn no_bound_passes_an_optimum_under_the_rules_of_version_1() {
    assert_mostly_proven((0..250).map(|seed| Problem::new(tiny(seed, 8 + seed % 8)).unwrap()), 250);
}

#[test]
fn nor_with_depots_shifts_pay_and_travel_times() {
    let problems = (0..300).map(|seed| {
        let mut scenario = Scenario::clone(night_support::tiny_night(seed, 9).scenario());
        scenario.rules.reloads = false;
        scenario.stations.iter_mut().for_each(|station| station.broken = 0);
        scenario.depots.iter_mut().for_each(|depot| (depot.spare_bikes, depot.room) = (None, None));
        Problem::new(scenario).unwrap()
    });
    assert_mostly_proven(problems, 100);
}

#[test]
fn nor_on_campuses() {
    let campus = |seed| Problem::new(generate::campus(6, seed)).unwrap();
    assert_mostly_proven((0..4).map(campus), 7);
}
