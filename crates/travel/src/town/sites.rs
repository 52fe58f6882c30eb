//! Where a town's depot and stations stand.

use denge_core::{Position, Scenario, Station, generate};
use denge_streets::{Coordinates, Mode};
use fastrand::Rng;

use crate::Network;

/// Each station takes the loneliest of this many kerbs, so that they spread evenly.
const CANDIDATES: usize = 24;

/// A scenario with a depot and named stations, listed from the centre outwards, and nothing else.
pub fn settle(
    kerbs: &[Coordinates],
    network: &Network,
    count: usize,
    random: &mut Rng,
) -> Scenario {
    let router = network.router(Mode::Van);
    let mut free: Vec<_> =
        kerbs.iter().copied().filter(|&kerb| router.snap(kerb).is_ok()).collect();
    let yard = free.iter().copied().min_by(|&a, &b| gap(a, YARD).total_cmp(&gap(b, YARD)));
    let mut taken = Vec::from_iter(yard);
    while taken.len() <= count {
        let loneliness =
            |index: usize| taken.iter().map(|&it| gap(it, free[index])).fold(f64::MAX, f64::min);
        let drawn = (0..CANDIDATES).map(|_| random.u32(..free.len() as u32) as usize);
        let best = drawn.map(|index| (loneliness(index), index)).max_by(|a, b| a.0.total_cmp(&b.0));
        taken.extend(best.map(|it| free.swap_remove(it.1)));
    }
    let mut sites = taken.split_off(1);
    sites.sort_by(|&a, &b| gap(a, CENTRE).total_cmp(&gap(b, CENTRE)));
    let position = |[x, y]: Coordinates| Position::Plane { x, y };
    let stations = sites.into_iter().zip(names(count, random)).zip(1..);
    let stations = stations.map(|((site, name), number)| {
        Station::new(format!("S{number}"), position(site)).named(name)
    });
    Scenario::new(yard.map(position), stations.collect(), Vec::new())
}

const CENTRE: Coordinates = [0.0; 2];
/// South of the river, and clear of the one-way streets.
const YARD: Coordinates = [-60.0, -520.0];

/// Those of the generated city, from its centre outwards.
fn names(count: usize, random: &mut Rng) -> Vec<Option<String>> {
    let mut stations = generate::city(count, random.u64(..)).stations;
    let remoteness =
        |it: &Station| it.position.map_or(0.0, |it| gap(crate::coordinates(it), CENTRE));
    stations.sort_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
    stations.into_iter().map(|it| it.name).collect()
}

/// The square of a distance, which orders as the distance does.
fn gap(a: Coordinates, b: Coordinates) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}
