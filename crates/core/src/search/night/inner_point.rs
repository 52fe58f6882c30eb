//! Where to look for a plan that the front lacks.

use super::cost_evaluator::Limits;
use crate::outcome::Outcome;
use crate::search::archive::Entry;
use crate::search::rng::Rng;
use crate::{Problem, Route, sorting};

/// A city's front of service has about this many inner points.
const INNER_POINTS: usize = 8;
/// What an anneal adds to a greedy tour's service, as a share. It has time for about one such tour.
const GREEDY_HEADROOM: f64 = 0.15;

/// Those that do most for their cost come first.
fn strongest_first(problem: &Problem, routes: &[Route]) -> Vec<Route> {
    let service = |route: &Route| Outcome::of_routes(problem, std::slice::from_ref(route)).service;
    let price = |route: &Route| route.cost(problem) / service(route).max(1e-300);
    let mut priced: Vec<_> = routes.iter().map(|route| (price(route), route)).collect();
    sorting::by_key(&mut priced, |&(price, _)| price);
    priced.into_iter().map(|(_, route)| route.clone()).collect()
}

/// The costs at which a city's front of service is searched, cheapest first. A front is mostly a
/// choice of fleet, so they are those of whole tours where there are enough of them.
pub fn cost_limits(problem: &Problem, fullest: &Entry) -> Vec<f64> {
    let routes = strongest_first(problem, &fullest.routes);
    let stride = routes.len().div_ceil(INNER_POINTS + 1);
    let (mut limits, mut total) = (Vec::new(), 0.0);
    let least_fixed = problem.fleet().iter().map(|kind| kind.fixed_cost).fold(f64::MAX, f64::min);
    for (route, count) in routes.iter().zip(1..) {
        let (cost, fixed) = (route.cost(problem), problem.fleet()[route.vehicle].fixed_cost);
        if 2 * routes.len() <= INNER_POINTS + 1 {
            limits.push(total + fixed.midpoint(cost));
        }
        total += cost;
        if count < routes.len() && (routes.len() - count).is_multiple_of(stride) {
            // Enough for the longer drives that better tours may need, but not for another vehicle.
            limits.push(total + least_fixed.max(0.02 * total).min(0.5 * cost));
        }
    }
    limits
}

/// Routes to meet a limit on cost from: those of a dearer plan, less the tours that it cannot pay.
pub fn within_cost(problem: &Problem, dearer: &[Route], limit: f64) -> Vec<Route> {
    let mut left = limit;
    let mut routes = strongest_first(problem, dearer);
    routes.retain(|route| {
        let (cost, fixed) = (route.cost(problem), problem.fleet()[route.vehicle].fixed_cost);
        let is_worth_keeping = left > fixed + 0.3 * (cost - fixed);
        left -= if is_worth_keeping { cost } else { 0.0 };
        is_worth_keeping
    });
    routes
}

/// The better of two starts within a limit on cost: a dearer plan's best tours, which are well
/// driven, and the first greedy ones, which had the pick of the stations.
pub fn start_within_cost(
    problem: &Problem,
    dearer: &[Route],
    greedy: &[Route],
    limit: f64,
) -> Vec<Route> {
    let [kept, fresh] = [dearer, greedy].map(|it| within_cost(problem, it, limit));
    let service = |routes: &[Route]| Outcome::of_routes(problem, routes).service;
    let promise = 1.0 + GREEDY_HEADROOM / fresh.len().max(1) as f64;
    if promise * service(&fresh) > service(&kept) { fresh } else { kept }
}

/// Limits just short of a plan of a small front of service, and routes to start from.
pub fn of_service(problem: &Problem, front: &[Entry], rng: &mut Rng) -> (Limits, Vec<Route>) {
    let at = rng.below(front.len());
    let (dearer, cheaper) = (&front[at], at.checked_sub(1).map(|at| &front[at]));
    let least = cheaper.map_or(0.0, |it| it.values.cost);
    let share = if rng.chance(0.5) { 1.0 - 1e-6 } else { rng.share() };
    let limit = least + share * (dearer.values.cost - least);
    let routes = match cheaper.filter(|_| rng.chance(0.5)) {
        Some(cheaper) => cheaper.routes.clone(),
        None => within_cost(problem, &dearer.routes, limit),
    };
    (Limits { deadline: None, cost: Some(limit) }, routes)
}

/// A deadline in a gap of a front of time against cost, and the routes of a plan that meets it.
pub fn of_time(front: &[Entry], is_large: bool, rng: &mut Rng) -> (Limits, Vec<Route>) {
    let width = |at: usize| front[at + 1].values.makespan / front[at].values.makespan;
    let widest = (0..front.len() - 1).max_by(|&a, &b| width(a).total_cmp(&width(b)));
    let at = widest.filter(|_| is_large).unwrap_or_else(|| rng.below(front.len()));
    let deadline = front.get(at + 1).map(|cheaper| match is_large || rng.chance(0.3) {
        true => (front[at].values.makespan * cheaper.values.makespan).sqrt(),
        false => cheaper.values.makespan * (1.0 - 1e-6),
    });
    (Limits { deadline, cost: None }, front[at].routes.clone())
}
