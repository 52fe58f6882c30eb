//! Labels, and the store that keeps those that no other beats.

use super::network::{Network, Work};

/// Part of a tour, from one of its ends.
#[derive(Clone, Copy, Default)]
pub struct Label {
    pub memory: Work,
    pub cost: f64,
    /// 0 if time has no limit.
    pub seconds: f64,
    /// Its last call in the trail.
    pub trail: u32,
    pub swaps: u16,
    pub load: u16,
    pub units: u16,
    pub call: u16,
    pub node: u8,
    pub pins: u8,
}

/// How many labels it takes to beat one by cost, time and swaps alone, whatever they remember.
/// Only with `ALL` is the least found for sure.
pub type Keep = usize;
pub const ALL: Keep = usize::MAX;

/// For each node, load and set of pins done, a list with the cheapest first.
pub struct LabelStore {
    loads: usize,
    pin_sets: usize,
    lists: Vec<Vec<Label>>,
}

impl LabelStore {
    pub fn new(nodes: usize, loads: usize, pin_sets: usize) -> Self {
        Self { loads, pin_sets, lists: vec![Vec::new(); nodes * loads * pin_sets] }
    }

    #[inline]
    fn index(&self, node: usize, load: usize, pins: u8) -> usize {
        (node * self.loads + load) * self.pin_sets + usize::from(pins)
    }

    #[inline]
    pub fn at(&self, node: usize, load: usize, pins: u8) -> &[Label] {
        &self.lists[self.index(node, load, pins)]
    }

    pub fn labels(&self) -> impl Iterator<Item = &Label> {
        self.lists.iter().flatten()
    }

    #[inline]
    pub fn beats(&self, network: &Network, new: &Label, mut keep: Keep) -> bool {
        let list = self.at(new.node.into(), new.load.into(), new.pins).iter();
        list.take_while(|it| it.cost <= new.cost).filter(|it| it.has_room_of(new)).any(|it| {
            keep -= 1;
            keep == 0 || network.holds(new.memory, it.memory)
        })
    }

    pub fn insert(&mut self, network: &Network, new: Label, keep: Keep) {
        let index = self.index(new.node.into(), new.load.into(), new.pins);
        let list = &mut self.lists[index];
        let is_beaten =
            |it: &Label| new.has_room_of(it) && (keep == 1 || network.holds(it.memory, new.memory));
        list.retain(|it| it.cost < new.cost || !is_beaten(it));
        list.insert(list.partition_point(|it| it.cost < new.cost), new);
    }

    /// Drops the labels that `keep` cheaper ones beat.
    pub fn thin(&mut self, keep: Keep) {
        for list in &mut self.lists {
            let mut kept = 0;
            for at in 0..list.len() {
                if list[..kept]
                    .iter()
                    .filter(|it| it.has_room_of(&list[at]))
                    .nth(keep - 1)
                    .is_none()
                {
                    list[kept] = list[at];
                    kept += 1;
                }
            }
            list.truncate(kept);
        }
    }
}

impl Label {
    #[inline]
    fn has_room_of(&self, other: &Self) -> bool {
        self.seconds <= other.seconds && self.swaps <= other.swaps
    }
}
