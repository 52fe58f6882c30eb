//! Draws a scene's own streets, water and parks, quietly and with no network.

use std::sync::{Arc, Weak};

use denge_streets::Feature;
use denge_workbench::Point;
use denge_workbench::projection::{Projection, project};
use web_sys::Path2d;

use crate::map::Pen;
use crate::streets::Streets;

/// Lines are gathered in square sheets of this side, so that those off screen cost nothing.
const SHEET_SIDE: f64 = 2000.0;
/// Sheets this many apart share a path.
const SHEETS_ACROSS: usize = 16;
/// A layer with more points than this on screen would be a slow grey haze, and is left out.
const MAX_POINTS: usize = 60_000;

struct Style {
    feature: Feature,
    /// On light and on dark.
    colours: [&'static str; 2],
    /// The line's true width; 0 for an area.
    metres: f64,
    /// Left out when a pixel spans more metres than this.
    coarsest: f64,
}

const fn style(feature: Feature, colours: [&'static str; 2], metres: f64, coarsest: f64) -> Style {
    Style { feature, colours, metres, coarsest }
}

const STYLES: [Style; 6] = [
    style(Feature::Park, ["#e0ebd6", "#14211a"], 0.0, f64::MAX),
    style(Feature::Water, ["#d0e1ec", "#142633"], 0.0, f64::MAX),
    style(Feature::Waterline, ["#d0e1ec", "#142633"], 16.0, f64::MAX),
    style(Feature::Path, ["#dfe2d9", "#1f2628"], 3.0, 7.0),
    style(Feature::Street, ["#dee1d9", "#22292c"], 9.0, 40.0),
    style(Feature::MainRoad, ["#d1d5ca", "#2d363a"], 17.0, f64::MAX),
];

pub struct BaseMap {
    streets: Weak<Streets>,
    /// Paths are kept in single precision, and so around a point nearby.
    origin: Point,
    /// The sheets of each feature.
    layers: [Vec<Option<Sheet>>; 6],
}

#[derive(Clone)]
struct Sheet {
    path: Path2d,
    points: usize,
    low: Point,
    high: Point,
}

impl BaseMap {
    pub fn new(streets: &Arc<Streets>, origin: Point) -> Self {
        let mut layers = STYLES.map(|_| vec![None; SHEETS_ACROSS * SHEETS_ACROSS]);
        for (feature, line) in streets.map.lines() {
            let mut points =
                streets.positions(line).map(project).map(|[x, y]| [x - origin[0], y - origin[1]]);
            let Some(first) = points.next() else { continue };
            let [column, row] =
                first.map(|it| (it / SHEET_SIDE).floor() as isize as usize % SHEETS_ACROSS);
            let sheet =
                layers[feature as usize][row * SHEETS_ACROSS + column].get_or_insert_with(|| {
                    let path = Path2d::new().expect("a page can make paths");
                    Sheet { path, points: 0, low: first, high: first }
                });
            sheet.path.move_to(first[0], first[1]);
            sheet.cover(first);
            for point in points {
                sheet.path.line_to(point[0], point[1]);
                sheet.cover(point);
            }
        }
        Self { streets: Arc::downgrade(streets), origin, layers }
    }

    pub fn is_of(&self, streets: &Arc<Streets>) -> bool {
        self.streets.as_ptr() == Arc::as_ptr(streets)
    }

    pub fn draw(&self, pen: &Pen, projection: Projection) {
        let (camera, canvas) = (&pen.camera, &pen.canvas);
        let metres_per_pixel = projection.metres_per_unit(camera.centre) / camera.scale;
        let [x, y] = camera.to_screen(self.origin);
        let is_on_screen = |sheet: &&Sheet| {
            let [[left, bottom], [right, top]] = [sheet.low, sheet.high]
                .map(|it| [x + it[0] * camera.scale, y - it[1] * camera.scale]);
            right > 0.0 && bottom > 0.0 && left < camera.size[0] && top < camera.size[1]
        };
        canvas.save();
        let _ = canvas.transform(camera.scale, 0.0, 0.0, -camera.scale, x, y);
        for style in STYLES.iter().filter(|style| metres_per_pixel <= style.coarsest) {
            let sheets = self.layers[style.feature as usize].iter().flatten().filter(is_on_screen);
            let is_minor = matches!(style.feature, Feature::Path | Feature::Street);
            if is_minor && sheets.clone().map(|sheet| sheet.points).sum::<usize>() > MAX_POINTS {
                continue;
            }
            let colour = style.colours[usize::from(pen.theme.dark)];
            canvas.set_fill_style_str(colour);
            canvas.set_stroke_style_str(colour);
            canvas.set_line_width((style.metres / metres_per_pixel).max(0.9) / camera.scale);
            for sheet in sheets {
                match style.metres > 0.0 {
                    true => canvas.stroke_with_path(&sheet.path),
                    false => canvas.fill_with_path_2d(&sheet.path),
                }
            }
        }
        canvas.restore();
    }
}

impl Sheet {
    fn cover(&mut self, point: Point) {
        self.points += 1;
        self.low = [self.low[0].min(point[0]), self.low[1].min(point[1])];
        self.high = [self.high[0].max(point[0]), self.high[1].max(point[1])];
    }
}
