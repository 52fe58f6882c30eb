//! The flags of `denge import`: one for each choice of the app's preview.

mod night;

use std::path::PathBuf;

use clap::Args;
use denge_files::{
    AreaChoice, Choice, Column, Coordinates, DecimalMark, Depot, Options, Purpose, Role, Unit,
};

use crate::riders::TripFlags;
use crate::streets::StreetFlags;
use crate::values::{one_of, seconds};

const MARKS: &[(&str, DecimalMark)] =
    &[("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];
const COORDINATES: &[(&str, Coordinates)] =
    &[("degrees", Coordinates::Degrees), ("metres", Coordinates::Metres)];
const UNITS: &[(&str, Unit)] = &[
    ("m", Unit::Metres),
    ("km", Unit::Kilometres),
    ("mi", Unit::Miles),
    ("s", Unit::Seconds),
    ("min", Unit::Minutes),
];

#[derive(Args)]
pub struct ImportFlags {
    /// Files or folders, in any order: the stations, matrices of road distances and times,
    /// an OpenStreetMap extract and trip files; - for
    /// standard input
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The scenario's title
    #[arg(long)]
    pub name: Option<String>,

    /// The encoding of text that is not UTF-8, such as windows-1254
    #[arg(long, help_heading = "Tables")]
    encoding: Option<String>,
    /// The sheet of a workbook
    #[arg(long, help_heading = "Tables")]
    sheet: Option<String>,
    /// Use a column, by header or as #3; "ROLE=" uses none. Roles: id, name, lat, lon, position,
    /// x, y, imbalance, bikes, target, capacity, free_docks, ebikes, broken, swaps, priority, time,
    /// status, depot
    #[arg(long, value_name = "ROLE=HEADER", value_parser = column, help_heading = "Tables")]
    column: Vec<(Role, Column)>,
    /// How to read a number such as 1.234
    #[arg(long, value_parser = one_of(MARKS), help_heading = "Tables")]
    decimal_mark: Option<DecimalMark>,
    /// What the columns x and y hold
    #[arg(long, value_parser = one_of(COORDINATES), help_heading = "Tables")]
    coordinates: Option<Coordinates>,

    /// Exchange latitude and longitude [default: only where they are out of range]
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true)]
    #[arg(default_missing_value = "true", help_heading = "Places")]
    swap_lat_lon: Option<bool>,
    /// Where the stations lie in several areas: one's number, or "all" [default: the largest]
    #[arg(long, value_name = "N|all", value_parser = area, help_heading = "Places")]
    area: Option<AreaChoice>,
    /// Take only the stations this near the depot
    #[arg(long, value_name = "KM", help_heading = "Places")]
    radius: Option<f64>,
    /// The depot's position (X,Y on a plane), or a station's id [default: amid the stations]
    #[arg(long, value_name = "LAT,LON|ID", value_parser = depot, allow_hyphen_values = true)]
    #[arg(help_heading = "Places")]
    depot: Option<Depot>,

    /// Fill every station to this share of its capacity [default: share the bikes by capacity]
    #[arg(long, value_name = "PERCENT", value_parser = percent, help_heading = "Work")]
    fill: Option<f64>,
    /// Leave a station alone when it is this near its target
    #[arg(long, value_name = "BIKES", default_value_t = 0, help_heading = "Work")]
    tolerance: u32,
    /// The capacity of stations that state none
    #[arg(long, value_name = "DOCKS", help_heading = "Work")]
    capacity: Option<u32>,
    /// A docked bike with less charge needs a swap [default: 30]
    #[arg(long, value_name = "PERCENT", value_parser = percent, help_heading = "Work")]
    low_charge: Option<f64>,
    /// Where the data has no swaps, assume that this share of the bikes needs one
    #[arg(long, value_name = "PERCENT", value_parser = percent, help_heading = "Work")]
    swap_share: Option<f64>,
    /// The seed of the assumed swaps [default: 1]
    #[arg(long, help_heading = "Work")]
    seed: Option<u32>,
    /// No tour may last longer
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help_heading = "Work")]
    pub shift: Option<f64>,
    /// Where no plan can exist, let the depot supply bikes or add vehicles until one can
    #[arg(long, help_heading = "Work")]
    pub fix: bool,

    /// Multiplies straight lines [default: 1.3 for degrees, else 1]
    #[arg(long, value_name = "FACTOR", help_heading = "Distances")]
    detour_factor: Option<f64>,
    /// The unit of the matrix
    #[arg(long, value_parser = one_of(UNITS), help_heading = "Distances")]
    matrix_unit: Option<Unit>,
    /// Put straight lines in the matrix's cells that hold no usable distance
    #[arg(long, help_heading = "Distances")]
    fill_gaps: bool,

    #[command(flatten)]
    pub night: night::NightFlags,
    #[command(flatten)]
    pub trips: TripFlags,
    #[command(flatten)]
    pub streets: StreetFlags,
}

impl ImportFlags {
    /// Trips make a night, and can stand in for a count of the bikes.
    pub fn options(&self, has_trips: bool) -> Options {
        let mut options = Options::default();
        options.encoding.clone_from(&self.encoding);
        options.sheet.clone_from(&self.sheet);
        options.columns = self.column.iter().cloned().collect();
        options.decimal_mark = self.decimal_mark;
        options.coordinates = self.coordinates;
        options.swap_axes = self.swap_lat_lon;
        options.area = self.area.unwrap_or(options.area);
        options.radius_km = self.radius;
        options.depot.clone_from(&self.depot);
        options.fill = self.fill;
        options.tolerance = self.tolerance;
        options.capacity = self.capacity;
        options.low_charge = self.low_charge.unwrap_or(options.low_charge);
        options.swap_share = self.swap_share.unwrap_or(options.swap_share);
        options.seed = self.seed.unwrap_or(options.seed);
        options.detour_factor = self.detour_factor;
        options.matrix_unit = self.matrix_unit;
        options.fill_gaps = self.fill_gaps;
        if self.night.night || has_trips {
            (options.purpose, options.night.shift_seconds) = (Purpose::Night, self.shift);
        }
        options.stock_may_be_unknown = has_trips;
        self.night.apply(&mut options.night);
        options
    }

    /// The choices that these flags make, of those that change a scenario whenever they apply.
    pub fn choices(&self) -> impl Iterator<Item = Choice> {
        let made = [
            (Choice::Columns, !self.column.is_empty()),
            (Choice::Coordinates, self.coordinates.is_some()),
            (Choice::SwapAxes, self.swap_lat_lon.is_some()),
            (Choice::Radius, self.radius.is_some()),
            (Choice::Depot, self.depot.is_some()),
            (Choice::Fill, self.fill.is_some()),
            (Choice::Tolerance, self.tolerance > 0),
            (Choice::LowCharge, self.low_charge.is_some()),
            (Choice::SwapShare, self.swap_share.is_some()),
            (Choice::DetourFactor, self.detour_factor.is_some()),
            (Choice::MatrixUnit, self.matrix_unit.is_some()),
        ];
        made.into_iter().chain(self.night.choices()).filter(|it| it.1).map(|it| it.0)
    }
}

fn column(text: &str) -> Result<(Role, Column), String> {
    let (key, header) = text.split_once('=').ok_or("give ROLE=HEADER, such as lat=Breite")?;
    let role = Role::ALL.iter().find(|role| role.key() == key).ok_or_else(|| {
        let keys: Vec<&str> = Role::ALL.iter().map(|role| role.key()).collect();
        format!("the roles are {}", keys.join(", "))
    })?;
    let index = header.strip_prefix('#').and_then(|it| it.parse::<usize>().ok()?.checked_sub(1));
    let named = if header.is_empty() { Column::None } else { Column::Header(header.into()) };
    Ok((*role, index.map_or(named, Column::Index)))
}

fn area(text: &str) -> Result<AreaChoice, &'static str> {
    let index = text.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
    let all = (text == "all").then_some(AreaChoice::All);
    index.map(AreaChoice::Index).or(all).ok_or("give an area's number, from 1, or \"all\"")
}

fn depot(text: &str) -> Result<Depot, std::convert::Infallible> {
    let number = |text: &str| text.trim().parse().ok();
    let pair = text.split_once(',').and_then(|(a, b)| Some(Depot::At(number(a)?, number(b)?)));
    Ok(pair.unwrap_or_else(|| Depot::Station(text.into())))
}

/// A share from 0 to 1, given in per cent.
fn percent(text: &str) -> Result<f64, &'static str> {
    match text.trim_end_matches('%').parse::<f64>() {
        Ok(number) if number > 0.0 && number < 1.0 && !text.ends_with('%') => {
            Err("this is in per cent: give 50 for a half, or add % if you mean less than 1%")
        }
        Ok(number) if (0.0..=100.0).contains(&number) => Ok(number / 100.0),
        _ => Err("give a percentage from 0 to 100"),
    }
}
