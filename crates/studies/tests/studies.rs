//! The studies' design, summaries and CSV.

use denge_core::milp::{self, Form};
use denge_core::run::Method;
use denge_core::{Objective, Problem, feasibility};
use denge_studies::summary::Sample;
use denge_studies::{Design, Outcome, SizeClass, Solver, Study, Totals, Trial, to_csv};

#[test]
fn every_trial_has_a_plan_and_suits_its_model() {
    for class in SizeClass::ALL {
        let trials = Design { class, count: 30, seed: u32::MAX, ..Design::default() }.trials();
        assert_eq!(trials.len(), 30 * 13);
        assert_eq!(trials[0].stations..=trials.last().unwrap().stations, class.stations());
        for trial in trials {
            let problem = Problem::new(trial.scenario()).unwrap();
            feasibility::check(problem.scenario()).unwrap();
            if let Solver::Model(kind) = trial.solver {
                milp::estimate(&problem, kind).unwrap().check_for_tab().unwrap();
                assert_eq!(Some(kind.objective()), trial.objective);
            }
        }
    }
}

fn trials(study: Study, count: u32) -> Vec<Trial> {
    Design { count, only: Some(study), seconds: 5.0, ..Design::default() }.trials()
}

fn outcome(trial: Trial, plans: &[(f64, f64)]) -> Outcome {
    let plans = plans.iter().map(|&(makespan_seconds, cost)| Totals { makespan_seconds, cost });
    Outcome { trial, plans: plans.collect(), gap: None, proven: false, seconds: 0.5 }
}

#[test]
fn comparisons_pair_instances_and_skip_those_without_a_plan_or_a_difference() {
    let [model, savings, _] = Solver::rivals(Objective::Cost);
    let mut outcomes = Vec::new();
    let costs = [
        (model, [None, Some(10.0), Some(20.0), Some(0.3)]),
        (savings, [99.0, 20.0, 25.0, 0.1 + 0.2].map(Some)),
    ];
    for (solver, costs) in costs {
        let own = trials(Study::Methods, 4)
            .into_iter()
            .filter(|it| it.solver == solver && it.objective == Some(Objective::Cost));
        outcomes.extend(
            own.zip(costs).map(|(trial, cost)| outcome(trial, cost.map(|it| (1.0, it)).as_slice())),
        );
    }
    let [model, savings] =
        [model, savings].map(|solver| Sample::of(&outcomes, &|it| it.solver == solver));
    assert_eq!((model.solved(), savings.solved()), (3, 4));
    assert!((savings.mean_above(&model).unwrap() - 1.25 / 3.0).abs() < 1e-12);
    let test = savings.test_above(&model, Outcome::value).unwrap();
    assert_eq!((test.pairs, test.p), (2, 0.25));
    assert_eq!(model.test_above(&savings, Outcome::value).unwrap().p, 1.0);
    assert_eq!(model.mean(&|it| it.gap), None);
}

#[test]
fn the_csv_has_a_row_for_each_end_of_a_front() {
    let front = Trial { solver: Solver::Method(Method::Exact), ..trials(Study::Extremes, 1)[0] };
    let outcomes = [
        Outcome { proven: true, ..outcome(front, &[(60.0, 9.0), (70.0, 8.0), (90.5, 7.25)]) },
        outcome(trials(Study::Formulations, 1)[1], &[]),
    ];
    let csv = to_csv(&outcomes, Form::AsPublished);
    let rows = [
        "3,1,8,100,,time,exact,,optimal,60,9,,0.5,0.5",
        "3,1,8,100,,cost,exact,,optimal,90.5,7.25,,0.5,0.5",
        "1,1,8,100,2,time,PZ-MM,as-published,unsolved,,,,0.5,5",
    ];
    assert_eq!(csv.lines().skip(1).collect::<Vec<_>>(), rows);
    assert!(csv.lines().all(|line| line.split(',').count() == 14));
}
