//! The scenario file's fields. A scenario that uses nothing new is written as version 1.

use std::collections::BTreeMap;

use denge_text::{Message, msg};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

use super::{
    Depot, Matrix, Position, Profile, Rules, SCENARIO_VERSION, Scenario, Station, VehicleType,
    position,
};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ScenarioFile {
    #[serde(deserialize_with = "crate::whole::number")]
    version: u32,
    #[serde(default)]
    name: String,
    #[serde(default, skip_serializing_if = "is_default", deserialize_with = "position::optional")]
    depot: Option<Position>,
    #[serde(default, skip_serializing_if = "is_default")]
    depots: Vec<Depot>,
    stations: Vec<Station>,
    fleet: Vec<VehicleType>,
    seconds_per_bike: f64,
    seconds_per_swap: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    seconds_per_stop: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    seconds_per_reload: f64,
    #[serde(default = "one", skip_serializing_if = "is_one")]
    detour_factor: f64,
    #[serde(default)]
    rules: Rules,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    distances: Option<Matrix>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    durations: Option<Matrix>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    profiles: BTreeMap<String, Profile>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    fitted_days: Option<[String; 2]>,
}

impl TryFrom<ScenarioFile> for Scenario {
    type Error = Message;

    fn try_from(file: ScenarioFile) -> Result<Self, Message> {
        if !(1..=SCENARIO_VERSION).contains(&file.version) {
            let found = file.version.to_string();
            return Err(msg!("json-unknown-version", found = found, supported = SCENARIO_VERSION));
        }
        if file.depot.is_some() && !file.depots.is_empty() {
            return Err(msg!("scenario-depot-and-depots"));
        }
        let scenario = Self {
            name: file.name,
            depots: if file.depots.is_empty() { vec![Depot::at(file.depot)] } else { file.depots },
            stations: file.stations,
            fleet: file.fleet,
            seconds_per_bike: file.seconds_per_bike,
            seconds_per_swap: file.seconds_per_swap,
            seconds_per_stop: file.seconds_per_stop,
            seconds_per_reload: file.seconds_per_reload,
            detour_factor: file.detour_factor,
            rules: file.rules,
            distances: file.distances,
            durations: file.durations,
            profiles: file.profiles,
            fitted_days: file.fitted_days,
        };
        match scenario.first_version_2_field().filter(|_| file.version < 2) {
            Some(field) => Err(msg!("scenario-needs-version-2", field = field)),
            None => Ok(scenario),
        }
    }
}

/// Names a fault by its key alone: wording it would link every text into the browser's solver.
impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Self::try_from(ScenarioFile::deserialize(from)?)
            .map_err(|fault| D::Error::custom(fault.key))
    }
}

impl From<Scenario> for ScenarioFile {
    fn from(scenario: Scenario) -> Self {
        let version = scenario.version();
        let (depot, depots) = match version {
            1 => (scenario.depots[0].position, Vec::new()),
            _ => (None, scenario.depots),
        };
        Self {
            version,
            name: scenario.name,
            depot,
            depots,
            stations: scenario.stations,
            fleet: scenario.fleet,
            seconds_per_bike: scenario.seconds_per_bike,
            seconds_per_swap: scenario.seconds_per_swap,
            seconds_per_stop: scenario.seconds_per_stop,
            seconds_per_reload: scenario.seconds_per_reload,
            detour_factor: scenario.detour_factor,
            rules: scenario.rules,
            distances: scenario.distances,
            durations: scenario.durations,
            profiles: scenario.profiles,
            fitted_days: scenario.fitted_days,
        }
    }
}

impl Scenario {
    /// A field in use that version 1 lacks, if there is one.
    pub(super) fn first_version_2_field(&self) -> Option<&'static str> {
        let station = |uses: fn(&Station) -> bool| self.stations.iter().any(uses);
        let vehicle = |uses: fn(&VehicleType) -> bool| self.fleet.iter().any(uses);
        let fields = [
            ("depots", !matches!(&self.depots[..], [only] if *only == Depot::at(only.position))),
            ("partial_service", self.rules.partial_service),
            ("reloads", self.rules.reloads),
            ("seconds_per_stop", self.seconds_per_stop != 0.0),
            ("seconds_per_reload", self.seconds_per_reload != 0.0),
            ("durations", self.durations.is_some()),
            ("profiles", !self.profiles.is_empty()),
            ("fitted_days", self.fitted_days.is_some()),
            ("short_name", station(|it| it.short_name.is_some())),
            ("broken", station(|it| it.broken > 0)),
            ("bike_worth", station(|it| !is_default(&it.bike_worth))),
            ("swap_worth", station(|it| !is_one(&it.swap_worth))),
            ("broken_worth", station(|it| !is_one(&it.broken_worth))),
            ("stock", station(|it| it.stock.is_some())),
            ("docks", station(|it| it.docks.is_some())),
            ("cost_per_hour", vehicle(|it| it.cost_per_hour != 0.0)),
            ("depot", vehicle(|it| it.depot.is_some())),
            ("shift_seconds", vehicle(|it| it.shift_seconds.is_some())),
            ("profile", vehicle(|it| it.profile.is_some())),
        ];
        fields.into_iter().find_map(|(field, is_used)| is_used.then_some(field))
    }
}

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

pub(super) fn one() -> f64 {
    1.0
}

pub(super) fn is_one(value: &f64) -> bool {
    *value == 1.0
}
