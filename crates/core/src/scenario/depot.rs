//! A depot, and how files spell it.

use serde::{Deserialize, Serialize};

use super::position::{Position, PositionFields};

/// Where tours start, reload and end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "DepotFields")]
#[non_exhaustive]
pub struct Depot {
    /// Unique among the depots; vehicle types and plans refer to it.
    pub id: String,
    /// A name for people.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// May be absent when the scenario has `distances`.
    #[serde(flatten)]
    pub position: Option<Position>,
    /// Working bikes that all vehicles together may take. If absent, the rules decide:
    /// see [`Scenario::spare_bikes_of`](super::Scenario::spare_bikes_of).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spare_bikes: Option<u32>,
    /// Working bikes that all vehicles together may leave; any number if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub room: Option<u32>,
}

impl Default for Depot {
    fn default() -> Self {
        Self::at(None)
    }
}

impl Depot {
    /// The id of a depot that was given none.
    pub const DEFAULT_ID: &str = "depot";

    /// A depot with the default id and no limits of its own.
    pub fn at(position: impl Into<Option<Position>>) -> Self {
        let (id, position) = (Self::DEFAULT_ID.into(), position.into());
        Self { id, name: None, position, spare_bikes: None, room: None }
    }

    /// What people call it: its name, or else its id.
    pub fn label(&self) -> &str {
        self.name.as_deref().filter(|name| !name.trim().is_empty()).unwrap_or(&self.id)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DepotFields {
    id: Option<String>,
    name: Option<String>,
    x: Option<f64>,
    y: Option<f64>,
    lat: Option<f64>,
    lon: Option<f64>,
    #[serde(default, deserialize_with = "crate::whole::optional")]
    spare_bikes: Option<u32>,
    #[serde(default, deserialize_with = "crate::whole::optional")]
    room: Option<u32>,
}

impl TryFrom<DepotFields> for Depot {
    type Error = &'static str;

    fn try_from(fields: DepotFields) -> Result<Self, Self::Error> {
        let DepotFields { id, name, x, y, lat, lon, spare_bikes, room } = fields;
        let position = PositionFields { x, y, lat, lon }.position()?;
        let id = id.unwrap_or_else(|| Self::DEFAULT_ID.into());
        Ok(Self { id, name, position, spare_bikes, room })
    }
}
