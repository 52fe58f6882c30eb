//! Plots: drawn by plotters as SVG, with points that can be picked.

mod chart;
mod plot;

pub use chart::{Chart, Ink, Line, Marker, Series};
pub use plot::{Plot, PointIndex};
