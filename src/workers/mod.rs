//! The page's side of the Web Workers.

pub mod exact;
mod failure;
mod solver;
mod task;
mod worker;

pub use failure::Failure;
pub use solver::{lower_bounds, solve, solve_together, trace};
pub use task::TaskSlot;
pub use worker::Worker;
