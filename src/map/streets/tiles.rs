//! Draws raster street tiles under the map. Only those on screen are fetched, and only on request.

use std::collections::HashMap;

use denge_workbench::Scene;
use denge_workbench::camera::Camera;
use denge_workbench::projection::{HALF_WORLD, Projection};
use gloo::events::EventListener;
use leptos::prelude::*;
use web_sys::HtmlImageElement;

use crate::map::Pen;
use crate::state::Preferences;

const TILE_PIXELS: f64 = 256.0;
const MAX_ZOOM: f64 = 19.0;
const MAX_KEPT_TILES: usize = 300;
/// Stands in for a tile that has not come. It is light, as tiles are.
const BLANK: &str = "#f2efe9";

#[derive(Clone, Copy)]
pub struct Tiles {
    preferences: Preferences,
    tiles: StoredValue<HashMap<String, Tile>, LocalStorage>,
    arrived: Trigger,
    /// Whether the last tile to come back failed.
    failing: RwSignal<bool>,
}

struct Tile {
    image: HtmlImageElement,
    _listeners: [EventListener; 2],
}

impl Tiles {
    pub fn new(failing: RwSignal<bool>) -> Self {
        Self {
            preferences: expect_context(),
            tiles: StoredValue::new_local(HashMap::new()),
            arrived: Trigger::new(),
            failing,
        }
    }

    pub fn are_shown(self, scene: &Scene) -> bool {
        scene.projection == Projection::Mercator && self.preferences.streets.get()
    }

    pub fn draw(self, pen: &Pen, scene: &Scene) {
        if !self.are_shown(scene) {
            // Forgetting failed tiles lets the next switch-on try them again.
            return self.tiles.update_value(HashMap::clear);
        }
        self.arrived.track();
        let (camera, template) = (&pen.camera, self.preferences.tile_address.get());
        let zoom =
            (2.0 * HALF_WORLD * camera.scale / TILE_PIXELS).log2().round().clamp(0.0, MAX_ZOOM);
        let side = 2.0 * HALF_WORLD / zoom.exp2();
        let wanted: Vec<(String, [f64; 2])> = tiles_on_screen(camera, side)
            .map(|[x, y]| {
                let address = template
                    .replace("{z}", &zoom.to_string())
                    .replace("{x}", &x.to_string())
                    .replace("{y}", &y.to_string());
                (address, [f64::from(x) * side - HALF_WORLD, HALF_WORLD - f64::from(y) * side])
            })
            .collect();
        flood(pen, "source-over", BLANK, 1.0);
        self.tiles.update_value(|tiles| {
            if tiles.len() > MAX_KEPT_TILES {
                tiles.retain(|address, _| wanted.iter().any(|(it, _)| it == address));
            }
            for (address, [west, north]) in wanted {
                let tile = tiles.entry(address).or_insert_with_key(|address| self.fetch(address));
                let [[left, top], [right, bottom]] = [[west, north], [west + side, north - side]]
                    .map(|corner| camera.to_screen(corner).map(f64::round));
                if tile.image.natural_width() > 0 {
                    let _ = pen.canvas.draw_image_with_html_image_element_and_dw_and_dh(
                        &tile.image,
                        left,
                        top,
                        right - left,
                        bottom - top,
                    );
                }
            }
        });
        // Blend modes do what a canvas filter would, which Safari lacks.
        if pen.theme.dark {
            flood(pen, "saturation", "#808080", 1.0);
            flood(pen, "difference", "#ffffff", 1.0);
        } else {
            flood(pen, "saturation", "#808080", 0.5);
        }
        // Faded, so that the streets stay behind the stations and tours.
        flood(pen, "source-over", &pen.theme.ground, 0.4);
    }

    fn fetch(self, address: &str) -> Tile {
        let image = HtmlImageElement::new().expect("a page can make images");
        // Without this, a tile would bar the canvas from being saved as a picture.
        image.set_cross_origin(Some("anonymous"));
        image.set_src(address);
        let on_load = EventListener::new(&image, "load", move |_| {
            self.failing.set(false);
            self.arrived.notify();
        });
        let on_error = EventListener::new(&image, "error", move |_| self.failing.set(true));
        Tile { image, _listeners: [on_load, on_error] }
    }
}

fn tiles_on_screen(camera: &Camera, side: f64) -> impl Iterator<Item = [u32; 2]> {
    let last = (2.0 * HALF_WORLD / side).round() - 1.0;
    let tile_at = |pixel| {
        let [x, y] = camera.to_world(pixel);
        [x + HALF_WORLD, HALF_WORLD - y]
            .map(|offset| (offset / side).floor().clamp(0.0, last) as u32)
    };
    let ([left, top], [right, bottom]) = (tile_at([0.0, 0.0]), tile_at(camera.size));
    (top..=bottom).flat_map(move |y| (left..=right).map(move |x| [x, y]))
}

fn flood(pen: &Pen, blend_mode: &str, colour: &str, opacity: f64) {
    pen.canvas.save();
    let _ = pen.canvas.set_global_composite_operation(blend_mode);
    pen.canvas.set_global_alpha(opacity);
    pen.canvas.rect(0.0, 0.0, pen.camera.size[0], pen.camera.size[1]);
    pen.fill(colour);
    pen.canvas.restore();
}
