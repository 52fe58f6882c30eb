//! What the gap between a bound and the best known plan leaves room for: legs, and whole tours.
//!
//! A plan costs the bound plus at least what each tour's reduced cost exceeds its type's least.
//! So no tour of a better plan has an excess beyond the gap (Baldacci, Christofides and Mingozzi
//! 2008). The labels of a backward search bound what the rest of a tour must add.

use super::labelling::{Labelling, Labels};
use super::network::{Nodes, Work, members};
use super::store::Label;
use super::tour::Tour;

/// Costs that differ by less than this share may be equal but for rounding.
const ROUNDING: f64 = 1e-11;

/// The start of a real tour.
#[derive(Clone, Copy)]
struct Path {
    work: Work,
    cost: f64,
    reduced: f64,
    seconds: f64,
    swaps: u32,
    trail: u32,
    node: u16,
    load: u16,
    /// The pins still to do.
    pins: u8,
    call: u16,
}

/// A real tour, by the share of the work that it does.
#[derive(Clone, Copy)]
pub struct Share {
    pub work: Work,
    pub cost: f64,
    pub reduced: f64,
    trail: u32,
}

#[derive(Default)]
pub struct Shares {
    pub shares: Vec<Share>,
    trail: Vec<(u16, u32)>,
}

impl Labelling<'_> {
    /// Whether one of `ends` completes a start within the reduced cost that is `left`.
    #[inline]
    fn completes(
        &self,
        (work, swaps, seconds): (Work, u32, f64),
        ends: &[Label],
        left: f64,
    ) -> bool {
        let batteries = self.network.kinds[self.class.kind].batteries;
        ends.iter().take_while(|end| end.cost <= left).any(|end| {
            seconds + end.seconds <= self.limit * (1.0 + ROUNDING)
                && swaps + u32::from(end.swaps) <= batteries
                && self.network.fit(work, end.memory)
        })
    }

    /// The legs, at each load, of the tours whose reduced cost is at most `most`.
    pub fn useful_legs(&self, forward: &Labels, backward: &Labels, most: f64) -> Vec<Nodes> {
        let (nodes, kind) = (self.network.nodes, &self.network.kinds[self.class.kind]);
        let is_useful = |load: usize, from: usize, to: usize| {
            let (cost, seconds) =
                (self.costs.legs[from * nodes + to], kind.leg_seconds[from * nodes + to]);
            let all = self.class.all_pins();
            (0..=all).any(|pins| {
                let ends = backward.leaving.at(to, load, all ^ pins);
                forward.leaving.at(from, load, pins).iter().any(|it| {
                    self.completes(
                        (it.memory, it.swaps.into(), it.seconds + seconds),
                        ends,
                        most - it.cost - cost,
                    )
                })
            })
        };
        let useful = |(at, &successors): (usize, &Nodes)| {
            members(successors)
                .filter(|&to| is_useful(at / nodes, at % nodes, to))
                .map(|to| 1 << to)
                .sum::<Nodes>()
        };
        self.class.successors.iter().enumerate().map(useful).collect()
    }

    /// The best real tours for each share, of those whose reduced cost is at most `most`.
    /// `by_seconds` makes a tour's duration its cost. `None` if `go_on`, which is told the number of paths, says no.
    pub fn enumerate(
        &self,
        backward: &Labels,
        most: f64,
        by_seconds: bool,
        go_on: &dyn Fn(usize) -> bool,
    ) -> Option<Shares> {
        let (network, kind, nodes) =
            (self.network, &self.network.kinds[self.class.kind], self.network.nodes);
        let timed = f64::from(u8::from(self.limit.is_finite()));
        let first_loads = network.end_loads(kind).0;
        let start = Path {
            work: 0,
            cost: kind.fixed_cost,
            reduced: 0.0,
            seconds: 0.0,
            swaps: 0,
            trail: u32::MAX,
            node: 0,
            load: 0,
            pins: self.class.all_pins(),
            call: 0,
        };
        let pins: Vec<u8> =
            network.calls.iter().map(|it| self.class.pins_of(network, it)).collect();
        let mut layers = vec![Vec::new(); network.units + 1];
        layers[0].extend((0..=first_loads as u16).map(|load| Path { load, ..start }));
        let (mut found, mut waiting) = (Shares::default(), layers[0].len());
        for units in 0..=network.units {
            let (layer, mut closed) = (std::mem::take(&mut layers[units]), Vec::new());
            waiting -= layer.len();
            for mut path in undominated(layer) {
                if units > 0 {
                    found.trail.push((path.call, path.trail));
                    path.trail = found.trail.len() as u32 - 1;
                }
                for to in members(
                    self.class.successors[usize::from(path.load) * nodes + usize::from(path.node)],
                ) {
                    let leg = usize::from(path.node) * nodes + to;
                    let (cost, reduced) =
                        (path.cost + kind.leg_costs[leg], path.reduced + self.costs.legs[leg]);
                    let seconds = path.seconds + timed * kind.leg_seconds[leg];
                    if to == 0 && path.pins == 0 && seconds <= self.limit && reduced <= most {
                        let cost = if by_seconds { seconds } else { cost };
                        closed.push(Path { cost, reduced, seconds: 0.0, node: 0, load: 0, ..path });
                    }
                    let ends = backward.leaving.at(to, path.load.into(), path.pins);
                    if ends.first().is_none_or(|end| reduced + end.cost > most) {
                        continue;
                    }
                    for index in network.calls_at[to].clone() {
                        let call = &network.calls[index];
                        let load = i32::from(path.load) + call.visit.bikes;
                        if !(0..=kind.bikes as i32).contains(&load)
                            || !network.fit(path.work, call.work)
                            || call.work & self.class.barred != 0
                        {
                            continue;
                        }
                        let (work, swaps, pins) = (
                            path.work + call.work,
                            path.swaps + call.visit.swaps,
                            path.pins ^ pins[index],
                        );
                        let (reduced, seconds) =
                            (reduced + self.costs.calls[index], seconds + timed * call.seconds);
                        if self.completes(
                            (work, swaps, seconds),
                            backward.arrived.at(to, load as usize, pins),
                            most - reduced,
                        ) {
                            let cost = if by_seconds {
                                seconds
                            } else {
                                cost + call.seconds * kind.cost_per_second
                            };
                            let trail = path.trail;
                            let (node, load, made) = (to as u16, load as u16, index as u16);
                            layers[units + call.units].push(Path {
                                work,
                                cost,
                                reduced,
                                seconds,
                                swaps,
                                trail,
                                node,
                                load,
                                pins,
                                call: made,
                            });
                            waiting += 1;
                        }
                    }
                }
                if found.trail.len() % 256 == 0 && !go_on(found.trail.len() + waiting) {
                    return None;
                }
            }
            let share =
                |Path { work, cost, reduced, trail, .. }| Share { work, cost, reduced, trail };
            found.shares.extend(undominated(closed).into_iter().map(share));
        }
        Some(found)
    }
}

impl Shares {
    pub fn tour(&self, kind: usize, share: &Share) -> Tour {
        let step = |at: u32| self.trail.get(at as usize);
        let steps = std::iter::successors(step(share.trail), |it| step(it.1));
        let mut calls: Vec<u16> = steps.map(|step| step.0).collect();
        calls.reverse();
        Tour { kind, class: 0, calls, is_cycle: false }
    }

    pub fn paths(&self) -> usize {
        self.trail.len()
    }
}

/// A dearer path with the same work, node and load is in no optimal plan. One as cheap gives way
/// only to a reduced cost as low, since the other may break the rows that define the subproblem.
fn undominated(mut paths: Vec<Path>) -> Vec<Path> {
    let key = |it: &Path| (it.work, it.node, it.load);
    paths.sort_unstable_by(|a, b| {
        key(a).cmp(&key(b)).then_with(|| {
            a.cost
                .total_cmp(&b.cost)
                .then(a.seconds.total_cmp(&b.seconds))
                .then(a.reduced.total_cmp(&b.reduced))
        })
    });
    let mut kept: Vec<Path> = Vec::new();
    for path in paths {
        let margin = ROUNDING * path.cost.max(path.reduced.abs());
        let beats = |it: &Path| {
            it.seconds <= path.seconds
                && (it.cost < path.cost - margin || it.reduced <= path.reduced + margin)
        };
        if !kept.iter().rev().take_while(|it| key(it) == key(&path)).any(beats) {
            kept.push(path);
        }
    }
    kept
}
