//! Turns a list of stations, from a feed or a table, into a scenario.

mod areas;
mod axes;
mod docks;
mod fleet;
mod share;
mod targets;

use std::collections::HashMap;

use denge_core::limits::MAX_STATIONS;
use denge_core::{Position, Scenario, Station};
use denge_text::{Message, msg};

use crate::matrix::{self, Layout, Roads};
use crate::preview::short;
use crate::survey::{Site, Survey};
use crate::{
    Choice, DEFAULT_DETOUR_FACTOR, Depot, Options, Refusal, Report, RowName, geometry, night,
};

pub(crate) fn build(
    mut survey: Survey,
    roads: Roads,
    options: &Options,
    report: &mut Report,
) -> Result<Scenario, Refusal> {
    let is_night = options.purpose.is_night(survey.suggests_night);
    report.choices.insert(Choice::Purpose);
    report.is_night = is_night;
    merge_repeats(&mut survey.sites, report);
    set_aside_shared_ids(&mut survey.sites, report);
    axes::straighten(&mut survey, options, report);
    areas::choose(&mut survey.sites, options, report)?;
    report.choices.insert(Choice::Depot);
    let stated_depot = stated_depot(&survey, options)?;
    let depot = stated_depot.or_else(|| geometry::middle(&positions(&survey.sites)));
    if let Some(depot) = depot {
        areas::keep_near(depot, &mut survey.sites, options, report)?;
    }
    if survey.sites.is_empty() {
        return Err(no_station_left(report).into());
    } else if survey.sites.len() > MAX_STATIONS {
        let message =
            msg!("scenario-too-many-stations", count = survey.sites.len(), limit = MAX_STATIONS);
        return Err(Refusal::ask(Choice::Radius, message));
    }
    point_out_garbled_names(&survey.sites, report);
    docks::count(&mut survey.sites, options, report);
    let imbalances = targets::imbalances(&survey.sites, options, report)?;
    targets::assume_swaps(&mut survey, options, report);
    let station = |(site, imbalance): (&Site, i32)| {
        Station::new(site.row.id.clone(), site.position)
            .named(site.row.name.clone())
            .needing(imbalance, site.swaps)
    };
    let in_degrees = depot.is_some_and(Position::is_degrees);
    let usual_detour = if in_degrees { DEFAULT_DETOUR_FACTOR } else { 1.0 };
    if survey.name.is_empty() {
        let middle = geometry::middle(&positions(&survey.sites));
        let nearest = middle
            .and_then(|it| geometry::nearest(survey.sites.iter().map(|site| site.position), it));
        let central = nearest.and_then(|(at, _)| survey.sites[at].row.name.clone());
        central.iter().for_each(|name| report.note(None, msg!("city-titled", name = name)));
        survey.name = central.unwrap_or_else(|| "GBFS".into());
    }
    let stations = survey.sites.iter().zip(imbalances).map(station).collect();
    let mut scenario = Scenario::new(depot, stations, Vec::new()).named(survey.name);
    scenario.detour_factor = options.detour_factor.unwrap_or(usual_detour);
    if roads.is_empty() {
        if stated_depot.is_none() {
            report.note(Choice::Depot, msg!("city-depot-amid"));
        }
    } else {
        let depot_id = match &options.depot {
            Some(Depot::Station(id)) => Some(id.clone()),
            Some(Depot::At(..)) => None,
            None => survey.depot.map(|site| site.row.id),
        };
        let layout =
            Layout { listed: survey.listed, depot_id, depot_is_placed: stated_depot.is_some() };
        matrix::attach(roads, &layout, &mut scenario, is_night, options, report)?;
    }
    if scenario.distances.is_none() {
        report.note(Choice::DetourFactor, msg!("city-detour", factor = scenario.detour_factor));
    }
    if is_night {
        night::assume(&mut scenario, &survey.sites, &options.night, report);
    } else {
        scenario.fleet = fleet::suggest(&scenario, report);
    }
    Ok(scenario)
}

fn positions(sites: &[Site]) -> Vec<Position> {
    sites.iter().filter_map(|site| site.position).collect()
}

/// A row that only repeats the last with its id is no second station.
fn merge_repeats(sites: &mut Vec<Site>, report: &mut Report) {
    let (mut last, before) = (HashMap::new(), sites.len());
    sites.retain(|site| {
        let unnumbered = Site { row: RowName { number: None, ..site.row.clone() }, ..site.clone() };
        last.insert(site.row.id.clone(), unnumbered.clone()) != Some(unnumbered)
    });
    if sites.len() < before {
        report.note(None, msg!("city-repeats", count = before - sites.len()));
    }
}

/// Nothing tells which of two rows with one id is right, so neither is taken.
fn set_aside_shared_ids(sites: &mut Vec<Site>, report: &mut Report) {
    let mut rows: HashMap<String, Vec<RowName>> = HashMap::new();
    for site in sites.iter() {
        rows.entry(site.row.id.clone()).or_default().push(site.row.clone());
    }
    sites.retain(|site| match rows[&site.row.id].as_slice() {
        [first, second, ..] => {
            let other = if *first == site.row { second } else { first };
            report.skip(&site.row, msg!("row-shared-id", other = other.label()));
            false
        }
        _ => true,
    });
}

/// UTF-8 that was once read as Windows-1252 has `Ã´` for `ô`, and `ÅŸ` for `ş`.
fn point_out_garbled_names(sites: &[Site], report: &mut Report) {
    let is_garbled = |name: &&String| {
        let (bytes, _, is_foreign) = encoding_rs::WINDOWS_1252.encode(name);
        !name.is_ascii() && !is_foreign && str::from_utf8(&bytes).is_ok()
    };
    let mut names = sites.iter().filter_map(|site| site.row.name.as_ref()).filter(is_garbled);
    if let Some(first) = names.next() {
        report
            .warn(None, msg!("city-garbled-names", name = short(first), count = names.count() + 1));
    }
}

fn stated_depot(survey: &Survey, options: &Options) -> Result<Option<Position>, Refusal> {
    let refuse = |message| Refusal::ask(Choice::Depot, message);
    match &options.depot {
        None => Ok(survey.depot.as_ref().and_then(|site| site.position)),
        Some(Depot::Station(id)) => {
            let site = survey.sites.iter().chain(&survey.depot).find(|site| site.row.id == *id);
            Ok(site.ok_or_else(|| refuse(msg!("city-depot-unknown", id = id)))?.position)
        }
        &Some(Depot::At(first, second)) => match survey.sites.iter().find_map(|it| it.position) {
            Some(Position::Plane { .. }) => Ok(Some(Position::Plane { x: first, y: second })),
            _ if axes::on_globe(first, second) => {
                Ok(Some(Position::Degrees { lat: first, lon: second }))
            }
            _ => Err(refuse(msg!("city-depot-off-globe"))),
        },
    }
}

fn no_station_left(report: &Report) -> Message {
    match report.rows.iter().find(|remark| remark.skipped) {
        Some(first) => {
            msg!("city-all-skipped", row = first.row.label(), reason = first.reason.clone())
        }
        None => msg!("city-no-stations"),
    }
}
