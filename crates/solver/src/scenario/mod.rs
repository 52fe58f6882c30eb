//! What the user said: stations, fleet and rules, as the scenario file has them.

mod position;
mod read;
mod validate;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use position::{EARTH_RADIUS_METRES, Position};

/// The version of the scenario format that this release writes.
pub const SCENARIO_VERSION: u32 = 1;

/// One night's rebalancing job. Distances are metres, times are seconds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Scenario {
    /// The format's version: [`SCENARIO_VERSION`].
    #[serde(deserialize_with = "crate::whole::number")]
    pub version: u32,
    /// A title for people.
    #[serde(default)]
    pub name: String,
    /// Where tours start and end. May be absent when `distances` is given.
    #[serde(
        default,
        skip_serializing_if = "Option::is_none",
        deserialize_with = "position::optional"
    )]
    pub depot: Option<Position>,
    /// The stations, in the order of `distances`.
    pub stations: Vec<Station>,
    /// The vehicle types.
    pub fleet: Vec<VehicleType>,
    /// Time to load or unload one bike at a station.
    pub seconds_per_bike: f64,
    /// Time to swap one battery.
    pub seconds_per_swap: f64,
    /// Multiplies straight lines, never a given matrix.
    #[serde(default = "one", skip_serializing_if = "is_one")]
    pub detour_factor: f64,
    /// What a plan may and must do.
    #[serde(default)]
    pub rules: Rules,
    /// Road distances: row = from, the depot first. Shared, so that a scenario is cheap to copy.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub distances: Option<Arc<Vec<Vec<f64>>>>,
}

/// A station and the work that it needs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "position::StationFields")]
pub struct Station {
    /// Unique within the scenario; plans refer to it.
    pub id: String,
    /// A name for people.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// May be absent when the scenario has `distances`.
    #[serde(flatten)]
    pub position: Option<Position>,
    /// Above 0: bikes to take away. Below 0: bikes to bring.
    pub imbalance: i32,
    /// Batteries to swap.
    pub swaps: u32,
}

/// Vehicles that are all alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VehicleType {
    /// Unique within the fleet; plans refer to it.
    pub name: String,
    /// How many there are. Each makes at most one tour.
    #[serde(deserialize_with = "crate::whole::number")]
    pub count: u32,
    /// Bikes that one holds.
    #[serde(deserialize_with = "crate::whole::number")]
    pub bikes: u32,
    /// Fresh batteries that one leaves with.
    #[serde(default, deserialize_with = "crate::whole::number")]
    pub batteries: u32,
    /// Driving speed.
    pub speed_kmh: f64,
    /// Cost of driving.
    pub cost_per_km: f64,
    /// Cost of using one at all.
    pub fixed_cost: f64,
}

/// What a plan may and must do. The defaults are the paper's problem.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Rules {
    /// A station may be visited several times, by several vehicles.
    pub split_visits: bool,
    /// Vehicles may leave the depot with bikes.
    pub depot_supplies_bikes: bool,
    /// A station with no work is visited too.
    pub visit_every_station: bool,
    /// No tour may last longer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift_seconds: Option<f64>,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            split_visits: true,
            depot_supplies_bikes: false,
            visit_every_station: false,
            shift_seconds: None,
        }
    }
}

/// No stations and no fleet, with the paper's rules and handling time.
impl Default for Scenario {
    fn default() -> Self {
        Self {
            version: SCENARIO_VERSION,
            name: String::new(),
            depot: None,
            stations: Vec::new(),
            fleet: Vec::new(),
            seconds_per_bike: 45.0,
            seconds_per_swap: 45.0,
            detour_factor: 1.0,
            rules: Rules::default(),
            distances: None,
        }
    }
}

impl Scenario {
    /// The scenario file's text.
    pub fn to_json(&self) -> String {
        crate::json::write(self)
    }

    /// The positions of the depot (place 0) and of the stations (places 1 and up).
    pub fn positions(&self) -> impl Iterator<Item = Option<Position>> {
        std::iter::once(self.depot).chain(self.stations.iter().map(|station| station.position))
    }

    /// Bikes to load or unload plus batteries to swap, over all stations.
    pub fn work(&self) -> u64 {
        self.stations.iter().map(Station::work).sum()
    }

    /// Vehicles of all types together.
    pub fn vehicle_count(&self) -> u64 {
        self.fleet.iter().map(|kind| u64::from(kind.count)).sum()
    }
}

impl Station {
    /// What people call it: its name, or else its id.
    pub fn label(&self) -> &str {
        self.name.as_deref().filter(|name| !name.trim().is_empty()).unwrap_or(&self.id)
    }

    /// Bikes to load or unload plus batteries to swap.
    pub fn work(&self) -> u64 {
        u64::from(self.imbalance.unsigned_abs()) + u64::from(self.swaps)
    }
}

impl VehicleType {
    /// The paper's α.
    pub fn seconds_per_metre(&self) -> f64 {
        3.6 / self.speed_kmh
    }

    /// The paper's β.
    pub fn cost_per_metre(&self) -> f64 {
        self.cost_per_km / 1000.0
    }
}

fn one() -> f64 {
    1.0
}

fn is_one(value: &f64) -> bool {
    *value == 1.0
}
