//! A second start for large problems: each vehicle drives to the nearest work that it can do.
//!
//! Where bikes must cross a city, s-CWT leaves many of them to its repair step and ends several
//! times above the optimum. Annealing a subproblem at a time is slow to undo that.

use crate::objective::Objective;
use crate::problem::{Problem, SOLE_DEPOT};
use crate::route::{Route, Visit};
use crate::search::archive::Entry;
use crate::sorting;

/// About the most distances that all attempts together may look up.
const MOST_LOOKUPS: f64 = 3e8;
const ATTEMPTS: usize = 4;

/// The best of a few attempts, if any does all the work. It may outlast the shift.
pub fn routes(problem: &Problem, objective: Objective) -> Option<Vec<Route>> {
    let fleet = problem.fleet();
    let mut types: Vec<usize> = (0..fleet.len()).filter(|&it| fleet[it].count > 0).collect();
    sorting::by_key(&mut types, |&it| fleet[it].bikes.into());
    let stations = problem.places_to_visit().count() as f64;
    let visits =
        stations + problem.scenario().work() as f64 / f64::from(fleet[*types.last()?].bikes.max(1));
    let attempts = ATTEMPTS.min((2.0 * MOST_LOOKUPS / (stations * visits)) as usize);
    let mut found = Vec::new();
    if objective == Objective::Cost {
        // A tour runs on past its limit until it has dropped its load.
        let limit = problem.rules().shift_seconds.map_or(f64::INFINITY, |shift| 0.8 * shift);
        for _ in 0..attempts.min(types.len()) {
            types.rotate_right(1);
            found.extend(attempt(problem, &types, limit));
        }
    } else {
        // Small vehicles go first, as the nearest work is done first and the long hauls last.
        let (vehicles, mut limit) = (problem.scenario().vehicle_count() as f64, f64::INFINITY);
        for _ in 0..attempts {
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

/// Sends out vehicles in the order of `types`. All but the last turn home after `limit` seconds.
fn attempt(problem: &Problem, types: &[usize], limit: f64) -> Option<Entry> {
    let need = |place| {
        let station = problem.station(place);
        Visit::new(place, station.imbalance, station.swaps)
    };
    let mut undone: Vec<Visit> = problem.places_to_visit().map(need).collect();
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

fn drive(problem: &Problem, vehicle: usize, limit: f64, undone: &mut Vec<Visit>) -> Vec<Visit> {
    let (kind, rules) = (&problem.fleet()[vehicle], problem.rules());
    let capacity = kind.bikes as i32;
    let surplus: i32 = undone.iter().map(|need| need.bikes).sum();
    let mut swaps_undone: u32 = undone.iter().map(|need| need.swaps).sum();
    let mut load = if rules.depot_supplies_bikes { (-surplus).clamp(0, capacity) } else { 0 };
    let (mut batteries, mut at, mut seconds, mut visits) =
        (kind.batteries, SOLE_DEPOT, 0.0, Vec::new());
    loop {
        let is_spent = batteries == 0 && kind.batteries > 0 && swaps_undone > 0;
        // On its way home it takes its share of the bikes that no station wants, and no others.
        let (fewest, most) = if seconds >= limit || is_spent {
            let homeward = surplus.clamp(0, capacity) - load;
            (homeward.min(0), homeward.max(0))
        } else {
            (-load, capacity - load)
        };
        if (fewest, most) == (0, 0) && (seconds >= limit || is_spent) {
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
        let offers = undone.iter().enumerate().filter_map(|(number, need)| {
            doable(need).map(|visit| (problem.distance(at, need.place), number, visit))
        });
        let Some((metres, number, visit)) = offers.min_by(|a, b| a.0.total_cmp(&b.0)) else {
            return visits;
        };
        seconds +=
            metres * kind.seconds_per_metre() + problem.handling_seconds(visit.bikes, visit.swaps);
        (at, load, batteries) = (visit.place, load + visit.bikes, batteries - visit.swaps);
        swaps_undone -= visit.swaps;
        visits.push(visit);
        if visit == undone[number] {
            undone.swap_remove(number);
        } else {
            undone[number].bikes -= visit.bikes;
            undone[number].swaps -= visit.swaps;
        }
    }
}
