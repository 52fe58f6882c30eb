//! The checker's own reckoning of a drive.

use crate::scenario::{EARTH_RADIUS_METRES, Position, Scenario, VehicleType};

/// Metres and seconds that a vehicle of this type needs between two places.
pub fn drive(scenario: &Scenario, kind: &VehicleType, from: usize, to: usize) -> (f64, f64) {
    if from == to {
        return (0.0, 0.0);
    }
    let (distances, durations) =
        match kind.profile.as_ref().and_then(|it| scenario.profiles.get(it)) {
            Some(profile) => (Some(&profile.distances), &profile.durations),
            None => (scenario.distances.as_ref(), &scenario.durations),
        };
    let metres = distances.map_or_else(|| straight_line(scenario, from, to), |rows| rows[from][to]);
    (metres, durations.as_ref().map_or(metres * 3.6 / kind.speed_kmh, |rows| rows[from][to]))
}

fn straight_line(scenario: &Scenario, from: usize, to: usize) -> f64 {
    let position = |place: usize| match scenario.depots.get(place) {
        Some(depot) => depot.position,
        None => scenario.stations[place - scenario.depots.len()].position,
    };
    let line = match (position(from), position(to)) {
        (Some(Position::Plane { x, y }), Some(Position::Plane { x: to_x, y: to_y })) => {
            (x - to_x).hypot(y - to_y)
        }
        (
            Some(Position::Degrees { lat, lon }),
            Some(Position::Degrees { lat: to_lat, lon: to_lon }),
        ) => {
            let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
            let h = haversine(to_lat - lat)
                + lat.to_radians().cos() * to_lat.to_radians().cos() * haversine(to_lon - lon);
            2.0 * EARTH_RADIUS_METRES * h.sqrt().min(1.0).asin()
        }
        _ => f64::INFINITY,
    };
    line * scenario.detour_factor
}
