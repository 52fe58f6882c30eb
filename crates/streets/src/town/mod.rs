//! An invented town, so that examples and tests need nobody's data.

mod ground;
mod layout;
mod osm;

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::builder::Ways;
use crate::profile::Tags;
use crate::{Coordinates, StreetMap, Surface};
use ground::{Ground, Spot};
use layout::{Corner, Layout, PARK, PARK_EVERY, TagList};

/// A town on a plane, with its centre at the origin: a river with few bridges, main roads,
/// one-way streets in the centre, and a park that only bicycles cross.
pub struct Town {
    /// A node's id is its index.
    nodes: Vec<Coordinates>,
    ways: Vec<(TagList, Vec<i64>)>,
    corners: BTreeMap<Corner, i64>,
    kerbs: Vec<Coordinates>,
    ground: Ground,
}

impl Town {
    /// A town of so many blocks, east to west and north to south: at least 14 by 12, of 130 m each.
    /// The same arguments give the same town on every platform.
    pub fn new(blocks: [u16; 2], seed: u64) -> Self {
        let random = &mut Rng::with_seed(seed);
        let layout =
            Layout { reach: [blocks[0].max(14), blocks[1].max(12)].map(|it| i32::from(it) / 2) };
        let mut town = Self {
            nodes: Vec::new(),
            ways: Vec::new(),
            corners: BTreeMap::new(),
            kerbs: Vec::new(),
            ground: Ground::new(random),
        };
        town.add_streets(&layout, random);
        town.add_scenery(layout.reach);
        town
    }

    /// The middle of each side of a block that is a street for all.
    pub fn kerbs(&self) -> &[Coordinates] {
        &self.kerbs
    }

    /// Its streets, read by the same rules as an extract's.
    pub fn map(&self) -> StreetMap {
        let mut ways = Ways::default();
        for ((tags, nodes), id) in self.ways.iter().zip(0..) {
            ways.add_way(id, Tags(tags), nodes.iter().copied());
        }
        let mut nodes = ways.await_nodes(Surface::Plane);
        self.nodes.iter().zip(0..).for_each(|(&point, id)| nodes.add_node(id, point, Tags(&[])));
        nodes.finish()
    }

    fn add_streets(&mut self, layout: &Layout, random: &mut Rng) {
        for axis in 0..2 {
            for line in -layout.reach[1 - axis]..=layout.reach[1 - axis] {
                for step in -layout.reach[axis]..layout.reach[axis] {
                    let [from, to] =
                        [step, step + 1].map(|it| if axis == 0 { [it, line] } else { [line, it] });
                    if let Some(tags) = layout.street(from, axis, random) {
                        self.add_street(tags, from, to);
                    }
                }
            }
        }
    }

    fn add_street(&mut self, tags: TagList, from: Corner, to: Corner) {
        let start = self.corner(from);
        let bend = self.node([0, 1].map(|axis| f64::from(from[axis] + to[axis]) / 2.0));
        let end = self.corner(to);
        let is_bridge = (from[1], to[1]) == (0, 1);
        if !is_bridge && !Tags(tags).is("highway", &["cycleway"]) {
            self.kerbs.push(self.nodes[bend as usize]);
        }
        match self.ways.last_mut() {
            Some((last, nodes)) if *last == tags && nodes.last() == Some(&start) => {
                nodes.extend([bend, end])
            }
            _ => self.ways.push((tags, vec![start, bend, end])),
        }
    }

    fn add_scenery(&mut self, reach: [i32; 2]) {
        // The river runs on out of sight.
        let length = f64::from(reach[0] + 24);
        self.add_area(&[("natural", "water")], [[-length, 0.22], [length, 0.78]]);
        let repeats = |axis: usize| {
            let fits =
                move |shift: &i32| PARK.iter().all(|it| (it[axis] + shift).abs() <= reach[axis]);
            (-reach[axis]..=reach[axis]).filter(|shift| shift % PARK_EVERY == 0).filter(fits)
        };
        for (east, north) in repeats(0).flat_map(|east| repeats(1).map(move |north| (east, north)))
        {
            let corners = PARK.map(|[column, row]| [column + east, row + north].map(f64::from));
            self.add_area(&[("leisure", "park")], corners);
        }
    }

    /// A box on the grid, which bends with it.
    fn add_area(&mut self, tags: TagList, [[west, south], [east, north]]: [Spot; 2]) {
        let corners = [[west, south], [east, south], [east, north], [west, north], [west, south]];
        let mut outline = Vec::new();
        for side in corners.windows(2) {
            let steps = (Surface::Plane.metres(side[0], side[1]) * 2.0).ceil();
            let spot = |step| crate::surface::between(side[0], side[1], f64::from(step) / steps);
            outline.extend((0..steps as u32).map(|step| self.node(spot(step))));
        }
        outline.push(outline[0]);
        self.ways.push((tags, outline));
    }

    fn corner(&mut self, corner: Corner) -> i64 {
        let id =
            self.corners.get(&corner).copied().unwrap_or_else(|| self.node(corner.map(f64::from)));
        self.corners.insert(corner, id);
        id
    }

    fn node(&mut self, spot: Spot) -> i64 {
        self.nodes.push(self.ground.point(spot).map(f64::round));
        self.nodes.len() as i64 - 1
    }
}
