//! Fronts of plans, and a plan's own clock.

mod common;

use common::samples::{PLAN, SCENARIO};
use common::{MEDIUM, any_rules, assert_close, feasible};
use denge_core::schedule::schedule;
use denge_core::{Front, Objective, PLAN_VERSION, Plan, Problem, Scenario, savings};

fn plan((makespan_seconds, cost): (f64, f64)) -> Plan {
    let (version, tours) = (PLAN_VERSION, Vec::new());
    Plan::of_tours(version, tours).with(|new| {
        new.makespan_seconds = makespan_seconds;
        new.cost = cost;
    })
}

#[test]
fn a_front_holds_exactly_the_undominated_plans_fastest_first() {
    let random = &mut fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let all: Vec<(u8, u8)> = (0..12).map(|_| (random.u8(..8), random.u8(..8))).collect();
        let mut front = Front::default();
        for &(seconds, cost) in &all {
            let values = (seconds.into(), cost.into());
            assert_eq!(front.admits(values.0, values.1), front.insert(plan(values)));
        }
        let mut best = all.clone();
        best.retain(|a| !all.iter().any(|b| b != a && b.0 <= a.0 && b.1 <= a.1));
        best.sort_unstable();
        best.dedup();
        let expected: Vec<Plan> = best.iter().map(|it| plan((it.0.into(), it.1.into()))).collect();
        assert_eq!(front.plans(), expected);
        assert_eq!(front.best(Objective::Time), expected.first());
        assert_eq!(front.best(Objective::Cost), expected.last());
    }
}

#[test]
fn rounding_error_makes_no_new_point_but_a_proof_does() {
    let mut front = Front::from_iter([plan((100.0, 10.0))]);
    assert!(!front.insert(plan((100.0 - 1e-12, 10.0 + 1e-13))));
    let proven = plan((100.0, 10.0)).with(|new| new.proven_optimal = Some(true));
    assert!(front.insert(proven.clone()));
    assert!(!front.insert(plan((100.0, 10.0))));
    assert_eq!(front.plans(), [proven]);
}

#[test]
fn a_schedule_times_each_stop() {
    let problem = Problem::new(Scenario::from_json(SCENARIO).unwrap()).unwrap();
    let tours = schedule(&problem, &Plan::from_json(PLAN, problem.scenario()).unwrap());
    let times = |it: &denge_core::schedule::TimedStop| {
        (it.arrival.round(), it.departure.round(), it.load_after)
    };
    let stops: Vec<_> = tours[0].stops.iter().map(times).collect();
    assert_eq!(stops, [(100.0, 280.0, 3), (400.0, 490.0, 1)]);
    assert_eq!(tours[0].label(&problem), "van 1");
}

#[test]
fn schedules_and_routes_agree_with_their_plan() {
    for scenario in feasible(any_rules, MEDIUM, 200) {
        let problem = Problem::new(scenario).unwrap();
        let Ok(plan) = savings::solve(&problem, Objective::Time) else { continue };
        let tours = schedule(&problem, &plan);
        assert_close(
            tours.iter().map(|tour| tour.seconds).fold(0.0, f64::max),
            plan.makespan_seconds,
        );
        assert_close(tours.iter().map(|tour| tour.cost).sum(), plan.cost);
        assert_eq!(Plan::from_routes(&problem, &plan.routes(&problem)), plan);
    }
}
