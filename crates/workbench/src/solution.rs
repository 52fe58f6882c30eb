//! A plan together with the scene that it belongs to.

use std::borrow::Borrow;

use denge_core::Plan;
use denge_core::outcome::Outcome;
use denge_core::run::Method;
use denge_core::schedule::{TimedStop, TimedTour, schedule};

use crate::Work;
use crate::{Scene, Shared};

/// Who made a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Method(Method),
    /// One of the paper's mixed-integer models.
    Model,
    /// A link or a file.
    Opened,
    Hand,
    /// A search with one vehicle more than the fleet has.
    OneMoreVehicle,
}

/// A timed plan. It holds on to its scene, so it can never be drawn on another.
#[derive(Debug)]
pub struct Solution {
    pub scene: Shared<Scene>,
    pub plan: Plan,
    pub tours: Vec<TimedTour>,
    pub outcome: Outcome,
    pub source: Source,
}

impl Solution {
    /// Times a plan. It need not be feasible: unfinished plans are drawn too.
    pub fn new(scene: &Shared<Scene>, plan: Plan, source: Source) -> Shared<Self> {
        Shared::new(Self {
            tours: schedule(&scene.problem, &plan),
            outcome: Outcome::of(&scene.problem, &plan),
            scene: scene.clone(),
            plan,
            source,
        })
    }

    /// The distance that all vehicles drive together.
    pub fn metres(&self) -> f64 {
        self.tours.iter().map(|tour| tour.metres).sum()
    }

    /// When the last vehicle is back.
    pub fn seconds(&self) -> f64 {
        self.tours.iter().fold(0.0, |last, tour| tour.seconds.max(last))
    }

    pub fn stops(&self) -> impl Iterator<Item = &TimedStop> {
        self.tours.iter().flat_map(|tour| &tour.stops)
    }

    /// The work that it leaves at a place, if any.
    pub fn undone_at(&self, place: usize) -> Option<Work> {
        let left = self.outcome.stations[self.scene.problem.station_index(place)?];
        let (bikes, swaps, broken) = (left.imbalance.into(), left.swaps.into(), left.broken.into());
        Some(Work { bikes, swaps, broken }).filter(|work| !work.is_none())
    }

    pub fn stop_count(&self) -> usize {
        self.tours.iter().map(|tour| tour.stops.len()).sum()
    }
}

impl Borrow<Plan> for Shared<Solution> {
    fn borrow(&self) -> &Plan {
        &self.plan
    }
}
