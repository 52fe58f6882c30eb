//! A second start for large problems: each vehicle drives to the nearest work that it can do.
//!
//! Where bikes must cross a city, s-CWT leaves many of them to its repair step and ends several
//! times above the optimum. Annealing a subproblem at a time is slow to undo that.

use crate::objective::Objective;
use crate::problem::{Problem, SOLE_DEPOT};
use crate::route::Route;
use crate::search::archive::Entry;
use crate::sorting;
use crate::visit::Visit;

const ATTEMPTS: usize = 4;

/// The work left at each station, in the order of their distances from the depot.
type Undone = Vec<(f64, Visit)>;

/// The best of a few attempts, if any does all the work. It may outlast the deadline.
pub fn routes(problem: &Problem, objective: Objective, deadline: f64) -> Option<Vec<Route>> {
    let fleet = problem.fleet();
    let mut types: Vec<usize> = (0..fleet.len()).filter(|&it| fleet[it].count > 0).collect();
    sorting::by_key(&mut types, |&it| fleet[it].bikes.into());
    let mut found = Vec::new();
    if objective == Objective::Cost {
        // A tour runs on past its limit until it has dropped its load.
        let limit = 0.85 * deadline;
        for _ in 0..ATTEMPTS.min(types.len()) {
            types.rotate_right(1);
            found.extend(attempt(problem, &types, limit));
        }
    } else {
        // Small vehicles go first, as the nearest work is done first and the long hauls last.
        let (vehicles, mut limit) = (problem.scenario().vehicle_count() as f64, f64::INFINITY);
        for _ in 0..ATTEMPTS {
            let Some(entry) = attempt(problem, &types, limit) else { break };
            let even = entry.routes.iter().map(|it| it.seconds(problem)).sum::<f64>() / vehicles;
            let typical = entry.routes[entry.routes.len() / 2].seconds(problem);
            limit = if limit.is_finite() { limit * even / typical } else { even };
            found.push(entry);
        }
    }
    let best = found
        .into_iter()
        .min_by(|a, b| a.values.loss(objective).total_cmp(&b.values.loss(objective)));
    best.map(|entry| entry.routes)
}

/// Sends out vehicles in the order of `types`. All but the last aim to be home in `limit` seconds.
fn attempt(problem: &Problem, types: &[usize], limit: f64) -> Option<Entry> {
    let need = |place| {
        let station = problem.station(place);
        Visit::new(place, station.imbalance, station.swaps)
    };
    let mut undone: Undone =
        problem.places_to_visit().map(|it| (problem.distance(SOLE_DEPOT, it), need(it))).collect();
    sorting::by_key(&mut undone, |(remoteness, _)| *remoteness);
    let each = |&vehicle: &usize| (0..problem.fleet()[vehicle].count).map(move |_| vehicle);
    let mut vehicles = types.iter().flat_map(each).peekable();
    let mut routes = Vec::new();
    while !undone.is_empty() {
        let vehicle = vehicles.next()?;
        let limit = if vehicles.peek().is_some() { limit } else { f64::INFINITY };
        let visits = drive(problem, vehicle, limit, &mut undone);
        routes.extend((!visits.is_empty()).then(|| Route::new(vehicle, visits).merged()));
    }
    Some(Entry::new(problem, routes))
}

fn drive(problem: &Problem, vehicle: usize, limit: f64, undone: &mut Undone) -> Vec<Visit> {
    let (kind, rules) = (&problem.fleet()[vehicle], problem.rules());
    let capacity = kind.bikes as i32;
    let surplus: i32 = undone.iter().map(|(_, need)| need.bikes).sum();
    let mut swaps_undone: u32 = undone.iter().map(|(_, need)| need.swaps).sum();
    let mut load = if rules.depot_supplies_bikes { (-surplus).clamp(0, capacity) } else { 0 };
    let (mut batteries, mut at, mut seconds, mut visits) =
        (kind.batteries, SOLE_DEPOT, 0.0, Vec::new());
    loop {
        let is_spent = batteries == 0 && kind.batteries > 0 && swaps_undone > 0;
        let homeward_seconds = problem.leg(vehicle, at, SOLE_DEPOT).seconds;
        let is_done = is_spent || seconds + homeward_seconds >= limit;
        // On its way home it takes its share of the bikes that no station wants, and no others.
        let (fewest, most) = if is_done {
            let homeward = surplus.clamp(0, capacity) - load;
            (homeward.min(0), homeward.max(0))
        } else {
            (-load, capacity - load)
        };
        if (fewest, most) == (0, 0) && is_done {
            return visits;
        }
        let doable = |need: &Visit| {
            let visit = Visit {
                bikes: need.bikes.clamp(fewest, most),
                swaps: need.swaps.min(batteries),
                ..*need
            };
            let is_part = rules.split_visits && (visit.bikes, visit.swaps) != (0, 0);
            (is_part || visit == *need).then_some(visit)
        };
        // Of many tours, each begins far out. Otherwise the last ones drive far for what is left over.
        let next = match visits.is_empty() && limit.is_finite() {
            true => farthest(undone, doable),
            false => nearest(problem, at, undone, doable),
        };
        let Some((number, visit)) = next else { return visits };
        seconds += problem.leg(vehicle, at, visit.place).seconds + problem.visit_seconds(&visit);
        (at, load, batteries) = (visit.place, load + visit.bikes, batteries - visit.swaps);
        swaps_undone -= visit.swaps;
        visits.push(visit);
        if visit == undone[number].1 {
            undone.remove(number);
        } else {
            undone[number].1.bikes -= visit.bikes;
            undone[number].1.swaps -= visit.swaps;
        }
    }
}

/// The work that can be done farthest from the depot, with its index.
fn farthest(undone: &Undone, doable: impl Fn(&Visit) -> Option<Visit>) -> Option<(usize, Visit)> {
    undone.iter().enumerate().rev().find_map(|(number, (_, need))| Some((number, doable(need)?)))
}

/// The nearest work that can be done. Two places are at least as far apart as their distances from
/// the depot differ, so the scan starts at this place's own and soon ends.
fn nearest(
    problem: &Problem,
    at: usize,
    undone: &Undone,
    doable: impl Fn(&Visit) -> Option<Visit>,
) -> Option<(usize, Visit)> {
    let here = problem.distance(SOLE_DEPOT, at);
    let (middle, mut best) =
        (undone.partition_point(|it| it.0 < here), None::<(f64, usize, Visit)>);
    let mut goes_on = |number: usize| {
        let (least, (remoteness, need)) = (best.map_or(f64::INFINITY, |it| it.0), &undone[number]);
        if let Some(visit) = doable(need) {
            let metres = problem.distance(at, need.place);
            best = if metres < least { Some((metres, number, visit)) } else { best };
        }
        (remoteness - here).abs() < least
    };
    let (mut inwards, mut outwards) = (true, true);
    for step in 0..undone.len() {
        inwards = inwards && step < middle && goes_on(middle - 1 - step);
        outwards = outwards && middle + step < undone.len() && goes_on(middle + step);
        if !inwards && !outwards {
            break;
        }
    }
    best.map(|(_, number, visit)| (number, visit))
}
