//! Draws the vehicles: with flags while few are on screen, and as pointers alone in a crowd.

use denge_workbench::Point;
use denge_workbench::motion::{Activity, Pose, pose};
use denge_workbench::way::along;

use super::pen::Pen;
use super::signs::{BOLT, CROSS, DOWN, HOUSE, UP};
use super::tours::Traced;
use crate::ui::tour_colour;

/// Each flag needs this many square pixels of map, or flags would hide it.
const ROOM_PER_FLAG: f64 = 24_000.0;
/// Where a flag may stand, from its vehicle; it takes the first spot that is free.
const FLAG_SPOTS: [Point; 6] =
    [[0.0, -28.0], [0.0, 28.0], [-46.0, 0.0], [46.0, 0.0], [0.0, 56.0], [-46.0, 56.0]];
const WHITE: &str = "#ffffff";

/// A box on the screen.
#[derive(Clone, Copy, PartialEq)]
pub struct Area {
    pub centre: Point,
    pub half: Point,
}

impl Area {
    fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| {
            (self.centre[axis] - other.centre[axis]).abs() < self.half[axis] + other.half[axis]
        })
    }
}

/// Flags keep clear of each other and of `taken`, where the map's buttons are.
pub fn draw(pen: &Pen, plan: &Traced, lit: Option<usize>, seconds: f64, mut taken: Vec<Area>) {
    let scene = &plan.solution.scene;
    let on_screen = plan.tours(lit).filter_map(|(index, tour, way)| {
        let pose = pose(scene, tour, seconds);
        let spot = along(&way.legs[pose.reached], pose.driven);
        let [at, ahead] = [spot.point, spot.ahead].map(|it| pen.camera.to_screen(it));
        let is_out = seconds > 0.0 && pose.activity != Activity::Home;
        (is_out && pen.camera.shows(at, 0.0)).then_some((index, tour, pose, at, ahead))
    });
    let vehicles: Vec<_> = on_screen.collect();
    let [width, height] = pen.camera.size;
    let are_few = vehicles.len() as f64 * ROOM_PER_FLAG <= width * height;
    pen.font(11.0);
    for (index, tour, pose, at, ahead) in vehicles {
        let (colour, is_dimmed) = (tour_colour(index), lit.is_some_and(|lit| lit != index));
        let has_flag = lit.map_or(are_few, |lit| lit == index);
        pen.canvas.set_global_alpha(if is_dimmed { 0.3 } else { 1.0 });
        if pose.activity == Activity::Driving {
            pen.arrowhead(at, ahead, if has_flag { 9.0 } else { 5.5 });
        } else if !has_flag {
            pen.circle(at, 3.5);
        }
        pen.fill_with_rim(colour, if has_flag { 1.5 } else { 1.0 });
        if has_flag {
            let load = format!("{}/{}", pose.load, scene.problem.fleet()[tour.vehicle].bikes);
            flag(pen, at, &pose, &load, colour, &mut taken);
        }
    }
}

/// The load and the work under way, set off so that the station's number stays in view.
fn flag(pen: &Pen, at: Point, pose: &Pose, load: &str, colour: &str, taken: &mut Vec<Area>) {
    let sign = match pose.activity {
        Activity::Loading => Some(UP),
        Activity::Unloading => Some(DOWN),
        Activity::Collecting => Some(CROSS),
        Activity::Swapping => Some(BOLT),
        Activity::Reloading => Some(HOUSE),
        Activity::Driving | Activity::Parking | Activity::Home => None,
    };
    let (half_text, half_sign) =
        (pen.text_width(load) / 2.0, if sign.is_some() { 6.0 } else { 0.0 });
    let half = [half_text + half_sign + 7.0, 9.5];
    let spots =
        FLAG_SPOTS.map(|[right, down]| Area { centre: [at[0] + right, at[1] + down], half });
    let is_free = |area: &Area| {
        let fits = |axis: usize| {
            (half[axis]..=pen.camera.size[axis] - half[axis]).contains(&area.centre[axis])
        };
        fits(0) && fits(1) && !taken.iter().any(|it| it.meets(area))
    };
    let Some(area) = spots.into_iter().find(is_free) else { return };
    taken.push(area);
    let [x, y] = area.centre;
    pen.line([area.centre, denge_workbench::between(area.centre, at, 0.62)]);
    pen.stroke(colour, 2.5);
    pen.rounded(area.centre, half, 6.0);
    pen.fill_with_rim(colour, 1.0);
    pen.text(load, [x + half_sign, y], WHITE);
    if let Some(sign) = sign {
        pen.shape([x - half_text - 2.0, y], 4.8, sign);
        pen.fill(WHITE);
    }
}
