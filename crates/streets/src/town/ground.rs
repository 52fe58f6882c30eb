//! Bends a town's grid, so that its streets curve and its river winds.
//!
//! Only arithmetic is used, which gives the same bits on every platform.

use fastrand::Rng;

use crate::Coordinates;

pub(super) const BLOCK_METRES: f64 = 130.0;
/// What the river adds to the block that it runs through.
const RIVER_METRES: f64 = 70.0;

/// In blocks east and north of the centre. The river runs between rows 0 and 1.
pub(super) type Spot = [f64; 2];

pub(super) struct Ground {
    phases: [f64; 5],
}

impl Ground {
    pub fn new(random: &mut Rng) -> Self {
        Self { phases: std::array::from_fn(|_| random.f64()) }
    }

    pub fn point(&self, [column, row]: Spot) -> Coordinates {
        let wave =
            |index: usize, blocks: f64, period: f64| wave(blocks / period + self.phases[index]);
        let inland = row - 0.5;
        let meander = 1.5 * wave(0, column, 21.0) / (1.0 + inland * inland / 30.0);
        let east = column + 0.55 * wave(1, row, 17.0) + 0.22 * wave(2, column + row * 0.4, 7.0);
        let north = inland + meander + 0.5 * wave(3, column, 31.0) + 0.16 * wave(4, row, 5.0);
        [east * BLOCK_METRES, north * BLOCK_METRES + inland.clamp(-0.5, 0.5) * RIVER_METRES]
    }
}

/// Much like a sine, with a period of 1.
fn wave(turns: f64) -> f64 {
    let along = 2.0 * (turns - turns.floor()) - 1.0;
    4.0 * along * (1.0 - along.abs())
}
