//! The messages of the worker that solves.

use std::sync::Arc;

use denge_core::bound::Bounds;
use denge_core::run::Request;
use denge_core::savings::Trace;
use denge_core::{NoPlan, Objective, Plan, Scenario};
use serde::{Deserialize, Serialize};

/// A task with the number that its events will carry. It ends any task of another number.
pub type Order = (u32, Task);

/// A part of a plan as JSON, which the page passes on unread.
pub type PartText = String;

/// What the page wants.
#[derive(Debug, Serialize, Deserialize)]
pub enum Task {
    /// Solve, sharing each round's parts out among so many workers, this one included.
    Solve(Arc<Scenario>, Request, usize),
    /// For the leader: the other workers' parts of this round, improved.
    TakeBack(Vec<PartText>),
    /// Get ready to improve parts of this scenario's plans.
    Assist(Arc<Scenario>),
    Improve(PartText),
    Bound(Arc<Scenario>),
    /// Record s-CWT's steps.
    Trace(Arc<Scenario>, Objective),
    Rest,
}

impl Task {
    /// The scenario that it brings, whose [`matrices`](crate::matrices) travel apart.
    pub fn scenario_mut(&mut self) -> Option<&mut Arc<Scenario>> {
        match self {
            Self::Solve(scenario, ..)
            | Self::Assist(scenario)
            | Self::Bound(scenario)
            | Self::Trace(scenario, _) => Some(scenario),
            Self::TakeBack(_) | Self::Improve(_) | Self::Rest => None,
        }
    }
}

/// What the worker has to say.
#[derive(Debug, Serialize, Deserialize)]
pub enum Event {
    Update(Update),
    /// The run is over, with the reason if it found no plan.
    Finished(Option<NoPlan>),
    /// From the leader: a part for each other worker.
    Parts(Vec<PartText>),
    Improved(PartText),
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
