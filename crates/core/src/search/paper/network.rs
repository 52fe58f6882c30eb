//! The places that the annealer works among, with dense distances and neighbour lists.

use super::load::Loads;
use super::tour::Stop;
use crate::problem::Problem;

/// The depot's node.
pub const DEPOT_NODE: u32 = 0;
const NEIGHBOURS: usize = 24;
const SHORT_CUT_NEIGHBOURS: usize = 8;
/// The most that a short cut takes of the direct way.
const SHORT_CUT: f64 = 0.9;

/// The depot, a station, or a block: a run of stops that moves only as a whole.
#[derive(Clone, Copy, Debug, Default)]
pub struct Node {
    pub is_block: bool,
    /// The node for the other way through it; a station is its own.
    pub reversed: u32,
    /// The place where a vehicle arrives.
    pub entry: usize,
    /// The place that it leaves from.
    pub exit: usize,
    /// Driven from the entry to the exit.
    pub metres: f64,
    /// Spent on bikes that are both loaded and unloaded within.
    pub inner_seconds: f64,
    /// How far the load falls, within, below what it is at the exit.
    pub dip: i32,
    /// How far it rises above that.
    pub peak: i32,
}

impl Node {
    pub fn at(place: usize, node: u32) -> Self {
        Self { entry: place, exit: place, reversed: node, ..Self::default() }
    }
}

pub struct Network {
    nodes: Vec<Node>,
    /// Row = from. A leg out of a block includes the way through it.
    outward: Vec<f64>,
    /// The same, row = to.
    inward: Vec<f64>,
    neighbours: Vec<u32>,
    neighbours_each: usize,
    capacities: Vec<i32>,
    longest_leg: f64,
    seconds_per_bike: f64,
    seconds_per_swap: f64,
    start_load: Option<i32>,
}

impl Network {
    /// `nodes` starts with the depot, or with whatever the tours leave from and return to.
    pub fn new(problem: &Problem, nodes: Vec<Node>, start_load: Option<i32>) -> Self {
        let count = nodes.len();
        let (mut outward, mut inward) = (vec![0.0; count * count], vec![0.0; count * count]);
        for (i, from) in nodes.iter().enumerate() {
            for (j, to) in nodes.iter().enumerate().filter(|&(j, _)| j != i) {
                let metres = from.metres + problem.distance(from.exit, to.entry);
                (outward[i * count + j], inward[j * count + i]) = (metres, metres);
            }
        }
        let neighbours_each = NEIGHBOURS.min(count - 1);
        Self {
            neighbours: nearest(&outward, count, neighbours_each),
            neighbours_each,
            longest_leg: outward.iter().fold(0.0, |most, &leg| if leg > most { leg } else { most }),
            nodes,
            outward,
            inward,
            capacities: problem.fleet().iter().map(|kind| kind.bikes as i32).collect(),
            seconds_per_bike: problem.scenario().seconds_per_bike,
            seconds_per_swap: problem.scenario().seconds_per_swap,
            start_load,
        }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    #[inline]
    pub fn metres(&self, from: u32, to: u32) -> f64 {
        self.outward[from as usize * self.nodes.len() + to as usize]
    }

    /// The same work, driven through the other way.
    #[inline]
    pub fn reversed(&self, stop: &Stop) -> Stop {
        Stop { node: self.node(stop.node).reversed, ..*stop }
    }

    /// The metres to `node` from every node, and from it to every node.
    #[inline]
    pub fn legs_of(&self, node: u32) -> (&[f64], &[f64]) {
        let row = node as usize * self.nodes.len()..(node as usize + 1) * self.nodes.len();
        (&self.inward[row.clone()], &self.outward[row])
    }

    /// The nodes that are quickest to reach from `node`, nearest first.
    #[inline]
    pub fn neighbours(&self, node: u32) -> &[u32] {
        &self.neighbours[node as usize * self.neighbours_each..][..self.neighbours_each]
    }

    /// Whether the way by a near station is often much shorter than the direct one.
    pub fn has_short_cuts(&self) -> bool {
        let near = |node: u32| self.neighbours(node).iter().copied().take(SHORT_CUT_NEIGHBOURS);
        let has_one = |&via: &u32| {
            let saves = |from: u32, to: u32| {
                self.metres(from, via) + self.metres(via, to) < SHORT_CUT * self.metres(from, to)
            };
            !self.node(via).is_block && near(via).any(|from| near(via).any(|to| saves(from, to)))
        };
        5 * (1..self.len() as u32).filter(has_one).count() >= self.len() - 1
    }

    pub fn longest_leg(&self) -> f64 {
        self.longest_leg
    }

    pub fn handling_scale(&self) -> f64 {
        self.nodes.iter().map(|node| node.inner_seconds).sum::<f64>()
            + self.seconds_per_bike
            + self.seconds_per_swap
    }

    #[inline]
    pub fn handling_seconds(&self, stop: &Stop) -> f64 {
        f64::from(stop.bikes.abs()) * self.seconds_per_bike
            + f64::from(stop.swaps) * self.seconds_per_swap
            + self.node(stop.node).inner_seconds
    }

    #[inline]
    pub fn capacity(&self, vehicle: usize) -> i32 {
        self.capacities[vehicle]
    }

    #[inline]
    pub fn start_loads(&self, capacity: i32) -> Loads {
        self.start_load.map_or(Loads::up_to(capacity), |load| Loads { least: load, most: load })
    }

    /// What a vehicle that arrives with `has` leaves with, and the load violation on the way.
    #[inline]
    pub fn loads_after(&self, stop: &Stop, has: Loads, capacity: i32) -> (Loads, i32) {
        let (bounds, unavoidable) = self.exit_bounds(stop, capacity);
        let (after, load_violation) = has.plus(stop.bikes).within(bounds);
        (after, load_violation + unavoidable)
    }

    /// What a vehicle should arrive with to leave with `wants`, and the load violation on the way.
    #[inline]
    pub fn loads_before(&self, stop: &Stop, wants: Loads, capacity: i32) -> (Loads, i32) {
        let (bounds, unavoidable) = self.exit_bounds(stop, capacity);
        let (leaving, within) =
            if self.node(stop.node).is_block { wants.within(bounds) } else { (wants, 0) };
        let (before, load_violation) = leaving.plus(-stop.bikes).within(Loads::up_to(capacity));
        (before, load_violation + within + unavoidable)
    }

    #[inline]
    fn exit_bounds(&self, stop: &Stop, capacity: i32) -> (Loads, i32) {
        let node = self.node(stop.node);
        let least = node.dip.min(capacity);
        let bounds = Loads { least, most: (capacity - node.peak).max(least) };
        (bounds, (node.dip + node.peak - capacity).max(0))
    }
}

fn nearest(metres: &[f64], count: usize, each: usize) -> Vec<u32> {
    let mut lists = Vec::with_capacity(count * each);
    let mut others: Vec<u64> = Vec::with_capacity(count);
    for (from, row) in metres.chunks(count).enumerate() {
        // The bits of a float that is not negative sort as it does.
        let key = |to: usize| u64::from((row[to].abs() as f32).to_bits()) << 32 | to as u64;
        others.clear();
        others.extend((0..count).filter(|&to| to != from).map(key));
        if each < others.len() {
            others.select_nth_unstable(each);
        }
        others[..each].sort_unstable();
        lists.extend(others[..each].iter().map(|&key| key as u32));
    }
    lists
}
