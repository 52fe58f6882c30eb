//! The columns that drive from one node to another, and the pass that prices them all.

use std::collections::HashSet;

use super::relaxation::Relaxation;
use super::rows::Rows;
use crate::bound::tree::spanning_tree;

/// A pass brings in this many drives into each node, for each class.
const NEW_DRIVES: usize = 3;
/// It takes those whose reduced cost is below this share of their cost and a usual drive's.
const PROMISING: f64 = 0.1;
/// At first each node has drives to this many neighbours, and as many of the opposite need.
const NEIGHBOURS: usize = 3;
/// Prices that are slightly too steep favour every long drive. Flattening them by one of these
/// shares costs the bound less than mending each arrival.
pub(super) const MARGINS: [f64; 3] = [0.002, 0.015, 0.06];

/// What a pass finds out about the drives of one class into one node.
#[derive(Clone, Copy)]
pub(super) struct Arrivals {
    /// For each margin, the least reduced cost if driving were that much dearer.
    pub least: [f64; MARGINS.len()],
    /// The drives with the least reduced cost for their length, least first.
    pub cheapest: [(f64, Drive); NEW_DRIVES],
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cargo {
    None,
    Working,
    Broken,
}

#[derive(Clone, Copy)]
pub(super) struct Drive {
    pub class: usize,
    pub from: usize,
    pub to: usize,
    cargo: Cargo,
    /// Whether every battery on board is spent.
    is_spent: bool,
    /// Drives along the tree stay, so that the programme always has a solution.
    pub is_lasting: bool,
    pub value: f32,
}

impl Drive {
    pub fn key(&self) -> (usize, usize, usize, u8, bool) {
        (self.to, self.from, self.class, self.cargo as u8, self.is_spent)
    }
}

impl Relaxation<'_> {
    /// Drives both ways along a shortest tree and between neighbours, with any cargo.
    pub fn first_drives(&self) -> Vec<Drive> {
        let (scenario, first) = (self.problem.scenario(), &self.fleet.classes[0]);
        let has_broken = scenario.stations.iter().any(|it| it.broken > 0);
        let has_swaps = scenario.stations.iter().any(|it| it.swaps > 0);
        let mut loads = vec![(Cargo::None, false), (Cargo::Working, false)];
        loads.extend(has_broken.then_some((Cargo::Broken, false)));
        loads.extend(has_swaps.then_some((Cargo::Working, true)));
        loads.extend(has_swaps.then_some((Cargo::None, true)));
        let tree = spanning_tree(0, self.fleet.places.len(), |a, b| self.fleet.leg(first, a, b).1);
        let pairs = tree
            .iter()
            .map(|it| it.ends)
            .chain((0..self.rows.nodes).flat_map(|it| self.neighbours(it)));
        let (mut drives, mut known) = (Vec::new(), HashSet::new());
        let legs = pairs.flat_map(|[a, b]| [[a, b], [b, a]]).filter(|&it| known.insert(it));
        for (index, [from, to]) in legs.enumerate() {
            let is_lasting = index < 2 * tree.len();
            for class in 0..self.fleet.classes.len() {
                let loads = loads.iter().filter(|it| self.may_carry(from, it.0, it.1));
                let drive = |&(cargo, is_spent)| Drive {
                    class,
                    from,
                    to,
                    cargo,
                    is_spent,
                    is_lasting,
                    value: 0.0,
                };
                drives.extend(loads.map(drive));
            }
        }
        drives
    }

    fn neighbours(&self, from: usize) -> impl Iterator<Item = [usize; 2]> {
        let sign =
            |node| if node < self.depots { 0 } else { self.station(node).imbalance.signum() };
        let (mut nearest, own) = ([[(f64::INFINITY, from); NEIGHBOURS]; 2], sign(from));
        for to in (0..self.rows.nodes).filter(|&to| to != from) {
            let seconds = self.fleet.leg(&self.fleet.classes[0], from, to).1;
            if nearest.iter().any(|it| seconds < it[NEIGHBOURS - 1].0) {
                keep_least(&mut nearest[usize::from(sign(to) * own < 0)], (seconds, to));
            }
        }
        nearest.into_iter().flatten().filter(move |it| it.1 != from).map(move |it| [from, it.1])
    }

    /// Nothing broken or spent leaves a depot, and no bike unless it may be taken or stay on board.
    fn may_carry(&self, from: usize, cargo: Cargo, is_spent: bool) -> bool {
        let Some(depot) = self.problem.scenario().depots.get(from) else { return true };
        let has_bikes = self.problem.scenario().spare_bikes_of(depot) != Some(0);
        let may_load = has_bikes || self.problem.rules().reloads;
        !is_spent && (cargo == Cargo::None || (cargo == Cargo::Working && may_load))
    }

    /// The drive's cost, and its entries in every row but the cuts.
    pub fn drive_column(&self, drive: &Drive, entries: &mut Vec<(usize, f64)>) -> f64 {
        let (rows, Drive { class, from, to, .. }) = (self.rows, *drive);
        let kind = &self.fleet.classes[class];
        let (metres, seconds) = self.fleet.leg(kind, from, to);
        let seconds = seconds + self.stop_seconds(to);
        entries.clear();
        entries.extend([(rows.balance(class, from), 1.0), (rows.balance(class, to), -1.0)]);
        entries.extend([(rows.arrivals(class, to), 1.0), self.time_entry(class, seconds)]);
        let mut carry = |row: fn(Rows, usize) -> usize, amount: f64, is_kept_at_depot: bool| {
            entries.push((row(rows, from), amount));
            entries
                .extend((is_kept_at_depot || to >= self.depots).then(|| (row(rows, to), -amount)));
        };
        match drive.cargo {
            Cargo::None => {}
            Cargo::Working => carry(Rows::bikes, self.bike_loads(kind.bikes), true),
            Cargo::Broken => carry(Rows::broken, self.bike_loads(kind.bikes), false),
        }
        if drive.is_spent {
            carry(Rows::swaps, self.battery_loads(kind.batteries), false);
        }
        metres * kind.per_metre + seconds * kind.per_second
    }

    /// Prices every drive of a class.
    pub fn price_drives(&self, class: usize, prices: &[f64]) -> Vec<Arrivals> {
        let (rows, nodes, kind) = (self.rows, self.fleet.places.len(), &self.fleet.classes[class]);
        let (time_row, per_second) = self.time_entry(class, 1.0);
        let per_second = kind.per_second - per_second * prices[time_row];
        let worth = |row: fn(Rows, usize) -> usize, amount: f64, first: usize| -> Vec<f64> {
            let worth = |node| if node < first { 0.0 } else { amount * prices[row(rows, node)] };
            (0..nodes).map(worth).collect()
        };
        let bikes = worth(Rows::bikes, self.bike_loads(kind.bikes), 0);
        let broken = worth(Rows::broken, self.bike_loads(kind.bikes), self.depots);
        let swaps = worth(Rows::swaps, self.battery_loads(kind.batteries), self.depots);
        let cut_price = |cut: usize| self.cuts[cut].weight(kind) * prices[rows.cut(cut)];
        let arrival = |to: usize| {
            prices[rows.balance(class, to)]
                - prices[rows.arrivals(class, to)]
                - self.cuts_at[to].iter().map(|&cut| cut_price(cut)).sum::<f64>()
        };
        let arrivals: Vec<f64> = (0..nodes).map(arrival).collect();
        let none = Drive {
            class,
            from: 0,
            to: 0,
            cargo: Cargo::None,
            is_spent: false,
            is_lasting: false,
            value: 0.0,
        };
        let cheapest = [(PROMISING, none); NEW_DRIVES];
        let mut found = vec![Arrivals { least: [f64::INFINITY; MARGINS.len()], cheapest }; nodes];
        let mut to_beat = vec![(f64::INFINITY, 0.0); nodes];
        let stops: Vec<f64> = (0..nodes).map(|to| per_second * self.stop_seconds(to)).collect();
        for from in 0..nodes {
            let mut arrivals = arrivals.clone();
            for &cut in &self.cuts_at[from] {
                let price = cut_price(cut);
                self.cuts[cut].nodes.iter().for_each(|&inside| arrivals[inside] += price);
            }
            let if_allowed =
                |cargo, is_spent, worth: f64| match self.may_carry(from, cargo, is_spent) {
                    true => worth,
                    false => f64::NEG_INFINITY,
                };
            let bikes_here = if_allowed(Cargo::Working, false, bikes[from]);
            let broken_here = if_allowed(Cargo::Broken, false, broken[from]);
            let swaps_here = if_allowed(Cargo::None, true, swaps[from]);
            let departure = prices[rows.balance(class, from)];
            for to in (0..nodes).filter(|&to| to != from) {
                let (metres, seconds) = self.fleet.leg(kind, from, to);
                let (working, wrecked) = (bikes_here - bikes[to], broken_here - broken[to]);
                let (carried, spent) =
                    (larger(larger(working, wrecked), 0.0), swaps_here - swaps[to]);
                let cost = metres * kind.per_metre + seconds * per_second + stops[to];
                let reduced = cost + arrivals[to] - (departure + carried + larger(spent, 0.0));
                let size = cost + self.unit_cost;
                if reduced < to_beat[to].0 || reduced < to_beat[to].1 * size {
                    let loaded = if working >= wrecked { Cargo::Working } else { Cargo::Broken };
                    let cargo = if carried > 0.0 { loaded } else { Cargo::None };
                    let drive = Drive { from, to, cargo, is_spent: spent > 0.0, ..none };
                    let Arrivals { least, cheapest } = &mut found[to];
                    keep_least(cheapest, (reduced / size, drive));
                    for (least, margin) in least.iter_mut().zip(MARGINS) {
                        *least = least.min(reduced + margin * cost);
                    }
                    to_beat[to] = (least[MARGINS.len() - 1], cheapest[NEW_DRIVES - 1].0);
                }
            }
        }
        found
    }
}

/// Puts an item in its place in a sorted list, and drops the last.
fn keep_least<T>(list: &mut [(f64, T)], item: (f64, T)) {
    let at = list.partition_point(|it| it.0 <= item.0);
    if at < list.len() {
        list[at..].rotate_right(1);
        list[at] = item;
    }
}

/// Quicker than `f64::max`, which must mind values that are no numbers.
#[inline]
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
