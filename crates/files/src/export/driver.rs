//! A driver's own tour in a link's fragment: `drive/1/DATA`.
//!
//! `1` is the format's version. `DATA` is a [`Stretch`] as JSON, compressed with zlib and written
//! in the URL alphabet of Base64. It holds nothing of the other tours or stations, so its length
//! does not depend on the size of the city.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64, Engine};
use denge_core::{Plan, Problem};
use denge_text::{Message, msg};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use serde::{Deserialize, Serialize};

use super::Settings;
use super::call::Call;
use super::night::{Night, Tour};

const VERSION: u32 = 1;
const BEST_COMPRESSION: u8 = 9;
/// Every current browser takes an address this long.
const MAX_CHARACTERS: usize = 64_000;
const MAX_UNPACKED_BYTES: usize = 2_000_000;
/// Far more than any city's tour has.
const MAX_STOPS: usize = 50_000;
const MAX_NAME_CHARACTERS: usize = 80;
/// About a metre.
const STEPS_IN_A_DEGREE: f64 = 1e5;

/// A tour, or as many of its stops in a row as a link can hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stretch {
    /// The scenario's name.
    pub title: String,
    /// What people call the vehicle.
    pub vehicle: String,
    /// The same for all stretches of a tour, and most likely for no other tour.
    pub id: u32,
    /// The number of its first stop. Leaving the depot is stop 0.
    pub first: usize,
    /// The number of the whole tour's last stop, which is the return to the depot.
    pub last: usize,
    /// At least one.
    pub stops: Vec<Stop>,
}

/// What to do at one place.
#[derive(Clone, Debug, PartialEq, Hash, Serialize, Deserialize)]
#[serde(from = "Row", into = "Row")]
#[non_exhaustive]
pub struct Stop {
    /// What people call the place.
    pub name: String,
    /// Whether it is a depot.
    pub is_depot: bool,
    /// When the vehicle arrives, in minutes after midnight.
    pub minute: u32,
    /// Working bikes. Above 0: to load. Below 0: to unload.
    pub bikes: i64,
    /// Batteries to swap at a station, or charged ones to take from a depot.
    pub batteries: u32,
    /// Broken bikes to collect at a station, or to drop at a depot.
    pub broken: u64,
    /// Working bikes on board afterwards.
    pub load_after: i64,
    position: Option<(i32, i32)>,
}

/// A stop without the names of its fields, which would crowd a QR code.
type Row = (String, u8, u32, i64, u32, u64, i64, Option<(i32, i32)>);

impl From<Row> for Stop {
    fn from((name, depot, minute, bikes, batteries, broken, load_after, position): Row) -> Self {
        Self { name, is_depot: depot > 0, minute, bikes, batteries, broken, load_after, position }
    }
}

impl From<Stop> for Row {
    fn from(stop: Stop) -> Self {
        let Stop { name, is_depot, minute, bikes, batteries, broken, load_after, position } = stop;
        (name, is_depot.into(), minute, bikes, batteries, broken, load_after, position)
    }
}

impl Stop {
    /// Latitude and longitude, if the scenario has them.
    pub fn degrees(&self) -> Option<(f64, f64)> {
        let degrees = |steps| f64::from(steps) / STEPS_IN_A_DEGREE;
        self.position.map(|(lat, lon)| (degrees(lat), degrees(lon)))
    }

    fn of(night: &Night, call: &Call) -> Self {
        let steps = |degrees: f64| (degrees * STEPS_IN_A_DEGREE).round() as i32;
        Self {
            name: short(&night.name(call.place)),
            is_depot: call.is_at_depot(),
            minute: night.minute(call.arrival),
            bikes: call.bikes,
            batteries: call.swaps + call.batteries,
            broken: u64::from(call.broken_collected) + call.broken_dropped,
            load_after: call.load_after,
            position: night.degrees(call.place).ok().map(|(lat, lon)| (steps(lat), steps(lon))),
        }
    }
}

/// The tours that `settings` ask for, each in as few stretches as links allow: nearly always one.
pub fn stretches(
    problem: &Problem,
    plan: &Plan,
    settings: &Settings,
) -> Result<Vec<Stretch>, Message> {
    let night = Night::new(problem, plan, settings)?;
    Ok(night.tours.iter().flat_map(|tour| Stretch::of(&night, tour).cut(MAX_CHARACTERS)).collect())
}

impl Stretch {
    /// The stretch in a fragment, which comes without its `#`.
    pub fn from_link(fragment: &str) -> Result<Self, Message> {
        let mut parts = fragment.splitn(3, '/').skip(1);
        match (parts.next().and_then(|version| version.parse::<u32>().ok()), parts.next()) {
            (Some(VERSION), Some(data)) => Self::unpack(data),
            (Some(found), _) if found > VERSION => return Err(msg!("link-newer")),
            _ => None,
        }
        .ok_or_else(|| msg!("export-link-damaged"))
    }

    /// The fragment that opens it in the app.
    pub fn link(&self) -> String {
        let json = serde_json::to_vec(self).expect("a stretch is plain data");
        format!("drive/{VERSION}/{}", BASE64.encode(compress_to_vec_zlib(&json, BEST_COMPRESSION)))
    }

    /// The numbers of its stops.
    pub fn numbers(&self) -> Range<usize> {
        self.first..self.first + self.stops.len()
    }

    pub(super) fn of(night: &Night, tour: &Tour) -> Self {
        let (title, vehicle) = (short(&night.problem.scenario().name), short(&tour.vehicle));
        let stops: Vec<_> = tour.calls.iter().map(|call| Stop::of(night, call)).collect();
        let mut hasher = DefaultHasher::new();
        (&title, &vehicle, &stops).hash(&mut hasher);
        Self { title, vehicle, id: hasher.finish() as u32, first: 0, last: stops.len() - 1, stops }
    }

    /// Stretches of equal length whose links have at most so many characters, or else one stop.
    pub(super) fn cut(self, characters: usize) -> Vec<Self> {
        let head = Self { stops: Vec::new(), ..self.clone() };
        let mut count = self.link().len().div_ceil(characters);
        loop {
            let length = self.stops.len().div_ceil(count);
            let chunks = self.stops.chunks(length).zip((self.first..).step_by(length));
            let stretches: Vec<_> = chunks
                .map(|(stops, first)| Self { first, stops: stops.to_vec(), ..head.clone() })
                .collect();
            if length == 1 || stretches.iter().all(|it| it.link().len() <= characters) {
                return stretches;
            }
            count += count.div_ceil(8);
        }
    }

    fn unpack(data: &str) -> Option<Self> {
        // A link pasted from a sentence often brings the sentence's punctuation along.
        let packed = BASE64.decode(data.trim_end_matches(['.', ',', ';', '!', '?', ')'])).ok()?;
        let json = decompress_to_vec_zlib_with_limit(&packed, MAX_UNPACKED_BYTES).ok()?;
        let stretch: Self = serde_json::from_slice(&json).ok()?;
        let last_here = stretch.first.checked_add(stretch.stops.len().checked_sub(1)?)?;
        (last_here <= stretch.last && stretch.last < MAX_STOPS).then_some(stretch)
    }
}

fn short(name: &str) -> String {
    name.chars().take(MAX_NAME_CHARACTERS).collect()
}
