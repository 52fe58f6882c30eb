//! Under the rules of version 2, no plan of a plain enumeration beats the exact method, and no
//! bound passes its optima.

mod exact_support;
mod night_support;

use denge_core::{Front, NoPlanKind, Objective, Plan, Problem, Scenario, TradeOff};
use denge_core::{bound, checker, exact};
use exact_support::{is_close, tiny};
use night_support::{every_tour, tiny_night, units};

fn proven(trade_off: TradeOff, plans: Result<Vec<Plan>, denge_core::NoPlan>) -> Front {
    let plans = plans.inspect_err(|it| assert_eq!(it.kind, NoPlanKind::Impossible, "{it}"));
    Front::of(trade_off, plans.unwrap_or_default())
}

#[test]
fn no_plan_of_an_enumeration_beats_a_front() {
    let (mut points, mut met) = (0, 0);
    for seed in 0..120 {
        let problem = tiny_night(seed, 4);
        let by_service = proven(TradeOff::ServiceCost, exact::service_front(&problem, &[]));
        let by_time = proven(TradeOff::TimeCost, exact::front(&problem, &[]));
        let tours = every_tour(&problem, if problem.rules().reloads { 3 } else { 4 });
        let mut enumerated = Front::<Plan>::of(TradeOff::ServiceCost, []);
        let (work, service) = (problem.scenario().work(), |it| Objective::Service.of(it));
        let none = Plan::from_routes(&problem, &[]);
        let tours: Vec<_> = tours.iter().chain([&none]).map(|it| (it, units(it))).collect();
        for (at, &(a, a_units)) in tours.iter().enumerate() {
            let partners =
                if problem.scenario().vehicle_count() > 1 { at } else { tours.len() - 1 };
            for &(b, b_units) in tours[partners..].iter().filter(|it| a_units + it.1 <= work) {
                let (cost, seconds) = (a.cost + b.cost, a.makespan_seconds.max(b.makespan_seconds));
                let is_faster = a_units + b_units == work && by_time.admits(seconds, cost);
                if !is_faster && !enumerated.admits(cost, service(a) + service(b)) {
                    continue;
                }
                let plan = Plan::of_tours(2, [&a.tours[..], &b.tours[..]].concat());
                if checker::check(problem.scenario(), &plan).is_feasible() {
                    assert!(!is_faster, "seed {seed}: {plan:?}");
                    enumerated.insert(plan.with_totals(problem.scenario()));
                }
            }
        }
        for plan in enumerated.plans().iter().filter(|it| Objective::Service.of(it) > 0.0) {
            assert!(
                !by_service.admits(plan.cost, Objective::Service.of(plan)),
                "seed {seed}: {plan:?}"
            );
        }
        points += by_service.plans().len();
        met += by_service
            .plans()
            .iter()
            .filter(|it| !enumerated.admits(it.cost, Objective::Service.of(it)))
            .count();
    }
    assert!(points > 140 && met * 10 > points * 9, "the enumeration reaches {met} of {points}");
}

#[test]
fn optima_are_the_ends_of_the_fronts_and_no_bound_passes_them() {
    let mut gaps = Vec::new();
    for seed in 0..300 {
        let problem = tiny_night(seed, 5 + seed % 5);
        let by_service = proven(TradeOff::ServiceCost, exact::service_front(&problem, &[]));
        let by_time = proven(TradeOff::TimeCost, exact::front(&problem, &[]));
        let ends = [
            (Objective::Service, &by_service),
            (Objective::Time, &by_time),
            (Objective::Cost, &by_time),
        ];
        for (objective, front) in ends {
            let Some(end) = front.best(objective) else { continue };
            let best =
                exact::optimum(&problem, objective, &front.plans()[..seed as usize % 2]).unwrap();
            for value in [objective, objective.other()] {
                assert!(is_close(value.of(&best), value.of(end)), "seed {seed}, {objective:?}");
            }
            let bounds = bound::bounds_on(&problem, &[objective]);
            let (bound, value) = (bounds.of(objective), objective.of(&best));
            let holds =
                if objective == Objective::Service { bound >= value } else { bound <= value };
            assert!(holds, "seed {seed}, {objective:?}: {bound} against {value}");
            gaps.push(bounds.gap(objective, &best));
        }
    }
    let mean = gaps.iter().sum::<f64>() / gaps.len() as f64;
    assert!(gaps.len() > 350 && mean < 0.25, "{} gaps, mean {mean}", gaps.len());
}

#[test]
fn both_methods_agree_on_the_papers_problem() {
    for seed in 0..300 {
        let scenario = tiny(seed, 8);
        let mut night = Scenario::clone(&scenario);
        // Room that no plan fills makes it a night, and changes nothing.
        night.depots[0].room = Some(100);
        let [paper, night] = [scenario, night]
            .map(|it| proven(TradeOff::TimeCost, exact::front(&Problem::new(it).unwrap(), &[])));
        let same = |(a, b): (&Plan, &Plan)| {
            is_close(a.cost, b.cost) && is_close(a.makespan_seconds, b.makespan_seconds)
        };
        assert_eq!(paper.plans().len(), night.plans().len(), "seed {seed}");
        assert!(paper.plans().iter().zip(night.plans()).all(same), "seed {seed}");
    }
}
