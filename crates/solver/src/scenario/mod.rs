//! What the user said: stations, fleet and rules, as the scenario file has them.

mod convert;
mod fields;
mod parts;

use std::sync::Arc;

use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::{Position, version};
pub use parts::{Rules, Station, VehicleType};

/// The version of the scenario format that this crate writes.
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
        deserialize_with = "fields::position"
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
        denge_core::Scenario::from(self).to_json()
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

    /// Reads and validates a scenario file of version 1.
    pub fn from_json(text: &str) -> Result<Self, Message> {
        Self::try_from(&version::read(text, || denge_core::Scenario::from_json(text))?)
    }

    /// Checks every value and every limit. A valid scenario may still have no plan.
    pub fn validate(&self) -> Result<(), Message> {
        denge_core::Scenario::from(self).validate()
    }
}

fn one() -> f64 {
    1.0
}

fn is_one(value: &f64) -> bool {
    *value == 1.0
}
