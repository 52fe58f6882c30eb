//! A valid scenario with a point on the map for each place.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use denge_core::{Message, Position, Problem, Scenario, layout};

use crate::attachment::{Attachment, Attachments, StoredAttachments};
use crate::projection::{Projection, project};
use crate::{Point, Shared, gap};

/// Places sampled to estimate how closely they stand.
const SPACING_SAMPLE: usize = 64;

/// What the map draws and the methods solve.
#[derive(Clone, Debug)]
pub struct Scene {
    pub problem: Arc<Problem>,
    /// One for each place, the depots first.
    pub points: Vec<Point>,
    pub projection: Projection,
    /// The typical gap between neighbouring points, which sizes their markers.
    pub spacing: f64,
    /// The same for a scenario and all its edits: the map keeps its view, the search its plans.
    pub lineage: u64,
    attachments: Attachments,
}

impl Scene {
    /// Validates a scenario that has nothing to do with any before it.
    pub fn new(scenario: impl Into<Arc<Scenario>>) -> Result<Shared<Self>, Message> {
        Self::with_attachments(scenario, StoredAttachments::new())
    }

    /// The same for a scenario that was stored with attachments.
    pub fn with_attachments(
        scenario: impl Into<Arc<Scenario>>,
        stored: StoredAttachments,
    ) -> Result<Shared<Self>, Message> {
        static LINEAGES: AtomicU64 = AtomicU64::new(0);
        let scene = Self::build(scenario.into(), LINEAGES.fetch_add(1, Ordering::Relaxed), None)?;
        Ok(Shared::new(Self { attachments: Attachments::from_stored(stored), ..scene }))
    }

    /// Validates a changed copy of this scene's scenario. What is attached stays attached.
    pub fn edited(&self, change: impl FnOnce(&mut Scenario)) -> Result<Shared<Self>, Message> {
        let mut scenario = Scenario::clone(self.scenario());
        change(&mut scenario);
        let same_matrix = scenario.distances.as_ref().map(Arc::as_ptr)
            == self.scenario().distances.as_ref().map(Arc::as_ptr);
        let layout =
            (same_matrix && self.projection == Projection::LaidOut).then_some(&self.points);
        let scene = Self::build(Arc::new(scenario), self.lineage, layout)?;
        Ok(Shared::new(Self { attachments: self.attachments.clone(), ..scene }))
    }

    pub fn scenario(&self) -> &Arc<Scenario> {
        self.problem.scenario()
    }

    /// Whether it asks for the best use of a shift, and not for all the work.
    pub fn is_night(&self) -> bool {
        self.scenario().rules.partial_service
    }

    pub fn attached<T: Attachment>(&self) -> Option<Arc<T>> {
        self.attachments.get()
    }

    /// Tells without decoding, and so without the code that decodes.
    pub fn has_attached(&self, name: &str) -> bool {
        self.attachments.has(name)
    }

    pub fn stored_attachments(&self) -> StoredAttachments {
        self.attachments.stored()
    }

    /// The same scene with this value, in the place of any other of its kind.
    pub fn attaching<T: Attachment>(&self, value: Arc<T>) -> Shared<Self> {
        let mut scene = self.clone();
        scene.attachments.insert(value);
        Shared::new(scene)
    }

    pub fn detaching<T: Attachment>(&self) -> Shared<Self> {
        let mut scene = self.clone();
        scene.attachments.remove(T::NAME);
        Shared::new(scene)
    }

    fn build(
        scenario: Arc<Scenario>,
        lineage: u64,
        known_layout: Option<&Vec<Point>>,
    ) -> Result<Self, Message> {
        let problem = Arc::new(Problem::new(Arc::clone(&scenario))?);
        let (points, projection) = match scenario.positions().map(|it| it.map(project)).collect() {
            Some(points) if scenario.positions().flatten().any(Position::is_degrees) => {
                (points, Projection::Mercator)
            }
            Some(points) => (points, Projection::Plane),
            None => (
                known_layout.cloned().unwrap_or_else(|| layout::from_distances(&problem)),
                Projection::LaidOut,
            ),
        };
        let (spacing, attachments) = (spacing(&points), Attachments::default());
        Ok(Self { problem, points, projection, spacing, lineage, attachments })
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
