//! What a new stop does until the user says otherwise.

use denge_core::{Problem, Route, Visit};
use denge_workbench::Work;

/// What a station still needs. An amount is of the wrong sign once it is overdone.
pub fn still_needed(problem: &Problem, routes: &[Route], place: usize) -> Work {
    let station = problem.station(place);
    let visits = routes.iter().flat_map(|route| &route.visits).filter(|it| it.place == place);
    let left = |need: i64, done: fn(&Visit) -> i64| need - visits.clone().map(done).sum::<i64>();
    Work {
        bikes: left(station.imbalance.into(), |it| it.bikes.into()),
        swaps: left(station.swaps.into(), |it| it.swaps.into()),
        broken: left(station.broken.into(), |it| it.broken.into()),
    }
}

/// As much of a station's need as the vehicle can meet at the end of `route`. If that is nothing,
/// or all of it must be done in one visit, the whole need: the checker then says what is in the way.
pub fn sensible_visit(problem: &Problem, routes: &[Route], route: &Route, place: usize) -> Visit {
    if problem.is_depot(place) {
        return Visit::new(place, 0, 0);
    }
    let left = still_needed(problem, routes, place);
    let sign = i64::from(problem.station(place).imbalance.signum());
    let needed = [left.bikes * sign, left.swaps, left.broken].map(|it| it.max(0));

    let (scenario, kind) = (problem.scenario(), &problem.fleet()[route.vehicle]);
    let (start_load, capacity) = (i64::from(route.start_load(problem)), i64::from(kind.bikes));
    let (mut load, mut fullest, mut swaps, mut broken) = (start_load, start_load, 0, 0);
    for visit in &route.visits {
        if problem.is_depot(visit.place) {
            (swaps, broken) = (0, 0);
        }
        load += i64::from(visit.bikes);
        swaps += i64::from(visit.swaps);
        broken += i64::from(visit.broken);
        fullest = fullest.max(load + broken);
    }
    let spare = scenario.spare_bikes_of(&scenario.depots[problem.home(route.vehicle)]);
    let from_depot =
        spare.map_or(capacity, |it| i64::from(it) - start_load).min(capacity - fullest);
    let free = capacity - load - broken;
    let bikes = needed[0].min(if sign > 0 { free } else { load + from_depot.max(0) });
    let freed = if sign > 0 { -bikes } else { bikes.min(load) };
    let swaps = needed[1].min(i64::from(kind.batteries) - swaps);
    let possible = [bikes, swaps, needed[2].min(free + freed)].map(|it| it.max(0));

    let may_be_part = problem.rules().split_visits || problem.rules().partial_service;
    let [bikes, swaps, broken] = if may_be_part && possible != [0; 3] { possible } else { needed };
    Visit::new(place, (bikes * sign) as i32, swaps as u32).collecting(broken as u32)
}
