//! Runs the search for a number of iterations, and checks every plan.
#![allow(dead_code, reason = "each test file uses its own part")]

use std::sync::Arc;

use denge_core::run::{Budget, Method, PartSolver, Request, Run};
use denge_core::{Front, NoPlan, Objective, Plan, Problem, Scenario, checker, generate};

pub fn request(objective: Objective, whole_front: bool, iterations: u64) -> Request {
    let mut request = Request::new(Method::Search, objective);
    request.whole_front = whole_front;
    request.budget = Budget::Iterations(iterations);
    request
}

pub fn solve(scenario: &Scenario, request: Request) -> Result<Front, NoPlan> {
    solve_in_parts(scenario, request, 1)
}

/// With more than one thread, each part travels as JSON, as between workers.
pub fn solve_in_parts(
    scenario: &Scenario,
    request: Request,
    threads: usize,
) -> Result<Front, NoPlan> {
    let problem = Arc::new(Problem::new(scenario.clone()).unwrap());
    let (mut solver, mut run) = (PartSolver::new(problem.clone()), Run::new(problem, request)?);
    let clock = || 0.0;
    loop {
        let parts = if threads > 1 { run.share(&clock, threads) } else { Vec::new() };
        let send = |part| serde_json::from_str(&serde_json::to_string(&part).unwrap()).unwrap();
        let parts: Vec<_> =
            parts.into_iter().map(|it| send(solver.improve(send(it), &clock))).collect();
        let progress =
            if parts.is_empty() { run.advance(&clock, 0.0) } else { run.take_back(&clock, parts) };
        if progress.finished {
            break;
        }
    }
    let front = run.finish().inspect_err(|no_plan| {
        assert_ne!(no_plan.reasons[0].key, "check-failed", "{no_plan}\n{}", scenario.to_json());
    })?;
    assert!(front.plans().iter().all(|plan| checker::check(scenario, plan).is_feasible()));
    Ok(front)
}

pub fn best(scenario: &Scenario, objective: Objective, iterations: u64) -> Plan {
    solve(scenario, request(objective, false, iterations)).unwrap().into_plans().remove(0)
}

/// A generated city with a few vans, a three-hour shift and far more work than that holds.
pub fn city_night(stations: usize, vans: u32, seed: u64) -> Scenario {
    let mut night = generate::city(stations, seed);
    night.fleet.truncate(1);
    night.fleet[0] = night.fleet[0].clone().holding(16, 10).with(|van| van.count = vans);
    (night.rules.partial_service, night.rules.reloads) = (true, true);
    (night.rules.shift_seconds, night.depots[0].room) = (Some(3.0 * 3600.0), Some(0));
    (night.seconds_per_stop, night.seconds_per_reload) = (90.0, 300.0);
    for (station, number) in night.stations.iter_mut().zip(0_u32..) {
        let worth = |done| f64::from(2 + number % 5) / f64::from(2 + done);
        station.bike_worth =
            denge_core::BikeWorth::List((0..station.imbalance.unsigned_abs()).map(worth).collect());
        station.broken = u32::from(number % 7 == 0);
    }
    night
}
