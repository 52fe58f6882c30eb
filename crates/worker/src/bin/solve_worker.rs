//! Solves off the main thread, in slices, so that a new task can end the one under way.

use std::cell::Cell;
use std::sync::Arc;

use denge_core::run::{Request, Run};
use denge_core::{NoPlan, NoPlanKind, Problem, Scenario, bound, savings};
use denge_worker::solve::{Event, Order, Task, Update};
use denge_worker::transport::{reply, scope, serve};
use js_sys::Promise;
use wasm_bindgen::UnwrapThrowExt;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::MessageChannel;

const SLICE_SECONDS: f64 = 0.02;

thread_local!(static CURRENT_TASK: Cell<u32> = const { Cell::new(0) });

fn main() {
    serve(|(id, task): Order, _| {
        CURRENT_TASK.set(id);
        match task {
            Task::Solve(scenario, request) => spawn_local(async move {
                let outcome = solve(id, scenario, request).await;
                send(id, Event::Finished(outcome.err()));
            }),
            Task::Bound(scenario) => {
                answer(id, problem(scenario).map(|it| Event::Bounds(bound::lower_bounds(&it))));
            }
            Task::Trace(scenario, objective) => {
                answer(
                    id,
                    problem(scenario)
                        .and_then(|it| savings::trace(&it, objective))
                        .map(Event::Trace),
                );
            }
            Task::Rest => {}
        }
    });
}

async fn solve(id: u32, scenario: Arc<Scenario>, request: Request) -> Result<(), NoPlan> {
    let performance = scope().performance().expect_throw("workers have a clock");
    let start = performance.now();
    let clock = || (performance.now() - start) / 1000.0;
    let problem = problem(scenario)?;
    // Large plans cost the page more to take in and to draw, so they come less often.
    let update_gap = (problem.places() as f64 * 4e-4).clamp(0.06, 1.0);
    let mut run = Run::new(problem, request)?;
    let channel = MessageChannel::new().expect_throw("workers have channels");
    let mut update_due = 0.0;
    while CURRENT_TASK.get() == id {
        let progress = run.advance(&clock, clock() + SLICE_SECONDS);
        let seconds = clock();
        if progress.finished || seconds >= update_due {
            let update = Update {
                seconds,
                iterations: progress.iterations,
                fraction: progress.fraction,
                plans: run.take_new_plans(),
            };
            send(id, Event::Update(update));
            update_due = seconds + update_gap;
        }
        if progress.finished {
            return run.finish().map(drop);
        }
        let_messages_in(&channel).await;
    }
    Ok(())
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
