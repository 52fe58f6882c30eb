//! Reads a General Bikeshare Feed Specification feed, versions 1.0 to 3.0.
//!
//! Real feeds mix the versions' spellings, so each value is taken by its shape.

mod charge;
mod counts;
pub(crate) mod discovery;
mod stations;
mod types;

use std::collections::BTreeMap;

use denge_text::msg;

use crate::json::{Fields, Json};
use crate::limits::MAX_ROWS;
use crate::survey::Survey;
use crate::{Choice, File, Options, Refusal, Report};

/// The fields that hold a station's rentable count, before version 3 and from it.
const BIKE_COUNTS: [&str; 2] = ["num_bikes_available", "num_vehicles_available"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Information,
    Status,
    Vehicles,
    VehicleTypes,
    System,
    Discovery,
    Manifest,
}

/// Whether a file of this name belongs to a feed that can do without it.
pub(crate) fn is_optional(title: &str) -> bool {
    let others = ["gbfs_versions", "geofencing_zones", "vehicle_availability"];
    title.starts_with("system_") || discovery::HELPFUL.contains(&title) || others.contains(&title)
}

/// The records of one kind that a file holds.
pub(crate) struct Part<'a> {
    kind: Kind,
    records: Vec<Json<'a>>,
}

impl<'a> Part<'a> {
    /// What the `data` of a file holds. The title decides only where a list is empty.
    pub fn of(data: &Fields<'a>, title: &str) -> Vec<Self> {
        let part = |kind, key| Self { kind, records: data.items(key) };
        if data.has("stations") {
            let sample: Vec<Fields> =
                data.items("stations").into_iter().take(100).map(Json::fields).collect();
            let any = |keys: &[&str]| sample.iter().any(|it| keys.iter().any(|key| it.has(key)));
            if !sample.is_empty() && !any(&["station_id"]) {
                return Vec::new();
            }
            let kinds: &[Kind] = match (any(&["lat", "lon"]), any(&BIKE_COUNTS)) {
                (true, true) => &[Kind::Information, Kind::Status],
                (true, false) => &[Kind::Information],
                (false, true) => &[Kind::Status],
                _ if any(&["is_installed"]) || title.contains("status") => &[Kind::Status],
                _ => &[Kind::Information],
            };
            return kinds.iter().map(|&kind| part(kind, "stations")).collect();
        }
        let lists = [
            (Kind::Vehicles, "bikes"),
            (Kind::Vehicles, "vehicles"),
            (Kind::VehicleTypes, "vehicle_types"),
        ];
        if let Some((kind, key)) = lists.into_iter().find(|(_, key)| data.has(key)) {
            let part = part(kind, key);
            // vehicle_availability lists the same vehicles, but by their future bookings.
            let is_bookings =
                part.records.first().is_some_and(|it| it.fields().has("availabilities"));
            if is_bookings { Vec::new() } else { vec![part] }
        } else if data.has("system_id") {
            vec![Self { kind: Kind::System, records: data.get("name").into_iter().collect() }]
        } else if let Some(records) = discovery::feeds(data) {
            vec![Self { kind: Kind::Discovery, records }]
        } else if data.has("datasets") {
            vec![part(Kind::Manifest, "datasets")]
        } else {
            Vec::new()
        }
    }
}

/// The files of one feed.
#[derive(Default)]
pub(crate) struct Feed<'a> {
    parts: BTreeMap<Kind, (&'a File, Vec<Json<'a>>)>,
}

impl<'a> Feed<'a> {
    /// Takes a file's parts. Returns the earlier file that had the same to offer, if one did.
    pub fn add(
        &mut self,
        file: &'a File,
        parts: Vec<Part<'a>>,
        report: &mut Report,
    ) -> Option<&'a File> {
        if parts.is_empty() {
            report.note(None, msg!("gbfs-unused-file", file = file.name()));
        }
        let mut rival = None;
        for Part { kind, records } in parts {
            // During the change to version 3, a feed may publish its vehicles under both names.
            if kind == Kind::Vehicles && records.is_empty() && self.parts.contains_key(&kind) {
                continue;
            }
            let earlier = self.parts.insert(kind, (file, records));
            rival = rival.or(earlier.filter(|_| kind <= Kind::Status).map(|it| it.0));
        }
        rival
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// The file that lists the stations.
    pub fn source(&self) -> Option<&'a File> {
        [Kind::Information, Kind::Status].iter().find_map(|kind| Some(self.parts.get(kind)?.0))
    }

    fn records(&self, kind: Kind) -> Option<&[Json<'a>]> {
        self.parts.get(&kind).map(|(_, records)| records.as_slice())
    }

    fn why_no_stations(&self) -> Refusal {
        let is_docked = |vehicle: &Json| vehicle.fields().text("station_id").is_some();
        let [feeds, vehicles, datasets] =
            [Kind::Discovery, Kind::Vehicles, Kind::Manifest].map(|it| self.records(it));
        let message = match (feeds, vehicles, datasets) {
            (Some(feeds), ..) if discovery::is_dockless(feeds) => {
                return msg!("gbfs-dockless").into();
            }
            (Some(_), ..) => msg!("gbfs-only-discovery"),
            (_, Some(vehicles), _) if !vehicles.is_empty() && !vehicles.iter().any(is_docked) => {
                msg!("gbfs-maybe-dockless")
            }
            (.., Some(datasets)) => discovery::list_systems(datasets),
            _ => msg!("gbfs-no-station-files"),
        };
        Refusal::ask(Choice::Files, message)
    }

    pub fn survey(&self, options: &Options, report: &mut Report) -> Result<Survey, Refusal> {
        let missing = |message| Err(Refusal::ask(Choice::Files, message));
        let (information, status) =
            match [Kind::Information, Kind::Status].map(|it| self.records(it)) {
                [Some(information), status] if status.is_some() || options.stock_may_be_unknown => {
                    (information, status)
                }
                [Some(_), None] => return missing(msg!("gbfs-no-status")),
                [None, Some(_)] => return missing(msg!("gbfs-no-information")),
                _ => return Err(self.why_no_stations()),
            };
        if information.is_empty() && self.records(Kind::Vehicles).is_some_and(|it| !it.is_empty()) {
            return Err(msg!("gbfs-dockless").into());
        }
        if information.len().max(status.map_or(0, <[_]>::len)) > MAX_ROWS {
            return Err(msg!("import-too-many-rows", limit = MAX_ROWS).into());
        }
        let types = types::Types::of(self.records(Kind::VehicleTypes).unwrap_or_default());
        let mut survey = stations::join(information, status, &types, report)?;
        let vehicles = self.records(Kind::Vehicles).unwrap_or_default();
        charge::count_swaps(vehicles, &types, &mut survey, options, report);
        let stated = self.records(Kind::System).and_then(|it| localised(*it.first()?));
        let folder = || Some(self.source()?.folder()?.to_owned());
        survey.name = stated.or_else(folder).unwrap_or_default();
        survey.suggests_night = true;
        Ok(survey)
    }
}

/// A name: plain before version 3, and from it the first of its translations that is not empty.
fn localised(name: Json) -> Option<String> {
    name.text().or_else(|| name.items().into_iter().find_map(|it| it.fields().text("text")))
}
