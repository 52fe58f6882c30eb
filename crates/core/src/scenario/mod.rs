//! What the user said: depots, stations, fleet and rules. Both versions of the file read into it.

mod depot;
mod file;
mod position;
mod read;
mod rules;
mod station;
mod validate;
mod vehicle;

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;

pub use depot::Depot;
pub use position::{EARTH_RADIUS_METRES, Position};
pub use rules::Rules;
pub use station::{BikeWorth, Station};
pub use vehicle::{Profile, VehicleType};

/// The newest version of the scenario format.
pub const SCENARIO_VERSION: u32 = 2;

/// A value for each pair of places: row = from, the depots first. Shared, so that a scenario is
/// cheap to copy.
pub type Matrix = Arc<Vec<Vec<f64>>>;

/// One night's rebalancing job. Distances are metres, times are seconds.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(into = "file::ScenarioFile")]
#[non_exhaustive]
pub struct Scenario {
    /// A title for people.
    pub name: String,
    /// Where tours start, reload and end: at least one.
    pub depots: Vec<Depot>,
    /// The stations, in the order of the matrices.
    pub stations: Vec<Station>,
    /// The vehicle types.
    pub fleet: Vec<VehicleType>,
    /// Time to load or unload one bike at a station, working or broken.
    pub seconds_per_bike: f64,
    /// Time to swap one battery.
    pub seconds_per_swap: f64,
    /// Parking and the like, at each stop at a station.
    pub seconds_per_stop: f64,
    /// A call at a depot on the way, whatever is loaded.
    pub seconds_per_reload: f64,
    /// Multiplies straight lines, never a given matrix.
    pub detour_factor: f64,
    /// What a plan may and must do.
    pub rules: Rules,
    /// Road distances.
    pub distances: Option<Matrix>,
    /// Travel times, which take the place of speed.
    pub durations: Option<Matrix>,
    /// The roads of vehicle types that take other ways, by name.
    pub profiles: BTreeMap<String, Profile>,
    /// The first and last day of the trips that targets and worths were fitted on, as
    /// `2024-09-30`. It binds no plan.
    pub fitted_days: Option<[String; 2]>,
}

/// One depot with no position, no stations and no fleet, with the paper's rules and handling time.
impl Default for Scenario {
    fn default() -> Self {
        Self {
            name: String::new(),
            depots: vec![Depot::default()],
            stations: Vec::new(),
            fleet: Vec::new(),
            seconds_per_bike: 45.0,
            seconds_per_swap: 45.0,
            seconds_per_stop: 0.0,
            seconds_per_reload: 0.0,
            detour_factor: 1.0,
            rules: Rules::default(),
            distances: None,
            durations: None,
            profiles: BTreeMap::new(),
            fitted_days: None,
        }
    }
}

impl Scenario {
    /// A scenario with one depot and the paper's rules.
    pub fn new(depot: Option<Position>, stations: Vec<Station>, fleet: Vec<VehicleType>) -> Self {
        Self { depots: vec![Depot::at(depot)], stations, fleet, ..Self::default() }
    }

    /// The same scenario under this title.
    #[must_use]
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// The same scenario with a change, where a literal cannot be written.
    #[must_use]
    pub fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    /// The oldest version of the format that holds this scenario, and so the one written.
    pub fn version(&self) -> u32 {
        if self.first_version_2_field().is_some() { 2 } else { 1 }
    }

    /// The scenario file's text.
    pub fn to_json(&self) -> String {
        crate::json::write(self)
    }

    /// The number of places: the depots, then the stations.
    pub fn places(&self) -> usize {
        self.depots.len() + self.stations.len()
    }

    /// The position of each place.
    pub fn positions(&self) -> impl Iterator<Item = Option<Position>> {
        let depots = self.depots.iter().map(|depot| depot.position);
        depots.chain(self.stations.iter().map(|station| station.position))
    }

    /// Every matrix that the scenario has, for an edit that adds or removes a place.
    pub fn matrices_mut(&mut self) -> impl Iterator<Item = &mut Matrix> {
        let profiles = (self.profiles.values_mut())
            .flat_map(|it| [&mut it.distances].into_iter().chain(&mut it.durations));
        self.distances.iter_mut().chain(&mut self.durations).chain(profiles)
    }

    /// Bikes to load or unload plus batteries to swap, over all stations.
    pub fn work(&self) -> u64 {
        self.stations.iter().map(Station::work).sum()
    }

    /// What all the work together is worth.
    pub fn worth(&self) -> f64 {
        self.stations.iter().fold(0.0, |sum, station| sum + station.full_worth())
    }

    /// Vehicles of all types together.
    pub fn vehicle_count(&self) -> u64 {
        self.fleet.iter().map(|kind| u64::from(kind.count)).sum()
    }

    /// The longest that a tour of this type may last, if there is a limit.
    pub fn shift_of(&self, kind: &VehicleType) -> Option<f64> {
        kind.shift_seconds.or(self.rules.shift_seconds)
    }

    /// Working bikes that all vehicles together may take from a depot, if there is a limit.
    pub fn spare_bikes_of(&self, depot: &Depot) -> Option<u32> {
        depot.spare_bikes.or((!self.rules.depot_supplies_bikes).then_some(0))
    }
}
