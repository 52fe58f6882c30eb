//! Runs a request on threads, with a progress bar where there is a terminal.

use std::sync::Arc;
use std::time::Instant;
use std::{io, thread};

use denge_core::run::{PartSolver, Request, Run, gains_by_sharing};
use denge_core::{Front, NoPlan, Problem};
use denge_proofs::Proof;
use denge_text::msg;
use indicatif::{ProgressBar, ProgressStyle};

use crate::console::Failure;

const PROGRESS_STEPS: u64 = 1000;
const SLICE_SECONDS: f64 = 0.2;

pub fn run(problem: &Arc<Problem>, request: &Request, threads: usize) -> Result<Front, Failure> {
    let team = Team::new(problem, request, threads);
    let answer = if threads > 1 && gains_by_sharing(problem) { team.share() } else { team.race() };
    team.bar.finish_and_clear();
    Ok(answer.map_err(|error| msg!("cli-no-thread", cause = error.to_string()))??)
}

/// Proves for as long as the budget lasts, and shows the bound closing on the plan.
pub fn prove(problem: &Arc<Problem>, request: &Request) -> Result<Front, Failure> {
    let team = Team::new(problem, request, 1);
    let mut proof = Proof::new(problem.clone(), request.clone())?;
    loop {
        let now = proof.advance(&|| team.clock(), team.clock() + SLICE_SECONDS);
        if now.finished {
            team.bar.finish_and_clear();
            return Ok(Front::of(request.objective.trade_off(), [proof.finish()?]));
        }
        team.show(now.fraction);
        if let Some((value, bound)) = now.value.zip(now.bound) {
            team.bar.set_message(format!("{value:.2} | {bound:.2}"));
        }
    }
}

struct Team<'a> {
    problem: &'a Arc<Problem>,
    request: &'a Request,
    threads: usize,
    began: Instant,
    bar: ProgressBar,
}

impl<'a> Team<'a> {
    fn new(problem: &'a Arc<Problem>, request: &'a Request, threads: usize) -> Self {
        let style = ProgressStyle::with_template("{bar:40} {percent:>3}% {elapsed} {msg}");
        let bar =
            ProgressBar::new(PROGRESS_STEPS).with_style(style.expect("the template is sound"));
        Self { problem, request, threads, began: Instant::now(), bar }
    }

    fn clock(&self) -> f64 {
        self.began.elapsed().as_secs_f64()
    }

    fn show(&self, fraction: f64) {
        self.bar.set_position((fraction * PROGRESS_STEPS as f64) as u64);
    }

    /// A run for each thread. Gives all their plans, or else the first one's reason for having none.
    fn race(&self) -> io::Result<Result<Front, NoPlan>> {
        let clock = || self.clock();
        let mut answers = side_by_side(0..self.threads, |index| {
            let mut run = Run::new(self.problem.clone(), self.request.for_thread(index))?;
            loop {
                let progress = run.advance(&clock, clock() + SLICE_SECONDS);
                if progress.finished {
                    return run.finish();
                } else if index == 0 {
                    self.show(progress.fraction);
                }
            }
        })?;
        Ok(match answers.iter().flatten().next().map(Front::trade_off) {
            Some(it) => {
                Ok(Front::of(it, answers.into_iter().flatten().flat_map(Front::into_plans)))
            }
            None => answers.swap_remove(0),
        })
    }

    /// One run, whose plan the threads improve part by part.
    fn share(&self) -> io::Result<Result<Front, NoPlan>> {
        let clock = || self.clock();
        let mut run = match Run::new(self.problem.clone(), self.request.clone()) {
            Ok(run) => run,
            Err(no_plan) => return Ok(Err(no_plan)),
        };
        let mut solvers: Vec<_> =
            (0..self.threads).map(|_| PartSolver::new(self.problem.clone())).collect();
        loop {
            let parts = run.share(&clock, self.threads);
            let progress = if parts.is_empty() {
                run.advance(&clock, 0.0)
            } else {
                let tasks = solvers.iter_mut().zip(parts);
                run.take_back(
                    &clock,
                    side_by_side(tasks, |(solver, part)| solver.improve(part, &clock))?,
                )
            };
            if progress.finished {
                return Ok(run.finish());
            }
            self.show(progress.fraction);
        }
    }
}

/// Does the first task on this thread and each other on its own. The results come in order.
fn side_by_side<T: Send, R: Send>(
    mut tasks: impl Iterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> io::Result<Vec<R>> {
    let (first, work) = (tasks.next(), &work);
    thread::scope(|scope| {
        let spawn = |task| thread::Builder::new().spawn_scoped(scope, move || work(task));
        let others = tasks.map(spawn).collect::<io::Result<Vec<_>>>()?;
        let join = |other: thread::ScopedJoinHandle<R>| {
            other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        };
        Ok(first.map(work).into_iter().chain(others.into_iter().map(join)).collect())
    })
}
