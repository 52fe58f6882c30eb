//! A place on a plane or on the globe, and how files spell it.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

use crate::json::HALF_POSITION;

/// The radius behind every distance between degrees.
pub const EARTH_RADIUS_METRES: f64 = 6_371_000.0;

/// Where something is. A scenario uses one kind throughout.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Position {
    /// Metres on a plane.
    Plane {
        /// Metres east.
        x: f64,
        /// Metres north.
        y: f64,
    },
    /// WGS84 degrees.
    Degrees {
        /// Degrees north.
        lat: f64,
        /// Degrees east.
        lon: f64,
    },
}

impl Position {
    /// Whether this is a place on the globe.
    pub fn is_degrees(self) -> bool {
        matches!(self, Self::Degrees { .. })
    }

    /// The straight line to a position of the same kind, in metres.
    pub fn metres_to(self, other: Self) -> f64 {
        Self::metres_between(self.in_space(), other.in_space(), self.is_degrees())
    }

    /// The position in three dimensions, where a distance needs no trigonometry but one arcsine.
    pub(crate) fn in_space(self) -> [f64; 3] {
        match self {
            Self::Plane { x, y } => [x, y, 0.0],
            Self::Degrees { lat, lon } => {
                let (lat, lon) = (lat.to_radians(), lon.to_radians());
                [lat.cos() * lon.cos(), lat.cos() * lon.sin(), lat.sin()]
                    .map(|part| part * EARTH_RADIUS_METRES)
            }
        }
    }

    #[inline(always)]
    pub(crate) fn metres_between(a: [f64; 3], b: [f64; 3], on_globe: bool) -> f64 {
        let chord = ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2) + (a[2] - b[2]).powi(2)).sqrt();
        if !on_globe {
            return chord;
        }
        let sine = chord / (2.0 * EARTH_RADIUS_METRES);
        // Within a city, two terms of the arcsine's series are exact to the last digit.
        if sine < 0.002 {
            let square = sine * sine;
            chord * (1.0 + square * (1.0 / 6.0 + square * 0.075))
        } else {
            2.0 * EARTH_RADIUS_METRES * sine.min(1.0).asin()
        }
    }
}

// The fields are spelt out because `flatten` would switch off the check for unknown fields.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PositionFields {
    pub x: Option<f64>,
    pub y: Option<f64>,
    pub lat: Option<f64>,
    pub lon: Option<f64>,
}

impl PositionFields {
    pub fn position(self) -> Result<Option<Position>, &'static str> {
        match (self.x, self.y, self.lat, self.lon) {
            (Some(x), Some(y), None, None) => Ok(Some(Position::Plane { x, y })),
            (None, None, Some(lat), Some(lon)) => Ok(Some(Position::Degrees { lat, lon })),
            (None, None, None, None) => Ok(None),
            _ => Err(HALF_POSITION),
        }
    }
}

pub(super) fn optional<'de, D: Deserializer<'de>>(input: D) -> Result<Option<Position>, D::Error> {
    let fields = Option::<PositionFields>::deserialize(input)?;
    fields.map_or(Ok(None), PositionFields::position).map_err(D::Error::custom)
}
