//! The messages of the worker that solves.

use std::sync::Arc;

use denge_core::bound::Bounds;
use denge_core::run::Request;
use denge_core::savings::Trace;
use denge_core::{NoPlan, Objective, Plan, Scenario};
use serde::{Deserialize, Serialize};

/// A task with the number that its events will carry. It ends any task before it.
pub type Order = (u32, Task);

/// What the page wants.
#[derive(Debug, Serialize, Deserialize)]
pub enum Task {
    Solve(Arc<Scenario>, Request),
    Bound(Arc<Scenario>),
    /// Record s-CWT's steps.
    Trace(Arc<Scenario>, Objective),
    Rest,
}

/// What the worker has to say.
#[derive(Debug, Serialize, Deserialize)]
pub enum Event {
    Update(Update),
    /// The run is over, with the reason if it found no plan.
    Finished(Option<NoPlan>),
    Bounds(Bounds),
    Trace(Trace),
}

/// How a run is getting on.
#[derive(Debug, Serialize, Deserialize)]
pub struct Update {
    pub seconds: f64,
    pub iterations: u64,
    /// The share of the budget that is spent.
    pub fraction: f64,
    /// Checked plans that entered the run's front since the last update.
    pub plans: Vec<Plan>,
}
