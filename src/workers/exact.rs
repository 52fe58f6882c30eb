//! The exact methods, in a worker that is fetched only when one is asked for.

use std::sync::Arc;

use denge_core::Scenario;
use denge_core::run::Request;
use denge_worker::models::{Report, Task};
use denge_worker::solve::Update;

use super::{Failure, Worker};

/// Runs the dynamic programme to its end. Dropping the future stops it.
pub(super) async fn solve(
    scenario: &Arc<Scenario>,
    request: Request,
    on_update: &dyn Fn(Update),
) -> Result<(), Failure> {
    run(&Task::Exact(Arc::clone(scenario), request), &|update, _| on_update(update)).await
}

/// Runs a task, and passes on each update with the bound at that time.
pub async fn run(task: &Task, on_update: &dyn Fn(Update, Option<f64>)) -> Result<(), Failure> {
    let mut worker = Worker::spawn("model_worker").map_err(Failure::WorkerDied)?;
    worker.send(task, &[]);
    loop {
        match worker.receive().await.map_err(Failure::WorkerDied)?.0 {
            Report::Update(update, bound) => on_update(update, bound),
            Report::Finished(no_plan) => {
                return no_plan.map_or(Ok(()), |it| Err(Failure::NoPlan(it)));
            }
        }
    }
}
