//! Routes to start from: s-CWT's, and earlier plans mended to fit.

use crate::objective::Objective;
use crate::plan::Plan;
use crate::problem::{Problem, SOLE_DEPOT};
use crate::route::Route;
use crate::savings;
use crate::scenario::{Rules, Scenario};
use crate::visit::Visit;

/// s-CWT's routes. Where it has none, those that it has without the shift and with split
/// visits, made to do all the work under the real rules: they may overload or run late.
pub fn from_savings(problem: &Problem, objective: Objective) -> Vec<Route> {
    savings::routes(problem, objective).unwrap_or_else(|_| {
        let rules = *problem.rules();
        let objective = if rules.shift_seconds.is_some() { Objective::Time } else { objective };
        let relaxed = |split_visits: bool| {
            let rules = Rules { split_visits, shift_seconds: None, ..rules };
            let scenario = Scenario { rules, ..Scenario::clone(problem.scenario()) };
            savings::routes(&Problem::new(scenario).ok()?, objective).ok()
        };
        let only_shift_may_bar = rules.shift_seconds.is_some() && !rules.split_visits;
        let routes = only_shift_may_bar.then(|| relaxed(false)).flatten().or_else(|| relaxed(true));
        mend(problem, routes.unwrap_or_default())
    })
}

/// A plan for an earlier form of the scenario, made to do all the work. It may overload or run
/// late. There is none if too little of it is left to be of use.
pub fn from_plan(problem: &Problem, plan: &Plan) -> Option<Vec<Route>> {
    let routes = plan.routes(problem);
    let visits: usize = routes.iter().map(|route| route.visits.len()).sum();
    (2 * visits >= problem.places_to_visit().count()).then(|| mend(problem, routes))
}

fn mend(problem: &Problem, mut routes: Vec<Route>) -> Vec<Route> {
    let mut spare: Vec<u32> = problem.fleet().iter().map(|kind| kind.count).collect();
    routes.retain_mut(|route| {
        let has_spare = |vehicle: &usize| spare[*vehicle] > 0;
        let vehicle = std::iter::once(route.vehicle).chain(0..spare.len()).find(has_spare);
        vehicle
            .inspect(|&vehicle| (route.vehicle, spare[vehicle]) = (vehicle, spare[vehicle] - 1))
            .is_some()
    });
    let mut undone: Vec<Option<Visit>> = vec![None; problem.places()];
    for place in problem.places_to_visit() {
        let station = problem.station(place);
        undone[place] = Some(Visit::new(place, station.imbalance, station.swaps));
    }
    for route in &mut routes {
        route.visits.retain_mut(|visit| claim(problem, visit, &mut undone[visit.place]));
    }
    for visit in routes.iter_mut().flat_map(|route| &mut route.visits) {
        if let Some(rest) = undone[visit.place].take() {
            visit.bikes += rest.bikes;
            visit.swaps += rest.swaps;
        }
    }
    if routes.is_empty() {
        let vehicle = spare.iter().position(|&count| count > 0);
        routes.extend(vehicle.map(|vehicle| Route::new(vehicle, Vec::new())));
    }
    undone.into_iter().flatten().for_each(|visit| insert_nearby(problem, &mut routes, visit));
    routes.iter().filter(|route| !route.visits.is_empty()).map(Route::merged).collect()
}

/// Cuts a visit down to the work still `undone` at its station. Returns whether it has a point.
fn claim(problem: &Problem, visit: &mut Visit, undone: &mut Option<Visit>) -> bool {
    let Some(rest) = undone else { return false };
    if problem.rules().split_visits {
        visit.bikes = visit.bikes.clamp(rest.bikes.min(0), rest.bikes.max(0));
        visit.swaps = visit.swaps.min(rest.swaps);
    } else {
        *visit = *rest;
    }
    rest.bikes -= visit.bikes;
    rest.swaps -= visit.swaps;
    let is_done = (rest.bikes, rest.swaps) == (0, 0);
    if is_done {
        *undone = None;
    }
    is_done || (visit.bikes, visit.swaps) != (0, 0)
}

fn insert_nearby(problem: &Problem, routes: &mut [Route], visit: Visit) {
    let gaps = routes.iter().enumerate().flat_map(|(number, route)| {
        let place = |at: usize| route.visits.get(at).map_or(SOLE_DEPOT, |visit| visit.place);
        (0..=route.visits.len()).map(move |at| {
            let (from, to) = (place(at.wrapping_sub(1)), place(at));
            let via = problem.distance(from, visit.place) + problem.distance(visit.place, to);
            (via - problem.distance(from, to), number, at)
        })
    });
    if let Some((_, number, at)) = gaps.min_by(|a, b| a.0.total_cmp(&b.0)) {
        routes[number].visits.insert(at, visit);
    }
}
