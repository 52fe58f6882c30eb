//! A linear relaxation in which vehicles, bikes and batteries flow between stations.
//!
//! A drive is a column: empty, or full of working or of broken bikes, so capacity needs no row.
//! A first-order method finds good prices for a few drives at a time, and a pass over all pairs
//! brings in the drives that those prices favour. Any prices give a bound by Lagrangian duality,
//! so how far the method converges decides only the strength of the bound, never its validity.

mod columns;
mod cuts;
mod drives;
mod fleet;
mod knapsack;
mod lagrangian;
mod primal_dual;
mod relaxation;
mod rows;
mod work;

use crate::{Objective, Problem};
use relaxation::Relaxation;

/// Up to this many places, every pair is priced.
const MAX_PLACES: usize = 3_000;
const ROUNDS: usize = 12;
/// The iterations of a round touch about this many coefficients in all.
const COEFFICIENTS: usize = 25_000_000;
const MAX_ITERATIONS: usize = 400;
/// A round that moves the bound by less than this share is the last.
const SETTLED: f64 = 5e-4;
/// Up to this many stations, one vehicle's fixed cost is worth a relaxation for each choice of types.
const FEW_STATIONS: usize = 500;
/// Takes the rounding errors of long sums off a bound.
const SAFE: f64 = 1e-9;

/// No plan does more.
pub(super) fn most_service(problem: &Problem) -> f64 {
    let relaxed = least(problem, Objective::Service).map_or(f64::INFINITY, |least| -least);
    let most = knapsack::most_service(problem).min(relaxed).max(0.0);
    (most * (1.0 + SAFE)).min(problem.scenario().worth())
}

/// No plan for all the work costs less.
pub(super) fn least_cost(problem: &Problem) -> f64 {
    least(problem, Objective::Cost).unwrap_or(0.0) * (1.0 - SAFE)
}

/// The tours of a plan for all the work take no less together.
pub(super) fn least_total_seconds(problem: &Problem) -> f64 {
    least(problem, Objective::Time).unwrap_or(0.0) * (1.0 - SAFE)
}

fn least(problem: &Problem, objective: Objective) -> Option<f64> {
    let rules = problem.rules();
    // Stops for nothing may then be shortcuts, and nothing limits their number.
    let may_idle = rules.visit_every_station && rules.split_visits && !problem.has_straight_lines();
    let stations = problem.places_to_visit().count();
    if may_idle || stations == 0 || stations + problem.depot_places().len() > MAX_PLACES {
        return None;
    }
    let vehicles: Vec<usize> = fleet::present(problem).collect();
    let least = |vehicles: &[usize], uses_each: bool| {
        let mut relaxation = Relaxation::new(problem, objective, vehicles, uses_each);
        let mut best = f64::NEG_INFINITY;
        for _ in 0..ROUNDS {
            let bound = relaxation.improve(COEFFICIENTS, MAX_ITERATIONS);
            let is_settled = (bound - best).abs() < SETTLED * bound.abs();
            best = best.max(bound);
            if is_settled {
                break;
            }
        }
        best
    };
    let least = match vehicles[..] {
        [] => return None,
        // Left to itself, the relaxation drives both types and pays for one.
        [a, b] if objective == Objective::Cost && stations <= FEW_STATIONS => {
            least(&[a], true).min(least(&[b], true)).min(least(&[a, b], true))
        }
        _ => least(&vehicles, false),
    };
    least.is_finite().then_some(least)
}
