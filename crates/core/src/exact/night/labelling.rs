//! Every tour of one vehicle type that no other with the same share beats in time and cost.
//!
//! A label grows by a unit of work, a stop for nothing or a reload. The last two add no work, so
//! labels are taken in the order of their time, as in Dijkstra's method.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use super::completion::CompletionBound;
use super::goal::{Incumbents, Totals};
use super::longest_tour;
use super::tally::{Counts, Field, Tally};
use crate::exact::effort::{Effort, afford};
use crate::{NoPlan, Route, Visit, sorting};

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct State {
    counts: Counts,
    /// The stations stopped at, where a rule asks.
    visited: u32,
    node: u32,
    bikes: u32,
    broken: u32,
    spent: u32,
}

#[derive(Clone, Copy)]
struct Label {
    state: State,
    seconds: f64,
    cost: f64,
    parent: Option<u32>,
}

/// A finished tour.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub counts: Counts,
    pub visited: u32,
    pub totals: Totals,
    last: u32,
}

/// One type's shares, most worth first, and the labels that spell their tours.
pub(super) struct LabelStore {
    pub vehicle: usize,
    pub shares: Vec<Share>,
    labels: Vec<Label>,
}

pub(super) fn tours(
    tally: &Tally,
    vehicle: usize,
    incumbents: &Incumbents,
    effort: &mut Effort,
) -> Result<LabelStore, NoPlan> {
    let (problem, completion) = (tally.problem, CompletionBound::new(tally, vehicle));
    let (kind, home) = (&problem.fleet()[vehicle], problem.home(vehicle));
    let (shift, all) = (longest_tour(problem, vehicle), tally.full_worth());
    let after = |label: &Label, state: State, work_seconds: f64| {
        let leg = problem.leg(vehicle, tally.place(label.state), tally.place(state));
        let seconds = leg.seconds + work_seconds;
        let cost =
            label.cost + leg.metres * kind.cost_per_metre() + seconds * kind.cost_per_second();
        Label { state, seconds: label.seconds + seconds, cost, parent: None }
    };
    let at_home = State { node: home as u32, ..State::default() };
    let start = |state| Label { state, seconds: 0.0, cost: kind.fixed_cost, parent: None };
    let mut labels: Vec<Label> = tally.reloads(at_home, home, kind.bikes).map(start).collect();
    let mut queue: BinaryHeap<_> = (0..labels.len() as u32).map(|at| Reverse((0, at))).collect();
    // For each state, the time and cost of the last label queued, and the least cost settled.
    let mut seen = HashMap::<State, [f64; 3]>::new();
    let (mut shares, mut closed) = (Vec::new(), HashMap::<_, (f64, f64)>::new());
    while let Some(Reverse((_, at))) = queue.pop() {
        let label = labels[at as usize];
        let settled = &mut seen.entry(label.state).or_insert([0.0, label.cost, f64::INFINITY])[2];
        if *settled <= label.cost {
            continue;
        }
        *settled = label.cost;
        let end = tally.exchange(label.state, home, 0).filter(|_| label.parent.is_some());
        if let Some(Label { state, seconds, cost, .. }) = end.map(|it| after(&label, it, 0.0)) {
            let best = closed.entry((state.counts, state.visited)).or_insert((f64::MAX, f64::MAX));
            if seconds <= shift && (seconds < best.0 || cost < best.1) {
                *best = (seconds, cost);
                let totals = Totals { worth: tally.worth(state.counts), cost, seconds };
                shares.push(Share {
                    counts: state.counts,
                    visited: state.visited,
                    totals,
                    last: at,
                });
            }
        }
        tally.steps(label.state, vehicle, |state, work_seconds| {
            let (next, node) = (after(&label, state, work_seconds), state.node as usize);
            let seconds = next.seconds + completion.homeward[node];
            let is_beaten =
                |it: &[f64; 3]| it[2] <= next.cost || (it[0] <= next.seconds && it[1] <= next.cost);
            if seconds > shift || seen.get(&state).is_some_and(is_beaten) {
                return;
            }
            let worth = completion.most_worth(state.counts, node, next.seconds).min(all);
            if incumbents.admits(Totals { worth, cost: next.cost, seconds }) {
                let entry = seen.entry(state).or_insert([f64::INFINITY; 3]);
                (entry[0], entry[1]) = (next.seconds, next.cost);
                queue.push(Reverse((next.seconds.to_bits(), labels.len() as u32)));
                labels.push(Label { parent: Some(at), ..next });
            }
        });
        effort.spend(50 * tally.places.len())?;
        afford::<[Label; 2]>(labels.len())?;
    }
    sorting::by_key(&mut shares, |share| -share.totals.worth);
    Ok(LabelStore { vehicle, shares, labels })
}

impl LabelStore {
    pub fn route(&self, tally: &Tally, share: &Share) -> Route {
        let (mut visits, mut label) = (Vec::new(), self.labels[share.last as usize]);
        while let Some(parent) = label.parent.map(|at| self.labels[at as usize]) {
            let (now, before) = (label.state, parent.state);
            let bikes = now.bikes as i32 - before.bikes as i32;
            let visit = Visit::new(tally.place(now), bikes, now.spent.saturating_sub(before.spent));
            visits.push(visit.collecting(now.broken.saturating_sub(before.broken)));
            label = parent;
        }
        visits.reverse();
        Route::new(self.vehicle, visits)
    }
}

impl Tally<'_> {
    fn place(&self, state: State) -> usize {
        self.places[state.node as usize]
    }

    /// Offers each next state, with the seconds that it takes beyond driving.
    fn steps(&self, from: State, vehicle: usize, mut offer: impl FnMut(State, f64)) {
        let (scenario, kind) = (self.problem.scenario(), &self.problem.fleet()[vehicle]);
        let (rules, here) = (scenario.rules, from.node as usize);
        for depot in (0..self.depots.len()).filter(|&it| rules.reloads && it != here) {
            self.reloads(from, depot, kind.bikes)
                .for_each(|it| offer(it, scenario.seconds_per_reload));
        }
        for node in self.depots.len()..self.places.len() {
            let bit = u32::from(rules.visit_every_station || !rules.split_visits) << node;
            if node != here && !rules.split_visits && from.visited & bit != 0 {
                continue;
            }
            let there = State { node: node as u32, visited: from.visited | bit, ..from };
            let stop = if node == here { 0.0 } else { scenario.seconds_per_stop };
            if rules.visit_every_station && node != here {
                offer(there, stop);
            }
            for task in &self.tasks[node] {
                let Some(counts) = task.field.raised(from.counts, 1) else { continue };
                let Some(bikes) = from.bikes.checked_add_signed(task.unit.bikes) else { continue };
                let (broken, spent) =
                    (from.broken + task.unit.broken, from.spent + task.unit.swaps);
                if bikes + broken <= kind.bikes && spent <= kind.batteries {
                    offer(State { counts, bikes, broken, spent, ..there }, stop + task.seconds);
                }
            }
        }
    }

    /// Each load worth leaving a depot with.
    fn reloads(&self, from: State, depot: usize, room: u32) -> impl Iterator<Item = State> {
        let most = room.min(self.lacking(from.counts)).max(from.bikes);
        (0..=most).filter_map(move |bikes| self.exchange(from, depot, bikes))
    }

    /// Takes or leaves bikes at a depot until `bikes` are on board, if its limits allow.
    fn exchange(&self, from: State, depot: usize, bikes: u32) -> Option<State> {
        let limits = &self.depots[depot];
        let limit = if bikes > from.bikes { limits.taken } else { limits.left };
        let count = |field: Field| field.raised(from.counts, bikes.abs_diff(from.bikes));
        let counts = limit.map_or(Some(from.counts), count)?;
        Some(State { counts, node: depot as u32, bikes, broken: 0, spent: 0, ..from })
    }
}
