//! How files spell a position and a station.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

use crate::{Position, Station};

// The fields are spelt out because `flatten` would switch off the check for unknown fields.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PositionFields {
    x: Option<f64>,
    y: Option<f64>,
    lat: Option<f64>,
    lon: Option<f64>,
}

impl PositionFields {
    fn position(self) -> Result<Option<Position>, &'static str> {
        match (self.x, self.y, self.lat, self.lon) {
            (Some(x), Some(y), None, None) => Ok(Some(Position::Plane { x, y })),
            (None, None, Some(lat), Some(lon)) => Ok(Some(Position::Degrees { lat, lon })),
            (None, None, None, None) => Ok(None),
            _ => Err("incomplete position"),
        }
    }
}

pub(super) fn position<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Position>, D::Error> {
    let fields = Option::<PositionFields>::deserialize(input)?;
    fields.map_or(Ok(None), PositionFields::position).map_err(D::Error::custom)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StationFields {
    id: String,
    name: Option<String>,
    x: Option<f64>,
    y: Option<f64>,
    lat: Option<f64>,
    lon: Option<f64>,
    #[serde(default, deserialize_with = "crate::whole::number")]
    imbalance: i32,
    #[serde(default, deserialize_with = "crate::whole::number")]
    swaps: u32,
}

impl TryFrom<StationFields> for Station {
    type Error = &'static str;

    fn try_from(fields: StationFields) -> Result<Self, Self::Error> {
        let StationFields { id, name, x, y, lat, lon, imbalance, swaps } = fields;
        let position = PositionFields { x, y, lat, lon }.position()?;
        Ok(Self { id, name, position, imbalance, swaps })
    }
}
