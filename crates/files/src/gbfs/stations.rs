//! Joins station_information and station_status by id.

use std::collections::{HashMap, HashSet};

use denge_core::Position;
use denge_text::{Message, msg};

use super::charge::Types;
use super::{BIKE_COUNTS, localised};
use crate::city::{self, Need, Site, Survey};
use crate::json::{Fields, Json};
use crate::{Report, RowName};

pub(super) fn join(
    information: &[Json],
    status: &[Json],
    types: &Types,
    report: &mut Report,
) -> Result<Survey, Message> {
    let mut by_id: HashMap<String, Vec<Json>> = HashMap::new();
    let mut status_ids = Vec::new();
    for (record, number) in status.iter().zip(1_usize..) {
        match record.fields().text("station_id") {
            Some(id) => {
                by_id.entry(id.clone()).or_default().push(*record);
                status_ids.push(id);
            }
            None => report.skip(&unnamed(number), msg!("gbfs-status-no-id")),
        }
    }
    let (mut survey, mut not_installed, mut others) = (Survey::default(), 0, 0.0);
    for (record, number) in information.iter().zip(1_usize..) {
        let place = record.fields();
        let (id, name) = (place.text("station_id"), place.get("name").and_then(localised));
        survey.listed.push(id.clone().unwrap_or_default());
        let Some(id) = id else {
            report.skip(&RowName { name, ..unnamed(number) }, msg!("row-no-id"));
            continue;
        };
        let row = RowName { id, name, number: None };
        match by_id.get(&row.id).map_or(&[][..], Vec::as_slice) {
            [] => report.skip(&row, msg!("gbfs-no-status-record")),
            [state] => {
                let state = state.fields();
                if state.flag("is_installed") == Some(false) {
                    not_installed += 1;
                    report.skip(&row, msg!("gbfs-not-installed"));
                } else if let Some(site) = site(row, &place, &state, types, report) {
                    others += count_types(&state, |id| types.is_other_vehicle(id)).unwrap_or(0.0);
                    survey.sites.push(site);
                }
            }
            several => report.skip(&row, msg!("gbfs-repeated-status", count = several.len())),
        }
    }
    let mut seen: HashSet<&String> = survey.listed.iter().collect();
    for id in status_ids.iter().filter(|id| seen.insert(id)) {
        let row = RowName { id: id.clone(), ..RowName::default() };
        report.skip(&row, msg!("gbfs-no-information-record"));
    }
    if others > 0.0 {
        report.note(None, msg!("gbfs-other-vehicles", count = others));
    }
    if survey.sites.is_empty() && not_installed > 0 {
        return Err(msg!("gbfs-none-installed", count = not_installed));
    }
    if !status_ids.is_empty()
        && !information.is_empty()
        && !survey.listed.iter().any(|id| by_id.contains_key(id))
    {
        return Err(msg!("gbfs-no-common-id"));
    }
    Ok(survey)
}

fn unnamed(number: usize) -> RowName {
    RowName { number: Some(number), ..RowName::default() }
}

fn site(
    row: RowName,
    place: &Fields,
    state: &Fields,
    types: &Types,
    report: &mut Report,
) -> Option<Site> {
    let (Some(lat), Some(lon)) = (place.number("lat"), place.number("lon")) else {
        report.skip(&row, msg!("row-no-position"));
        return None;
    };
    let by_type = count_types(state, |_| true);
    let Some(total) = BIKE_COUNTS.iter().find_map(|key| state.number(key)).or(by_type) else {
        report.skip(&row, msg!("gbfs-no-count"));
        return None;
    };
    let mut count = |number, field: &str| {
        city::count(number, field, &row, report).map_err(|reason| report.skip(&row, reason)).ok()
    };
    let bikes = count(total, BIKE_COUNTS[0])?;
    let capacity = match capacity(place, state, bikes) {
        Some(docks) => Some(count(docks, "capacity")?),
        None => None,
    };
    if let Some(sum) = by_type.filter(|sum| *sum != total) {
        report.doubt(&row, msg!("gbfs-types-miss-total", sum = sum, total = total));
    }
    if ["is_renting", "is_returning"].iter().any(|key| state.flag(key) == Some(false)) {
        report.doubt(&row, msg!("gbfs-closed"));
    }
    Some(Site {
        row,
        position: Some(Position::Degrees { lat, lon }),
        need: Need::Stock { bikes, capacity },
        swaps: 0,
        batteries: Some(electric(state, types).map_or(bikes, |count| bikes.min(count as u32))),
    })
}

/// The stated capacity, or else the docks that are free, taken and broken.
fn capacity(place: &Fields, state: &Fields, bikes: u32) -> Option<f64> {
    let counted = state.number("num_docks_available").map(|free| {
        let broken = ["num_bikes_disabled", "num_vehicles_disabled", "num_docks_disabled"];
        let broken = broken.iter().filter_map(|key| state.number(key));
        broken.chain([free, bikes.into()]).map(|count| count.max(0.0).round()).sum()
    });
    place.number("capacity").or(counted)
}

/// The bikes that have a battery, if the feed tells.
fn electric(state: &Fields, types: &Types) -> Option<f64> {
    let by_kind = || {
        let kinds = state.get("num_bikes_available_types")?;
        let kinds = if kinds.is_list() { kinds.items() } else { vec![kinds] };
        kinds.into_iter().find_map(|kind| kind.fields().number("ebike"))
    };
    let by_type = || count_types(state, |id| types.has_battery(id)).filter(|_| !types.is_empty());
    state.number("num_ebikes_available").or_else(by_kind).or_else(by_type)
}

/// The vehicles there of the `wanted` types, if the feed counts by type.
fn count_types(state: &Fields, wanted: impl Fn(&str) -> bool) -> Option<f64> {
    let counts = state.items("vehicle_types_available").into_iter().map(Json::fields);
    let count = |entry: Fields| match entry.text("vehicle_type_id") {
        Some(id) if !wanted(&id) => 0.0,
        _ => entry.number("count").unwrap_or(0.0),
    };
    counts.map(count).reduce(|a, b| a + b)
}
