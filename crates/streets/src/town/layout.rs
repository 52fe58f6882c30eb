//! Which sides of a town's blocks are streets, and of what kind.

use fastrand::Rng;

pub(super) type TagList = &'static [(&'static str, &'static str)];
/// A crossing of the grid, in blocks east and north of the centre.
pub(super) type Corner = [i32; 2];

/// Every so many streets there is a main road.
pub(super) const MAIN_ROAD_EVERY: i32 = 6;
const ARTERY_EVERY: i32 = 4 * MAIN_ROAD_EVERY;
const BRIDGE_EVERY: i32 = 2 * MAIN_ROAD_EVERY;
/// The park's corners. Larger towns repeat it.
pub(super) const PARK: [Corner; 2] = [[1, 2], [5, 5]];
pub(super) const PARK_EVERY: i32 = 30;

const ARTERY: TagList = &[("highway", "primary"), ("maxspeed", "60")];
const MAIN_ROAD: TagList = &[("highway", "secondary"), ("maxspeed", "45")];
const STREET: TagList = &[("highway", "residential")];
const ONE_WAYS: [TagList; 2] = [
    &[("highway", "residential"), ("oneway", "yes"), ("oneway:bicycle", "no")],
    &[("highway", "residential"), ("oneway", "-1"), ("oneway:bicycle", "no")],
];
const CYCLEWAY: TagList = &[("highway", "cycleway")];

pub(super) struct Layout {
    /// Blocks from the centre to the edge, east and north.
    pub reach: [i32; 2],
}

impl Layout {
    /// 0 at the centre and 1 at the edge, which is a rounded box.
    pub fn remoteness(&self, corner: Corner) -> f64 {
        let square =
            |axis: usize| f64::from(corner[axis]).powi(2) / f64::from(self.reach[axis]).powi(2);
        (square(0) * square(0) + square(1) * square(1)).sqrt().sqrt()
    }

    /// The street from a corner to the next along an axis, if there is one.
    pub fn street(&self, corner: Corner, axis: usize, random: &mut Rng) -> Option<TagList> {
        let (mut next, line) = (corner, corner[1 - axis]);
        next[axis] += 1;
        let remoteness = self.remoteness(corner).max(self.remoteness(next));
        let main_road = if line % ARTERY_EVERY == 0 { ARTERY } else { MAIN_ROAD };
        if axis == 1 && corner[1] == 0 {
            return match line.rem_euclid(BRIDGE_EVERY) {
                MAIN_ROAD_EVERY => Some(main_road),
                0 => Some(CYCLEWAY),
                _ => None,
            };
        }
        if line % MAIN_ROAD_EVERY == 0 {
            return Some(main_road);
        }
        let in_park = |axis: usize| {
            let twice_middle = (corner[axis] + next[axis]).rem_euclid(2 * PARK_EVERY);
            2 * PARK[0][axis] < twice_middle && twice_middle < 2 * PARK[1][axis]
        };
        if in_park(0) && in_park(1) {
            return (line.rem_euclid(PARK_EVERY) == 3).then_some(CYCLEWAY);
        }
        if axis == 0 && line == 1 {
            return Some(STREET);
        }
        if remoteness < 0.4 {
            return Some(ONE_WAYS[line.rem_euclid(2) as usize]);
        }
        // Blocks merge here and there, and the town frays at its edge.
        let gaps = 0.14 + (remoteness - 0.85).max(0.0) * 2.5;
        (random.f64() >= gaps).then_some(STREET)
    }
}
