//! Coordinates on the globe or on a plane, and their compact form.

use serde::{Deserialize, Serialize};

/// East, then north: degrees on the globe, metres on a plane.
pub type Coordinates = [f64; 2];

/// [`Coordinates`] in whole steps of about a decimetre.
pub(crate) type Fixed = [i32; 2];

pub(crate) const METRES_PER_DEGREE: f64 = 111_194.93;

/// What a map is drawn on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Surface {
    /// WGS84 degrees, as OpenStreetMap has them.
    Globe,
    /// Metres, as an invented town has them.
    Plane,
}

impl Surface {
    fn steps_per_unit(self) -> f64 {
        match self {
            Self::Globe => 1e6,
            Self::Plane => 10.0,
        }
    }

    pub(crate) fn fix(self, point: Coordinates) -> Fixed {
        point.map(|part| (part * self.steps_per_unit()).round() as i32)
    }

    pub(crate) fn unfix(self, point: Fixed) -> Coordinates {
        point.map(|part| f64::from(part) / self.steps_per_unit())
    }

    /// Metres for each unit east and north, around a point.
    pub(crate) fn scale_at(self, [_, north]: Coordinates) -> [f64; 2] {
        match self {
            Self::Globe => {
                [north.to_radians().cos().max(0.01), 1.0].map(|it| it * METRES_PER_DEGREE)
            }
            Self::Plane => [1.0; 2],
        }
    }

    /// The length of a line that is short beside the globe.
    pub(crate) fn metres(self, from: Coordinates, to: Coordinates) -> f64 {
        let scale = self.scale_at(between(from, to, 0.5));
        let [east, north] = [0, 1].map(|axis| (to[axis] - from[axis]) * scale[axis]);
        (east * east + north * north).sqrt()
    }
}

pub(crate) fn between(from: Coordinates, to: Coordinates, share: f64) -> Coordinates {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
}

/// A box along the compass.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub low: Coordinates,
    pub high: Coordinates,
}

impl Bounds {
    /// Around no points, it contains none.
    pub fn around(points: impl IntoIterator<Item = Coordinates>) -> Self {
        let empty = Self { low: [f64::INFINITY; 2], high: [f64::NEG_INFINITY; 2] };
        points.into_iter().fold(empty, |Self { low, high }, point| Self {
            low: [0, 1].map(|axis| low[axis].min(point[axis])),
            high: [0, 1].map(|axis| high[axis].max(point[axis])),
        })
    }

    pub fn middle(self) -> Coordinates {
        between(self.low, self.high, 0.5)
    }

    pub fn contains(self, point: Coordinates) -> bool {
        (0..2).all(|axis| (self.low[axis]..=self.high[axis]).contains(&point[axis]))
    }
}
