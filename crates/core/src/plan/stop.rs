//! A stop at a station or a depot, and how files spell it.

use serde::{Deserialize, Serialize};

use crate::json::ONE_PLACE;
use crate::place_id::PlaceId;

/// The work done at one place in one go.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "StopFields", into = "StopFields")]
#[non_exhaustive]
pub struct Stop {
    /// Where it is. At a depot it is a reload: the vehicle drops every broken bike, and has all
    /// its batteries again.
    pub place: PlaceId,
    /// Working bikes. Above 0: loaded. Below 0: unloaded.
    pub bikes: i32,
    /// Batteries swapped.
    pub swaps: u32,
    /// Broken bikes collected.
    pub broken: u32,
}

impl Stop {
    /// A stop at a station that collects no broken bike.
    pub fn at_station(id: impl Into<String>, bikes: i32, swaps: u32) -> Self {
        Self { place: PlaceId::Station(id.into()), bikes, swaps, broken: 0 }
    }

    /// A reload.
    pub fn at_depot(id: impl Into<String>, bikes: i32) -> Self {
        Self { place: PlaceId::Depot(id.into()), bikes, swaps: 0, broken: 0 }
    }

    /// Whether it is at a depot.
    pub fn is_reload(&self) -> bool {
        matches!(self.place, PlaceId::Depot(_))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StopFields {
    #[serde(skip_serializing_if = "Option::is_none")]
    station: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    depot: Option<String>,
    #[serde(default, deserialize_with = "crate::whole::number")]
    bikes: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "crate::whole::optional")]
    swaps: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[serde(deserialize_with = "crate::whole::optional")]
    broken: Option<u32>,
}

impl TryFrom<StopFields> for Stop {
    type Error = &'static str;

    fn try_from(fields: StopFields) -> Result<Self, Self::Error> {
        let place = match (fields.station, fields.depot) {
            (Some(id), None) => PlaceId::Station(id),
            (None, Some(id)) => PlaceId::Depot(id),
            _ => return Err(ONE_PLACE),
        };
        let (swaps, broken) = (fields.swaps.unwrap_or(0), fields.broken.unwrap_or(0));
        Ok(Self { place, bikes: fields.bikes, swaps, broken })
    }
}

impl From<Stop> for StopFields {
    fn from(stop: Stop) -> Self {
        let swaps = (stop.swaps > 0 || !stop.is_reload()).then_some(stop.swaps);
        let broken = (stop.broken > 0).then_some(stop.broken);
        let (station, depot) = match stop.place {
            PlaceId::Station(id) => (Some(id), None),
            PlaceId::Depot(id) => (None, Some(id)),
        };
        Self { station, depot, bikes: stop.bikes, swaps, broken }
    }
}
