//! Plots: drawn by plotters as SVG, with points that can be picked.

mod axes;
mod chart;
mod far;
mod plot;

pub use axes::{Axes, TimeUnit};
pub use chart::{Chart, Ink, Line, Marker, Series};
pub use plot::{Plot, PointIndex};
