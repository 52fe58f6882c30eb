//! A valid scenario with a point on the map for each place.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use denge_core::{Message, Position, Problem, Scenario, layout};

use crate::projection::{Projection, project};
use crate::{Point, Shared, gap};

/// Places sampled to estimate how closely they stand.
const SPACING_SAMPLE: usize = 64;

/// What the map draws and the methods solve.
#[derive(Debug)]
pub struct Scene {
    pub problem: Arc<Problem>,
    /// One for each place, the depot first.
    pub points: Vec<Point>,
    pub projection: Projection,
    /// The typical gap between neighbouring points, which sizes their markers.
    pub spacing: f64,
    /// The same for a scenario and all its edits: the map keeps its view, the search its plans.
    pub lineage: u64,
}

impl Scene {
    /// Validates a scenario that has nothing to do with any before it.
    pub fn new(scenario: impl Into<Arc<Scenario>>) -> Result<Shared<Self>, Message> {
        static LINEAGES: AtomicU64 = AtomicU64::new(0);
        Self::build(scenario.into(), LINEAGES.fetch_add(1, Ordering::Relaxed), None)
    }

    /// Validates a changed copy of this scene's scenario.
    pub fn edited(&self, change: impl FnOnce(&mut Scenario)) -> Result<Shared<Self>, Message> {
        let mut scenario = Scenario::clone(self.scenario());
        change(&mut scenario);
        let same_matrix = scenario.distances.as_ref().map(Arc::as_ptr)
            == self.scenario().distances.as_ref().map(Arc::as_ptr);
        let layout =
            (same_matrix && self.projection == Projection::LaidOut).then_some(&self.points);
        Self::build(Arc::new(scenario), self.lineage, layout)
    }

    pub fn scenario(&self) -> &Arc<Scenario> {
        self.problem.scenario()
    }

    fn build(
        scenario: Arc<Scenario>,
        lineage: u64,
        known_layout: Option<&Vec<Point>>,
    ) -> Result<Shared<Self>, Message> {
        let problem = Arc::new(Problem::new(Arc::clone(&scenario))?);
        let (points, projection) = match scenario.positions().map(|it| it.map(project)).collect() {
            Some(points) if scenario.depots[0].position.is_some_and(Position::is_degrees) => {
                (points, Projection::Mercator)
            }
            Some(points) => (points, Projection::Plane),
            None => (
                known_layout.cloned().unwrap_or_else(|| layout::from_distances(&problem)),
                Projection::LaidOut,
            ),
        };
        Ok(Shared::new(Self { spacing: spacing(&points), problem, points, projection, lineage }))
    }
}

fn spacing(points: &[Point]) -> f64 {
    let nearest = |&point: &Point| {
        points
            .iter()
            .map(|&other| gap(point, other))
            .filter(|&it| it > 0.0)
            .fold(f64::INFINITY, f64::min)
    };
    let mut gaps: Vec<f64> =
        points.iter().step_by(points.len().div_ceil(SPACING_SAMPLE)).map(nearest).collect();
    gaps.sort_unstable_by(f64::total_cmp);
    gaps[gaps.len() / 2]
}
