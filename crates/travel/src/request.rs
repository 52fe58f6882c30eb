//! What a scenario asks of the streets.

use std::ops::RangeInclusive;

use denge_core::{Position, Scenario};
use denge_streets::{Coordinates, Mode, Surface};
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::{BICYCLE_PROFILE, mode_of};

/// The most depots and stations that are routed. A matrix for them takes 72 MB.
pub const MAX_PLACES: usize = 3000;
/// What the map's speeds may be multiplied by.
pub const SPEED_FACTORS: RangeInclusive<f64> = 0.1..=3.0;

/// The places to route between, and what to find out.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Request {
    pub(crate) surface: Surface,
    pub(crate) places: Vec<Coordinates>,
    /// The places whose rows and columns are wanted, in order.
    pub(crate) changed: Vec<usize>,
    pub(crate) modes: Vec<Mode>,
    pub(crate) with_times: bool,
    pub(crate) speed_factor: f64,
}

impl Request {
    /// Asks for all distances, and perhaps for times at the map's speeds times `speed_factor`.
    pub fn new(scenario: &Scenario, with_times: bool, speed_factor: f64) -> Result<Self, Message> {
        if scenario.places() > MAX_PLACES {
            return Err(msg!(
                "travel-too-many-places",
                count = scenario.places(),
                limit = MAX_PLACES
            ));
        }
        if !SPEED_FACTORS.contains(&speed_factor) {
            let (least, most) = SPEED_FACTORS.into_inner();
            return Err(msg!("travel-speed-factor", least = least, most = most));
        }
        let positions: Vec<_> = scenario
            .positions()
            .collect::<Option<_>>()
            .ok_or_else(|| msg!("travel-needs-degrees"))?;
        let has_bicycles = scenario.profiles.contains_key(BICYCLE_PROFILE)
            || scenario.fleet.iter().any(|kind| mode_of(kind) == Mode::Bicycle);
        Ok(Self {
            surface: if positions.iter().all(|it| it.is_degrees()) {
                Surface::Globe
            } else {
                Surface::Plane
            },
            changed: (0..positions.len()).collect(),
            places: positions.into_iter().map(coordinates).collect(),
            modes: [Mode::Van].into_iter().chain(has_bicycles.then_some(Mode::Bicycle)).collect(),
            with_times,
            speed_factor,
        })
    }

    /// Asks for the ways of bicycles too, though no vehicle type takes them yet.
    #[must_use]
    pub fn with_bicycles(self) -> Self {
        Self { modes: vec![Mode::Van, Mode::Bicycle], ..self }
    }

    /// The places in degrees, as an extract needs them.
    pub fn degrees(&self) -> Result<&[Coordinates], Message> {
        (self.surface == Surface::Globe)
            .then_some(&self.places[..])
            .ok_or_else(|| msg!("travel-needs-degrees"))
    }

    pub(crate) fn is_whole(&self) -> bool {
        self.changed.len() == self.places.len()
    }
}

/// A position as the streets have it.
pub fn coordinates(position: Position) -> Coordinates {
    match position {
        Position::Plane { x, y } => [x, y],
        Position::Degrees { lat, lon } => [lon, lat],
    }
}

/// The streets' coordinates as a scenario has them.
pub fn position(surface: Surface, [east, north]: Coordinates) -> Position {
    match surface {
        Surface::Plane => Position::Plane { x: east, y: north },
        Surface::Globe => Position::Degrees { lat: north, lon: east },
    }
}
