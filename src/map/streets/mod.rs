//! What lies under the tours: the scene's own streets, or tiles if the user asks for them.

mod base_map;
mod tiles;

use denge_workbench::{Point, Scene, Solution};
use leptos::prelude::*;

use super::Pen;
use crate::streets::Streets as OwnStreets;
use base_map::BaseMap;
use tiles::Tiles;

/// From the rim of a place's marker to the ring that says that its trips are estimates.
const RING_PIXELS: f64 = 7.0;

#[derive(Clone, Copy)]
pub struct Streets {
    tiles: Tiles,
    base_map: StoredValue<Option<BaseMap>, LocalStorage>,
    /// Whether the last tile to come back failed.
    pub failing: RwSignal<bool>,
}

impl Streets {
    pub fn new() -> Self {
        let failing = RwSignal::new(false);
        Self { tiles: Tiles::new(failing), base_map: StoredValue::new_local(None), failing }
    }

    /// Whether tiles are shown.
    pub fn are_shown(self, scene: &Scene) -> bool {
        self.tiles.are_shown(scene)
    }

    /// Whether anything of OpenStreetMap's is shown.
    pub fn need_credit(self, scene: &Scene) -> bool {
        self.are_shown(scene)
            || scene.attached::<OwnStreets>().is_some_and(|it| it.are_openstreetmap())
    }

    /// Whether any place has the ring of an estimate.
    pub fn have_estimates(self, scene: &Scene) -> bool {
        scene.attached::<OwnStreets>().is_some_and(|it| !it.estimated(scene).is_empty())
    }

    /// The streets that a vehicle type takes between two places, once they are known.
    pub fn leg_path(
        self,
        solution: &Solution,
        vehicle: usize,
        from: usize,
        to: usize,
    ) -> Option<Vec<Point>> {
        solution.scene.attached::<OwnStreets>()?.path(&solution.scene, vehicle, from, to)
    }

    pub fn draw(self, pen: &Pen, scene: &Scene) {
        self.tiles.draw(pen, scene);
        let own = scene.attached::<OwnStreets>();
        let mut base_map = self.base_map.write_value();
        base_map.take_if(|it| !own.as_ref().is_some_and(|own| it.is_of(own)));
        let Some(own) = own else { return };
        if !self.are_shown(scene) {
            base_map
                .get_or_insert_with(|| BaseMap::new(&own, scene.points[0]))
                .draw(pen, scene.projection);
        }
        let radius = super::marker_radius(scene, &pen.camera) + RING_PIXELS;
        for point in own.estimated(scene) {
            pen.circle(pen.camera.to_screen(point), radius);
        }
        pen.stroke_dashed(&pen.theme.danger, 1.5);
    }
}
