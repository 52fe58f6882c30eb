//! Draws tours: solid between stations, dashed to and from a depot, with arrows.

use denge_core::schedule::TimedTour;
use denge_workbench::motion::pose;
use denge_workbench::way::{Way, along, length};
use denge_workbench::{Point, Shared, Solution};

use super::pen::Pen;
use crate::ui::tour_colour;

/// A leg shorter than this many pixels has no room for an arrow between its stations.
const ARROW_ROOM: f64 = 42.0;
/// More tours than this are a crowd, in which arrows and depot legs would hide the rest.
const CROWD: usize = 12;
/// A crowd has room for arrows again once stations stand this many pixels apart.
const ROOMY_SPACING: f64 = 24.0;

/// A plan with the line that each of its tours takes.
pub struct Traced {
    pub solution: Shared<Solution>,
    pub ways: Vec<Way>,
}

impl Traced {
    /// Each tour with its index and its way. The lit one comes last, to lie on top.
    pub fn tours(&self, lit: Option<usize>) -> impl Iterator<Item = (usize, &TimedTour, &Way)> {
        let count = self.ways.len();
        let order = (0..count).filter(move |&it| Some(it) != lit);
        let order = order.chain(lit.filter(|&it| it < count));
        order.map(|index| (index, &self.solution.tours[index], &self.ways[index]))
    }
}

/// Draws every tour whole. With `faint`, [`draw_driven`] can show progress on top.
pub fn draw(pen: &Pen, plan: &Traced, lit: Option<usize>, faint: bool) {
    let is_crowded = plan.ways.len() > CROWD;
    let has_room = plan.solution.scene.spacing * pen.camera.scale >= ROOMY_SPACING;
    for (index, tour, way) in plan.tours(lit) {
        let (width, mut opacity) = weight(&plan.solution, index, lit);
        let (colour, is_lit) = (tour_colour(index), lit == Some(index));
        if faint && !is_lit {
            opacity *= 0.7;
        }
        let legs = || way.legs.iter().map(Vec::as_slice).enumerate();
        pen.canvas.set_global_alpha(if is_crowded && !is_lit { opacity * 0.2 } else { opacity });
        stroke_depot_legs(pen, tour, legs(), colour, width);
        pen.canvas.set_global_alpha(opacity);
        stroke_station_legs(pen, tour, legs(), colour, width);
        if is_lit || !is_crowded || has_room {
            way.legs.iter().for_each(|leg| arrow(pen, leg, 3.0 + width * 1.3));
            pen.fill(colour);
        }
    }
    pen.canvas.set_global_alpha(1.0);
}

/// Draws the part of each tour that lies behind its vehicle.
pub fn draw_driven(pen: &Pen, plan: &Traced, lit: Option<usize>, seconds: f64) {
    for (index, tour, way) in plan.tours(lit) {
        let (width, opacity) = weight(&plan.solution, index, lit);
        let pose = pose(&plan.solution.scene, tour, seconds);
        let spot = along(&way.legs[pose.reached], pose.driven);
        let begun = [&way.legs[pose.reached][..spot.passed], &[spot.point]].concat();
        let legs =
            || way.legs[..pose.reached].iter().chain([&begun]).map(Vec::as_slice).enumerate();
        pen.canvas.set_global_alpha(opacity);
        stroke_depot_legs(pen, tour, legs(), tour_colour(index), width + 0.8);
        stroke_station_legs(pen, tour, legs(), tour_colour(index), width + 0.8);
    }
    pen.canvas.set_global_alpha(1.0);
}

fn stroke_station_legs<'a>(
    pen: &Pen,
    tour: &TimedTour,
    legs: impl Iterator<Item = (usize, &'a [Point])>,
    colour: &str,
    width: f64,
) {
    legs.filter(|&(leg, _)| !touches_depot(tour, leg)).for_each(|(_, line)| outline(pen, line));
    pen.stroke(colour, width);
}

fn stroke_depot_legs<'a>(
    pen: &Pen,
    tour: &TimedTour,
    legs: impl Iterator<Item = (usize, &'a [Point])>,
    colour: &str,
    width: f64,
) {
    legs.filter(|&(leg, _)| touches_depot(tour, leg)).for_each(|(_, line)| outline(pen, line));
    pen.stroke_dashed(colour, width * 0.75);
}

fn touches_depot(tour: &TimedTour, leg: usize) -> bool {
    leg == 0 || tour.stops[leg - 1].is_reload || tour.stops.get(leg).is_none_or(|it| it.is_reload)
}

fn outline(pen: &Pen, line: &[Point]) {
    pen.line(line.iter().map(|&point| pen.camera.to_screen(point)));
}

fn arrow(pen: &Pen, leg: &[Point], size: f64) {
    if length(leg) * pen.camera.scale <= ARROW_ROOM {
        return;
    }
    // Off centre, so that the arrows of a leg driven both ways stay apart.
    let spot = along(leg, 0.56);
    let centre = pen.camera.to_screen(spot.point);
    if pen.camera.shows(centre, 8.0) {
        pen.arrowhead(centre, pen.camera.to_screen(spot.ahead), size);
    }
}

/// A tour's line width and opacity: thinner in a crowd, and faded while another is lit.
fn weight(solution: &Solution, index: usize, lit: Option<usize>) -> (f64, f64) {
    let width = match solution.stop_count() {
        0..120 => 2.0,
        120..600 => 1.5,
        _ => 1.0,
    };
    match lit {
        Some(lit) if lit == index => (width + 1.2, 1.0),
        Some(_) => (width, 0.18),
        None => (width, 0.95),
    }
}
