//! Scenarios to try things on. The same arguments always give the same scenario, on any
//! platform, and it always has a plan.

mod campus;
mod city;
mod figure_two;
mod names;

pub use campus::campus;
pub use city::city;
pub use figure_two::figure_two;

use crate::VehicleType;
use crate::limits::MAX_STATIONS;

/// A vehicle type from its room (bikes, batteries) and its prices (per km, fixed).
fn vehicle(
    name: &str,
    count: u32,
    room: [u32; 2],
    speed_kmh: f64,
    prices: [f64; 2],
) -> VehicleType {
    let ([bikes, batteries], [cost_per_km, fixed_cost]) = (room, prices);
    VehicleType::new(name, count, speed_kmh)
        .holding(bikes, batteries)
        .costing(cost_per_km, fixed_cost)
}

fn station_count(asked: usize) -> usize {
    asked.clamp(1, MAX_STATIONS)
}

/// An index below `count`. Drawn as 32 bits, since a `usize` draw differs between platforms.
fn pick(random: &mut fastrand::Rng, count: usize) -> usize {
    random.u32(..count as u32) as usize
}
