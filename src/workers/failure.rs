//! How a run can end without a plan.

use denge_core::{Message, NoPlan};

/// Why a run gave no plan.
#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    NoPlan(NoPlan),
    WorkerDied(Message),
}

impl Failure {
    pub fn reasons(&self) -> &[Message] {
        match self {
            Self::NoPlan(no_plan) => &no_plan.reasons,
            Self::WorkerDied(message) => std::slice::from_ref(message),
        }
    }
}
