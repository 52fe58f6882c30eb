//! Turns the flags of `solve` and `pareto` into a run.

use std::sync::Arc;
use std::thread;

use denge_core::run::{Budget, Method, Request};
use denge_core::{Front, Objective, Problem, exact};

use crate::arguments::Job;
use crate::console::Failure;
use crate::threads;

const MOST_DEFAULT_THREADS: usize = 8;

/// The plans that the job asks for: the whole front when there is no `objective`.
pub fn job(
    problem: &Arc<Problem>,
    job: &Job,
    objective: Option<Objective>,
) -> Result<Front, Failure> {
    // A budget is a wish to search: a proof takes as long as it takes.
    let wants_search = job.seconds.is_some() || job.iterations.is_some();
    let method = job.method.unwrap_or_else(|| {
        match !wants_search
            && exact::SUPPORT.check(problem.scenario()).is_ok()
            && exact::estimate(problem).is_quick()
        {
            true => Method::Exact,
            false => Method::Search,
        }
    });
    let mut request = Request::new(
        method,
        objective.unwrap_or_else(|| Objective::default_for(problem.scenario())),
    );
    request.whole_front = objective.is_none();
    request.seed = job.seed;
    let usual_seconds = (problem.places() as f64 / 100.0).clamp(1.0, 10.0);
    let usual_seconds = usual_seconds * if request.whole_front { 2.0 } else { 1.0 };
    let by_clock = Budget::Seconds(job.seconds.unwrap_or(usual_seconds));
    request.budget = job.iterations.map_or(by_clock, Budget::Iterations);
    if method == Method::Exact && job.seconds.is_some() && !request.whole_front {
        return threads::prove(problem, &request);
    }
    let cores = || thread::available_parallelism().map_or(1, usize::from).min(MOST_DEFAULT_THREADS);
    let threads = match (method, job.iterations) {
        (Method::Search, None) => job.threads.unwrap_or_else(cores),
        // The plan then does not depend on the machine.
        (Method::Search, Some(_)) => job.threads.unwrap_or(1),
        _ => 1,
    };
    threads::run(problem, &request, threads)
}
