//! Writes a plan for drivers, spreadsheets, maps and navigation devices.

mod call;
pub mod driver;
mod geojson;
mod gpx;
mod night;
mod qr_code;
mod sheets;
mod spreadsheet;
mod stops;
mod undone;

use denge_core::{Plan, Position, Problem};
use denge_text::{Language, Message};
use serde::{Deserialize, Serialize};

use night::Night;
pub(crate) use spreadsheet::would_change;

/// A kind of file that a plan can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    /// The stops, as CSV that Excel opens in the language's locale.
    Csv,
    /// The depots, the tours and the stops. Needs degrees.
    GeoJson,
    /// A route for each vehicle. Needs degrees.
    Gpx,
    /// A web page that prints one sheet for each driver.
    Sheets,
    /// The work that the whole plan leaves undone, as CSV, the most worth first.
    Undone,
}

impl Format {
    /// The usual end of such a file's name.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv | Self::Undone => "csv",
            Self::GeoJson => "geojson",
            Self::Gpx => "gpx",
            Self::Sheets => "html",
        }
    }

    /// Its media type.
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv | Self::Undone => "text/csv;charset=utf-8",
            Self::GeoJson => "application/geo+json",
            Self::Gpx => "application/gpx+xml",
            Self::Sheets => "text/html;charset=utf-8",
        }
    }
}

/// The points along the streets from one place to the next. Empty for a straight line.
pub type LegPath = Vec<Position>;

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
    /// For each of the plan's tours, the path of each leg, from the depot and back. A file that
    /// is given any credits OpenStreetMap.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub paths: Vec<Vec<LegPath>>,
    /// The web address of Denge's app. With it, driver sheets carry QR codes that open the tour.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub site: Option<String>,
}

impl Settings {
    /// All tours, in English, from 22:00.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            language: Language::English,
            start_minute: 22 * 60,
            tour: None,
            paths: Vec::new(),
            site: None,
        }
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
    let night = Night::new(problem, plan, settings)?;
    match settings.format {
        Format::Csv => Ok(stops::write(&night)),
        Format::GeoJson => geojson::write(&night),
        Format::Gpx => gpx::write(&night),
        Format::Sheets => sheets::write(&night),
        Format::Undone => Ok(undone::write(&night, plan)),
    }
}

/// Text that stays text in HTML and XML. XML has no way to write most control characters.
fn escape(text: &str) -> String {
    let text =
        text.replace(|it: char| it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}'), " ");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
