//! A valid scenario, indexed for the methods.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use denge_text::Message;

use crate::place_id::PlaceId;
use crate::scenario::{Matrix, Position, Rules, Scenario, Station, VehicleType};
use crate::visit::Visit;

/// The depot's place, for the methods that refuse a scenario with several.
pub(crate) const SOLE_DEPOT: usize = 0;

/// A valid scenario with its distances. Its places are numbered: the depots, then the stations.
///
/// Straight lines are computed on demand, so a problem takes memory in proportion to its
/// scenario. A method that needs them often keeps its own table.
#[derive(Debug)]
pub struct Problem {
    scenario: Arc<Scenario>,
    places: HashMap<String, usize>,
    points: Vec<[f64; 3]>,
    on_globe: bool,
    roads: Vec<Roads>,
}

/// Where a vehicle type starts, and the matrices that it drives by.
#[derive(Debug)]
struct Roads {
    home: usize,
    seconds_per_metre: f64,
    distances: Option<Matrix>,
    durations: Option<Matrix>,
}

/// The drive from one place to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Leg {
    /// Its length.
    pub metres: f64,
    /// Its duration.
    pub seconds: f64,
}

impl Problem {
    /// Validates and indexes a scenario.
    pub fn new(scenario: impl Into<Arc<Scenario>>) -> Result<Self, Message> {
        let scenario: Arc<Scenario> = scenario.into();
        scenario.validate()?;
        let roads = |kind: &VehicleType| {
            let home = scenario.depots.iter().position(|it| Some(&it.id) == kind.depot.as_ref());
            let (distances, durations) =
                match kind.profile.as_ref().map(|it| &scenario.profiles[it]) {
                    Some(profile) => (Some(profile.distances.clone()), profile.durations.clone()),
                    None => (scenario.distances.clone(), scenario.durations.clone()),
                };
            Roads {
                home: home.unwrap_or(0),
                seconds_per_metre: kind.seconds_per_metre(),
                distances,
                durations,
            }
        };
        let ids = scenario.stations.iter().map(|station| station.id.clone());
        Ok(Self {
            places: ids.zip(scenario.depots.len()..).collect(),
            points: scenario.positions().flatten().map(Position::in_space).collect(),
            on_globe: scenario.depots[0].position.is_some_and(Position::is_degrees),
            roads: scenario.fleet.iter().map(roads).collect(),
            scenario,
        })
    }

    /// The scenario behind this problem.
    pub fn scenario(&self) -> &Arc<Scenario> {
        &self.scenario
    }

    /// The number of places: the depots and the stations.
    pub fn places(&self) -> usize {
        self.scenario.places()
    }

    /// The depots' places, which are also their indices in the scenario.
    pub fn depot_places(&self) -> Range<usize> {
        0..self.scenario.depots.len()
    }

    /// The stations' places, in the scenario's order.
    pub fn station_places(&self) -> Range<usize> {
        self.scenario.depots.len()..self.places()
    }

    /// Whether the place is a depot's.
    #[inline]
    pub fn is_depot(&self, place: usize) -> bool {
        place < self.scenario.depots.len()
    }

    /// The index in the scenario of the station at this place, unless it is a depot's.
    #[inline]
    pub fn station_index(&self, place: usize) -> Option<usize> {
        place.checked_sub(self.scenario.depots.len())
    }

    /// The place of the station with this id.
    pub fn place_of(&self, id: &str) -> Option<usize> {
        self.places.get(id).copied()
    }

    /// The place that a plan's stop names.
    pub fn find(&self, id: &PlaceId) -> Option<usize> {
        match id {
            PlaceId::Station(id) => self.place_of(id),
            PlaceId::Depot(id) => self.scenario.depots.iter().position(|depot| depot.id == *id),
        }
    }

    /// How a plan names this place.
    pub fn id_of(&self, place: usize) -> PlaceId {
        match self.scenario.depots.get(place) {
            Some(depot) => PlaceId::Depot(depot.id.clone()),
            None => PlaceId::Station(self.station(place).id.clone()),
        }
    }

    /// What people call this place.
    pub fn label(&self, place: usize) -> &str {
        self.scenario.depots.get(place).map_or_else(|| self.station(place).label(), |it| it.label())
    }

    /// The station at a place other than a depot's.
    #[inline]
    pub fn station(&self, place: usize) -> &Station {
        &self.scenario.stations[place - self.scenario.depots.len()]
    }

    /// The places that a plan for all the work must visit, in order.
    pub fn places_to_visit(&self) -> impl Iterator<Item = usize> {
        self.station_places()
            .filter(|&place| self.rules().visit_every_station || self.station(place).work() > 0)
    }

    /// The vehicle types.
    pub fn fleet(&self) -> &[VehicleType] {
        &self.scenario.fleet
    }

    /// The index of the vehicle type with this name.
    pub fn vehicle_of(&self, name: &str) -> Option<usize> {
        self.fleet().iter().position(|kind| kind.name == name)
    }

    /// The place where the tours of a vehicle type start and end.
    pub fn home(&self, vehicle: usize) -> usize {
        self.roads[vehicle].home
    }

    /// The longest that a tour of a vehicle type may last, if there is a limit.
    pub fn shift(&self, vehicle: usize) -> Option<f64> {
        self.scenario.shift_of(&self.fleet()[vehicle])
    }

    /// What a plan may and must do.
    pub fn rules(&self) -> &Rules {
        &self.scenario.rules
    }

    /// Whether every vehicle drives straight lines at its speed, so that legs are symmetric and
    /// metric.
    pub fn has_straight_lines(&self) -> bool {
        self.scenario.distances.is_none()
            && self.roads.iter().all(|it| it.distances.is_none() && it.durations.is_none())
    }

    /// Metres from one place to another, for a vehicle with no profile.
    #[inline]
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.metres(self.scenario.distances.as_ref(), from, to)
    }

    /// The drive from one place to another, for a vehicle type.
    #[inline(always)]
    pub fn leg(&self, vehicle: usize, from: usize, to: usize) -> Leg {
        let roads = &self.roads[vehicle];
        let metres = self.metres(roads.distances.as_ref(), from, to);
        let seconds = match &roads.durations {
            Some(rows) if from != to => rows[from][to],
            _ => metres * roads.seconds_per_metre,
        };
        Leg { metres, seconds }
    }

    /// Seconds to load or unload `bikes` and to swap `swaps` batteries.
    #[inline]
    pub fn handling_seconds(&self, bikes: i32, swaps: u32) -> f64 {
        f64::from(bikes.unsigned_abs()) * self.scenario.seconds_per_bike
            + f64::from(swaps) * self.scenario.seconds_per_swap
    }

    /// Seconds from a visit's arrival to its departure.
    #[inline]
    pub fn visit_seconds(&self, visit: &Visit) -> f64 {
        if self.is_depot(visit.place) {
            return self.scenario.seconds_per_reload;
        }
        self.handling_seconds(visit.bikes, visit.swaps)
            + f64::from(visit.broken) * self.scenario.seconds_per_bike
            + self.scenario.seconds_per_stop
    }

    #[inline(always)]
    fn metres(&self, distances: Option<&Matrix>, from: usize, to: usize) -> f64 {
        match distances {
            _ if from == to => 0.0,
            Some(rows) => rows[from][to],
            None => {
                Position::metres_between(self.points[from], self.points[to], self.on_globe)
                    * self.scenario.detour_factor
            }
        }
    }
}
