//! The sign of one place. Each need has a shape and a sign as well as a colour.

use denge_workbench::{Point, Work};

use super::pen::Pen;
use super::signs::{BOLT, CROSS, HOUSE};
use crate::units;

/// Markers of at least this radius have room for their number.
pub const NUMBERED: f64 = 8.0;
/// Markers under this radius are too many for badges.
const BADGED: f64 = 4.0;
const INK_ON_YELLOW: &str = "#241c00";

/// A station with this `work` left. It is hollow if the plan leaves that work undone.
pub fn station(pen: &Pen, at: Point, radius: f64, work: Work, is_undone: bool) {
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
    paint(pen, colour, radius, is_undone && work.bikes != 0);
    if is_numbered && work.bikes != 0 {
        let ink = if is_undone { colour } else { &pen.theme.surface };
        pen.text_within(&units::signed(work.bikes), at, 1.7 * radius, ink);
    }
    let is_alone = [work.bikes, work.swaps, work.broken].iter().filter(|&&it| it != 0).count() == 1;
    let offset = if is_alone { 0.0 } else { radius * 0.95 };
    let badges = [
        (work.swaps, -offset, BOLT, pen.theme.swap.as_str(), INK_ON_YELLOW),
        (work.broken, offset, CROSS, &pen.theme.danger, &pen.theme.surface),
    ];
    for (count, down, sign, colour, ink) in badges {
        if count > 0 && (is_alone || radius >= BADGED) {
            let ink = if is_undone { &pen.theme.muted } else { ink };
            let at = [at[0] + offset, at[1] + down];
            badge(pen, at, radius * 0.55, count, sign, [colour, ink], is_undone);
        }
    }
}

pub fn depot(pen: &Pen, at: Point) {
    pen.rounded(at, [13.0; 2], 7.0);
    pen.fill_with_rim(&pen.theme.ink, 2.0);
    pen.shape(at, 7.5, HOUSE);
    pen.fill(&pen.theme.surface);
}

fn badge(
    pen: &Pen,
    [x, y]: Point,
    radius: f64,
    count: i64,
    sign: &[Point],
    [colour, ink]: [&str; 2],
    is_hollow: bool,
) {
    let count = (count > 1 && radius >= NUMBERED * 0.55).then(|| count.to_string());
    let extra = count.as_ref().map_or(0.0, |count| pen.text_width(count) / 2.0);
    pen.rounded([x + extra, y], [radius + extra, radius], radius);
    paint(pen, colour, radius, is_hollow);
    if radius >= 3.0 {
        pen.shape([x, y], radius * 0.75, sign);
        pen.fill(ink);
    }
    if let Some(count) = count {
        pen.text(&count, [x + extra + radius * 0.5, y], ink);
    }
}

fn paint(pen: &Pen, colour: &str, radius: f64, is_hollow: bool) {
    if is_hollow {
        pen.canvas.set_fill_style_str(&pen.theme.surface);
        pen.canvas.fill();
        pen.stroke(colour, (radius / 7.0).max(0.7));
    } else if radius >= BADGED {
        pen.fill_with_rim(colour, radius / 7.0);
    } else {
        pen.fill(colour);
    }
}
