//! Finds latitude and longitude the wrong way round, and positions that cannot be right.

use std::ops::RangeInclusive;

use denge_core::Position;
use denge_text::msg;

use super::{Site, Survey, geometry, positions};
use crate::{Choice, Options, Report};

/// No bike-share system lies nearer a pole than this.
const FARTHEST_LATITUDE: f64 = 72.0;

/// A box round the countries where a language is at home.
pub(crate) struct Homeland {
    pub lat: RangeInclusive<f64>,
    pub lon: RangeInclusive<f64>,
}

impl Homeland {
    fn holds(&self, lat: f64, lon: f64) -> bool {
        self.lat.contains(&lat) && self.lon.contains(&lon)
    }
}

/// Rough boxes round the parts of the world that have bike-share systems.
const SETTLED: [Homeland; 6] = [
    Homeland { lat: 35.0..=71.0, lon: -23.0..=45.0 },
    Homeland { lat: 14.0..=62.0, lon: -160.0..=-52.0 },
    Homeland { lat: -45.0..=14.0, lon: -92.0..=-34.0 },
    Homeland { lat: 22.0..=35.0, lon: 34.0..=60.0 },
    Homeland { lat: -9.0..=46.0, lon: 68.0..=146.0 },
    Homeland { lat: -47.0..=-10.0, lon: 112.0..=179.0 },
];

/// The order of two angles, if only one order puts them where cities have shared bikes.
pub(crate) fn is_longitude_first(first: f64, second: f64) -> Option<bool> {
    let is_settled = |lat, lon| SETTLED.iter().any(|land| land.holds(lat, lon));
    let is_reversed = is_settled(second, first);
    (is_reversed != is_settled(first, second)).then_some(is_reversed)
}

pub(super) fn on_globe(lat: f64, lon: f64) -> bool {
    lat.abs() <= 90.0 && lon.abs() <= 180.0
}

pub(super) fn straighten(survey: &mut Survey, options: &Options, report: &mut Report) {
    let Some(Position::Degrees { lat, lon }) = geometry::middle(&positions(&survey.sites)) else {
        return;
    };
    report.choices.insert(Choice::SwapAxes);
    report.axes_swapped = options.swap_axes.unwrap_or(!on_globe(lat, lon) && on_globe(lon, lat));
    if options.swap_axes.is_none() {
        let is_abroad = |home: &Homeland| !home.holds(lat, lon) && home.holds(lon, lat);
        let is_polar = on_globe(lat, lon) && lat.abs() > FARTHEST_LATITUDE;
        if report.axes_swapped {
            report.warn(Choice::SwapAxes, msg!("city-axes-swapped"));
        } else if is_polar || survey.homeland.as_ref().is_some_and(is_abroad) {
            report.warn(Choice::SwapAxes, msg!("city-axes-doubtful", lat = lat, lon = lon));
        }
    }
    let mut mend = |site: &mut Site| {
        let Some(Position::Degrees { lat, lon }) = &mut site.position else { return true };
        if report.axes_swapped {
            std::mem::swap(lat, lon);
        }
        let reason = match (*lat, *lon) {
            (0.0, 0.0) => msg!("row-null-island"),
            (lat, lon) if on_globe(lat, lon) => return true,
            (lat, lon) => msg!("row-off-globe", lat = lat.to_string(), lon = lon.to_string()),
        };
        report.skip(&site.row, reason);
        false
    };
    survey.sites.retain_mut(&mut mend);
    if let Some(depot) = &mut survey.depot
        && !mend(depot)
    {
        depot.position = None;
    }
}
