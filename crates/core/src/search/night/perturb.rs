//! A blind change of a few stops, for small nights.
//!
//! Recreate puts in one paying stop at a time. The best plan may need several that pay only together,
//! such as a reload between two calls at one station, or work of no worth that opens a short cut.

use super::network::{Network, Work};
use super::solution::Solution;
use super::tour::Stop;
use crate::search::rng::Rng;

/// Up to this many stations, half of all iterations are blind. With more, few such changes succeed.
const FEW_STATIONS: f64 = 4.0;
const MOST_CHANGES: usize = 4;
const RELOAD_ODDS: f64 = 0.3;

/// The share of iterations that are blind.
pub fn odds(network: &Network) -> f64 {
    let share = (FEW_STATIONS / network.stations.len() as f64).min(1.0);
    if network.is_large() { 0.0 } else { 0.5 * share * share }
}

/// Removes, moves and adds stops at random in the tours being changed.
pub fn perturb(network: &Network, solution: &mut Solution, rng: &mut Rng) {
    let mut places = Vec::new();
    for _ in 0..=rng.below(MOST_CHANGES) {
        let tour = draw_tour(solution, rng);
        let visits = solution.tours[tour].visits().len();
        let place = if visits > 0 && rng.chance(0.5) {
            solution.remove(network, tour, 1 + rng.below(visits))
        } else if network.problem.rules().reloads && rng.chance(RELOAD_ODDS) {
            draw_depot(network, rng)
        } else {
            network.stations[rng.below(network.stations.len())]
        };
        places.push(place);
    }
    for &place in &places {
        let is_needed = network.needs_all_work && solution.ledger.visits(place) == 0;
        if is_needed || rng.chance(0.8) {
            let tour = draw_tour(solution, rng);
            let at = 1 + rng.below(solution.tours[tour].stops.len() - 1);
            insert(network, solution, (tour, at), place);
        }
    }
    let rules = network.problem.rules();
    if rules.reloads && rules.split_visits && rng.chance(RELOAD_ODDS) {
        places.extend(call_again(network, solution, rng));
    }
    for place in places.into_iter().filter(|&place| !network.site(place).is_depot) {
        deal_work(network, solution, place, rng);
    }
}

fn draw_tour(solution: &Solution, rng: &mut Rng) -> usize {
    solution.changing[rng.below(solution.changing.len())]
}

fn draw_depot(network: &Network, rng: &mut Rng) -> usize {
    rng.below(network.problem.depot_places().len())
}

/// Follows a stop with a reload and a second call at its place, which it returns.
fn call_again(network: &Network, solution: &mut Solution, rng: &mut Rng) -> Option<usize> {
    let tour = draw_tour(solution, rng);
    let visits = solution.tours[tour].visits();
    let at = 1 + rng.below(visits.len());
    let place = visits.get(at - 1)?.place;
    insert(network, solution, (tour, at + 1), draw_depot(network, rng));
    insert(network, solution, (tour, at + 2), place);
    Some(place)
}

/// Puts an idle stop before the stop `at`, if the rules allow one there.
fn insert(network: &Network, solution: &mut Solution, (tour, at): (usize, usize), place: usize) {
    let tour = &mut solution.tours[tour];
    let may_return = network.site(place).is_depot || network.problem.rules().split_visits;
    let neighbours = tour.stops.get(at - 1..=at);
    if (may_return || solution.ledger.visits(place) == 0)
        && neighbours.is_some_and(|stops| stops.iter().all(|stop| stop.place != place))
    {
        let mut stop = Stop::at(place);
        solution.ledger.add(network, &mut stop);
        tour.insert(network, at, stop);
    }
}

/// Shares a station's work out afresh among the stops there.
fn deal_work(network: &Network, solution: &mut Solution, place: usize, rng: &mut Rng) {
    let Solution { tours, ledger, changing, .. } = solution;
    let tours = tours.iter_mut().enumerate().filter(|(number, _)| changing.contains(number));
    let mut stops: Vec<&mut Stop> =
        tours.flat_map(|(_, tour)| &mut tour.stops).filter(|stop| stop.place == place).collect();
    for work in Work::ALL {
        stops.iter_mut().for_each(|stop| ledger.set(network, stop, work, 0));
        rng.shuffle(&mut stops);
        let is_optional = !network.needs_all_work
            && network.site(place).worth(work, ledger.free(place, work)) == 0.0;
        for (later, stop) in stops.iter_mut().enumerate().rev() {
            let free = ledger.free(place, work);
            let takes_rest = later == 0 && !is_optional;
            let amount = if takes_rest { free } else { rng.below(free as usize + 1) as u32 };
            ledger.set(network, stop, work, amount);
        }
    }
}
