//! Runs a method on threads, with a progress bar where there is a terminal.

use std::sync::Arc;
use std::thread;
use std::time::Instant;

use denge_core::run::{Budget, Method, Request, Run};
use denge_core::{Front, NoPlan, Objective, Problem, exact};
use denge_text::msg;
use indicatif::{ProgressBar, ProgressStyle};

use crate::arguments::Job;
use crate::console::Failure;

const MOST_DEFAULT_THREADS: usize = 8;
const PROGRESS_STEPS: u64 = 1000;
const SLICE_SECONDS: f64 = 0.2;

/// The plans that the job asks for: the whole front when there is no `objective`.
pub fn job(
    problem: &Arc<Problem>,
    job: &Job,
    objective: Option<Objective>,
) -> Result<Front, Failure> {
    // A budget is a wish to search: a proof takes as long as it takes.
    let wants_search = job.seconds.is_some() || job.iterations.is_some();
    let method =
        job.method.unwrap_or_else(|| match !wants_search && exact::estimate(problem).is_quick() {
            true => Method::Exact,
            false => Method::Search,
        });
    let mut request = Request::new(method, objective.unwrap_or_default());
    request.whole_front = objective.is_none();
    request.seed = job.seed;
    let usual_seconds = (problem.places() as f64 / 100.0).clamp(1.0, 10.0);
    let usual_seconds = usual_seconds * if request.whole_front { 2.0 } else { 1.0 };
    let by_clock = Budget::Seconds(job.seconds.unwrap_or(usual_seconds));
    request.budget = job.iterations.map_or(by_clock, Budget::Iterations);
    let cores = || thread::available_parallelism().map_or(1, usize::from).min(MOST_DEFAULT_THREADS);
    let threads = match (method, job.iterations) {
        (Method::Search, None) => job.threads.unwrap_or_else(cores),
        // The plan then does not depend on the machine.
        (Method::Search, Some(_)) => job.threads.unwrap_or(1),
        _ => 1,
    };
    on_threads(problem, &request, threads)
}

pub fn on_threads(
    problem: &Arc<Problem>,
    request: &Request,
    threads: usize,
) -> Result<Front, Failure> {
    let style = ProgressStyle::with_template("{bar:40} {percent:>3}% {elapsed}");
    let bar = ProgressBar::new(PROGRESS_STEPS).with_style(style.expect("the template is sound"));
    let began = Instant::now();
    let work = |index: usize| {
        let clock = || began.elapsed().as_secs_f64();
        let mut run = Run::new(problem.clone(), request.for_thread(index))?;
        loop {
            let progress = run.advance(&clock, clock() + SLICE_SECONDS);
            if progress.finished {
                return run.finish();
            } else if index == 0 {
                bar.set_position((progress.fraction * PROGRESS_STEPS as f64) as u64);
            }
        }
    };
    let answers = thread::scope(|scope| {
        let spawn = |index| thread::Builder::new().spawn_scoped(scope, move || work(index));
        let others = (1..threads).map(spawn).collect::<Result<Vec<_>, _>>()?;
        let join = |other: thread::ScopedJoinHandle<_>| {
            other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        Ok::<_, std::io::Error>([work(0)].into_iter().chain(others.into_iter().map(join)).collect())
    });
    bar.finish_and_clear();
    Ok(merge(answers.map_err(|error| msg!("cli-no-thread", cause = error.to_string()))?)?)
}

/// All threads' plans, or else the first thread's reason for having none.
fn merge(mut answers: Vec<Result<Front, NoPlan>>) -> Result<Front, NoPlan> {
    if answers.iter().all(Result::is_err) {
        return answers.swap_remove(0);
    }
    Ok(answers.into_iter().flatten().flat_map(Front::into_plans).collect())
}
