//! The little geometry that an import needs.

use denge_core::{EARTH_RADIUS_METRES, Position};

/// The middle value; none of an empty list.
pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    let (count, half) = (values.len(), values.len() / 2);
    if count == 0 {
        return None;
    }
    let (lower, upper, _) = values.select_nth_unstable_by(half, f64::total_cmp);
    let below = lower.iter().copied().reduce(f64::max).filter(|_| count % 2 == 0);
    Some(below.map_or(*upper, |below| below.midpoint(*upper)))
}

/// East and north, in the position's own unit.
pub(crate) fn east_north(position: Position) -> [f64; 2] {
    match position {
        Position::Plane { x, y } => [x, y],
        Position::Degrees { lat, lon } => [lon, lat],
    }
}

/// The median on each axis: amid the stations, however far a few of them lie.
pub(crate) fn middle(positions: &[Position]) -> Option<Position> {
    let axis = |axis: usize| {
        let middle = median(positions.iter().map(|position| east_north(*position)[axis]));
        middle.map(|value| (value * 1e6).round() / 1e6)
    };
    let (east, north) = (axis(0)?, axis(1)?);
    Some(match positions[0] {
        Position::Plane { .. } => Position::Plane { x: east, y: north },
        Position::Degrees { .. } => Position::Degrees { lat: north, lon: east },
    })
}

/// The index of the position nearest `to`, and the metres to it.
pub(crate) fn nearest(
    positions: impl IntoIterator<Item = Option<Position>>,
    to: Position,
) -> Option<(usize, f64)> {
    let metres =
        positions.into_iter().enumerate().filter_map(|(at, it)| Some((at, it?.metres_to(to))));
    metres.min_by(|a, b| a.1.total_cmp(&b.1))
}

/// Metres in three dimensions, which have no seam at the date line or the poles.
pub(crate) fn in_space(position: Position) -> [f64; 3] {
    let [lon, lat] = east_north(position).map(f64::to_radians);
    [lat.cos() * lon.cos(), lat.cos() * lon.sin(), lat.sin()].map(|it| it * EARTH_RADIUS_METRES)
}
