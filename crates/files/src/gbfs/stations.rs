//! Joins station_information and station_status by id.

use std::collections::{HashMap, HashSet};

use denge_core::Position;
use denge_text::{Message, msg};

use super::counts::Counts;
use super::types::{Form, Types};
use super::{BIKE_COUNTS, localised};
use crate::json::{Fields, Json};
use crate::limits::MAX_COUNT;
use crate::survey::{self, Need, Site, Survey};
use crate::{Report, RowName};

/// What is told once for the whole feed.
#[derive(Default)]
struct Tally {
    not_installed: u32,
    repeats: u32,
    scooters: f64,
    cars: f64,
}

pub(super) fn join(
    information: &[Json],
    status: Option<&[Json]>,
    types: &Types,
    report: &mut Report,
) -> Result<Survey, Message> {
    let (mut survey, mut tally) = (Survey::default(), Tally::default());
    let mut states: HashMap<String, Vec<Json>> = HashMap::new();
    let mut status_ids = Vec::new();
    for (record, number) in status.unwrap_or_default().iter().zip(1_usize..) {
        let Some(id) = record.fields().text("station_id") else {
            report.skip(&unnamed(number), msg!("gbfs-status-no-id"));
            continue;
        };
        let known = states.entry(id.clone()).or_default();
        if known.first().is_some_and(|first| is_same_state(*first, *record)) {
            tally.repeats += 1;
        } else {
            known.push(*record);
            status_ids.push(id);
        }
    }
    let mut places: HashMap<String, Json> = HashMap::new();
    for (record, number) in information.iter().zip(1_usize..) {
        let place = record.fields();
        let (id, name) = (place.text("station_id"), place.get("name").and_then(localised));
        let Some(id) = id else {
            survey.listed.push(String::new());
            report.skip(&RowName { name, ..unnamed(number) }, msg!("row-no-id"));
            continue;
        };
        survey.listed.push(id.clone());
        if places.insert(id.clone(), *record).is_some_and(|last| last.value() == record.value()) {
            tally.repeats += 1;
            continue;
        }
        let row = RowName { id, name, number: None };
        match states.get(&row.id).map_or(&[][..], Vec::as_slice) {
            [] if status.is_none() => match uncounted(&row, &place, types) {
                Ok(site) => survey.sites.push(site),
                Err(reason) => report.skip(&row, reason),
            },
            [] => report.skip(&row, msg!("gbfs-no-status-record")),
            [state] => {
                let counts = Counts { place: &place, state: &state.fields(), types };
                match site(&row, &counts, &mut tally, report) {
                    Ok(site) => survey.sites.push(site),
                    Err(reason) => report.skip(&row, reason),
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
    tally.tell(report);
    if survey.sites.is_empty() && tally.not_installed > 0 {
        return Err(msg!("gbfs-none-installed", count = tally.not_installed));
    }
    if !status_ids.is_empty()
        && !information.is_empty()
        && !survey.listed.iter().any(|id| states.contains_key(id))
    {
        return Err(msg!("gbfs-no-common-id"));
    }
    Ok(survey)
}

impl Tally {
    fn tell(&self, report: &mut Report) {
        if self.repeats > 0 {
            report.note(None, msg!("city-repeats", count = self.repeats));
        }
        if self.scooters > 0.0 {
            report.note(None, msg!("gbfs-other-vehicles", count = self.scooters));
        }
        if self.cars > 0.0 {
            report.note(None, msg!("gbfs-cars", count = self.cars));
        }
    }
}

fn unnamed(number: usize) -> RowName {
    RowName { number: Some(number), ..RowName::default() }
}

/// Whether two records differ at most in when they were reported.
fn is_same_state(first: Json, second: Json) -> bool {
    let timeless = |record: Json| {
        let mut value = record.value();
        value.as_object_mut().map(|fields| fields.remove("last_reported"));
        value
    };
    timeless(first) == timeless(second)
}

/// A station as station_information alone has it.
fn uncounted(row: &RowName, place: &Fields, types: &Types) -> Result<Site, Message> {
    let (lat, lon) =
        place.number("lat").zip(place.number("lon")).ok_or_else(|| msg!("row-no-position"))?;
    let capacity = Counts { place, state: &Fields::default(), types }.capacity(0).map(bounded);
    let short_name = place.get("short_name").and_then(localised);
    Ok(Site { capacity, short_name, ..Site::at(row.clone(), Some(Position::Degrees { lat, lon })) })
}

fn bounded(count: f64) -> u32 {
    (count as u32).min(MAX_COUNT)
}

fn site(
    row: &RowName,
    counts: &Counts,
    tally: &mut Tally,
    report: &mut Report,
) -> Result<Site, Message> {
    let Counts { place, state, .. } = counts;
    if state.flag("is_installed") == Some(false) {
        tally.not_installed += 1;
        return Err(msg!("gbfs-not-installed"));
    }
    let site = uncounted(row, place, counts.types)?;
    let total = counts.total().ok_or_else(|| msg!("gbfs-no-count"))?;
    let (scooters, cars) = counts.others_within(total);
    let bikes = survey::count(total - cars, BIKE_COUNTS[0], row, report)?;
    let capacity =
        counts.capacity(bikes).map(|docks| survey::count(docks, "capacity", row, report));
    let capacity = capacity.transpose()?;
    tally.scooters += scooters;
    tally.cars += counts.of_form(Form::TooLarge);
    let is_bicycles_only = || counts.of_form(Form::Bicycle) == total;
    if let Some(sum) = counts.of_types(|_| true).filter(|sum| *sum != total && !is_bicycles_only())
    {
        report.doubt(row, msg!("gbfs-types-miss-total", sum = sum, total = total));
    }
    if ["is_renting", "is_returning"].iter().any(|key| state.flag(key) == Some(false)) {
        report.doubt(row, msg!("gbfs-closed"));
    }
    Ok(Site {
        need: Need::Share,
        stock: Some(bikes),
        capacity,
        free: counts.free_docks().map(bounded),
        broken: bounded(counts.disabled_bikes()),
        blocked: bounded(counts.disabled_bikes() + counts.disabled_docks() + cars),
        is_unlimited: counts.flag("is_valet_station"),
        charges: counts.flag("is_charging_station"),
        electric: counts.electric().map(bounded),
        ..site
    })
}
