//! Draws each vehicle with its load and what it is doing.

use denge_workbench::motion::{Activity, Pose, pose};
use denge_workbench::{Point, Solution};

use super::pen::Pen;
use super::stations::BOLT;
use crate::ui::tour_colour;

/// With more vehicles than this, flags would hide the map, so each shows only its load.
const MOST_FLAGS: usize = 12;
const WHITE: &str = "#ffffff";
const UP: &[Point] = &[[0.0, -0.8], [0.9, 0.7], [-0.9, 0.7]];
const DOWN: &[Point] = &[[0.0, 0.8], [0.9, -0.7], [-0.9, -0.7]];

pub fn draw(pen: &Pen, solution: &Solution, focus: Option<usize>, seconds: f64) {
    pen.font(11.0);
    for (index, tour) in solution.tours.iter().enumerate() {
        let pose = pose(&solution.scene, tour, seconds);
        let at = pen.camera.to_screen(pose.point);
        if seconds <= 0.0 || pose.activity == Activity::Home || !pen.camera.shows(at, 40.0) {
            continue;
        }
        let colour = tour_colour(index);
        pen.canvas.set_global_alpha(if focus.is_none_or(|focus| focus == index) {
            1.0
        } else {
            0.25
        });
        if solution.tours.len() <= MOST_FLAGS || focus == Some(index) {
            let capacity = solution.scene.problem.fleet()[tour.vehicle].bikes;
            flag(pen, at, &pose, &format!("{}/{capacity}", pose.load), colour);
        } else {
            pen.circle(at, 9.0);
            pen.fill_with_rim(colour, 1.5);
            pen.text(&pose.load.to_string(), at, WHITE);
        }
    }
}

/// A pointer on the road, and above it a flag that leaves the station's number in view.
fn flag(pen: &Pen, at: Point, pose: &Pose, load: &str, colour: &str) {
    let sign = match pose.activity {
        Activity::Loading => Some(UP),
        Activity::Unloading => Some(DOWN),
        Activity::Swapping => Some(BOLT),
        Activity::Driving(target) => {
            pen.arrowhead(at, pen.camera.to_screen(target), 9.0);
            pen.fill_with_rim(colour, 1.5);
            None
        }
        Activity::Home => None,
    };
    let [x, y] = [at[0], at[1] - 28.0];
    let (half_text, half_sign) =
        (pen.text_width(load) / 2.0, if sign.is_some() { 6.0 } else { 0.0 });
    pen.rounded([x, y], [half_text + half_sign + 7.0, 9.5], 6.0);
    pen.shape([x, y + 11.0], 4.5, DOWN);
    pen.fill_with_rim(colour, 1.5);
    pen.text(load, [x + half_sign, y], WHITE);
    if let Some(sign) = sign {
        pen.shape([x - half_text - 2.0, y], 4.8, sign);
        pen.fill(WHITE);
    }
}
