//! A vehicle type, which owns its depot, shift and roads.

use serde::{Deserialize, Serialize};

use super::Matrix;
use super::file::is_default;

/// Vehicles that are all alike.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct VehicleType {
    /// Unique within the fleet; plans refer to it.
    pub name: String,
    /// How many there are. Each makes at most one tour.
    #[serde(deserialize_with = "crate::whole::number")]
    pub count: u32,
    /// Bikes that one holds, working or broken.
    #[serde(deserialize_with = "crate::whole::number")]
    pub bikes: u32,
    /// Fresh batteries that one leaves a depot with.
    #[serde(default, deserialize_with = "crate::whole::number")]
    pub batteries: u32,
    /// Driving speed, where no travel times are given.
    pub speed_kmh: f64,
    /// Cost of driving.
    pub cost_per_km: f64,
    /// Cost of using one at all.
    pub fixed_cost: f64,
    /// The crew's pay, for the tour's duration.
    #[serde(default, skip_serializing_if = "is_default")]
    pub cost_per_hour: f64,
    /// The id of the depot where its tours start and end; the first depot if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub depot: Option<String>,
    /// Its own shift, in place of the rules'.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shift_seconds: Option<f64>,
    /// The name of its [`Profile`], if it takes other ways than the scenario's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
}

impl VehicleType {
    /// `count` vehicles that hold nothing and cost nothing.
    pub fn new(name: impl Into<String>, count: u32, speed_kmh: f64) -> Self {
        Self {
            name: name.into(),
            count,
            bikes: 0,
            batteries: 0,
            speed_kmh,
            cost_per_km: 0.0,
            fixed_cost: 0.0,
            cost_per_hour: 0.0,
            depot: None,
            shift_seconds: None,
            profile: None,
        }
    }

    /// The same type with these capacities.
    #[must_use]
    pub fn holding(self, bikes: u32, batteries: u32) -> Self {
        Self { bikes, batteries, ..self }
    }

    /// The same type with these prices.
    #[must_use]
    pub fn costing(self, cost_per_km: f64, fixed_cost: f64) -> Self {
        Self { cost_per_km, fixed_cost, ..self }
    }

    /// The same type with a change, where a literal cannot be written.
    #[must_use]
    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    /// The paper's α.
    pub fn seconds_per_metre(&self) -> f64 {
        3.6 / self.speed_kmh
    }

    /// The paper's β.
    pub fn cost_per_metre(&self) -> f64 {
        self.cost_per_km / 1000.0
    }

    /// The crew's pay.
    pub fn cost_per_second(&self) -> f64 {
        self.cost_per_hour / 3600.0
    }

    /// What a tour of this length and duration costs.
    pub fn tour_cost(&self, metres: f64, seconds: f64) -> f64 {
        self.fixed_cost + metres * self.cost_per_metre() + seconds * self.cost_per_second()
    }
}

/// The ways that some vehicle types take: cycle paths for cargo bikes, say.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Profile {
    /// Metres between places.
    pub distances: Matrix,
    /// Seconds between places; distance over speed if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub durations: Option<Matrix>,
}

impl Profile {
    /// A profile of these matrices.
    pub fn new(distances: Matrix, durations: Option<Matrix>) -> Self {
        Self { distances, durations }
    }
}
