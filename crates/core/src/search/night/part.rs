//! Cuts a night into parts that share nothing: neighbouring tours, with the work left near them.

use serde::{Deserialize, Serialize};

use super::anneal::{Aim, Anneal, Scale, Settings};
use super::network::Network;
use super::solution::Solution;
use crate::Route;
use crate::search::districts::{Axis, share_fleet};
use crate::search::rng::Rng;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Part {
    pub needs_all_work: bool,
    routes: Vec<Route>,
    /// Those of the other parts.
    frozen: Vec<Route>,
    vehicles: Vec<u32>,
    /// The places whose free work belongs to another part.
    reserved: Vec<u32>,
    settings: Settings,
    scale: Scale,
    /// For choosing among several results for one part: the lower the better.
    pub loss: [f64; 2],
}

/// At most `count` parts of an anneal's solution.
pub fn cut(network: &Network, anneal: &Anneal, count: usize, rng: &mut Rng) -> Vec<Part> {
    let (problem, solution) = (&network.problem, &anneal.annealer.solution);
    let routes = solution.routes();
    let (axis, count) =
        (Axis::draw(problem, &routes, rng), count.min(routes.len().div_ceil(2)).max(1));
    let groups = axis.group(problem, routes, count);
    let border = |pair: &[Vec<Route>]| {
        axis.centre(problem, &pair[0][pair[0].len() - 1])
            .midpoint(axis.centre(problem, &pair[1][0]))
    };
    let borders: Vec<f64> = groups.windows(2).map(border).collect();
    let by_position = |place| borders.partition_point(|&it| it < axis.position(problem, place));
    let mut owners: Vec<usize> = (0..problem.places()).map(by_position).collect();
    for (number, group) in groups.iter().enumerate() {
        group.iter().flat_map(|route| &route.visits).for_each(|visit| owners[visit.place] = number);
    }
    problem.depot_places().for_each(|depot| owners[depot] = rng.below(count));

    // What the limit on cost, or the worth to keep, leaves to spare is shared out evenly.
    let (mut settings, share) = (anneal.settings, 1.0 / count as f64);
    let (cost, worth) = (solution.cost(network), solution.ledger.worth);
    settings.limits.cost = settings.limits.cost.map(|limit| cost + (limit - cost) * share);
    if let Aim::LeastCost(kept) = &mut settings.aim {
        *kept = worth + (*kept - worth) * share;
    }
    let part = |(number, vehicles)| Part {
        needs_all_work: network.needs_all_work,
        routes: Vec::clone(&groups[number]),
        frozen: [groups[..number].concat(), groups[number + 1..].concat()].concat(),
        vehicles,
        reserved: (0..)
            .zip(&owners)
            .filter(|&(_, &owner)| owner != number)
            .map(|it| it.0)
            .collect(),
        settings,
        scale: anneal.scale,
        loss: [0.0; 2],
    };
    share_fleet(problem, &groups, rng).into_iter().enumerate().map(part).collect()
}

impl Part {
    /// Anneals the part for as long as `next_batch` gives iterations and the anneal's progress.
    pub fn improve(
        self,
        network: &Network,
        rng: &mut Rng,
        next_batch: &mut dyn FnMut() -> Option<(u64, f64)>,
    ) -> Self {
        let mut solution =
            Solution::new(network, &self.routes, &self.frozen, self.vehicles.clone());
        self.reserved.iter().for_each(|&place| solution.ledger.reserve(network, place as usize));
        let mut anneal = Anneal::new(network, solution, self.settings, Some(self.scale), rng);
        let result = |anneal: &Anneal| {
            let (solution, is_sound) = (&anneal.annealer.solution, anneal.is_sound(network));
            let is_for_cost = is_sound && matches!(anneal.settings.aim, Aim::LeastCost(_));
            let value = if is_for_cost { solution.cost(network) } else { -solution.ledger.worth };
            (solution.routes(), [f64::from(!is_sound), value])
        };
        // Going back to the last sound state keeps the whole a plan from round to round.
        let mut kept = result(&anneal);
        while let Some((iterations, progress)) = next_batch() {
            anneal.work(network, iterations, progress, rng, |_| ());
            if kept.1[0] > 0.0 || anneal.is_sound(network) {
                kept = result(&anneal);
            }
        }
        Self {
            routes: kept.0,
            loss: kept.1,
            settings: anneal.settings,
            frozen: Vec::new(),
            reserved: Vec::new(),
            ..self
        }
    }
}

/// The anneal, going on from what its parts have come to.
pub fn join(network: &Network, anneal: &Anneal, parts: Vec<Part>, rng: &mut Rng) -> Anneal {
    let cost_price = parts.iter().map(|part| part.settings.cost_price).fold(f64::MAX, f64::min);
    let routes: Vec<Route> = parts.into_iter().flat_map(|part| part.routes).collect();
    let settings = Settings { cost_price, ..anneal.settings };
    Anneal::new(network, Solution::whole(network, &routes), settings, Some(anneal.scale), rng)
}
