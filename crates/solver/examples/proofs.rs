//! Measures the proofs on scenario files, a line for each:
//!
//! ```text
//! cargo run --release -p denge-solver --example proofs -- WHAT FILE...
//! ```
//!
//! `WHAT` is `front`, `optima`, `bounds`, a model such as `mms`, or one such as `mms-published`.

#[path = "../tests/milp_support/mod.rs"]
mod milp_support;

use std::error::Error;
use std::sync::Arc;
use std::time::Instant;

use denge_solver::milp::{self, Form, Model, ModelKind, Verdict};
use denge_solver::run::{Budget, Method, Request, Run};
use denge_solver::{Objective, Plan, Problem, Scenario, bound};
use milp_support::Highs;

const MODEL_SECONDS: f64 = 10.0;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (what, files) = arguments.split_first().ok_or("usage: proofs WHAT FILE...")?;
    let (mut highs, mut gaps) = (None, Vec::new());
    for file in files {
        let problem = Problem::new(Scenario::from_json(&std::fs::read_to_string(file)?)?)?;
        let (problem, began) = (Arc::new(problem), Instant::now());
        let result = match what.as_str() {
            "front" => run(&problem, Method::Exact, None).map(|it| format!("{} plans", it.len())),
            "optima" => optima(&problem),
            "bounds" => Ok(format!("{:?}", bound::lower_bounds(&problem))),
            model => solve(&problem, model, highs.get_or_insert_with(Highs::start), &mut gaps),
        };
        let result = result.unwrap_or_else(|error| error.to_string());
        println!("{}\t{:.3} s\t{result}", problem.scenario().name, began.elapsed().as_secs_f64());
    }
    if !gaps.is_empty() {
        let proven = gaps.iter().filter(|&&gap| gap == 0.0).count();
        let mean = 100.0 * gaps.iter().sum::<f64>() / gaps.len() as f64;
        println!("proven: {proven} of {}; mean gap: {mean:.1}%", gaps.len());
    }
    Ok(())
}

/// A run as the app makes it; the exact method begins with a short search of its own.
fn run(problem: &Arc<Problem>, method: Method, objective: Option<Objective>) -> Outcome<Vec<Plan>> {
    let mut request = Request::new(method, objective.unwrap_or_default());
    (request.whole_front, request.budget) = (objective.is_none(), Budget::Iterations(20_000));
    let mut run = Run::new(Arc::clone(problem), request)?;
    while !run.advance(&|| 0.0, f64::INFINITY).finished {}
    Ok(run.finish()?.into_plans())
}

fn optima(problem: &Arc<Problem>) -> Outcome<String> {
    let began = Instant::now();
    let seconds = run(problem, Method::Exact, Some(Objective::Time))?[0].makespan_seconds;
    let took = began.elapsed().as_secs_f64();
    let cost = run(problem, Method::Exact, Some(Objective::Cost))?[0].cost;
    Ok(format!("time {seconds:.4} (after {took:.3} s)	cost {cost:.4}"))
}

/// A run without a plan counts as a gap of 100%.
fn solve(
    problem: &Arc<Problem>,
    name: &str,
    highs: &mut Highs,
    gaps: &mut Vec<f64>,
) -> Outcome<String> {
    let (kind, form): (ModelKind, _) = match name.strip_suffix("-published") {
        Some(name) => (name.parse()?, Form::AsPublished),
        None => (name.parse()?, Form::Strengthened),
    };
    let objective = kind.objective();
    let model =
        Model::new(problem, kind, form, run(problem, Method::Search, Some(objective))?.first())?;
    let report = highs.solve(&model, MODEL_SECONDS).pop().ok_or("no report")?;
    let plan = report.columns.map(|columns| milp::decode(problem, &columns)).transpose()?;
    let bound = report.bound.unwrap_or(0.0);
    let gap = plan.as_ref().map_or(1.0, |plan| Verdict::new(plan, objective, bound).gap);
    gaps.push(gap);
    let value = plan.map_or(f64::NAN, |plan| objective.of(&plan));
    let (status, seconds, rows) = (report.status, report.seconds, model.size().rows);
    Ok(format!(
        "{rows} rows\t{status} after {seconds:.1} s\t{value:.3} >= {bound:.3}\tgap {:.1}%",
        100.0 * gap
    ))
}
