//! The stations, vehicle types and rules of a scenario.

use serde::{Deserialize, Serialize};

use crate::Position;

/// A station and the work that it needs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "super::fields::StationFields")]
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
