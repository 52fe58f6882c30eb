//! What a night assumes where the files say nothing.

use serde::{Deserialize, Serialize};

/// Which question the scenario asks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Purpose {
    /// Finish all the work, with a fleet that can.
    #[default]
    Everything,
    /// Make the best use of a shift.
    Night,
    /// A night for a feed, or for a table with priorities; otherwise everything.
    ByInput,
}

impl Purpose {
    pub(crate) fn is_night(self, input_suggests_one: bool) -> bool {
        self == Self::Night || (self == Self::ByInput && input_suggests_one)
    }
}

/// The assumptions of a night. Start from `Night::default()`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Night {
    /// How many vans there are. Without it: as many as a city of that size might have.
    pub vehicles: Option<u32>,
    /// The longest that a tour may last. Without it: a scenario's own shift, or eight hours.
    pub shift_seconds: Option<f64>,
    /// Bikes that a van holds.
    pub vehicle_bikes: u32,
    /// Fresh batteries that a van leaves the depot with.
    pub vehicle_batteries: u32,
    /// Driving speed, where no travel times are given.
    pub speed_kmh: f64,
    /// The cost of driving.
    pub cost_per_km: f64,
    /// The crew's pay.
    pub cost_per_hour: f64,
    /// The cost of using a van at all.
    pub fixed_cost: f64,
    /// Parking and the like, at each stop at a station.
    pub seconds_per_stop: f64,
    /// Handling one bike or battery.
    pub seconds_per_item: f64,
    /// A call at the depot on the way.
    pub seconds_per_reload: f64,
    /// Working bikes that the depot can give.
    pub spare_bikes: u32,
    /// Working bikes that the depot can take.
    pub depot_room: u32,
    /// Whether the vans collect broken bikes.
    pub collect_broken: bool,
    /// Whether a bike is worth the same however empty or full its station is.
    pub even_worth: bool,
    /// Whether a table's priorities are ranks, so that 1 comes first.
    pub priority_is_rank: bool,
}

impl Night {
    /// The shift where none is given.
    pub const USUAL_SHIFT_SECONDS: f64 = 8.0 * 3600.0;
}

impl Default for Night {
    fn default() -> Self {
        Self {
            vehicles: None,
            shift_seconds: None,
            vehicle_bikes: 20,
            vehicle_batteries: 30,
            speed_kmh: 18.0,
            cost_per_km: 0.5,
            cost_per_hour: 30.0,
            fixed_cost: 20.0,
            seconds_per_stop: 120.0,
            seconds_per_item: 45.0,
            seconds_per_reload: 600.0,
            spare_bikes: 0,
            depot_room: 0,
            collect_broken: true,
            even_worth: false,
            priority_is_rank: false,
        }
    }
}
