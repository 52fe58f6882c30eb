//! The logic behind the app's screens that needs no browser, and so is tested natively.

mod attachment;
pub mod axis;
pub mod camera;
pub mod diff;
pub mod edit;
pub mod fleet_size;
pub mod history;
pub mod matrix;
pub mod motion;
pub mod projection;
mod scene;
mod shared;
mod solution;
pub mod sweep;
pub mod way;
mod work;

pub use attachment::{Attachment, StoredAttachments};
pub use scene::Scene;
pub use shared::Shared;
pub use solution::{Solution, Source};
pub use work::Work;

/// A point as `[x, y]`: east and north in the world, right and down on the screen.
pub type Point = [f64; 2];

/// The straight line between two points, in their own unit.
pub fn gap(a: Point, b: Point) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}

/// The point a `share` of the way from `a` to `b`.
pub fn between(a: Point, b: Point, share: f64) -> Point {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}
