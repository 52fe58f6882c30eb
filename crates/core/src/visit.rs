//! One stop by indices, as the methods make it.

use serde::{Deserialize, Serialize};

/// The work done in one stop. At a depot it is a reload.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Visit {
    /// The place in the [`Problem`](crate::Problem).
    pub place: usize,
    /// Working bikes. Above 0: loaded. Below 0: unloaded.
    pub bikes: i32,
    /// Batteries swapped.
    pub swaps: u32,
    /// Broken bikes collected.
    #[serde(default)]
    pub broken: u32,
}

impl Visit {
    /// A visit that collects no broken bike.
    pub const fn new(place: usize, bikes: i32, swaps: u32) -> Self {
        Self { place, bikes, swaps, broken: 0 }
    }

    /// The same visit, collecting this many broken bikes.
    #[must_use]
    pub const fn collecting(self, broken: u32) -> Self {
        Self { broken, ..self }
    }

    /// Whether it does no work.
    pub fn is_idle(&self) -> bool {
        self.bikes == 0 && self.swaps == 0 && self.broken == 0
    }
}
