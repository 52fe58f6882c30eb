//! Reads each row's position, in whichever way the table gives it.

use denge_core::Position;
use denge_text::msg;

use super::cells::{Cells, Fault};
use super::{Row, number, vocabulary};
use crate::geometry::median;
use crate::preview::short;
use crate::survey::is_longitude_first;
use crate::{Choice, Coordinates, Options, Report, Role};

#[derive(Clone, Copy)]
pub(super) enum Place {
    /// Both angles in one cell.
    Pair {
        is_reversed: bool,
    },
    /// The columns of latitude and longitude.
    Angles(Role, Role),
    Plane {
        metres_per_unit: f64,
    },
}

impl Place {
    pub fn of(cells: &Cells, body: &[&Row], options: &Options, report: &mut Report) -> Self {
        let is_in_km = vocabulary::words(cells.header(Role::X)).iter().any(|word| word == "km");
        let plane = Self::Plane { metres_per_unit: if is_in_km { 1000.0 } else { 1.0 } };
        if cells.has(Role::Position) {
            return Self::Pair { is_reversed: is_reversed(cells, body, report) };
        } else if cells.has(Role::Lat) && cells.has(Role::Lon) {
            return Self::Angles(Role::Lat, Role::Lon);
        } else if !cells.has(Role::X) || !cells.has(Role::Y) {
            return plane;
        }
        let looks_like_degrees =
            || !is_in_km && [Role::X, Role::Y].into_iter().all(|it| holds_angles(cells, body, it));
        if options.coordinates.map_or_else(looks_like_degrees, |it| it == Coordinates::Degrees) {
            report.note(Choice::Coordinates, msg!("table-xy-degrees"));
            Self::Angles(Role::Y, Role::X)
        } else {
            report.note(Choice::Coordinates, msg!("table-xy-metres"));
            plane
        }
    }

    pub fn read(self, cells: &Cells, row: &Row) -> Result<Option<Position>, Fault> {
        let degrees = |(lat, lon)| Position::Degrees { lat, lon };
        match self {
            Self::Pair { is_reversed } => {
                let cell = cells.text(row, Role::Position);
                let (first, second) = match number::position(cell) {
                    None if vocabulary::is_nothing(cell) => return Ok(None),
                    pair => pair.ok_or_else(|| msg!("row-bad-position", cell = short(cell)))?,
                };
                Ok(Some(degrees(if is_reversed { (second, first) } else { (first, second) })))
            }
            Self::Angles(lat, lon) => {
                Ok(cells.angle(row, lat)?.zip(cells.angle(row, lon)?).map(degrees))
            }
            Self::Plane { metres_per_unit: scale } => {
                let pair = cells.number(row, Role::X)?.zip(cells.number(row, Role::Y)?);
                Ok(pair.map(|(x, y)| Position::Plane { x: x * scale, y: y * scale }))
            }
        }
    }
}

/// Stations within about a metre of each other make no sense, but within a degree they do.
fn holds_angles(cells: &Cells, body: &[&Row], role: Role) -> bool {
    let values = || body.iter().filter_map(|row| number::degrees(cells.text(row, role)));
    median(values()).is_some_and(|middle| {
        let spread = median(values().map(|value| (value - middle).abs()));
        middle.abs() <= 180.0 && spread < Some(0.5) && values().any(|it| it.fract() != 0.0)
    })
}

/// Whether a column of pairs puts the longitude first.
fn is_reversed(cells: &Cells, body: &[&Row], report: &mut Report) -> bool {
    let words = vocabulary::words(cells.header(Role::Position));
    let pairs = body.iter().map(|row| cells.text(row, Role::Position));
    let Some((cell, (first, second))) =
        pairs.filter_map(|it| Some((it, number::position(it)?))).next()
    else {
        return false;
    };
    let axis = |word: &String| {
        ["lon", "lat"].into_iter().find(|it| vocabulary::lists(&format!("{it}.sure"), word))
    };
    if number::states_its_order(cell) {
        return false;
    } else if let Some(axis) = words.iter().find_map(axis) {
        return axis == "lon";
    } else if !cell.starts_with('[') {
        return false;
    }
    // GeoJSON's brackets put the longitude first, but some portals' put it last.
    let is_geojson =
        words.iter().any(|it| ["geometry", "geom", "coordinates"].contains(&it.as_str()));
    let is_reversed = is_longitude_first(first, second).unwrap_or(is_geojson);
    let message =
        if is_reversed { msg!("table-pairs-lon-lat") } else { msg!("table-pairs-lat-lon") };
    match is_longitude_first(first, second) {
        Some(_) => report.note(Choice::SwapAxes, message),
        None => report.warn(Choice::SwapAxes, message),
    }
    is_reversed
}
