//! A run of points in few bytes.

use serde::{Deserialize, Serialize};

use crate::surface::{Coordinates, Fixed, Surface};

/// A polyline. Each point is kept as the step from the one before, which packs small.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Line(Vec<Fixed>);

impl Line {
    pub(crate) fn new(points: impl IntoIterator<Item = Fixed>) -> Self {
        let step = |last: &mut Fixed, point: Fixed| {
            let before = std::mem::replace(last, point);
            Some([0, 1].map(|axis| point[axis].wrapping_sub(before[axis])))
        };
        Self(points.into_iter().scan([0; 2], step).collect())
    }

    /// Its points, on the surface of the map that it came from.
    pub fn points(&self, surface: Surface) -> impl Iterator<Item = Coordinates> {
        self.0.iter().scan([0; 2], move |point: &mut Fixed, step| {
            *point = [0, 1].map(|axis| point[axis].wrapping_add(step[axis]));
            Some(surface.unfix(*point))
        })
    }

    /// Several lines, to send or to embed.
    pub fn pack(lines: &[Self]) -> Vec<u8> {
        postcard::to_allocvec(lines).expect("every list knows its length")
    }

    /// Reads what [`Self::pack`] wrote.
    pub fn unpack(bytes: &[u8]) -> Option<Vec<Self>> {
        postcard::from_bytes(bytes).ok()
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }
}
