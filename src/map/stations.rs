//! Draws the depot and the stations. Each need has a shape and a sign as well as a colour.

use denge_workbench::camera::Camera;
use denge_workbench::motion::Work;
use denge_workbench::{Point, Scene, between, gap};

use super::Mark;
use super::pen::Pen;
use crate::units;

const DEPOT: usize = 0;

pub const BOLT: &[Point] =
    &[[0.2, -1.0], [-0.6, 0.15], [-0.05, 0.15], [-0.2, 1.0], [0.6, -0.15], [0.05, -0.15]];
const HOUSE: &[Point] =
    &[[0.0, -1.0], [1.0, -0.1], [0.7, -0.1], [0.7, 0.85], [-0.7, 0.85], [-0.7, -0.1], [-1.0, -0.1]];
/// Markers of at least this radius have room for their number.
const NUMBERED: f64 = 8.0;
/// Stations that stand this many pixels apart have room for their names.
const NAMED_SPACING: f64 = 58.0;
const NAME_LETTERS: usize = 18;

/// The markers' radius in pixels: as large as the gaps between stations allow.
pub fn radius(scene: &Scene, camera: &Camera) -> f64 {
    let least = if scene.points.len() <= 60 { NUMBERED } else { 1.6 };
    (scene.spacing * camera.scale * 0.4).clamp(least, 13.0)
}

/// Draws every place with the `work` that is left there.
pub fn draw(pen: &Pen, scene: &Scene, work: &[Work]) {
    let radius = radius(scene, &pen.camera);
    let on_screen = (1..scene.points.len())
        .map(|place| (place, pen.camera.to_screen(scene.points[place])))
        .filter(|&(_, at)| pen.camera.shows(at, 40.0));
    let mut visible: Vec<(usize, Point)> = on_screen.collect();
    // Work that is left lies on top of work that is done.
    visible.sort_by_key(|&(place, _)| work[place] != Work::default());
    if scene.spacing * pen.camera.scale >= NAMED_SPACING {
        pen.font(11.0);
        for &(place, [x, y]) in &visible {
            pen.label(&shortened(scene.problem.station(place).label()), [x, y + radius + 14.0]);
        }
    }
    pen.font((radius * 0.92).max(9.0).round());
    for &(place, at) in &visible {
        marker(pen, at, radius, work[place]);
    }
    depot(pen, pen.camera.to_screen(scene.points[DEPOT]));
}

pub fn draw_marks(pen: &Pen, scene: &Scene, marks: &[Mark]) {
    let at = |place: usize| scene.points.get(place).map(|&point| pen.camera.to_screen(point));
    let ring = |place: usize, colour: &str| {
        if let Some(centre) = at(place) {
            pen.circle(
                centre,
                if place == DEPOT { 20.0 } else { radius(scene, &pen.camera) + 6.0 },
            );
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
    if place == DEPOT {
        depot(pen, at);
    } else {
        let station = scene.problem.station(place);
        pen.font(12.0);
        marker(
            pen,
            at,
            13.0,
            Work { bikes: station.imbalance.into(), swaps: station.swaps.into() },
        );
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

fn marker(pen: &Pen, at: Point, radius: f64, work: Work) {
    let is_numbered = radius >= NUMBERED;
    let colour = match work.bikes {
        0 => {
            pen.circle(at, (radius * 0.36).max(1.2));
            &pen.theme.muted
        }
        1.. => {
            pen.circle(at, radius);
            &pen.theme.surplus
        }
        _ if is_numbered => {
            pen.rounded(at, [radius * 0.92; 2], radius * 0.25);
            &pen.theme.deficit
        }
        _ => {
            pen.canvas.rect(at[0] - radius * 0.9, at[1] - radius * 0.9, radius * 1.8, radius * 1.8);
            &pen.theme.deficit
        }
    };
    if radius >= 4.0 {
        pen.fill_with_rim(colour, radius / 8.0);
    } else {
        pen.fill(colour);
    }
    if is_numbered && work.bikes != 0 {
        pen.text(&units::signed(work.bikes), at, &pen.theme.surface);
    }
    if work.swaps > 0 {
        let offset = if work.bikes == 0 { 0.0 } else { radius * 0.95 };
        swap_badge(pen, [at[0] + offset, at[1] - offset], radius * 0.55, work.swaps);
    }
}

fn swap_badge(pen: &Pen, [x, y]: Point, radius: f64, swaps: i64) {
    const INK: &str = "#241c00";
    let count = (swaps > 1 && radius >= NUMBERED * 0.55).then(|| swaps.to_string());
    let extra = count.as_ref().map_or(0.0, |count| pen.text_width(count) / 2.0);
    pen.rounded([x + extra, y], [radius + extra, radius], radius);
    pen.fill_with_rim(&pen.theme.swap, radius / 5.0);
    if radius >= 3.0 {
        pen.shape([x, y], radius * 0.75, BOLT);
        pen.fill(INK);
    }
    if let Some(count) = count {
        pen.text(&count, [x + extra + radius * 0.5, y], INK);
    }
}

fn depot(pen: &Pen, at: Point) {
    pen.rounded(at, [13.0; 2], 7.0);
    pen.fill_with_rim(&pen.theme.ink, 2.0);
    pen.shape(at, 7.5, HOUSE);
    pen.fill(&pen.theme.surface);
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(NAME_LETTERS) {
        Some((end, _)) => format!("{}…", name[..end].trim_end()),
        None => name.to_owned(),
    }
}
