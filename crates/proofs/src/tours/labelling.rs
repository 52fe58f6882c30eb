//! The tours of one class with the least reduced cost, by labels on pairs of node and load.
//!
//! Labels are settled in layers by their units of work. That ends even where a cycle pays, since
//! no tour does more than all the work.

use super::class::Class;
use super::guide::Guide;
use super::memory::Memory;
use super::network::{Kind, Network, Nodes, members};
use super::store::{ALL, Keep, Label, LabelStore};
use super::subproblem::ReducedCosts;
use super::tour::Tour;

const MOST_CYCLES: usize = 4;

/// Is told the number of labels, and says whether to go on.
pub type GoOn<'a> = &'a dyn Fn(usize) -> bool;

/// One search for tours.
#[derive(Clone, Copy)]
pub struct Labelling<'a> {
    pub network: &'a Network,
    pub memory: &'a Memory,
    pub class: &'a Class,
    pub costs: &'a ReducedCosts,
    pub limit: f64,
    /// Under a time limit, tours with a higher reduced cost may be missed.
    pub ceiling: f64,
    /// Whether only the least is wanted, so that the ceiling falls to each tour found.
    pub wants_least: bool,
}

pub struct Labels {
    /// Before the call at their node, and after it, in the direction of the search.
    pub arrived: LabelStore,
    pub leaving: LabelStore,
    /// Whole tours, cheapest first.
    pub ends: Vec<Label>,
    /// Each call made, with the one before it.
    trail: Vec<(u16, u32)>,
    /// Whether a label was stopped only by the limit on its units.
    is_capped: bool,
    /// No tour that was missed has a lower reduced cost.
    pub ceiling: f64,
    /// Cycles that pay. If there is one, the search was cut short and bounds nothing.
    pub cycles: Vec<Tour>,
}

/// What a search in one direction looks up.
struct Way<'a> {
    of: Labelling<'a>,
    kind: &'a Kind,
    is_backward: bool,
    /// For each node and load.
    onward: Vec<Nodes>,
    /// For each node, the latest time at which the depot can still be reached from it.
    latest: Vec<f64>,
    /// For each call.
    pins: Vec<u8>,
    /// For each set of pins done, the batteries that the other pins leave.
    batteries: Vec<u32>,
    /// 1 if time has a limit, and else 0.
    timed: f64,
    guide: Option<Guide<'a>>,
}

impl Labelling<'_> {
    pub fn run(&self, is_backward: bool, keep: Keep, go_on: GoOn) -> Option<Labels> {
        let mut way = Way::new(*self, is_backward);
        if self.limit.is_finite() {
            way.guide = Guide::new(*self, is_backward, keep, go_on);
        } else if keep == ALL {
            // In plain layers most labels are extended and then beaten by longer ones. Those of a
            // quick search beat them beforehand, which is sound unless a limit on units bites.
            let mut quick = way.search(way.start(), 3, go_on)?;
            if !quick.cycles.is_empty() {
                return Some(quick);
            } else if !quick.is_capped {
                quick.arrived.thin(3 * 3);
                quick.leaving.thin(3 * 3);
                let full = way.search(quick, ALL, go_on)?;
                if !full.is_capped || !full.cycles.is_empty() {
                    return Some(full);
                }
            }
        }
        way.search(way.start(), keep, go_on)
    }
}

impl<'a> Way<'a> {
    fn new(of: Labelling<'a>, is_backward: bool) -> Self {
        let (network, class) = (of.network, of.class);
        let (kind, nodes) = (&network.kinds[class.kind], network.nodes);
        let mut onward = class.successors.clone();
        if is_backward {
            onward.fill(0);
            for (at, &successors) in class.successors.iter().enumerate() {
                members(successors)
                    .for_each(|to| onward[at - at % nodes + to] |= 1 << (at % nodes));
            }
        }
        let batteries = |done: u8| {
            let left = class.pins.iter().enumerate().filter(|it| done >> it.0 & 1 == 0);
            kind.batteries
                .saturating_sub(left.filter(|it| network.tasks[*it.1].has_swaps).count() as u32)
        };
        let mut way = Self {
            of,
            kind,
            is_backward,
            onward,
            latest: Vec::new(),
            guide: None,
            pins: network.calls.iter().map(|call| class.pins_of(network, call)).collect(),
            batteries: (0..=class.all_pins()).map(batteries).collect(),
            timed: u8::from(of.limit.is_finite()).into(),
        };
        way.latest = (0..nodes).map(|from| of.limit - kind.leg_seconds[way.leg(from, 0)]).collect();
        let mut has_risen = of.limit.is_finite();
        while std::mem::take(&mut has_risen) {
            for (from, via) in (1..nodes).flat_map(|from| (1..nodes).map(move |via| (from, via))) {
                let by_way = way.latest[via] - kind.leg_seconds[way.leg(from, via)];
                has_risen |= by_way > way.latest[from];
                way.latest[from] = way.latest[from].max(by_way);
            }
        }
        way
    }

    #[inline]
    fn leg(&self, from: usize, to: usize) -> usize {
        let nodes = self.of.network.nodes;
        if self.is_backward { to * nodes + from } else { from * nodes + to }
    }

    fn start(&self) -> Labels {
        let (network, loads) = (self.of.network, self.kind.bikes as usize + 1);
        let store = || LabelStore::new(network.nodes, loads, 1 << self.of.class.pins.len());
        let mut leaving = store();
        for load in 0..loads as u16 {
            leaving.insert(network, Label { load, trail: u32::MAX, ..Label::default() }, ALL);
        }
        Labels {
            arrived: store(),
            leaving,
            ends: Vec::new(),
            trail: Vec::new(),
            is_capped: false,
            ceiling: self.of.ceiling,
            cycles: Vec::new(),
        }
    }

    /// Extends the labels in store, and all that come of them.
    fn search(&self, mut labels: Labels, keep: Keep, go_on: GoOn) -> Option<Labels> {
        let network = self.of.network;
        let by_layer = |store: &LabelStore| {
            let mut layers = vec![Vec::new(); network.units + 1];
            store.labels().for_each(|&label| layers[usize::from(label.units)].push(label));
            layers
        };
        let (stored_leaving, stored_arrived) =
            (by_layer(&labels.leaving), by_layer(&labels.arrived));
        let (mut layers, mut arriving) = (vec![Vec::<Label>::new(); network.units + 1], Vec::new());
        labels.ends.clear();
        for units in 0..=network.units {
            stored_leaving[units]
                .iter()
                .for_each(|it| self.drive(it, keep, &mut labels, &mut arriving));
            let mut layer = std::mem::take(&mut layers[units]);
            layer.sort_unstable_by(|a, b| a.cost.total_cmp(&b.cost));
            let mut looked = 0;
            for mut label in layer {
                if !labels.leaving.beats(network, &label, keep) {
                    labels.trail.push((label.call, label.trail));
                    label.trail = labels.trail.len() as u32 - 1;
                    labels.leaving.insert(network, label, keep);
                    self.drive(&label, keep, &mut labels, &mut arriving);
                    looked += 1;
                    if looked <= 2 && labels.cycles.len() < MOST_CYCLES {
                        let cycle = self
                            .paying_cycle(&labels, &label)
                            .filter(|it| !labels.cycles.contains(it));
                        labels.cycles.extend(cycle);
                    }
                    (!labels.count().is_multiple_of(512)
                        || go_on(labels.count() + arriving.len() / 8))
                    .then_some(())?;
                }
            }
            if !labels.cycles.is_empty() && (keep > 1 || units * 10 > network.units * 6) {
                break;
            }
            stored_arrived[units].iter().for_each(|it| self.call(it, &mut labels, &mut layers));
            arriving.sort_unstable_by(|a, b| a.cost.total_cmp(&b.cost));
            for label in arriving.drain(..) {
                if !labels.arrived.beats(network, &label, keep) {
                    labels.arrived.insert(network, label, keep);
                    self.call(&label, &mut labels, &mut layers);
                }
            }
        }
        labels.ends.sort_unstable_by(|a, b| a.cost.total_cmp(&b.cost));
        Some(labels)
    }

    /// A cycle in the label's path that pays, and that the memory lets it repeat.
    fn paying_cycle(&self, labels: &Labels, label: &Label) -> Option<Tour> {
        let Labelling { network, memory, class, costs, limit, .. } = self.of;
        limit.is_infinite().then_some(())?;
        let mut path = labels.tour(class.kind, 0, label);
        if !self.is_backward {
            path.calls.reverse();
        }
        let call = |at: usize| &network.calls[usize::from(path.calls[at])];
        for start in 0..path.calls.len() {
            let mut net = 0;
            for end in start + 1..path.calls.len() {
                if call(end - 1).visit.swaps > 0 || self.pins[usize::from(path.calls[end - 1])] != 0
                {
                    break;
                }
                net += call(end - 1).visit.bikes;
                if net == 0 && call(end).node == call(start).node {
                    let cycle =
                        Tour { calls: path.calls[start..end].to_vec(), is_cycle: true, ..path };
                    let pays = costs.of(network, &cycle) < -1e-4 * cycle.cost(network);
                    if pays && memory.allows(network, &cycle) {
                        return Some(cycle);
                    }
                }
            }
        }
        None
    }

    #[inline]
    fn drive(&self, label: &Label, keep: Keep, labels: &mut Labels, arriving: &mut Vec<Label>) {
        let (network, from) = (self.of.network, usize::from(label.node));
        for to in members(self.onward[usize::from(label.load) * network.nodes + from]) {
            let leg = self.leg(from, to);
            let next = Label {
                memory: label.memory & self.of.memory.fields[to],
                cost: label.cost + self.of.costs.legs[leg],
                seconds: label.seconds + self.timed * self.kind.leg_seconds[leg],
                node: to as u8,
                ..*label
            };
            if next.seconds > self.latest[to] {
                continue;
            }
            let has_work = (next.memory ^ network.whole) & network.fields[to] != 0;
            if to == 0 && label.pins == self.of.class.all_pins() {
                labels.ends.push(next);
                if self.of.wants_least {
                    labels.ceiling = labels.ceiling.min(next.cost);
                }
            } else if has_work
                && self.guide.as_ref().is_none_or(|it| it.allows(&next, labels.ceiling))
                && !labels.arrived.beats(network, &next, keep)
            {
                arriving.push(next);
            }
        }
    }

    #[inline]
    fn call(&self, label: &Label, labels: &mut Labels, layers: &mut [Vec<Label>]) {
        let network = self.of.network;
        for index in network.calls_at[usize::from(label.node)].clone() {
            let (call, pins) = (&network.calls[index], label.pins | self.pins[index]);
            let load = i32::from(label.load)
                + if self.is_backward { -call.visit.bikes } else { call.visit.bikes };
            let swaps = u32::from(label.swaps) + call.visit.swaps;
            let seconds = label.seconds + self.timed * call.seconds;
            if (0..=self.kind.bikes as i32).contains(&load)
                && call.work & self.of.class.barred == 0
                && label.pins & self.pins[index] == 0
                && swaps <= self.batteries[usize::from(pins)]
                && seconds <= self.latest[call.node]
                && network.fit(label.memory, call.work)
            {
                let units = usize::from(label.units) + call.units;
                let next = Label {
                    memory: label.memory + call.work,
                    cost: label.cost + self.of.costs.calls[index],
                    seconds,
                    swaps: swaps as u16,
                    load: load as u16,
                    units: units as u16,
                    call: index as u16,
                    pins,
                    ..*label
                };
                match layers.get_mut(units) {
                    Some(layer) => layer.push(next),
                    None => labels.is_capped |= !labels.leaving.beats(network, &next, ALL),
                }
            }
        }
    }
}

impl Labels {
    /// The tour behind an end of a backward search.
    pub fn tour(&self, kind: usize, class: usize, end: &Label) -> Tour {
        let step = |at: u32| self.trail.get(at as usize);
        let steps = std::iter::successors(step(end.trail), |it| step(it.1));
        Tour { kind, class, is_cycle: false, calls: steps.map(|step| step.0).collect() }
    }

    pub fn count(&self) -> usize {
        self.trail.len()
    }
}
