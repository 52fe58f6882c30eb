//! Tells where a point lies that is too far off for the axes.

use std::error::Error;

use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

type Pixel = (i32, i32);

/// Draws an arrow from the point's stand-in at the edge, and its true `values` inside the plot.
/// `labelled` holds where values stand already, so that these do not cover them.
pub fn point_beyond(
    area: &DrawingArea<SVGBackend, Shift>,
    (x, y): Pixel,
    (right, down): Pixel,
    values: &str,
    colour: RGBColor,
    labelled: &mut Vec<Pixel>,
) -> Result<(), Box<dyn Error>> {
    let reach = if right != 0 && down != 0 { 0.75 } else { 1.0 };
    let corner = |ahead: f64, aside: f64| {
        let [right, down] = [right, down].map(|it| f64::from(it) * reach);
        let offset = [right * ahead - down * aside, down * ahead + right * aside];
        (x + offset[0].round() as i32, y + offset[1].round() as i32)
    };
    let arrow = [corner(11.0, 0.0), corner(6.0, 4.0), corner(6.0, -4.0)];
    area.draw(&Polygon::new(arrow, colour.filled()))?;
    let is_leftward = x > area.dim_in_pixel().0 as i32 / 2;
    let mut at = (x + if is_leftward { -10 } else { 10 }, y);
    while labelled.iter().any(|it| (it.0 - at.0).abs() < 110 && (it.1 - at.1).abs() < 12) {
        at.1 += if down > 0 { -12 } else { 12 };
    }
    labelled.push(at);
    let anchor = Pos::new(if is_leftward { HPos::Right } else { HPos::Left }, VPos::Center);
    Ok(area.draw_text(values, &("sans-serif", 13).into_font().color(&colour).pos(anchor), at)?)
}
