//! Draws each station as a gauge of its bikes, with the riders that it has turned away.

use denge_demand::{Step, stocks};
use denge_workbench::{Point, Scene};

use super::playback::Playback;
use crate::map::{Pen, marker_radius};

/// A rider who was turned away is in sight for this long.
const LINGER_SECONDS: f64 = 1500.0;
/// Riders leave a station in directions this far apart, so that they do not cover each other.
const GOLDEN_ANGLE: f64 = 2.399_963;

struct Gauge<'a> {
    at: Point,
    /// From 0 to 1.
    level: f64,
    failures: &'a [Step],
}

/// `stock` gives a station's bikes, by its index; `second` is the time of day.
pub fn draw(pen: &Pen, scene: &Scene, day: &Playback, second: f64, stock: impl Fn(usize) -> u32) {
    let scenario = scene.scenario();
    let gauge = |index: usize| {
        let docks = stocks::docks(&scenario.stations[index]).filter(|&docks| docks > 0)?;
        let at = pen.camera.to_screen(scene.points[scenario.depots.len() + index]);
        let (level, failures) = (
            f64::from(stock(index)) / f64::from(docks),
            day.stations.get(index)?.failed_by(second),
        );
        pen.camera.shows(at, 60.0).then_some(Gauge { at, level, failures })
    };
    let gauges: Vec<Gauge> = (0..scenario.stations.len()).filter_map(gauge).collect();
    let size = marker_radius(scene, &pen.camera).clamp(1.8, 9.0);
    draw_tolls(pen, &gauges, size);
    draw_levels(pen, &gauges, size);
    draw_riders(pen, &gauges, size, second);
}

/// A disc whose area grows with each rider turned away.
fn draw_tolls(pen: &Pen, gauges: &[Gauge], size: f64) {
    pen.canvas.set_global_alpha(0.22);
    for gauge in gauges.iter().filter(|gauge| !gauge.failures.is_empty()) {
        pen.circle(gauge.at, size * (1.2 + 0.3 * gauge.failures.len() as f64).sqrt());
        pen.fill(&pen.theme.danger);
    }
    pen.canvas.set_global_alpha(1.0);
}

fn draw_levels(pen: &Pen, gauges: &[Gauge], size: f64) {
    let outline = |wanted: fn(f64) -> bool, height: fn(f64) -> f64| {
        for &Gauge { at: [x, y], level, .. } in gauges.iter().filter(|it| wanted(it.level)) {
            let height = 2.0 * size * height(level);
            pen.canvas.rect(x - 0.55 * size, y + size - height, 1.1 * size, height);
        }
    };
    let (theme, rim) = (pen.theme, (size / 7.0).max(0.5));
    outline(|_| true, |_| 1.0);
    pen.fill(&theme.surface);
    outline(|level| level > 0.0 && level < 1.0, |level| level);
    pen.fill(&theme.muted);
    outline(|level| level > 0.0 && level < 1.0, |_| 1.0);
    pen.stroke(&theme.muted, rim * 0.7);
    outline(|level| level >= 1.0, |_| 1.0);
    pen.fill(&theme.surplus);
    outline(|level| level <= 0.0, |_| 1.0);
    pen.stroke(&theme.deficit, rim * 1.8);
}

/// Each is a cross that drifts away and fades.
fn draw_riders(pen: &Pen, gauges: &[Gauge], size: f64, second: f64) {
    for gauge in gauges {
        for (number, step) in gauge.failures.iter().enumerate().rev() {
            let age = (second - f64::from(step.second)) / LINGER_SECONDS;
            if age >= 1.0 {
                break;
            }
            let (sine, cosine) = (number as f64 * GOLDEN_ANGLE).sin_cos();
            let (away, arm) = (size * (1.3 + 2.0 * age), (size * 0.42).max(1.5));
            let [x, y] = [gauge.at[0] + away * cosine, gauge.at[1] + away * sine];
            pen.line([[x - arm, y - arm], [x + arm, y + arm]]);
            pen.line([[x - arm, y + arm], [x + arm, y - arm]]);
            pen.canvas.set_global_alpha(1.0 - age * age);
            pen.stroke(&pen.theme.danger, (size * 0.26).max(1.0));
        }
    }
    pen.canvas.set_global_alpha(1.0);
}
