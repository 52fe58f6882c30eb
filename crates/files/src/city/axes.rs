//! Finds latitude and longitude the wrong way round, and positions that cannot be right.

use denge_core::Position;
use denge_text::msg;

use super::positions;
use crate::geometry;
use crate::survey::{Homeland, Site, Survey};
use crate::{Choice, Options, Report};

/// No bike-share system lies nearer a pole than this.
const FARTHEST_LATITUDE: f64 = 72.0;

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
