//! The benchmark's harness: times one run on one thread, in slices as the app's worker does.
//!
//! Reads a [`Job`] as JSON on standard input, and writes an [`Outcome`] to standard output.

use std::cell::Cell;
use std::error::Error;
use std::io;
use std::sync::Arc;
use std::time::Instant;

use denge_solver::run::{Request, Run};
use denge_solver::{Front, Plan, Problem, Scenario};
use serde::{Deserialize, Serialize};

const SLICE_SECONDS: f64 = 0.02;

#[derive(Deserialize)]
struct Job {
    scenario: Scenario,
    request: Request,
    /// A proven optimum. The solver never sees it; the harness only stops waiting once it is met.
    enough: Option<f64>,
}

#[derive(Default, Serialize)]
struct Outcome {
    plans: Vec<Plan>,
    first_plan_seconds: Option<f64>,
    /// The longest that the caller had to wait once there was a plan.
    longest_slice_seconds: f64,
    seconds: f64,
    iterations: u64,
    /// Known on Linux only.
    peak_kilobytes: Option<u64>,
}

fn main() -> Result<(), Box<dyn Error>> {
    let job: Job = serde_json::from_str(&io::read_to_string(io::stdin())?)?;
    let objective = job.request.objective;
    let began = Instant::now();
    let queued = Cell::new(0.0);
    let queued_before = queued_seconds();
    let clock = || began.elapsed().as_secs_f64() - queued.get();
    let mut run = Run::new(Arc::new(Problem::new(job.scenario)?), job.request)?;
    let mut outcome = Outcome::default();
    loop {
        let slice_began = clock();
        let progress = run.advance(&clock, slice_began + SLICE_SECONDS);
        let plans = run.take_new_plans();
        queued.set(queued_seconds() - queued_before);
        (outcome.seconds, outcome.iterations) = (clock(), progress.iterations);
        if outcome.first_plan_seconds.is_some() {
            let slice = outcome.seconds - slice_began;
            outcome.longest_slice_seconds = outcome.longest_slice_seconds.max(slice);
        } else if !plans.is_empty() {
            outcome.first_plan_seconds = Some(outcome.seconds);
        }
        let is_enough = |plan: &Plan| job.enough.is_some_and(|value| objective.of(plan) <= value);
        if progress.finished || plans.iter().any(is_enough) {
            break;
        }
    }
    outcome.plans = run.finish().map(Front::into_plans).unwrap_or_default();
    outcome.peak_kilobytes = peak_kilobytes();
    println!("{}", serde_json::to_string(&outcome)?);
    Ok(())
}

/// How long this thread has waited for a core. Leaving that out keeps a busy machine from
/// shortening a run. It is 0 where the system does not tell.
fn queued_seconds() -> f64 {
    let counters = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap_or_default();
    let nanoseconds = counters.split_whitespace().nth(1).and_then(|word| word.parse::<f64>().ok());
    nanoseconds.unwrap_or(0.0) / 1e9
}

fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find(|line| line.starts_with("VmHWM:"))?;
    line.split_whitespace().nth(1)?.parse().ok()
}
