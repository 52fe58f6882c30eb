//! The page's side of the Web Workers.

mod solver;
mod task;
mod worker;

pub use solver::{Failure, lower_bounds, solve, solve_together, trace};
pub use task::TaskSlot;
pub use worker::Worker;
