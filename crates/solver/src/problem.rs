//! A valid scenario, indexed for the methods.

use std::sync::Arc;

use denge_text::Message;

use crate::{Rules, Scenario, Station, VehicleType};

/// The depot's place. Station `i` of the scenario is place `i + 1`.
pub const DEPOT: usize = 0;

/// A valid scenario with its distances.
///
/// Straight lines are computed on demand, so a problem takes memory in proportion to its
/// scenario. A method that needs them often keeps its own table.
#[derive(Debug)]
pub struct Problem {
    scenario: Arc<Scenario>,
    pub(crate) core: Arc<denge_core::Problem>,
}

impl Problem {
    /// Validates and indexes a scenario.
    pub fn new(scenario: impl Into<Arc<Scenario>>) -> Result<Self, Message> {
        let scenario: Arc<Scenario> = scenario.into();
        let core = denge_core::Problem::new(denge_core::Scenario::from(&*scenario))?;
        Ok(Self { scenario, core: Arc::new(core) })
    }

    /// The scenario behind this problem.
    pub fn scenario(&self) -> &Arc<Scenario> {
        &self.scenario
    }

    /// The number of places: the depot and the stations.
    pub fn places(&self) -> usize {
        self.core.places()
    }

    /// The place of the station with this id.
    pub fn place_of(&self, id: &str) -> Option<usize> {
        self.core.place_of(id)
    }

    /// The station at a place other than the depot.
    pub fn station(&self, place: usize) -> &Station {
        &self.scenario.stations[place - 1]
    }

    /// The places that every plan must visit, in order.
    pub fn places_to_visit(&self) -> impl Iterator<Item = usize> {
        self.core.places_to_visit()
    }

    /// The vehicle types.
    pub fn fleet(&self) -> &[VehicleType] {
        &self.scenario.fleet
    }

    /// The index of the vehicle type with this name.
    pub fn vehicle_of(&self, name: &str) -> Option<usize> {
        self.core.vehicle_of(name)
    }

    /// What a plan may and must do.
    pub fn rules(&self) -> &Rules {
        &self.scenario.rules
    }

    /// Whether distances are straight lines, and so symmetric and metric.
    pub fn has_straight_lines(&self) -> bool {
        self.core.has_straight_lines()
    }

    /// Metres from one place to another.
    #[inline]
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.core.distance(from, to)
    }

    /// Seconds to load or unload `bikes` and to swap `swaps` batteries.
    #[inline]
    pub fn handling_seconds(&self, bikes: i32, swaps: u32) -> f64 {
        self.core.handling_seconds(bikes, swaps)
    }
}

impl<'a> From<&'a Problem> for &'a denge_core::Problem {
    fn from(problem: &'a Problem) -> Self {
        &problem.core
    }
}
