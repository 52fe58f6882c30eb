//! A proof on a clock: what it says when it succeeds, when time runs out, and with no plan.

use std::cell::Cell;
use std::sync::Arc;

use denge_core::run::{Budget, Method, Request};
use denge_core::{
    NoPlan, NoPlanKind, Objective, Plan, Problem, Scenario, checker, exact, generate,
};
use denge_proofs::Proof;

/// Each look at the clock takes a millisecond, so that a run is repeatable.
fn prove(scenario: &Scenario, objective: Objective, seconds: f64) -> Result<Plan, NoPlan> {
    let mut request = Request::new(Method::Exact, objective);
    request.budget = Budget::Seconds(seconds);
    let mut proof = Proof::new(Arc::new(Problem::new(scenario.clone()).unwrap()), request)?;
    let (looks, mut bounds) = (Cell::new(0), Vec::new());
    let clock = || f64::from(looks.replace(looks.get() + 1)) / 1000.0;
    loop {
        let standing = proof.advance(&clock, 0.0);
        bounds.extend(
            standing.bound.map(|it| if objective == Objective::Service { -it } else { it }),
        );
        if standing.finished {
            assert!(bounds.is_sorted() && clock() < seconds + 0.1, "{bounds:?}");
            return proof
                .finish()
                .inspect(|plan| assert!(checker::check(scenario, plan).is_feasible()));
        }
    }
}

#[test]
fn a_proven_plan_meets_its_bound() {
    let scenario = generate::campus(13, 3);
    let plan = prove(&scenario, Objective::Cost, 1000.0).unwrap();
    let best = exact::optimum(
        &Problem::new(scenario).unwrap(),
        Objective::Cost,
        std::slice::from_ref(&plan),
    )
    .unwrap();
    assert_eq!((plan.proven_optimal, plan.lower_bound), (Some(true), Some(plan.cost)));
    assert!((plan.cost - best.cost).abs() < 1e-6);
}

#[test]
fn when_time_runs_out_the_plan_comes_with_its_bound() {
    for stations in [35, 80] {
        let plan = prove(&generate::campus(stations, 1), Objective::Time, 0.1).unwrap();
        assert_eq!(plan.proven_optimal, Some(false));
        assert!((0.3..1.0).contains(&(plan.lower_bound.unwrap() / plan.makespan_seconds)));
    }
}

#[test]
fn a_night_gets_an_upper_bound_and_a_small_one_a_proof() {
    for (stations, is_proven) in [(6, true), (40, false)] {
        let mut night = generate::campus(stations, 2);
        (night.rules.partial_service, night.rules.shift_seconds) = (true, Some(900.0));
        let plan = prove(&night, Objective::Service, 0.2).unwrap();
        assert_eq!((plan.proven_optimal, plan.lower_bound), (Some(is_proven), None));
        assert_eq!(plan.upper_bound > plan.service, !is_proven);
    }
}

#[test]
fn a_shift_that_no_plan_fits_is_proven_so() {
    let mut scenario = generate::campus(7, 1);
    let fastest =
        exact::optimum(&Problem::new(scenario.clone()).unwrap(), Objective::Time, &[]).unwrap();
    scenario.rules.shift_seconds = Some(fastest.makespan_seconds - 1.0);
    assert_eq!(prove(&scenario, Objective::Cost, 10.0).unwrap_err().kind, NoPlanKind::Impossible);
}
