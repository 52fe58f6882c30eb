//! The switches that say what a plan may and must do.

use serde::{Deserialize, Serialize};

use super::file::is_default;

/// What a plan may and must do. The defaults are the paper's problem.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Rules {
    /// A station may be visited several times, by several vehicles.
    pub split_visits: bool,
    /// Vehicles may take any number of bikes from a depot that states no spare bikes.
    pub depot_supplies_bikes: bool,
    /// A station with no work is visited too.
    pub visit_every_station: bool,
    /// No tour may last longer, unless its vehicle type has a shift of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift_seconds: Option<f64>,
    /// Work may be left undone.
    #[serde(skip_serializing_if = "is_default")]
    pub partial_service: bool,
    /// A tour may call at any depot on the way.
    #[serde(skip_serializing_if = "is_default")]
    pub reloads: bool,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            split_visits: true,
            depot_supplies_bikes: false,
            visit_every_station: false,
            shift_seconds: None,
            partial_service: false,
            reloads: false,
        }
    }
}

impl Rules {
    /// The same rules with a change, where a literal cannot be written.
    #[must_use]
    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }
}
