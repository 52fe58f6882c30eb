//! Runs the exact methods, builds the paper's models and decodes their solutions. The page stops
//! a task by ending the worker, so none needs to yield.

use std::cell::OnceCell;
use std::sync::Arc;

use denge_core::milp::{self, Model};
use denge_core::run::{Request, Run};
use denge_core::{NoPlan, NoPlanKind, Problem, Scenario, feasibility};
use denge_proofs::Proof;
use denge_worker::models::{Built, Decoded, Report, Task};
use denge_worker::solve::Update;
use denge_worker::transport::{reply, scope, serve};
use wasm_bindgen::UnwrapThrowExt;

const UPDATE_SECONDS: f64 = 0.2;

fn main() {
    let checked = OnceCell::new();
    serve(move |task: Task, _| {
        let problem = || checked.get().expect_throw("the scenario is checked first");
        match task {
            Task::Exact(scenario, request) => {
                reply(&Report::Finished(exact(scenario, request).err()), &[])
            }
            Task::Prove(scenario, request) => {
                reply(&Report::Finished(prove(scenario, request).err()), &[])
            }
            Task::Check(scenario, kind) => {
                let outcome = validate(scenario).and_then(|problem| {
                    let problem = checked.get_or_init(|| problem);
                    milp::estimate(problem, kind)?.check_for_tab()?;
                    feasibility::check(problem.scenario())
                });
                reply(&outcome, &[]);
            }
            Task::Build { kind, form, start } => {
                let model = Model::new(problem(), kind, form, start.as_ref());
                let text =
                    Vec::from_iter(model.iter().map(|model| model.to_lp().as_bytes().into()));
                reply(
                    &model.map(|model| Built {
                        size: model.size(),
                        bound: model.stated_bound(),
                        start: model.start(),
                    }),
                    &text,
                );
            }
            Task::Decode(columns) => {
                let plan = milp::decode(problem(), &columns);
                let decoded: Decoded = plan.map_err(|it| NoPlan::new(NoPlanKind::NotFound, it));
                reply(&decoded, &[]);
            }
        }
    });
}

fn exact(scenario: Arc<Scenario>, request: Request) -> Result<(), NoPlan> {
    let (mut run, clock) = (Run::new(Arc::new(validate(scenario)?), request)?, stopwatch());
    loop {
        let progress = run.advance(&clock, clock() + UPDATE_SECONDS);
        let (iterations, fraction, plans) =
            (progress.iterations, progress.fraction, run.take_new_plans());
        reply(&Report::Update(Update { seconds: clock(), iterations, fraction, plans }, None), &[]);
        if progress.finished {
            return run.finish().map(drop);
        }
    }
}

fn prove(scenario: Arc<Scenario>, request: Request) -> Result<(), NoPlan> {
    let (mut proof, clock) = (Proof::new(Arc::new(validate(scenario)?), request)?, stopwatch());
    let mut sent = None;
    loop {
        let standing = proof.advance(&clock, clock() + UPDATE_SECONDS);
        let is_news =
            standing.finished || std::mem::replace(&mut sent, standing.value) != standing.value;
        let plans = Vec::from_iter(is_news.then(|| proof.finish().ok()).flatten());
        let update = Update { seconds: clock(), iterations: 0, fraction: standing.fraction, plans };
        reply(&Report::Update(update, standing.bound), &[]);
        if standing.finished {
            return proof.finish().map(drop);
        }
    }
}

fn validate(scenario: Arc<Scenario>) -> Result<Problem, NoPlan> {
    Problem::new(scenario).map_err(|fault| NoPlan::new(NoPlanKind::Refused, fault))
}

fn stopwatch() -> impl Fn() -> f64 {
    let performance = scope().performance().expect_throw("workers have a clock");
    let start = performance.now();
    move || (performance.now() - start) / 1000.0
}
