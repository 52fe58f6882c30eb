//! Draws on a canvas in CSS pixels, sharp on any screen.

use std::f64::consts::TAU;

use denge_workbench::camera::Camera;
use denge_workbench::{Point, gap};
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::ui::Theme;

pub struct Pen<'a> {
    pub canvas: CanvasRenderingContext2d,
    pub camera: Camera,
    pub theme: &'a Theme,
}

impl<'a> Pen<'a> {
    /// Clears a canvas and sizes it to the camera.
    pub fn start(element: &HtmlCanvasElement, camera: Camera, theme: &'a Theme) -> Option<Self> {
        let density = gloo::utils::window().device_pixel_ratio();
        let [width, height] = camera.size.map(|side| (side * density).round() as u32);
        if (element.width(), element.height()) != (width, height) {
            element.set_width(width);
            element.set_height(height);
        }
        let canvas: CanvasRenderingContext2d = element.get_context("2d").ok()??.unchecked_into();
        canvas.set_transform(density, 0.0, 0.0, density, 0.0, 0.0).ok()?;
        canvas.clear_rect(0.0, 0.0, camera.size[0], camera.size[1]);
        canvas.set_global_alpha(1.0);
        canvas.set_line_cap("round");
        canvas.set_line_join("round");
        canvas.set_text_align("center");
        canvas.set_text_baseline("middle");
        canvas.begin_path();
        Some(Self { canvas, camera, theme })
    }

    pub fn line(&self, points: impl IntoIterator<Item = Point>) {
        let mut points = points.into_iter();
        if let Some([x, y]) = points.next() {
            self.canvas.move_to(x, y);
        }
        points.for_each(|[x, y]| self.canvas.line_to(x, y));
    }

    pub fn circle(&self, [x, y]: Point, radius: f64) {
        self.canvas.move_to(x + radius, y);
        let _ = self.canvas.arc(x, y, radius, 0.0, TAU);
    }

    /// A box around `centre`, with round corners.
    pub fn rounded(&self, [x, y]: Point, [half_width, half_height]: Point, corner: f64) {
        let (left, right, top, bottom) =
            (x - half_width, x + half_width, y - half_height, y + half_height);
        self.canvas.move_to(x, top);
        for [x1, y1, x2, y2] in [
            [right, top, right, y],
            [right, bottom, x, bottom],
            [left, bottom, left, y],
            [left, top, x, top],
        ] {
            let _ = self.canvas.arc_to(x1, y1, x2, y2, corner);
        }
        self.canvas.close_path();
    }

    /// An outline given around the origin, scaled and put at `centre`.
    pub fn shape(&self, [x, y]: Point, scale: f64, outline: &[Point]) {
        self.line(outline.iter().map(|[dx, dy]| [x + dx * scale, y + dy * scale]));
        self.canvas.close_path();
    }

    /// An arrowhead at `centre` that points at `target`.
    pub fn arrowhead(&self, centre: Point, target: Point, size: f64) {
        let length = gap(centre, target).max(f64::EPSILON);
        let [x, y] = [(target[0] - centre[0]) / length, (target[1] - centre[1]) / length];
        let turned = [[1.0, 0.0], [-0.9, 0.8], [-0.45, 0.0], [-0.9, -0.8]]
            .map(|[ahead, aside]| [ahead * x - aside * y, ahead * y + aside * x]);
        self.shape(centre, size, &turned);
    }

    /// Fills what has been outlined, and starts afresh.
    pub fn fill(&self, colour: &str) {
        self.canvas.set_fill_style_str(colour);
        self.canvas.fill();
        self.canvas.begin_path();
    }

    /// Fills what has been outlined, with a rim that lifts it off whatever lies below.
    pub fn fill_with_rim(&self, colour: &str, rim: f64) {
        self.canvas.set_stroke_style_str(&self.theme.surface);
        self.canvas.set_line_width(2.0 * rim);
        self.canvas.stroke();
        self.fill(colour);
    }

    /// Strokes what has been outlined, and starts afresh.
    pub fn stroke(&self, colour: &str, width: f64) {
        self.canvas.set_stroke_style_str(colour);
        self.canvas.set_line_width(width);
        self.canvas.stroke();
        self.canvas.begin_path();
    }

    pub fn stroke_dashed(&self, colour: &str, width: f64) {
        let _ = self
            .canvas
            .set_line_dash(&Array::of2(&JsValue::from(4.0), &JsValue::from(4.0 + width)));
        self.stroke(colour, width);
        let _ = self.canvas.set_line_dash(&Array::new());
    }

    pub fn font(&self, pixels: f64) {
        self.canvas.set_font(&format!("600 {pixels}px Inter, system-ui, sans-serif"));
    }

    pub fn text(&self, text: &str, [x, y]: Point, colour: &str) {
        self.canvas.set_fill_style_str(colour);
        let _ = self.canvas.fill_text(text, x, y + 0.5);
    }

    /// Text that is narrowed, if need be, to fit.
    pub fn text_within(&self, text: &str, [x, y]: Point, width: f64, colour: &str) {
        self.canvas.set_fill_style_str(colour);
        let _ = self.canvas.fill_text_with_max_width(text, x, y + 0.5, width);
    }

    /// Text that stays readable over lines.
    pub fn label(&self, text: &str, [x, y]: Point) {
        self.canvas.set_stroke_style_str(&self.theme.ground);
        self.canvas.set_line_width(3.0);
        let _ = self.canvas.stroke_text(text, x, y + 0.5);
        self.text(text, [x, y], &self.theme.muted);
    }

    pub fn text_width(&self, text: &str) -> f64 {
        self.canvas.measure_text(text).map_or(0.0, |metrics| metrics.width())
    }
}
