//! The kinds of line that a map draws.

use serde::{Deserialize, Serialize};

/// What a line on the map stands for, in the order of drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Feature {
    /// The outline of a park.
    Park,
    /// The outline of a lake or a wide river.
    Water,
    /// The middle of a river, or a coast.
    Waterline,
    /// A way that is not meant for through traffic: a footway, a cycleway, a drive.
    Path,
    /// An ordinary street.
    Street,
    /// A road that carries a district's traffic.
    MainRoad,
}
