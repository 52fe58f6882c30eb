//! The largest inputs that Denge takes. Each lies well above real use.

pub use denge_core::limits::{
    MAX_CAPACITY, MAX_FILE_BYTES, MAX_MAGNITUDE, MAX_STATIONS, MAX_VEHICLE_TYPES, MAX_VEHICLES,
    MAX_WORK,
};
