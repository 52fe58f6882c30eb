//! Invented towns with streets. The same arguments give the same town, on any platform.

mod sites;
mod work;

use std::sync::Arc;

use denge_core::Scenario;
use denge_streets::StreetMap;
use fastrand::Rng;

use crate::{MAX_PLACES, Network, Request, Routing};

const BLOCKS_PER_STATION: f64 = 9.0;
/// Towns are wider than high, as screens are.
const WIDTH_PER_HEIGHT: f64 = 1.3;

/// A scenario on a plane, and the streets that its matrices come from.
#[non_exhaustive]
pub struct Town {
    /// It always has a plan.
    pub scenario: Scenario,
    /// A river with few bridges, one-way streets and a park.
    pub map: Arc<StreetMap>,
    /// The record of its matrices.
    pub routing: Routing,
}

/// The paper's problem, with street distances. `stations` is brought within 1 and [`MAX_PLACES`].
pub fn town(stations: usize, seed: u64) -> Town {
    invent(stations, seed, work::all_the_work)
}

/// A night under partial service, with travel times, reloads, broken bikes and cargo bikes.
pub fn town_night(stations: usize, seed: u64) -> Town {
    invent(stations, seed, work::a_night)
}

fn invent(stations: usize, seed: u64, add_work: fn(&mut Scenario, &mut Rng)) -> Town {
    let (count, random) = (stations.clamp(1, MAX_PLACES - 1), &mut Rng::with_seed(seed));
    let height = (count as f64 * BLOCKS_PER_STATION / WIDTH_PER_HEIGHT).sqrt();
    let streets = denge_streets::Town::new(
        [height * WIDTH_PER_HEIGHT, height].map(|it| it.round() as u16),
        seed,
    );
    let map = Arc::new(streets.map());
    let network = Network::new(Arc::clone(&map));
    let mut scenario = sites::settle(streets.kerbs(), &network, count, random)
        .named(format!("Town {count} #{seed}"));
    add_work(&mut scenario, random);
    let survey = Request::new(&scenario, scenario.rules.partial_service, 1.0)
        .and_then(|request| network.survey(&request, &mut |_| ()))
        .expect("every place stands on a kerb");
    Town { routing: survey.write_into(&mut scenario), scenario, map }
}
