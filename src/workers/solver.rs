//! Runs the solver's methods on a pool of workers.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use denge_core::bound::Bounds;
use denge_core::run::{Method, Request};
use denge_core::savings::Trace;
use denge_core::{Objective, Scenario};
use denge_worker::matrices;
use denge_worker::solve::{Event, PartText, Task, Update};

use super::{Failure, Worker, exact};

const MAX_IDLE_WORKERS: usize = 6;
/// Up to this many stations, whatever a worker does before it first yields is over in a moment.
const QUICK_STATIONS: usize = 300;

thread_local! {
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
    static LAST_TASK: Cell<u32> = const { Cell::new(0) };
}

/// Runs a request to its end. Dropping the future stops it.
pub async fn solve(
    scenario: &Arc<Scenario>,
    request: Request,
    on_update: &dyn Fn(Update),
) -> Result<(), Failure> {
    if request.method == Method::Exact {
        return exact::solve(scenario, request, on_update).await;
    }
    solve_together(scenario, request, 1, on_update).await
}

/// A search on `count` workers, which improve different parts of one plan.
pub async fn solve_together(
    scenario: &Arc<Scenario>,
    request: Request,
    count: usize,
    on_update: &dyn Fn(Update),
) -> Result<(), Failure> {
    let mut job = Job::start(Task::Solve(Arc::clone(scenario), request, count))?;
    job.answers_soon = scenario.stations.len() <= QUICK_STATIONS;
    let mut assistants = (1..count)
        .map(|_| Job::start(Task::Assist(Arc::clone(scenario))))
        .collect::<Result<Vec<_>, _>>()?;
    assistants.iter_mut().for_each(|assistant| assistant.answers_soon = true);
    loop {
        match job.next_event().await? {
            Event::Update(update) => {
                job.answers_soon = true;
                on_update(update);
            }
            Event::Parts(parts) => {
                job.go_on(Task::TakeBack(improve(&mut assistants, parts).await?))
            }
            Event::Finished(no_plan) => {
                job.answers_soon = true;
                return no_plan.map_or(Ok(()), |it| Err(Failure::NoPlan(it)));
            }
            _ => {}
        }
    }
}

async fn improve(assistants: &mut [Job], parts: Vec<PartText>) -> Result<Vec<PartText>, Failure> {
    assistants.iter().zip(parts).for_each(|(assistant, part)| assistant.go_on(Task::Improve(part)));
    let mut improved = Vec::new();
    for assistant in assistants {
        if let Event::Improved(part) = assistant.next_event().await? {
            improved.push(part);
        }
    }
    Ok(improved)
}

/// Values that no plan for the scenario can beat.
pub async fn lower_bounds(scenario: &Arc<Scenario>) -> Option<Bounds> {
    match ask(scenario, Task::Bound(Arc::clone(scenario))).await {
        Ok(Event::Bounds(bounds)) => Some(bounds),
        _ => None,
    }
}

/// The steps that s-CWT takes.
pub async fn trace(scenario: &Arc<Scenario>, objective: Objective) -> Result<Trace, Failure> {
    match ask(scenario, Task::Trace(Arc::clone(scenario), objective)).await? {
        Event::Trace(trace) => Ok(trace),
        Event::Finished(Some(no_plan)) => Err(Failure::NoPlan(no_plan)),
        _ => unreachable!("a trace is answered with its steps or with a reason"),
    }
}

/// Runs a task that has a single answer.
async fn ask(scenario: &Scenario, task: Task) -> Result<Event, Failure> {
    let mut job = Job::start(task)?;
    job.answers_soon = scenario.stations.len() <= QUICK_STATIONS;
    let answer = job.next_event().await?;
    job.answers_soon = true;
    Ok(answer)
}

/// A task on a worker from the pool.
struct Job {
    id: u32,
    worker: Option<Worker>,
    /// If not, stopping the job kills the worker, so that no later job waits behind it.
    answers_soon: bool,
}

impl Job {
    fn start(task: Task) -> Result<Self, Failure> {
        let idle = IDLE.with_borrow_mut(|idle| {
            idle.retain_mut(Worker::survived);
            idle.pop()
        });
        let worker =
            idle.map_or_else(|| Worker::spawn("solve_worker"), Ok).map_err(Failure::WorkerDied)?;
        Ok(Self { id: order(&worker, task), worker: Some(worker), answers_soon: false })
    }

    /// Sends a further message of the same task.
    fn go_on(&self, task: Task) {
        self.worker.iter().for_each(|worker| worker.send(&(self.id, &task), &[]));
    }

    async fn next_event(&mut self) -> Result<Event, Failure> {
        let worker = self.worker.as_mut().expect("a job ends when its worker dies");
        loop {
            match worker.receive::<(u32, Event)>().await {
                Ok(((id, event), _)) if id == self.id => return Ok(event),
                // Left over from a task that was stopped.
                Ok(_) => {}
                Err(message) => {
                    self.worker = None;
                    return Err(Failure::WorkerDied(message));
                }
            }
        }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        let Some(worker) = self.worker.take().filter(|_| self.answers_soon) else { return };
        order(&worker, Task::Rest);
        IDLE.with_borrow_mut(|idle| {
            if idle.len() < MAX_IDLE_WORKERS {
                idle.push(worker);
            }
        });
    }
}

fn order(worker: &Worker, mut task: Task) -> u32 {
    let id = LAST_TASK.get().wrapping_add(1);
    LAST_TASK.set(id);
    let matrices = task.scenario_mut().map(matrices::detach).unwrap_or_default();
    worker.hand_over(&(id, task), &matrices);
    id
}
