//! Where to look for a plan that the front lacks.

use super::nearest;
use super::scope::Scope;
use super::subproblem::{takes_whole, visits_in};
use crate::search::archive::Entry;
use crate::search::rng::Rng;
use crate::sorting;
use crate::{Objective, Problem, Route, Segment, Visit};

/// About what mending a tour's load adds to its cost, as a share.
const OVERLOAD_SURCHARGE: f64 = 0.4;
/// About the share of greedy tours' driving that an anneal leaves.
const GREEDY_DRIVING_LEFT: f64 = 0.72;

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
    let routes = match rng.below(3) {
        _ if !is_small => likeliest_start(problem, faster, cheaper, deadline),
        0 => with_fewer_tours(problem, faster.routes.clone(), deadline),
        1 => faster.routes.clone(),
        _ => cheaper.routes.clone(),
    };
    (deadline, routes)
}

/// In a city an anneal cannot stray far, so it starts from whichever routes promise most.
fn likeliest_start(
    problem: &Problem,
    faster: &Entry,
    cheaper: &Entry,
    deadline: f64,
) -> Vec<Route> {
    let scope = Scope::whole(problem);
    // An anneal also packs the tours, so each counts for the share of a vehicle that it fills.
    let estimate = |routes: &[Route], driving_left: f64| {
        let of = |route: &Route| {
            let (summary, kind) = (route.summary(problem), &problem.fleet()[route.vehicle]);
            let is_overloaded = !scope.fits(problem, route.vehicle, &summary);
            let cost = kind.fixed_cost * summary.seconds / deadline
                + kind.cost_per_metre() * summary.metres * driving_left;
            cost * (1.0 + OVERLOAD_SURCHARGE * f64::from(is_overloaded))
        };
        routes.iter().map(of).sum::<f64>()
    };
    let starts = [
        (Some(with_fewer_tours(problem, faster.routes.clone(), deadline)), 1.0),
        (with_more_tours(problem, &cheaper.routes, deadline), 1.0),
        (nearest::routes(problem, Objective::Cost, deadline), GREEDY_DRIVING_LEFT),
    ];
    let rated = starts.into_iter().filter_map(|(routes, driving_left)| {
        Some((estimate(routes.as_ref()?, driving_left), routes?))
    });
    rated.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, routes)| routes).unwrap_or_default()
}

/// Cuts tours where they are empty into pieces that meet `deadline`, if the fleet has the vehicles.
fn with_more_tours(problem: &Problem, routes: &[Route], deadline: f64) -> Option<Vec<Route>> {
    let (scope, mut pieces) = (Scope::whole(problem), Vec::new());
    let mut unused = scope.vehicles.clone();
    for route in routes {
        let mut rest = &route.visits[..];
        while !rest.is_empty() {
            let piece =
                |vehicle| (vehicle, longest_piece(problem, &scope, vehicle, rest, deadline));
            let types = (0..unused.len()).filter(|&vehicle| unused[vehicle] > 0);
            let (vehicle, length) =
                types.map(piece).max_by_key(|&(it, length)| (length, it == route.vehicle))?;
            unused[vehicle] -= 1;
            pieces.push(Route::new(vehicle, rest.split_off(..length.1)?.to_vec()));
        }
    }
    Some(pieces)
}

/// How many of these visits one vehicle should make, and whether it can carry them and ends empty.
fn longest_piece(
    problem: &Problem,
    scope: &Scope,
    vehicle: usize,
    visits: &[Visit],
    deadline: f64,
) -> (bool, usize) {
    let (mut so_far, mut best) = (Segment::at(scope.from), (false, 1));
    for (visit, length) in visits.iter().zip(1..) {
        so_far = so_far.then(&Segment::of(problem, visit), problem, vehicle);
        if so_far.then(&Segment::at(scope.to), problem, vehicle).seconds > deadline {
            break;
        }
        let is_empty = so_far.net == 0 || scope.start_load.is_none() || length == visits.len();
        best = best.max((is_empty && scope.fits(problem, vehicle, &so_far), length));
    }
    best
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
