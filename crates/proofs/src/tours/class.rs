//! Vehicles that a subproblem treats alike.
//!
//! A mix of tours hides which vehicle does what, so that a branch on legs hardly moves its bound.
//! Once a unit of work can fall to one class only, the vehicle that does it is a class of its own.

use std::cell::Cell;

use super::network::{Call, Network, Nodes, Work};
use super::tour::Tour;

/// Each pin doubles the labels of a class.
const MOST_PINS: usize = 2;

#[derive(Clone)]
pub struct Class {
    pub kind: usize,
    /// The fewest and the most tours.
    pub fewest: u32,
    pub most: u32,
    /// For each load and node, where a plan that beats the best known may drive next.
    pub successors: Vec<Nodes>,
    /// The fields of the tasks that it leaves to others.
    pub barred: Work,
    /// Tasks of one unit that its one tour does.
    pub pins: Vec<usize>,
    /// Where the next [`Guide`](super::guide::Guide) begins to look for its price.
    pub per_second: Cell<f64>,
}

impl Class {
    pub fn whole(network: &Network, kind: usize) -> Self {
        let of = &network.kinds[kind];
        let (out, back) = network.end_loads(of);
        let successors = |load: u32, from: usize| match from {
            0 if load > out => 0,
            _ => network.all_nodes() & !(1 << from) & !u64::from(load > back),
        };
        let successors = (0..=of.bikes)
            .flat_map(|load| (0..network.nodes).map(move |from| successors(load, from)))
            .collect();
        Self {
            kind,
            fewest: 0,
            most: network.kinds[kind].count,
            successors,
            barred: 0,
            pins: Vec::new(),
            per_second: Cell::new(0.0),
        }
    }

    pub fn allows(&self, network: &Network, tour: &Tour) -> bool {
        let mut calls = tour.calls.iter().map(|&call| &network.calls[usize::from(call)]);
        let pins = |done: u8, call: &Call| {
            let pins = self.pins_of(network, call);
            (call.work & self.barred == 0 && done & pins == 0).then_some(done | pins)
        };
        let may_drive = |start: u32| {
            let bikes = tour.calls.iter().map(|&call| network.calls[usize::from(call)].visit.bikes);
            let last = tour.legs(network).zip(bikes.chain([0])).try_fold(
                start,
                |load, ((from, to), bikes)| {
                    let successors = self.successors.get(load as usize * network.nodes + from)?;
                    load.checked_add_signed(bikes).filter(|_| successors >> to & 1 == 1)
                },
            );
            last.is_some()
        };
        let kind = &network.kinds[self.kind];
        let (loads, all) = if tour.is_cycle {
            (kind.bikes, 0)
        } else {
            (network.end_loads(kind).0, self.all_pins())
        };
        tour.kind == self.kind && (0..=loads).any(may_drive) && calls.try_fold(0, pins) == Some(all)
    }

    /// The pins that a call does, one bit each.
    pub fn pins_of(&self, network: &Network, call: &Call) -> u8 {
        let does = |(bit, &task): (usize, &usize)| {
            u8::from(call.work & network.tasks[task].field != 0) << bit
        };
        self.pins.iter().enumerate().map(does).sum()
    }

    pub fn all_pins(&self) -> u8 {
        (1 << self.pins.len()) - 1
    }
}

/// Pins the tasks that one class alone may do, to a vehicle of their own where it has several.
pub fn pin_tasks(network: &Network, classes: &mut Vec<Class>) {
    for task in network.telling_tasks() {
        let field = network.tasks[task].field;
        let mut able = (0..classes.len()).filter(|&it| classes[it].barred & field == 0);
        let (Some(only), None) = (able.next(), able.next()) else { continue };
        let class = &mut classes[only];
        if class.most > 1 {
            let own =
                Class { fewest: class.fewest.min(1), most: 1, pins: vec![task], ..class.clone() };
            (class.fewest, class.most) = (class.fewest - own.fewest, class.most - 1);
            class.barred |= field;
            classes.push(own);
        } else if class.pins.len() < MOST_PINS && !class.pins.contains(&task) {
            class.pins.push(task);
        }
    }
}
