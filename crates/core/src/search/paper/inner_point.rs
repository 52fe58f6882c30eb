//! Where to look for a plan that the front lacks.

use super::scope::Scope;
use super::subproblem::{takes_whole, visits_in};
use crate::problem::Problem;
use crate::route::Route;
use crate::search::archive::Entry;
use crate::search::rng::Rng;
use crate::sorting;

/// A deadline between two neighbours on the front, and routes to meet it from.
pub fn in_front(problem: &Problem, front: &[Entry], rng: &mut Rng) -> (f64, Vec<Route>) {
    let is_small = takes_whole(visits_in(&front[0].routes));
    let area = |at: usize| {
        (front[at + 1].values.makespan / front[at].values.makespan).ln()
            * (front[at].values.cost - front[at + 1].values.cost)
    };
    let at = if is_small && rng.chance(0.8) {
        rng.below(front.len())
    } else {
        let weighted = (0..front.len() - 1).map(|at| (area(at) * (1.0 + rng.share()), at));
        weighted.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, at)| at)
    };
    let faster = &front[at];
    let Some(cheaper) = front.get(at + 1) else { return (f64::INFINITY, faster.routes.clone()) };
    let deadline = if is_small && rng.chance(0.7) {
        cheaper.values.makespan * (1.0 - 1e-7)
    } else {
        faster.values.makespan
            + (cheaper.values.makespan - faster.values.makespan) * between(faster, cheaper)
    };
    let routes = match rng.below(if is_small { 3 } else { 1 }) {
        0 => with_fewer_tours(problem, faster.routes.clone(), deadline),
        1 => faster.routes.clone(),
        _ => cheaper.routes.clone(),
    };
    (deadline, routes)
}

/// Where the geometric mean of two makespans lies between them, as a share.
fn between(faster: &Entry, cheaper: &Entry) -> f64 {
    let (low, high) = (faster.values.makespan.sqrt(), cheaper.values.makespan.sqrt());
    low / (low + high)
}

/// Chains the shortest tours until no more are left than the work needs to meet `deadline`.
/// Annealing evens tours out readily, but has no slope to follow towards emptying a long one.
fn with_fewer_tours(problem: &Problem, routes: Vec<Route>, deadline: f64) -> Vec<Route> {
    let mut timed: Vec<(f64, Route)> =
        routes.into_iter().map(|it| (it.seconds(problem), it)).collect();
    let needed = (timed.iter().map(|(seconds, _)| seconds).sum::<f64>() / deadline).ceil().max(1.0);
    while timed.len() > needed as usize {
        sorting::by_key(&mut timed, |(seconds, _)| -seconds);
        let Some((seconds, shortest)) = timed.pop() else { break };
        let chains = |host: &Route| {
            let pairs = [(host, &shortest), (&shortest, host)];
            let mut chains = pairs.into_iter().flat_map(|(first, second)| {
                let visits = [&first.visits[..], &second.visits].concat();
                [host.vehicle, shortest.vehicle].map(|vehicle| Route::new(vehicle, visits.clone()))
            });
            chains.find(|chain| {
                Scope::whole(problem).fits(problem, chain.vehicle, &chain.summary(problem))
            })
        };
        let joined =
            (0..timed.len()).rev().take(20).find_map(|at| Some((at, chains(&timed[at].1)?)));
        let Some((at, chain)) = joined else {
            timed.push((seconds, shortest));
            break;
        };
        timed[at] = (timed[at].0 + seconds, chain.merged());
    }
    timed.into_iter().map(|(_, route)| route).collect()
}
