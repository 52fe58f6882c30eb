//! Writes a plan for drivers, spreadsheets, maps and navigation devices.

mod geojson;
mod gpx;
mod sheets;
mod stops;

use denge_core::schedule::{TimedStop, TimedTour, schedule};
use denge_core::{Plan, Position, Problem, checker};
use denge_text::{Catalogue, Language, Message, msg};
use serde::{Deserialize, Serialize};

pub(crate) use stops::would_change;

/// A kind of file that a plan can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    /// The stops, as CSV that Excel opens in the language's locale.
    Csv,
    /// The depot, the tours and the stops. Needs degrees.
    GeoJson,
    /// A route for each vehicle. Needs degrees.
    Gpx,
    /// A web page that prints one sheet for each driver.
    Sheets,
}

impl Format {
    /// The usual end of such a file's name.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::GeoJson => "geojson",
            Self::Gpx => "gpx",
            Self::Sheets => "html",
        }
    }

    /// Its media type.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv => "text/csv;charset=utf-8",
            Self::GeoJson => "application/geo+json",
            Self::Gpx => "application/gpx+xml",
            Self::Sheets => "text/html;charset=utf-8",
        }
    }
}

/// How to write a plan. Start from `Settings::new(format)`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The kind of file.
    pub format: Format,
    /// The language of its words and numbers.
    pub language: Language,
    /// When the vehicles leave the depot, in minutes after midnight.
    pub start_minute: u32,
    /// The index of the one tour to write; none for all.
    pub tour: Option<usize>,
}

impl Settings {
    /// All tours, in English, from 22:00.
    pub fn new(format: Format) -> Self {
        Self { format, language: Language::English, start_minute: 22 * 60, tour: None }
    }
}

/// The minutes after midnight of a time such as `22:30`.
pub fn minute_of_day(time: &str) -> Option<u32> {
    let (hour, minute) = time.trim().split_once([':', '.'])?;
    let (hour, minute) = (hour.parse::<u32>().ok()?, minute.parse::<u32>().ok()?);
    (hour < 24 && minute < 60).then(|| hour * 60 + minute)
}

/// The file's text. A plan that breaks a rule is refused.
pub fn write(problem: &Problem, plan: &Plan, settings: &Settings) -> Result<String, Message> {
    if let Some(first) = checker::check(problem.scenario(), plan).violations.into_iter().next() {
        return Err(msg!("export-broken-plan", violation = first.message));
    }
    let mut tours = schedule(problem, plan);
    if let Some(index) = settings.tour {
        let missing =
            || msg!("export-no-such-tour", number = index.saturating_add(1), count = tours.len());
        tours = vec![tours.get(index).ok_or_else(missing)?.clone()];
    }
    let words = Catalogue::new(settings.language, &[]);
    let night = Night { problem, tours, words, start_minute: settings.start_minute };
    match settings.format {
        Format::Csv => Ok(stops::write(&night)),
        Format::GeoJson => geojson::write(&night),
        Format::Gpx => gpx::write(&night),
        Format::Sheets => Ok(sheets::write(&night)),
    }
}

/// What every writer needs.
struct Night<'a> {
    problem: &'a Problem,
    tours: Vec<TimedTour>,
    words: Catalogue,
    start_minute: u32,
}

impl Night<'_> {
    fn say(&self, message: Message) -> String {
        self.words.render(&message)
    }

    /// The time of day, to the nearest minute, so many seconds after the start.
    fn clock(&self, seconds: f64) -> String {
        let minute = ((f64::from(self.start_minute) + (seconds / 60.0).round()) % 1440.0) as u32;
        format!("{:02}:{:02}", minute / 60, minute % 60)
    }

    fn position(&self, place: usize) -> Option<Position> {
        if place == 0 {
            self.problem.scenario().depots[0].position
        } else {
            self.problem.station(place).position
        }
    }

    /// Latitude and longitude.
    fn degrees(&self, place: usize) -> Result<(f64, f64), Message> {
        match self.position(place) {
            Some(Position::Degrees { lat, lon }) => Ok((lat, lon)),
            _ => Err(msg!("export-needs-degrees")),
        }
    }

    fn name(&self, place: usize) -> String {
        match place {
            0 => self.say(msg!("export-depot")),
            _ => self.problem.station(place).label().to_owned(),
        }
    }

    /// A tour's stops between one that leaves the depot and one that returns to it.
    fn round_trip(&self, tour: &TimedTour) -> Vec<TimedStop> {
        let load = i64::from(tour.start_load);
        let mut leave = TimedStop::default();
        (leave.place, leave.bikes, leave.load_after) = (tour.home, load as i32, load);
        let (last, mut back) = (tour.stops.last().unwrap_or(&leave), leave);
        (back.bikes, back.load_after) = (-last.load_after as i32, 0);
        back.leg_metres = self.problem.leg(tour.vehicle, last.place, tour.home).metres;
        (back.arrival, back.departure) = (tour.seconds, tour.seconds);
        [&[leave][..], &tour.stops, &[back]].concat()
    }
}

/// Text that stays text in HTML and XML. XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let text =
        text.replace(|it: char| it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
