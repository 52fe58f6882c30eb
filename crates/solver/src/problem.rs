//! A valid scenario, indexed for the methods.

use std::collections::HashMap;
use std::sync::Arc;

use denge_text::Message;

use crate::scenario::{Position, Rules, Scenario, Station, VehicleType};

/// The depot's place. Station `i` of the scenario is place `i + 1`.
pub const DEPOT: usize = 0;

/// A valid scenario with its distances.
///
/// Straight lines are computed on demand, so a problem takes memory in proportion to its
/// scenario. A method that needs them often keeps its own table.
#[derive(Debug)]
pub struct Problem {
    scenario: Arc<Scenario>,
    places: HashMap<String, usize>,
    points: Vec<[f64; 3]>,
    on_globe: bool,
}

impl Problem {
    /// Validates and indexes a scenario.
    pub fn new(scenario: impl Into<Arc<Scenario>>) -> Result<Self, Message> {
        let scenario = scenario.into();
        scenario.validate()?;
        Ok(Self {
            places: scenario.stations.iter().map(|station| station.id.clone()).zip(1..).collect(),
            points: scenario.positions().flatten().map(Position::in_space).collect(),
            on_globe: scenario.depot.is_some_and(Position::is_degrees),
            scenario,
        })
    }

    /// The scenario behind this problem.
    pub fn scenario(&self) -> &Arc<Scenario> {
        &self.scenario
    }

    /// The number of places: the depot and the stations.
    pub fn places(&self) -> usize {
        self.scenario.stations.len() + 1
    }

    /// The place of the station with this id.
    pub fn place_of(&self, id: &str) -> Option<usize> {
        self.places.get(id).copied()
    }

    /// The station at a place other than the depot.
    pub fn station(&self, place: usize) -> &Station {
        &self.scenario.stations[place - 1]
    }

    /// The places that every plan must visit, in order.
    pub fn places_to_visit(&self) -> impl Iterator<Item = usize> {
        (1..self.places())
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

    /// What a plan may and must do.
    pub fn rules(&self) -> &Rules {
        &self.scenario.rules
    }

    /// Whether distances are straight lines, and so symmetric and metric.
    pub fn has_straight_lines(&self) -> bool {
        self.scenario.distances.is_none()
    }

    /// Metres from one place to another.
    #[inline]
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        match &self.scenario.distances {
            _ if from == to => 0.0,
            Some(rows) => rows[from][to],
            None => {
                Position::metres_between(self.points[from], self.points[to], self.on_globe)
                    * self.scenario.detour_factor
            }
        }
    }

    /// Seconds to load or unload `bikes` and to swap `swaps` batteries.
    #[inline]
    pub fn handling_seconds(&self, bikes: i32, swaps: u32) -> f64 {
        f64::from(bikes.unsigned_abs()) * self.scenario.seconds_per_bike
            + f64::from(swaps) * self.scenario.seconds_per_swap
    }
}
