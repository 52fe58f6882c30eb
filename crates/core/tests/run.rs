//! The driver: slices, budgets, streamed plans, and each method through it.

mod common;

use std::cell::Cell;
use std::sync::Arc;

use common::assert_passes;
use denge_core::run::{Budget, Method, Request, Run};
use denge_core::{Front, NoPlanKind, Objective, Problem, Scenario, generate, savings};

fn start(scenario: &Scenario, request: Request) -> Run {
    Run::new(Arc::new(Problem::new(scenario.clone()).unwrap()), request).unwrap()
}

fn whole_front(method: Method, budget: Budget) -> Request {
    let mut request = Request::new(method, Objective::Cost);
    (request.whole_front, request.budget) = (true, budget);
    request
}

fn in_one_go(scenario: &Scenario, request: Request) -> Front {
    let mut run = start(scenario, request);
    while !run.advance(&|| 0.0, f64::INFINITY).finished {}
    run.finish().unwrap()
}

/// A clock that gains a millisecond with every look.
fn ticking() -> impl Fn() -> f64 {
    let looks = Cell::new(0_u32);
    move || f64::from(looks.replace(looks.get() + 1)) / 1000.0
}

#[test]
fn slices_and_looks_at_the_plans_change_nothing() {
    for scenario in [generate::campus(15, 1), generate::city(250, 1)] {
        let request = whole_front(Method::Search, Budget::Iterations(3_030));
        let (mut run, clock) = (start(&scenario, request.clone()), ticking());
        let mut streamed: Front = Front::default();
        let progress = loop {
            let progress = run.advance(&clock, clock() + 0.003);
            streamed.extend(run.take_new_plans());
            assert!(run.finish().is_ok());
            if progress.finished {
                break progress;
            }
        };
        assert_eq!(progress.iterations, 3_030);
        assert_eq!(run.finish().unwrap(), in_one_go(&scenario, request));
        assert!(run.take_new_plans().is_empty());
        streamed.plans().iter().for_each(|plan| assert_passes(&scenario, plan));
        for plan in run.finish().unwrap().plans() {
            assert!(!streamed.admits(plan.makespan_seconds, plan.cost));
        }
    }
}

#[test]
fn the_first_plan_comes_before_any_search() {
    let mut run = start(&generate::campus(20, 1), Request::new(Method::Search, Objective::Time));
    assert_eq!(run.finish().unwrap_err().reasons[0].key, "search-not-begun");
    let progress = run.advance(&|| 0.0, f64::INFINITY);
    assert_eq!((progress.iterations, progress.finished), (0, false));
    assert_eq!(run.take_new_plans().len(), 1);
}

#[test]
fn it_pauses_and_ends_by_the_callers_clock() {
    let mut run =
        start(&generate::campus(10, 1), whole_front(Method::Search, Budget::Seconds(0.1)));
    let clock = ticking();
    run.advance(&clock, 0.0);
    let paused = run.advance(&clock, 0.025);
    assert_eq!((paused.fraction, paused.finished), (0.25, false));
    assert!(run.advance(&clock, f64::INFINITY).finished);
    assert_eq!(clock(), 0.101);
}

#[test]
fn an_empty_or_senseless_budget_still_gives_the_first_plan() {
    let seconds = [0.0, -1.0, f64::NAN].map(Budget::Seconds);
    for budget in seconds.into_iter().chain([Budget::Iterations(0)]) {
        let front = in_one_go(&generate::campus(8, 1), whole_front(Method::Search, budget));
        assert!(!front.plans().is_empty());
    }
}

#[test]
fn threads_differ_and_the_first_runs_the_request_itself() {
    let (scenario, request) =
        (generate::campus(30, 1), whole_front(Method::Search, Budget::Iterations(1_000)));
    assert_eq!(request.for_thread(0), request);
    assert_eq!(request.for_thread(1).objective, Objective::Time);
    assert_ne!(in_one_go(&scenario, request.for_thread(2)), in_one_go(&scenario, request));
}

#[test]
fn savings_gives_its_plans_for_both_objectives() {
    let scenario = generate::campus(20, 2);
    let problem = Problem::new(scenario.clone()).unwrap();
    let both: Front =
        Objective::BOTH.map(|it| savings::solve(&problem, it).unwrap()).into_iter().collect();
    assert_eq!(both.plans().len(), 2);
    assert_eq!(in_one_go(&scenario, whole_front(Method::Savings, Budget::Seconds(0.0))), both);
}

#[test]
fn the_exact_method_offers_unproven_plans_and_then_proves() {
    let mut run = start(&generate::campus(6, 1), whole_front(Method::Exact, Budget::Seconds(0.0)));
    run.advance(&|| 0.0, f64::INFINITY);
    assert_eq!(run.take_new_plans()[0].proven_optimal, Some(false));
    while !run.advance(&|| 0.0, f64::INFINITY).finished {}
    let front = run.finish().unwrap();
    assert!(front.plans().iter().all(|plan| plan.proven_optimal == Some(true)));
    assert_eq!(run.take_new_plans(), front.plans());
}

#[test]
fn what_cannot_be_done_is_turned_down_before_any_work() {
    let refusal = |scenario: Scenario, method| {
        let request = Request::new(method, Objective::Cost);
        Run::new(Arc::new(Problem::new(scenario).unwrap()), request).err().map(|it| it.kind)
    };
    assert_eq!(refusal(generate::campus(40, 1), Method::Exact), Some(NoPlanKind::Refused));
    let mut no_fleet = generate::campus(8, 1);
    no_fleet.fleet.iter_mut().for_each(|kind| kind.count = 0);
    assert_eq!(refusal(no_fleet, Method::Search), Some(NoPlanKind::Impossible));
}
