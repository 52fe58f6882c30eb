//! Draws tours: solid between stations, dashed to and from the depot, with arrows.

use denge_core::schedule::TimedTour;
use denge_workbench::motion::pose;
use denge_workbench::{Point, Solution, between, gap};

use super::pen::Pen;
use crate::ui::tour_colour;

/// A leg shorter than this many pixels has no room for an arrow between its stations.
const ARROW_ROOM: f64 = 42.0;

/// Draws every tour whole. With `faint`, [`draw_driven`] can show progress on top.
pub fn draw(pen: &Pen, solution: &Solution, focus: Option<usize>, faint: bool) {
    for (index, tour) in solution.tours.iter().enumerate() {
        let (width, opacity) = weight(solution, index, focus);
        pen.canvas.set_global_alpha(if faint && focus != Some(index) {
            opacity * if pen.theme.dark { 0.7 } else { 0.5 }
        } else {
            opacity
        });
        let way = way(pen, solution, tour);
        stroke(pen, &way, true, tour_colour(index), width);
        for leg in way.windows(2).filter(|leg| gap(leg[0], leg[1]) > ARROW_ROOM) {
            // Off centre, so that the arrows of a leg driven both ways stay apart.
            let centre = between(leg[0], leg[1], 0.56);
            if pen.camera.shows(centre, 8.0) {
                pen.arrowhead(centre, leg[1], 3.0 + width * 1.3);
                pen.fill(tour_colour(index));
            }
        }
    }
    pen.canvas.set_global_alpha(1.0);
}

/// Draws the part of each tour that lies behind its vehicle.
pub fn draw_driven(pen: &Pen, solution: &Solution, focus: Option<usize>, seconds: f64) {
    for (index, tour) in solution.tours.iter().enumerate() {
        let (width, opacity) = weight(solution, index, focus);
        let pose = pose(&solution.scene, tour, seconds);
        let mut way = way(pen, solution, tour);
        way.truncate(pose.reached + 1);
        way.push(pen.camera.to_screen(pose.point));
        pen.canvas.set_global_alpha(opacity);
        stroke(pen, &way, pose.reached == tour.stops.len(), tour_colour(index), width + 0.8);
    }
    pen.canvas.set_global_alpha(1.0);
}

/// A tour's points on the screen, from the depot to the depot.
fn way(pen: &Pen, solution: &Solution, tour: &TimedTour) -> Vec<Point> {
    tour.places().map(|place| pen.camera.to_screen(solution.scene.points[place])).collect()
}

fn stroke(pen: &Pen, way: &[Point], ends_at_depot: bool, colour: &str, width: f64) {
    let last_stop = way.len() - 1 - usize::from(ends_at_depot);
    if last_stop > 1 {
        pen.line(way[1..=last_stop].iter().copied());
        pen.stroke(colour, width);
    }
    pen.line([way[0], way[1]]);
    // Drawn from the last stop, so that the dashes of a driven part lie on those of the whole.
    pen.line(way[last_stop..].iter().copied());
    pen.stroke_dashed(colour, width * 0.75);
}

/// A tour's line width and opacity: thinner in a crowd, and faded while another is pointed at.
fn weight(solution: &Solution, index: usize, focus: Option<usize>) -> (f64, f64) {
    let width = match solution.scene.points.len() {
        0..120 => 2.0,
        120..600 => 1.5,
        _ => 1.0,
    };
    match focus {
        Some(focus) if focus == index => (width + 1.2, 1.0),
        Some(_) => (width, 0.18),
        None => (width, 0.95),
    }
}
