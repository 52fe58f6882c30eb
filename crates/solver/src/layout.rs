//! Finds positions on a plane for a scenario that has only distances.

use crate::Problem;

/// Metres east and north of the depot for each place, such that straight lines come close to
/// the problem's distances. The longer side of the picture runs from west to east.
pub fn from_distances(problem: &Problem) -> Vec<[f64; 2]> {
    denge_core::layout::from_distances(&problem.core)
}
