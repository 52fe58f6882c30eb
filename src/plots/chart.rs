//! What a plot shows, and its drawing as SVG.

use std::error::Error;
use std::ops::Range;

use plotters::prelude::*;

use crate::ui::Theme;
use crate::units;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub x_title: String,
    pub y_title: String,
    /// Later series are drawn on top.
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    /// For the legend, which is shown when several series have points.
    pub label: String,
    pub ink: Ink,
    pub marker: Marker,
    pub line: Line,
    pub points: Vec<(f64, f64)>,
}

/// A colour of the theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Accent,
    Muted,
    Orange,
    Blue,
    Danger,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marker {
    None,
    Dot,
    Ring,
    Square,
    Cross,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    None,
    Straight,
    /// Each value holds until the next.
    Steps,
}

/// The pixel of each point of each series.
type Pixels = Vec<Vec<(i32, i32)>>;

/// A chart as SVG text.
#[derive(Clone, Default, PartialEq)]
pub struct Drawing {
    pub svg: String,
    pub pixels: Pixels,
}

impl Ink {
    pub fn in_theme(self, theme: &Theme) -> &str {
        match self {
            Self::Accent => &theme.accent,
            Self::Muted => &theme.muted,
            Self::Orange => &theme.surplus,
            Self::Blue => &theme.deficit,
            Self::Danger => &theme.danger,
        }
    }
}

impl Chart {
    /// The chart with these series emptied.
    pub fn without(mut self, hidden: &[usize]) -> Self {
        for (_, series) in
            self.series.iter_mut().enumerate().filter(|(index, _)| hidden.contains(index))
        {
            series.points.clear();
        }
        self
    }

    /// Draws the chart. A `saved` one stands alone, so it has its legend inside.
    pub fn draw(&self, size: (u32, u32), theme: &Theme, saved: bool) -> Drawing {
        let mut svg = String::new();
        let pixels = self.draw_into(&mut svg, size, theme, saved).unwrap_or_default();
        Drawing { svg, pixels }
    }

    fn draw_into(
        &self,
        svg: &mut String,
        size: (u32, u32),
        theme: &Theme,
        saved: bool,
    ) -> Result<Pixels, Box<dyn Error>> {
        let area = SVGBackend::with_string(svg, size).into_drawing_area();
        area.fill(&rgb(&theme.surface))?;
        let points = || self.series.iter().flat_map(|series| &series.points);
        let (xs, ys) =
            (padded(points().map(|point| point.0)), padded(points().map(|point| point.1)));
        let (x_decimals, y_decimals) = (decimals(&xs), decimals(&ys));
        let y_room = 26 + 7 * units::number(ys.end, y_decimals).len() as u32;
        let text = |colour: &str| ("sans-serif", 14).into_font().color(&rgb(colour));
        let mut chart = ChartBuilder::on(&area)
            .margin(8)
            .margin_top(if saved { 32 } else { 8 })
            .x_label_area_size(32)
            .y_label_area_size(y_room)
            .build_cartesian_2d(xs, ys)?;
        chart
            .configure_mesh()
            .x_labels((size.0 as usize / 60).max(3))
            .y_labels((size.1 as usize / 36).max(3))
            .max_light_lines(0)
            .set_all_tick_mark_size(2)
            .bold_line_style(rgb(&theme.line))
            .axis_style(rgb(&theme.line))
            .label_style(text(&theme.muted))
            .x_label_formatter(&|x| units::number(*x, x_decimals))
            .y_label_formatter(&|y| units::number(*y, y_decimals))
            .x_desc(&self.x_title)
            .y_desc(&self.y_title)
            .draw()?;
        let mut legend_x = y_room as i32 + 12;
        let mut all_pixels = Vec::new();
        for series in &self.series {
            let colour = rgb(series.ink.in_theme(theme));
            let pixels: Vec<_> =
                series.points.iter().map(|point| chart.backend_coord(point)).collect();
            area.draw(&PathElement::new(
                series.line.through(&pixels),
                colour.mix(0.55).stroke_width(2),
            ))?;
            let mark = |(x, y): (i32, i32)| match series.marker {
                Marker::None => Ok(()),
                Marker::Dot => area.draw(&Circle::new((x, y), 4, colour.filled())),
                Marker::Ring => area.draw(&Circle::new((x, y), 4, colour.stroke_width(2))),
                Marker::Square => {
                    area.draw(&Rectangle::new([(x - 4, y - 4), (x + 4, y + 4)], colour.filled()))
                }
                Marker::Cross => area.draw(&Cross::new((x, y), 4, colour.stroke_width(2))),
            };
            pixels.iter().copied().try_for_each(mark)?;
            if saved && !pixels.is_empty() {
                mark((legend_x, 15))?;
                area.draw_text(
                    &series.label,
                    &text(series.ink.in_theme(theme)),
                    (legend_x + 10, 10),
                )?;
                legend_x += 32 + 6 * series.label.chars().count() as i32;
            }
            all_pixels.push(pixels);
        }
        area.present()?;
        Ok(all_pixels)
    }
}

impl Line {
    fn through(self, pixels: &[(i32, i32)]) -> Vec<(i32, i32)> {
        match self {
            Self::None => Vec::new(),
            Self::Straight => pixels.to_vec(),
            Self::Steps => pixels
                .windows(2)
                .flat_map(|pair| [pair[0], (pair[1].0, pair[0].1), pair[1]])
                .collect(),
        }
    }
}

/// The values' range with room at both ends. It does not reach below 0 unless they do.
fn padded(values: impl Iterator<Item = f64>) -> Range<f64> {
    let (low, high) = values
        .filter(|it| it.is_finite())
        .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), it| (low.min(it), high.max(it)));
    if low > high {
        return 0.0..1.0;
    }
    let room = if high - low > 1e-6 * high.abs().max(1e-3) {
        (high - low) * 0.07
    } else {
        (high.abs() * 0.1).max(0.5)
    };
    (if low > 0.0 { (low - room).max(0.0) } else { low - room })..high + room
}

fn decimals(range: &Range<f64>) -> usize {
    (1.0 - (range.end - range.start).log10().floor()).clamp(0.0, 8.0) as usize
}

fn rgb(hex: &str) -> RGBColor {
    let [_, red, green, blue] =
        u32::from_str_radix(hex.trim_start_matches('#'), 16).unwrap_or(0).to_be_bytes();
    RGBColor(red, green, blue)
}
