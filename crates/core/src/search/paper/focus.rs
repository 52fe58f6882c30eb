//! Chooses the part of a plan that the next subproblem opens on.

use super::cost_evaluator::Goal;
use super::scope::Measured;
use super::subproblem::takes_whole;
use crate::objective::Objective;
use crate::problem::Problem;
use crate::search::rng::Rng;

/// The visits that are free in a subproblem of those nearest to its centre.
const PATCH_VISITS: usize = 50;
/// The same in a subproblem that follows the tours away from its centre, and so shows both ends of
/// a long haul. It follows them for up to `LONGEST_REACH` visits each way.
const STRING_VISITS: usize = 58;
const LONGEST_REACH: usize = 16;
const STRING_ODDS: f64 = 0.6;
const OVERLOAD_ODDS: f64 = 0.7;
const LONGEST_TOUR_ODDS: f64 = 0.4;
/// Under a deadline, the shortest tour is the likeliest to be saved.
const SHORTEST_TOUR_ODDS: f64 = 0.2;

pub struct Focus {
    /// For each visit of each route, in order.
    pub is_free: Vec<bool>,
    /// A route that is in the subproblem even without a free visit, so that it may take over work.
    pub guest: usize,
}

pub fn draw(problem: &Problem, routes: &[Measured], goal: Goal, rng: &mut Rng) -> Focus {
    let places: Vec<usize> =
        routes.iter().flat_map(|it| &it.route.visits).map(|visit| visit.place).collect();
    if takes_whole(places.len()) {
        return Focus { is_free: vec![true; places.len()], guest: 0 };
    }
    let guest = shortest(routes).filter(|_| rng.chance(0.5));
    let guest = guest.unwrap_or_else(|| rng.below(routes.len()));
    Focus { is_free: around(problem, &places, centre(routes, goal, rng), rng), guest }
}

fn shortest(routes: &[Measured]) -> Option<usize> {
    (0..routes.len()).min_by(|&a, &b| routes[a].seconds.total_cmp(&routes[b].seconds))
}

/// One of all visits: often one where the plan falls short of `goal`.
fn centre(routes: &[Measured], goal: Goal, rng: &mut Rng) -> usize {
    let before =
        |route: usize| routes[..route].iter().map(|it| it.route.visits.len()).sum::<usize>();
    let first = rng.below(routes.len());
    let overload = (first..routes.len())
        .chain(0..first)
        .find_map(|route| Some((route, routes[route].overload?)));
    if let Some((route, at)) = overload.filter(|_| rng.chance(OVERLOAD_ODDS)) {
        return before(route) + at;
    }
    let longest =
        (0..routes.len()).max_by(|&a, &b| routes[a].seconds.total_cmp(&routes[b].seconds));
    let matters = |&route: &usize| {
        goal.objective == Objective::Time
            || goal.deadline.is_some_and(|it| routes[route].seconds > it)
    };
    let chosen = match longest.filter(matters) {
        Some(route) => rng.chance(LONGEST_TOUR_ODDS).then_some(route),
        None => {
            shortest(routes).filter(|_| goal.deadline.is_some() && rng.chance(SHORTEST_TOUR_ODDS))
        }
    };
    match chosen {
        Some(route) => before(route) + rng.below(routes[route].route.visits.len()),
        None => rng.below(before(routes.len())),
    }
}

fn around(problem: &Problem, places: &[usize], centre: usize, rng: &mut Rng) -> Vec<bool> {
    let key = |(number, &place): (usize, &usize)| {
        (problem.distance(places[centre], place).abs().to_bits(), number.abs_diff(centre), number)
    };
    let mut order: Vec<(u64, usize, usize)> = places.iter().enumerate().map(key).collect();
    let nearest = order.select_nth_unstable(PATCH_VISITS).0;
    nearest.sort_unstable();
    let (mut quota, reach) = if rng.chance(STRING_ODDS) {
        (STRING_VISITS, 1 + rng.below(LONGEST_REACH))
    } else {
        (PATCH_VISITS, 0)
    };
    let mut is_free = vec![false; places.len()];
    for &(.., number) in &*nearest {
        let string = number.saturating_sub(reach)..places.len().min(number + reach + 1);
        for free in &mut is_free[string] {
            quota = quota.saturating_sub(usize::from(!std::mem::replace(free, true)));
        }
        if quota == 0 {
            break;
        }
    }
    is_free
}
