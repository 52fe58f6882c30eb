//! Draws the depots and the stations, and the marks that point at them.

use denge_core::schedule::TimedTour;
use denge_workbench::camera::Camera;
use denge_workbench::motion::remaining;
use denge_workbench::{Point, Scene, Solution, Work, between, gap};

use super::Mark;
use super::marker::{self, NUMBERED};
use super::pen::Pen;

/// Stations that stand this many pixels apart have room for their names.
const NAMED_SPACING: f64 = 80.0;
const NAME_LETTERS: usize = 18;

/// The markers' radius in pixels: as large as the gaps between stations allow.
pub fn radius(scene: &Scene, camera: &Camera) -> f64 {
    let room = scene.spacing * camera.scale;
    // A few stations keep their numbers for as long as their markers do not overlap.
    let least = if scene.points.len() <= 60 && room >= 2.0 * NUMBERED { NUMBERED } else { 1.6 };
    (room * 0.33).clamp(least, 13.0)
}

/// Draws every place with the `work` that is left there. Stations off a `followed` tour are dimmed.
pub fn draw(
    pen: &Pen,
    scene: &Scene,
    work: &[Work],
    solution: Option<&Solution>,
    followed: Option<&TimedTour>,
) {
    let radius = radius(scene, &pen.camera);
    let in_the_end = solution.filter(|_| scene.is_night()).map(|it| remaining(it, f64::INFINITY));
    let is_undone = |place: usize| in_the_end.as_ref().is_some_and(|it| it[place] == work[place]);
    let mut is_dimmed = vec![followed.is_some(); scene.points.len()];
    followed.into_iter().flat_map(TimedTour::places).for_each(|place| is_dimmed[place] = false);
    let on_screen = (scene.problem.station_places())
        .map(|place| (place, pen.camera.to_screen(scene.points[place])))
        .filter(|&(_, at)| pen.camera.shows(at, 40.0));
    let mut visible: Vec<(usize, Point)> = on_screen.collect();
    // Work to come lies on top of work left undone, and that on top of work that is done.
    visible
        .sort_by_key(|&(place, _)| (!is_dimmed[place], !work[place].is_none(), !is_undone(place)));
    let dim = |place: usize| pen.canvas.set_global_alpha(if is_dimmed[place] { 0.25 } else { 1.0 });
    if scene.spacing * pen.camera.scale >= NAMED_SPACING {
        pen.font(11.0);
        for &(place, [x, y]) in &visible {
            dim(place);
            pen.label(&shortened(scene.problem.label(place)), [x, y + radius + 14.0]);
        }
    }
    pen.font((radius * 0.92).max(9.0).round());
    for &(place, at) in &visible {
        dim(place);
        marker::station(pen, at, radius, work[place], is_undone(place));
    }
    pen.canvas.set_global_alpha(1.0);
    draw_depots(pen, scene, solution);
}

/// Under a depot stand its name, if there are several, and how often vehicles reload there.
fn draw_depots(pen: &Pen, scene: &Scene, solution: Option<&Solution>) {
    let depots = scene.problem.depot_places();
    pen.font(11.0);
    for place in depots.clone() {
        let [x, y] = pen.camera.to_screen(scene.points[place]);
        marker::depot(pen, [x, y]);
        let reloads = solution.map_or(0, |it| it.stops().filter(|it| it.place == place).count());
        let name = (depots.len() > 1).then(|| shortened(scene.problem.label(place)));
        let reloads = (reloads > 0).then(|| t!("reloads", count = reloads));
        for (line, down) in name.into_iter().chain(reloads).zip([24.0, 37.0]) {
            pen.label(&line, [x, y + down]);
        }
    }
}

pub fn draw_marks(pen: &Pen, scene: &Scene, marks: &[Mark]) {
    let at = |place: usize| scene.points.get(place).map(|&point| pen.camera.to_screen(point));
    let ring = |place: usize, colour: &str| {
        if let Some(centre) = at(place) {
            let is_depot = scene.problem.is_depot(place);
            pen.circle(centre, if is_depot { 20.0 } else { radius(scene, &pen.camera) + 6.0 });
            pen.stroke(colour, 2.5);
        }
    };
    for mark in marks {
        match *mark {
            Mark::Ring(place) => ring(place, &pen.theme.ink),
            Mark::Fault(place) => ring(place, &pen.theme.danger),
            Mark::Link(from, to) => {
                if let (Some(from), Some(to)) = (at(from), at(to)) {
                    link(pen, from, to);
                }
            }
        }
    }
}

/// Draws a place where the pointer holds it, tied to where it still is.
pub fn draw_dragged(pen: &Pen, scene: &Scene, place: usize, point: Point) {
    let Some(&origin) = scene.points.get(place) else { return };
    let at = pen.camera.to_screen(point);
    link(pen, pen.camera.to_screen(origin), at);
    if scene.problem.is_depot(place) {
        marker::depot(pen, at);
    } else {
        pen.font(12.0);
        marker::station(pen, at, 13.0, Work::of(scene.problem.station(place)), false);
    }
}

/// It stops short of both ends, which keep their numbers readable.
fn link(pen: &Pen, from: Point, to: Point) {
    let margin = (18.0 / gap(from, to)).min(0.5);
    pen.line([between(from, to, margin), between(to, from, margin)]);
    pen.stroke_dashed(&pen.theme.ink, 2.0);
    pen.arrowhead(between(from, to, 0.5), to, 6.0);
    pen.fill(&pen.theme.ink);
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(NAME_LETTERS) {
        Some((end, _)) => format!("{}…", name[..end].trim_end()),
        None => name.to_owned(),
    }
}
