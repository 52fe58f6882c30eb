//! The recipe of the paper's experiments.

use fastrand::Rng;

use super::{pick, station_count, vehicle};
use crate::limits::MAX_VEHICLES;
use crate::{Position, Scenario, Station, VehicleType};

/// The side of the square that holds up to [`FULL_CAMPUS`] stations. More get more ground.
const SIDE_METRES: f64 = 2600.0;
const FULL_CAMPUS: f64 = 40.0;
/// Sizes of an imbalance, with how often each is drawn.
const SIZES: [(i32, u32); 6] = [(1, 26), (2, 12), (3, 6), (4, 3), (6, 2), (8, 1)];
/// The most bikes that are left over for the depot.
const MAX_NET: i32 = 8;

/// A campus by the paper's recipe: two vehicle types with room for 5 and 10 bikes and 2 batteries,
/// swaps for a fifth of the surplus at random stations, and more surplus than deficit.
///
/// `stations` is brought within 1 and [`MAX_STATIONS`](crate::limits::MAX_STATIONS).
pub fn campus(stations: usize, seed: u64) -> Scenario {
    let count = station_count(stations);
    let random = &mut Rng::with_seed(seed);
    let side = (SIDE_METRES * (count as f64 / FULL_CAMPUS).max(1.0).sqrt()) as u32;
    let spot = |random: &mut Rng| {
        Some(Position::Plane { x: random.u32(..side).into(), y: random.u32(..side).into() })
    };
    let depot = spot(random);
    let mut stations: Vec<Station> = (imbalances(count, random).into_iter().zip(1..))
        .map(|(imbalance, number)| {
            Station::new(format!("S{number}"), spot(random)).needing(imbalance, 0)
        })
        .collect();
    let surplus: u32 = stations.iter().map(|it| it.imbalance.max(0).unsigned_abs()).sum();
    let swaps = (surplus + 2) / 5;
    for _ in 0..swaps {
        stations[pick(random, count)].swaps += 1;
    }
    let name = format!("Campus {count} #{seed}");
    Scenario::new(depot, stations, fleet(swaps, random)).named(name)
}

/// None is 0, and they sum to between 1 and [`MAX_NET`].
fn imbalances(count: usize, random: &mut Rng) -> Vec<i32> {
    let urn: Vec<i32> =
        SIZES.iter().flat_map(|&(size, odds)| (0..odds).map(move |_| size)).collect();
    let draw = |random: &mut Rng| urn[pick(random, urn.len())] * if random.bool() { 1 } else { -1 };
    let mut imbalances: Vec<i32> = (0..count).map(|_| draw(random)).collect();
    let mut net: i32 = imbalances.iter().sum();
    let miss = |net: i32| (net - net.clamp(1, MAX_NET)).abs();
    while miss(net) > 0 {
        let (index, redrawn) = (pick(random, count), draw(random));
        let changed = net - imbalances[index] + redrawn;
        if miss(changed) < miss(net) {
            (imbalances[index], net) = (redrawn, changed);
        }
    }
    imbalances
}

/// Three or four vehicles, or as many as the swaps take.
fn fleet(swaps: u32, random: &mut Rng) -> Vec<VehicleType> {
    let count = swaps.div_ceil(2).max(random.u32(3..=4)).min(MAX_VEHICLES as u32);
    // Only where the limit on vehicles bites do they carry more than the paper's two.
    let batteries = swaps.div_ceil(count).max(2);
    vec![
        vehicle("small", count.div_ceil(2), [5, batteries], 14.0, [1.5, 4.0]),
        vehicle("large", count / 2, [10, batteries], 20.0, [2.5, 10.0]),
    ]
}
