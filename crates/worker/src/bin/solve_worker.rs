//! Solves off the main thread, in slices, so that a new task can end the one under way.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use denge_core::run::{Part, PartSolver, Progress, Request, Run};
use denge_core::{NoPlan, NoPlanKind, Problem, Scenario, bound, savings};
use denge_worker::matrices;
use denge_worker::solve::{Event, Order, PartText, Task, Update};
use denge_worker::transport::{reply, scope, serve};
use js_sys::Promise;
use wasm_bindgen::UnwrapThrowExt;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::MessageChannel;

const SLICE_SECONDS: f64 = 0.02;

thread_local! {
    static CURRENT_TASK: Cell<u32> = const { Cell::new(0) };
    static WAITING: RefCell<Option<Solving>> = const { RefCell::new(None) };
    static ASSISTING: RefCell<Option<PartSolver>> = const { RefCell::new(None) };
}

fn main() {
    serve(|(id, mut task): Order, attachments| {
        task.scenario_mut().into_iter().for_each(|it| matrices::attach(it, &attachments));
        CURRENT_TASK.set(id);
        let waiting = WAITING.take();
        match task {
            Task::Solve(scenario, request, workers) => {
                Solving::start(id, scenario, request, workers)
            }
            Task::TakeBack(parts) => waiting.into_iter().for_each(|it| it.take_back(&parts)),
            Task::Assist(scenario) => ASSISTING.set(problem(scenario).ok().map(PartSolver::new)),
            Task::Improve(part) => ASSISTING.with_borrow_mut(|solver| {
                let solver = solver.as_mut().expect_throw("the scenario comes before its parts");
                send(id, Event::Improved(to_text(&solver.improve(from_text(&part), &now))));
            }),
            Task::Bound(scenario) => {
                answer(id, problem(scenario).map(|it| Event::Bounds(bound::bounds(&it))));
            }
            Task::Trace(scenario, objective) => {
                answer(
                    id,
                    problem(scenario)
                        .and_then(|it| savings::trace(&it, objective))
                        .map(Event::Trace),
                );
            }
            Task::Rest => ASSISTING.set(None),
        }
    });
}

/// A run, which a leader keeps between two rounds.
struct Solving {
    id: u32,
    run: Run,
    workers: usize,
    solver: PartSolver,
    /// The leader's own part of the round under way, improved.
    own_part: Option<Part>,
    began: f64,
    update_gap: f64,
    update_due: f64,
}

impl Solving {
    fn start(id: u32, scenario: Arc<Scenario>, request: Request, workers: usize) {
        let began = now();
        let solving = problem(scenario).and_then(|problem| {
            Ok(Self {
                id,
                // Large plans cost the page more to take in and to draw, so they come less often.
                update_gap: (problem.places() as f64 * 4e-4).clamp(0.06, 1.0),
                solver: PartSolver::new(problem.clone()),
                run: Run::without_proof(problem, request)?,
                workers,
                own_part: None,
                began,
                update_due: 0.0,
            })
        });
        match solving {
            Ok(solving) => spawn_local(solving.go_on()),
            Err(no_plan) => send(id, Event::Finished(Some(no_plan))),
        }
    }

    /// Works until the run ends, another task comes, or the other workers' parts must be awaited.
    async fn go_on(mut self) {
        let channel = MessageChannel::new().expect_throw("workers have channels");
        let (id, began) = (self.id, self.began);
        let clock = || now() - began;
        while CURRENT_TASK.get() == id {
            let mut parts =
                if self.workers > 1 { self.run.share(&clock, self.workers) } else { Vec::new() };
            if let Some(own) = parts.pop() {
                send(id, Event::Parts(parts.iter().map(to_text).collect()));
                self.own_part = Some(self.solver.improve(own, &now));
                return WAITING.set(Some(self));
            }
            let progress = self.run.advance(&clock, clock() + SLICE_SECONDS);
            self.report(progress);
            if progress.finished {
                return send(id, Event::Finished(self.run.finish().err()));
            }
            let_messages_in(&channel).await;
        }
    }

    fn take_back(mut self, parts: &[PartText]) {
        let (parts, began) =
            (parts.iter().map(|it| from_text(it)).chain(self.own_part.take()), self.began);
        let progress = self.run.take_back(&|| now() - began, parts.collect());
        self.report(progress);
        spawn_local(self.go_on());
    }

    fn report(&mut self, progress: Progress) {
        let seconds = now() - self.began;
        if progress.finished || seconds >= self.update_due {
            let (iterations, plans) =
                (progress.iterations * self.workers as u64, self.run.take_new_plans());
            send(
                self.id,
                Event::Update(Update { seconds, iterations, fraction: progress.fraction, plans }),
            );
            self.update_due = seconds + self.update_gap;
        }
    }
}

fn to_text(part: &Part) -> PartText {
    serde_json::to_string(part).expect_throw("parts have only text keys")
}

fn from_text(part: &str) -> Part {
    serde_json::from_str(part).expect_throw("every worker is of the same release")
}

fn now() -> f64 {
    scope().performance().expect_throw("workers have a clock").now() / 1000.0
}

fn problem(scenario: Arc<Scenario>) -> Result<Arc<Problem>, NoPlan> {
    Problem::new(scenario).map(Arc::new).map_err(|fault| NoPlan::new(NoPlanKind::Refused, fault))
}

fn answer(id: u32, outcome: Result<Event, NoPlan>) {
    send(id, outcome.unwrap_or_else(|no_plan| Event::Finished(Some(no_plan))));
}

fn send(id: u32, event: Event) {
    reply(&(id, event), &[]);
}

/// A message to oneself yields at once, where a timer would idle for 4 ms of every slice.
async fn let_messages_in(channel: &MessageChannel) {
    let echo = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    channel.port2().post_message(&0.into()).expect_throw("a number can be posted");
    JsFuture::from(echo).await.expect_throw("the promise only resolves");
}
