//! Puts reloads into tours. One earns nothing by itself, so it goes in before the stations do.

use super::network::Network;
use super::solution::Solution;
use super::tour::Stop;
use crate::search::rng::Rng;

const NEW_RELOAD_ODDS: f64 = 0.08;
/// How often a reload that the ruin took out comes back somewhere.
const RETURN_ODDS: f64 = 0.8;
const ANYWHERE_ODDS: f64 = 0.25;

/// Takes the depots out of `candidates`, and inserts about as many reloads.
pub fn insert(
    network: &Network,
    solution: &mut Solution,
    rng: &mut Rng,
    candidates: &mut Vec<usize>,
) {
    if !network.problem.rules().reloads {
        return candidates.retain(|&place| !network.site(place).is_depot);
    }
    let mut count = usize::from(rng.chance(NEW_RELOAD_ODDS));
    candidates.retain(|&place| {
        count += usize::from(network.site(place).is_depot && rng.chance(RETURN_ODDS));
        !network.site(place).is_depot
    });
    for _ in 0..count {
        let (is_anywhere, depots) = (rng.chance(ANYWHERE_ODDS), network.problem.depot_places());
        let depot = rng.below(depots.len());
        let depots = if is_anywhere { depot..depot + 1 } else { depots };
        let mut best = None;
        for &number in &solution.changing {
            let tour = &solution.tours[number];
            for (at, depot) in
                (1..tour.stops.len()).flat_map(|at| depots.clone().map(move |it| (at, it)))
            {
                let is_beside_itself = [at - 1, at].iter().any(|&at| tour.stops[at].place == depot);
                if is_beside_itself || !(is_anywhere || tour.stops[at].is_open) {
                    continue;
                }
                let seconds =
                    if is_anywhere { 1.0 } else { tour.detour(network, at, depot).seconds };
                let noisy = seconds * (0.3 + rng.share());
                if best.is_none_or(|(least, _, _, _)| noisy < least) {
                    best = Some((noisy, number, at, depot));
                }
            }
        }
        let Some((_, number, at, depot)) = best else { return };
        let mut stop = Stop::at(depot);
        solution.ledger.add(network, &mut stop);
        solution.tours[number].insert(network, at, stop);
    }
}
