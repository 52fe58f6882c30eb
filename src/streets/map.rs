//! The streets that a scene carries, and what is known so far of the paths on them.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use denge_core::Position;
use denge_streets::{Coordinates, Line, Mode, StreetMap, Surface};
use denge_travel::{coordinates, mode_of, position};
use denge_workbench::projection::project;
use denge_workbench::{Attachment, Point, Scene};
use leptos::prelude::*;

/// Who goes from where to where. The coordinates are kept as bits, which can be ordered.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Leg(pub Mode, [u64; 4]);

impl Leg {
    pub fn new(scene: &Scene, vehicle: usize, from: usize, to: usize) -> Option<Self> {
        let scenario = scene.scenario();
        let position = |place: usize| match scene.problem.station_index(place) {
            Some(index) => scenario.stations[index].position,
            None => scenario.depots[place].position,
        };
        let at = |place| Some(coordinates(position(place)?).map(f64::to_bits));
        let ([a, b], [c, d]) = (at(from)?, at(to)?);
        Some(Self(mode_of(&scenario.fleet[vehicle]), [a, b, c, d]))
    }

    pub fn ends(self) -> [Coordinates; 2] {
        let [a, b, c, d] = self.1.map(f64::from_bits);
        [[a, b], [c, d]]
    }
}

pub struct Streets {
    pub map: StreetMap,
    /// Paths for vans that came with the map.
    given: Vec<Line>,
    learnt: Mutex<Learnt>,
    /// Fires when more has been learnt.
    pub(super) news: ArcTrigger,
}

#[derive(Default)]
pub(super) struct Learnt {
    pub paths: BTreeMap<Leg, Line>,
    /// Legs that were asked for and are not yet with the worker.
    pub wanted: Vec<Leg>,
    /// Where places stand whose trips are estimates.
    pub estimated: Vec<Point>,
}

impl Attachment for Streets {
    const NAME: &str = "streets";

    fn to_bytes(&self) -> Vec<u8> {
        self.map.to_bytes()
    }

    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        Some(Self {
            map: StreetMap::from_bytes(bytes)?,
            given: super::opening::paths_on(bytes).unwrap_or_default(),
            learnt: Mutex::default(),
            news: ArcTrigger::new(),
        })
    }
}

impl Streets {
    pub fn are_openstreetmap(&self) -> bool {
        self.map.surface() == Surface::Globe
    }

    /// The path of a vehicle type between two places. One that is not known yet is asked for, and
    /// the caller is run again when it has come.
    pub fn path(
        self: &Arc<Self>,
        scene: &Scene,
        vehicle: usize,
        from: usize,
        to: usize,
    ) -> Option<Vec<Point>> {
        let leg = Leg::new(scene, vehicle, from, to)
            .filter(|_| from != to && scene.scenario().distances.is_some())?;
        let Some(path) = self.known_path(leg) else {
            self.news.track();
            super::paths::want(self, leg);
            return None;
        };
        Some(path.into_iter().map(project).collect())
    }

    /// Those of the scene's points whose trips are estimates.
    pub fn estimated(&self, scene: &Scene) -> Vec<Point> {
        self.news.track();
        self.learnt().estimated.iter().copied().filter(|it| scene.points.contains(it)).collect()
    }

    pub fn positions(&self, line: &Line) -> impl Iterator<Item = Position> {
        let surface = self.map.surface();
        line.points(surface).map(move |point| position(surface, point))
    }

    pub(super) fn known_path(&self, leg: Leg) -> Option<Vec<Position>> {
        let ([from, to], learnt) = (leg.ends(), self.learnt());
        let joins = |line: &&Line| {
            let mut points = line.points(Surface::Plane);
            leg.0 == Mode::Van && points.next() == Some(from) && points.last() == Some(to)
        };
        let line = self.given.iter().find(joins).or_else(|| learnt.paths.get(&leg))?;
        Some(self.positions(line).collect())
    }

    pub(super) fn learnt(&self) -> MutexGuard<'_, Learnt> {
        self.learnt.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
