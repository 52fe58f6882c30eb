//! The largest inputs that Denge takes. Each lies well above real use.

/// Stations in a scenario.
pub const MAX_STATIONS: usize = 10_000;
/// Bikes to load or unload plus batteries to swap, over all stations.
pub const MAX_WORK: u64 = 200_000;
/// Vehicles of all types together.
pub const MAX_VEHICLES: u64 = 1_000;
/// Depots in a scenario.
pub const MAX_DEPOTS: usize = 100;
/// Vehicle types in a fleet.
pub const MAX_VEHICLE_TYPES: usize = 100;
/// Bikes, or batteries, that one vehicle holds. Sums over a fleet then fit 32 bits.
pub const MAX_CAPACITY: u32 = 1_000_000;
/// Any distance, plane coordinate, price or time. Sums of these stay finite.
pub const MAX_MAGNITUDE: f64 = 1e12;
/// Bytes in one input file.
pub const MAX_FILE_BYTES: usize = 100_000_000;
