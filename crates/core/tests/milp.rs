//! The four models, solved by real HiGHS, against brute force and the dynamic programme.

mod exact_support;
mod milp_support;

use denge_core::milp::{self, Form, Model, ModelKind, Verdict};
use denge_core::{NoPlanKind, Objective, Problem, Scenario, exact, generate, savings};
use exact_support::{brute_force, is_close, tiny};
use milp_support::Highs;

/// The problem of k-MMs and PZ-MM: one vehicle type and no swaps.
fn simplified(mut scenario: Scenario) -> Scenario {
    scenario.fleet.truncate(1);
    scenario.stations.iter_mut().for_each(|station| station.swaps = 0);
    scenario
}

fn tiny_problem(seed: u64, most_work: u64) -> Problem {
    let scenario = tiny(seed, most_work);
    Problem::new(if seed.is_multiple_of(2) { simplified(scenario) } else { scenario }).unwrap()
}

#[test]
fn every_model_in_both_forms_agrees_with_brute_force() {
    let (mut highs, mut solved, mut impossible) = (Highs::start(), [0; 4], 0);
    for seed in 0..70 {
        let problem = tiny_problem(seed, 5);
        let front = brute_force(&problem);
        for (kind, solved) in ModelKind::ALL.into_iter().zip(&mut solved) {
            let objective = kind.objective();
            let best = front.iter().map(|plan| objective.of(plan)).reduce(f64::min);
            let proven = exact::optimum(&problem, objective, &[]).ok();
            assert_eq!(proven.is_some(), best.is_some());
            // The worst end of the front makes a start that HiGHS has to improve on.
            let start = if objective == Objective::Time { front.last() } else { front.first() };
            let forms = [
                (Form::AsPublished, None),
                (Form::Strengthened, None),
                (Form::Strengthened, start),
            ];
            for (form, start) in forms {
                let Ok(model) = Model::new(&problem, kind, form, start) else { continue };
                let (reports, case) =
                    (highs.solve(&model, 60.0), format!("{seed} {kind} {form:?}"));
                let result = reports.last().unwrap();
                let Some(best) = best else {
                    assert_eq!(result.status, "infeasible", "{case}");
                    impossible += 1;
                    continue;
                };
                assert_eq!(result.status, "optimal", "{case}");
                for report in &reports {
                    assert!(report.bound.unwrap_or(0.0) <= best + 1e-4, "{case}");
                    report
                        .columns
                        .iter()
                        .for_each(|it| drop(milp::decode(&problem, it).expect(&case)));
                }
                let plan = milp::decode(&problem, result.columns.as_ref().unwrap()).unwrap();
                assert!(is_close(objective.of(&plan), best), "{case}: {plan:?} is not {best}");
                assert!(is_close(objective.of(proven.as_ref().unwrap()), best), "{case}");
                assert!(Verdict::new(&plan, objective, result.bound.unwrap()).is_proven, "{case}");
                *solved += 1;
            }
        }
    }
    assert!(solved.iter().all(|&count| count > 60) && impossible > 0, "{solved:?} {impossible}");
}

/// The first row of an LP file that these values break.
fn broken_row(lp: &str, values: &[(String, f64)]) -> Option<String> {
    let rows = lp.split("Subject To").nth(1)?.split("Generals").next()?.split("Binaries").next()?;
    let (mut words, mut name, mut sum, mut factor) = (rows.split_whitespace(), "", 0.0, 1.0);
    while let Some(word) = words.next() {
        match (word, word.parse::<f64>()) {
            ("+" | "-", _) => factor = if word == "+" { 1.0 } else { -1.0 },
            ("<=" | "=" | ">=", _) => {
                let excess = sum - words.next()?.parse::<f64>().unwrap();
                if (word != ">=" && excess > 1e-7) || (word != "<=" && excess < -1e-7) {
                    return Some(name.into());
                }
            }
            (_, Ok(number)) => factor *= number,
            _ if word.ends_with(':') => (name, sum) = (word, 0.0),
            _ => sum += factor * values.iter().find(|it| it.0 == word).map_or(0.0, |it| it.1),
        }
    }
    None
}

#[test]
fn no_strengthening_cuts_off_a_plan() {
    let mut checked = 0;
    for seed in 0..300 {
        let problem = tiny_problem(seed, 12);
        let mut plans = exact::front(&problem, &[]).unwrap_or_default();
        plans.extend(savings::solve(&problem, Objective::Cost));
        for (plan, kind) in plans.iter().flat_map(|plan| ModelKind::ALL.map(|kind| (plan, kind))) {
            let Ok(model) = Model::new(&problem, kind, Form::Strengthened, Some(plan)) else {
                continue;
            };
            let (lp, start) = (model.to_lp(), model.start().unwrap());
            assert_eq!(broken_row(&lp, &start), None, "{seed} {kind}");
            assert!(broken_row(&lp, &start[1..]).is_some());
            let decoded = milp::decode(&problem, &start).unwrap();
            assert!(decoded.cost <= plan.cost + 1e-9, "{seed} {kind}");
            checked += 1;
        }
    }
    assert!(checked > 1000);
}

#[test]
fn rows_bear_the_numbers_of_the_papers_equations() {
    let problem = Problem::new(generate::figure_two()).unwrap();
    let lp = |kind| Model::new(&problem, kind, Form::AsPublished, None).unwrap().to_lp();
    let (time, cost) = (lp(ModelKind::Mms), lp(ModelKind::Mmm));
    for equation in [1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12] {
        assert!([&time, &cost].iter().all(|lp| lp.contains(&format!("\n e{equation}_"))));
    }
    assert!(time.contains(" e13_1: + t_1_0 - T <= 0") && time.contains(" e19: + T"));
    assert!(!cost.contains(" e13_") && cost.contains(" e20:"));
}

#[test]
fn the_estimate_is_close_to_the_built_size() {
    let problem = Problem::new(simplified(generate::campus(10, 1))).unwrap();
    for kind in ModelKind::ALL {
        assert_eq!(kind.to_string().parse(), Ok(kind));
        let guess = milp::estimate(&problem, kind).unwrap();
        let size = Model::new(&problem, kind, Form::AsPublished, None).unwrap().size();
        assert_eq!((guess.nodes, guess.binaries), (size.nodes, size.binaries));
        assert!(
            guess.columns.abs_diff(size.columns) <= 1
                && guess.rows.abs_diff(size.rows) < size.rows / 20
        );
    }
}

#[test]
fn what_a_model_cannot_take_is_refused_by_name() {
    let keys = |scenario: Scenario, kind| {
        let refusal = milp::estimate(&Problem::new(scenario).unwrap(), kind)
            .and_then(|size| size.check_for_tab())
            .unwrap_err();
        assert_eq!(refusal.kind, NoPlanKind::Refused);
        refusal.reasons.into_iter().map(|reason| reason.key).collect::<Vec<_>>()
    };
    for kind in [ModelKind::KMms, ModelKind::PzMm] {
        assert_eq!(keys(generate::figure_two(), kind), ["model-one-type", "model-no-swaps"]);
    }
    assert_eq!(keys(generate::campus(120, 1), ModelKind::Mms), ["model-too-large-for-tab"]);
    assert_eq!(keys(generate::city(2000, 1), ModelKind::Mmm), ["model-too-large"]);
}

#[test]
fn a_solution_that_is_no_plan_is_an_error() {
    let problem = Problem::new(generate::figure_two()).unwrap();
    let key = |names: &[&str]| {
        let columns: Vec<_> = names.iter().map(|name| (name.to_string(), 1.0)).collect();
        milp::decode(&problem, &columns).unwrap_err().key
    };
    assert_eq!(key(&["x_0_99_1"]), "model-unknown-column");
    assert_eq!(key(&["x_0_1_0"]), "model-unknown-column");
    assert_eq!(key(&["x_0_1_1", "x_1_2_1", "x_2_1_1"]), "check-failed");
}
