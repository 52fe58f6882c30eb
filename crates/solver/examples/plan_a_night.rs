//! Plans a night on a generated campus and prints the trade-off between time and cost.
//!
//! `cargo run --release -p denge-solver --example plan_a_night`

use std::error::Error;
use std::sync::Arc;
use std::time::Instant;

use denge_solver::run::{Budget, Method, Request, Run};
use denge_solver::{Objective, Problem, generate};

fn main() -> Result<(), Box<dyn Error>> {
    let problem = Arc::new(Problem::new(generate::campus(15, 1))?);
    let mut request = Request::new(Method::Search, Objective::Cost);
    request.whole_front = true;
    request.budget = Budget::Seconds(1.0);

    // The solver has no clock of its own.
    let began = Instant::now();
    let clock = || began.elapsed().as_secs_f64();
    let mut run = Run::new(problem, request)?;
    while !run.advance(&clock, clock() + 0.25).finished {
        println!("{:.2} s: {} new plans", clock(), run.take_new_plans().len());
    }

    for plan in run.finish()?.plans() {
        let (minutes, vehicles) = (plan.makespan_seconds / 60.0, plan.tours.len());
        println!("{minutes:5.1} min at a cost of {:5.1}, with {vehicles} vehicles", plan.cost);
    }
    Ok(())
}
