//! The choices that a user can make about an import.

mod night;

use std::collections::BTreeMap;

use denge_core::limits::{MAX_CAPACITY, MAX_VEHICLES};
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

pub use night::{Night, Purpose};

/// Roads are about this much longer than straight lines in a city.
pub const DEFAULT_DETOUR_FACTOR: f64 = 1.3;

/// The choices of an import. Start from `Options::default()`; `None` leaves it to the reader.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// A label such as `windows-1254`, for text that is neither UTF-8 nor marked.
    pub encoding: Option<String>,
    /// The sheet of a workbook that lists the stations.
    pub sheet: Option<String>,
    /// Columns to use in place of the guessed ones.
    pub columns: BTreeMap<Role, Column>,
    /// How to read a number such as `1.234`.
    pub decimal_mark: Option<DecimalMark>,
    /// What the columns `x` and `y` hold.
    pub coordinates: Option<Coordinates>,
    /// Whether the file has latitude and longitude the wrong way round.
    pub swap_axes: Option<bool>,
    /// Fill every station to this share of its capacity, from 0 to 1. Without it, the bikes that
    /// there are get shared out in proportion to capacity.
    pub fill: Option<f64>,
    /// A station this many bikes or fewer from its target is left alone.
    pub tolerance: u32,
    /// The capacity of stations that state none.
    pub capacity: Option<u32>,
    /// Which group of stations to take, where they lie in several.
    pub area: AreaChoice,
    /// Take only the stations this near the depot.
    pub radius_km: Option<f64>,
    /// Where tours start and end. Without it: a table's depot row, or amid the stations.
    pub depot: Option<Depot>,
    /// A docked bike with less charge than this, from 0 to 1, needs a swap.
    pub low_charge: f64,
    /// Where the data has no swaps, assume that this share of the bikes needs one, from 0 to 1.
    pub swap_share: f64,
    /// Seeds the assumed swaps.
    pub seed: u32,
    /// Multiplies straight lines. Without it: [`DEFAULT_DETOUR_FACTOR`] for degrees, else 1.
    pub detour_factor: Option<f64>,
    /// The unit of a matrix's cells.
    pub matrix_unit: Option<Unit>,
    /// Put straight lines in the cells of a matrix that hold no usable distance.
    pub fill_gaps: bool,
    /// Whether to make a night.
    pub purpose: Purpose,
    /// What a night assumes.
    pub night: Night,
    /// Take stations with no count of bikes as they are, since a trip history will give one.
    pub stock_may_be_unknown: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            encoding: None,
            sheet: None,
            columns: BTreeMap::new(),
            decimal_mark: None,
            coordinates: None,
            swap_axes: None,
            fill: None,
            tolerance: 0,
            capacity: None,
            area: AreaChoice::Largest,
            radius_km: None,
            depot: None,
            low_charge: 0.3,
            swap_share: 0.0,
            seed: 1,
            detour_factor: None,
            matrix_unit: None,
            fill_gaps: false,
            purpose: Purpose::default(),
            night: Night::default(),
            stock_may_be_unknown: false,
        }
    }
}

impl Options {
    pub(crate) fn validate(&self) -> Result<(), Message> {
        let percent = |share: f64| share * 100.0;
        let ranges = [
            ("fill", self.fill.map(percent), 0.0, 100.0),
            ("charge", Some(percent(self.low_charge)), 0.0, 100.0),
            ("share", Some(percent(self.swap_share)), 0.0, 100.0),
            ("radius", self.radius_km, 0.01, 20_000.0),
            ("detour", self.detour_factor, 0.1, 100.0),
            ("capacity", self.capacity.map(f64::from), 1.0, crate::limits::MAX_COUNT.into()),
            ("vehicles", self.night.vehicles.map(f64::from), 1.0, MAX_VEHICLES as f64),
            ("shift", self.night.shift_seconds, 1.0, 1e9),
            ("load", Some(self.night.vehicle_bikes.into()), 1.0, MAX_CAPACITY.into()),
        ];
        for (option, value, least, most) in ranges {
            if let Some(value) = value.filter(|value| !(least..=most).contains(value)) {
                return Err(msg!(
                    "import-bad-option",
                    option = option,
                    value = value,
                    least = least,
                    most = most
                ));
            }
        }
        Ok(())
    }
}

/// What a column of a station table means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Role {
    /// The station's id.
    Id,
    /// Its name.
    Name,
    /// Degrees north.
    Lat,
    /// Degrees east.
    Lon,
    /// Both in one cell: `lat, lon`, or `POINT (lon lat)`.
    Position,
    /// Metres or degrees east.
    X,
    /// Metres or degrees north.
    Y,
    /// Above 0: bikes to take away. Below 0: bikes to bring.
    Imbalance,
    /// Bikes there now.
    Bikes,
    /// Bikes wanted there.
    Target,
    /// Docks.
    Capacity,
    /// Batteries to swap.
    Swaps,
    /// Whether the station is in service.
    Status,
    /// Marks the depot's row.
    Depot,
    /// Docks that are free now.
    FreeDocks,
    /// Electric bikes there now, where `Bikes` counts only the others.
    ElectricBikes,
    /// Bikes that are out of order.
    Broken,
    /// Multiplies the worth of the station's work in a night.
    Priority,
    /// When the row was counted, in a table that lists each station several times.
    Time,
}

impl Role {
    /// Every role, in the order of a form.
    pub const ALL: &[Self] = &[
        Self::Id,
        Self::Name,
        Self::Lat,
        Self::Lon,
        Self::Position,
        Self::X,
        Self::Y,
        Self::Imbalance,
        Self::Bikes,
        Self::ElectricBikes,
        Self::Broken,
        Self::Target,
        Self::Capacity,
        Self::FreeDocks,
        Self::Swaps,
        Self::Priority,
        Self::Time,
        Self::Status,
        Self::Depot,
    ];

    /// Its name in flags and forms, which is also a header that always works.
    pub fn key(self) -> &'static str {
        match self {
            Self::Id => "id",
            Self::Name => "name",
            Self::Lat => "lat",
            Self::Lon => "lon",
            Self::Position => "position",
            Self::X => "x",
            Self::Y => "y",
            Self::Imbalance => "imbalance",
            Self::Bikes => "bikes",
            Self::Target => "target",
            Self::Capacity => "capacity",
            Self::Swaps => "swaps",
            Self::Status => "status",
            Self::Depot => "depot",
            Self::FreeDocks => "free_docks",
            Self::ElectricBikes => "ebikes",
            Self::Broken => "broken",
            Self::Priority => "priority",
            Self::Time => "time",
        }
    }

    /// Its name for people.
    pub fn label(self) -> Message {
        msg!("table-role", role = self.key())
    }
}

/// The column that has a [`Role`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Column {
    /// None has it.
    None,
    /// The column at this index, from 0.
    Index(usize),
    /// The column with this header.
    Header(String),
}

/// The character before a number's decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What `x` and `y` measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Coordinates {
    /// Longitude and latitude.
    Degrees,
    /// Metres on a plane.
    Metres,
}

/// Which of a preview's areas to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum AreaChoice {
    /// The one with the most stations.
    Largest,
    /// The one at this index, from 0.
    Index(usize),
    /// All of them.
    All,
}

/// Where the depot is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Depot {
    /// At the station with this id.
    Station(String),
    /// At latitude and longitude, or at x and y where the stations lie on a plane.
    At(f64, f64),
}

/// The unit of a matrix: a length or a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Unit {
    /// Metres.
    Metres,
    /// Kilometres.
    Kilometres,
    /// Statute miles.
    Miles,
    /// Seconds.
    Seconds,
    /// Minutes.
    Minutes,
}

impl Unit {
    pub(crate) fn is_time(self) -> bool {
        matches!(self, Self::Seconds | Self::Minutes)
    }

    /// In metres or seconds.
    pub(crate) fn size(self) -> f64 {
        match self {
            Self::Metres | Self::Seconds => 1.0,
            Self::Minutes => 60.0,
            Self::Kilometres => 1000.0,
            Self::Miles => 1609.344,
        }
    }

    /// The unit of length that a word such as `km` or `miles` stands for.
    pub fn from_word(word: &str) -> Option<Self> {
        match word.to_lowercase().as_str() {
            "m" | "metre" | "metres" | "meter" | "meters" | "metros" | "metri" | "metry" => {
                Some(Self::Metres)
            }
            "km" | "kilometre" | "kilometres" | "kilometer" | "kilometers" | "kilometros" => {
                Some(Self::Kilometres)
            }
            "mi" | "mile" | "miles" => Some(Self::Miles),
            _ => None,
        }
    }

    /// Its name for people.
    pub fn label(self) -> Message {
        match self {
            Self::Metres => msg!("matrix-metres"),
            Self::Kilometres => msg!("matrix-kilometres"),
            Self::Miles => msg!("matrix-miles"),
            Self::Seconds => msg!("matrix-seconds"),
            Self::Minutes => msg!("matrix-minutes"),
        }
    }
}
