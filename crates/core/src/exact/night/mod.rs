//! The exact method under the rules of version 2, for about ten stations.
//!
//! It has the same two steps as the method for the paper's problem, but a label also holds the
//! broken bikes and spent batteries on board, what it took from and left at each depot, and both
//! its time and its cost. That many labels leave no room for the other's tables of bounds.

mod completion;
mod goal;
mod join;
mod labelling;
mod tally;

use super::effort::Effort;
use crate::{NoPlan, Plan, Problem};
pub(super) use goal::Goal;
use goal::Incumbents;
use tally::Tally;
pub(super) use tally::states;

/// The best plans for a goal, in the order of their front. There is none if no plan exists.
pub(super) fn solve(
    problem: &Problem,
    goal: Goal,
    known: &[Plan],
    mut effort: Effort,
) -> Result<Vec<Plan>, NoPlan> {
    let tally = Tally::new(problem, goal.is_partial())?;
    let mut incumbents = Incumbents::new(problem, goal, known);
    let mut stores = Vec::new();
    for vehicle in (0..problem.fleet().len()).filter(|&it| problem.fleet()[it].count > 0) {
        stores.push(labelling::tours(&tally, vehicle, &incumbents, &mut effort)?);
    }
    join::join(&tally, &stores, &mut incumbents, &mut effort)?;
    Ok(incumbents.into_plans())
}

/// The longest tour that the checker passes, less a hair for rounding.
fn longest_tour(problem: &Problem, vehicle: usize) -> f64 {
    problem.shift(vehicle).map_or(f64::INFINITY, |shift| shift + 0.999e-6)
}
