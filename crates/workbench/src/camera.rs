//! Which part of the world the map shows.

use crate::Point;

/// Pixels for each unit of the world: from the whole globe down to a doorstep.
const SCALES: (f64, f64) = (1e-10, 40.0);
/// A lone point is shown with this much of the world around it.
const LEAST_SPAN: f64 = 200.0;

/// A view of the world on a screen of `size` pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub centre: Point,
    /// Pixels for each unit of the world.
    pub scale: f64,
    pub size: Point,
}

impl Camera {
    /// The closest view that shows every point, with room at the edges for markers and controls.
    pub fn fitting(points: &[Point], size: Point) -> Self {
        let extent = |axis: usize| {
            points.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), point| {
                (low.min(point[axis]), high.max(point[axis]))
            })
        };
        let extents = [extent(0), extent(1)];
        let scale = |axis: usize| {
            let margin = (size[axis] * 0.16).min(76.0);
            (size[axis] - 2.0 * margin) / (extents[axis].1 - extents[axis].0).max(LEAST_SPAN)
        };
        Self {
            centre: extents.map(|(low, high)| low.midpoint(high)),
            scale: scale(0).min(scale(1)).clamp(SCALES.0, SCALES.1),
            size,
        }
    }

    pub fn to_screen(&self, [x, y]: Point) -> Point {
        [
            self.size[0] / 2.0 + (x - self.centre[0]) * self.scale,
            self.size[1] / 2.0 - (y - self.centre[1]) * self.scale,
        ]
    }

    pub fn to_world(&self, [x, y]: Point) -> Point {
        [
            self.centre[0] + (x - self.size[0] / 2.0) / self.scale,
            self.centre[1] - (y - self.size[1] / 2.0) / self.scale,
        ]
    }

    /// Whether a screen point lies within `margin` pixels of the screen.
    pub fn shows(&self, [x, y]: Point, margin: f64) -> bool {
        x > -margin && y > -margin && x < self.size[0] + margin && y < self.size[1] + margin
    }

    /// The view after the world is dragged by so many pixels.
    pub fn panned(self, [right, down]: Point) -> Self {
        Self {
            centre: [self.centre[0] - right / self.scale, self.centre[1] + down / self.scale],
            ..self
        }
    }

    /// The view after zooming, with the world under the screen point `anchor` staying put.
    pub fn zoomed(self, factor: f64, anchor: Point) -> Self {
        let zoomed = Self { scale: (self.scale * factor).clamp(SCALES.0, SCALES.1), ..self };
        let drifted = zoomed.to_screen(self.to_world(anchor));
        zoomed.panned([anchor[0] - drifted[0], anchor[1] - drifted[1]])
    }
}

/// The largest of 1, 2, 5, 10, 20 and so on that is at most `most`.
pub fn round_step(most: f64) -> f64 {
    let power = 10_f64.powf(most.log10().floor());
    [5.0, 2.0].map(|digit| digit * power).into_iter().find(|&step| step <= most).unwrap_or(power)
}
