//! What a plot shows, and its drawing as SVG.

use std::error::Error;
use std::ops::Range;

use denge_workbench::axis;
use plotters::prelude::*;

use super::far;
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
    pub fn draw(
        &self,
        size: (u32, u32),
        theme: &Theme,
        subject: Option<usize>,
        saved: bool,
    ) -> Drawing {
        let mut svg = String::new();
        let pixels = self.draw_into(&mut svg, size, theme, subject, saved).unwrap_or_default();
        Drawing { svg, pixels }
    }

    fn range(&self, subject: Option<usize>, value: fn(&(f64, f64)) -> f64) -> Range<f64> {
        let values = |of_subject: bool| -> Vec<f64> {
            let series = self.series.iter().enumerate();
            let chosen = series.filter(|&(index, _)| (subject == Some(index)) == of_subject);
            chosen.flat_map(|(_, series)| &series.points).map(value).collect()
        };
        axis::range(&values(true), &values(false))
    }

    fn draw_into(
        &self,
        svg: &mut String,
        size: (u32, u32),
        theme: &Theme,
        subject: Option<usize>,
        saved: bool,
    ) -> Result<Pixels, Box<dyn Error>> {
        let area = SVGBackend::with_string(svg, size).into_drawing_area();
        area.fill(&rgb(&theme.surface))?;
        let (xs, ys) = (self.range(subject, |it| it.0), self.range(subject, |it| it.1));
        let (x_decimals, y_decimals) = (decimals(&xs), decimals(&ys));
        let width = |value: f64, decimals| 7 * format!("{value:.decimals$}").len() as u32 + 4;
        let (x_label, y_room) = (width(xs.end, x_decimals), 26 + width(ys.end, y_decimals));
        let text = |colour: &str| ("sans-serif", 14).into_font().color(&rgb(colour));
        let mut chart = ChartBuilder::on(&area)
            .margin(8)
            .margin_top(if saved { 32 } else { 12 })
            .margin_right((x_label / 2).max(12))
            .x_label_area_size(32)
            .y_label_area_size(y_room)
            .build_cartesian_2d(xs.clone(), ys.clone())?;
        chart
            .configure_mesh()
            .x_labels((size.0.saturating_sub(y_room) / (x_label + 16)).clamp(3, 12) as usize)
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
        let (mut all_pixels, mut labelled) = (Vec::new(), Vec::new());
        for series in &self.series {
            let colour = rgb(series.ink.in_theme(theme));
            let within =
                |&(x, y): &(f64, f64)| (x.clamp(xs.start, xs.end), y.clamp(ys.start, ys.end));
            let pixels: Vec<_> =
                series.points.iter().map(|point| chart.backend_coord(&within(point))).collect();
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
            let far_off = series.points.iter().zip(&pixels).filter(|(it, _)| within(it) != **it);
            for (&(x, y), &pixel) in far_off {
                let beyond = |value: f64, range: &Range<f64>| {
                    i32::from(value > range.end) - i32::from(value < range.start)
                };
                let heading = (beyond(x, &xs), -beyond(y, &ys));
                let values =
                    format!("{} · {}", units::number(x, x_decimals), units::number(y, y_decimals));
                far::point_beyond(&area, pixel, heading, &values, colour, &mut labelled)?;
            }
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

fn decimals(range: &Range<f64>) -> usize {
    (1.0 - (range.end - range.start).log10().floor()).clamp(0.0, 8.0) as usize
}

fn rgb(hex: &str) -> RGBColor {
    let [_, red, green, blue] =
        u32::from_str_radix(hex.trim_start_matches('#'), 16).unwrap_or(0).to_be_bytes();
    RGBColor(red, green, blue)
}
