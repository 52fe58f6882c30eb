//! Between a scenario's positions and the flat world that the map draws.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use denge_core::{EARTH_RADIUS_METRES, Position};

use crate::Point;

/// Half the width of the Mercator world, which is square.
pub const HALF_WORLD: f64 = PI * EARTH_RADIUS_METRES;
const MAX_LATITUDE: f64 = 85.0;

/// How places came to their points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Projection {
    /// The scenario's own metres.
    Plane,
    /// Degrees in Web Mercator, as street map tiles have them.
    Mercator,
    /// Worked out from distances, since the scenario lacks coordinates.
    LaidOut,
}

/// Where a position lies in the world.
pub fn project(position: Position) -> Point {
    match position {
        Position::Plane { x, y } => [x, y],
        Position::Degrees { lat, lon } => {
            let lat = lat.clamp(-MAX_LATITUDE, MAX_LATITUDE).to_radians();
            [lon.to_radians(), (FRAC_PI_4 + lat / 2.0).tan().ln()]
                .map(|it| it * EARTH_RADIUS_METRES)
        }
    }
}

impl Projection {
    /// The position at a point, rounded to about a metre so that files stay readable.
    pub fn position(self, [x, y]: Point) -> Position {
        if self != Self::Mercator {
            return Position::Plane { x: x.round(), y: y.round() };
        }
        let degrees = |radians: f64| (radians.to_degrees() * 1e5).round() / 1e5;
        Position::Degrees {
            lat: degrees(latitude(y)),
            lon: degrees(x / EARTH_RADIUS_METRES).clamp(-180.0, 180.0),
        }
    }

    /// Metres on the ground for each unit of the world around a point.
    pub fn metres_per_unit(self, [_, y]: Point) -> f64 {
        if self == Self::Mercator { latitude(y).cos() } else { 1.0 }
    }
}

fn latitude(y: f64) -> f64 {
    2.0 * (y.clamp(-HALF_WORLD, HALF_WORLD) / EARTH_RADIUS_METRES).exp().atan() - FRAC_PI_2
}
