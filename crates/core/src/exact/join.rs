//! The cheapest choice of tours whose shares add up to the whole job, by best-first search.
//!
//! Some tour has to work on the scarcest task that is left, so only those are tried next.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::cover::{Cover, subsets};
use super::effort::{Effort, afford};
use super::fleet::Mix;
use super::job::{Job, Totals, Work};
use super::padded;
use super::store::{LabelStore, TourLabel};
use crate::NoPlan;
use crate::sorting;

/// A whole plan: the type and the share of each tour.
pub(super) struct Choice {
    pub cost: f64,
    pub seconds: f64,
    pub tours: Vec<(usize, Work)>,
}

/// Some tours, and what they leave to the other vehicles.
#[derive(Clone, Copy)]
struct Partial {
    left: Work,
    mix: Mix,
    cost: f64,
    seconds: f64,
    /// The partial plan without the last tour, and that tour's type.
    parent: usize,
    kind: usize,
}

struct Join<'a> {
    job: &'a Job<'a>,
    stores: &'a [LabelStore],
    costs: Cover<'a>,
    /// The most handling that a mix has time for, negated.
    handling: Cover<'a>,
    /// Tasks' fields, by how few tours work on them.
    scarcest: Vec<Work>,
    partials: Vec<Partial>,
    reached: BTreeMap<(Work, Mix), usize>,
    /// By lower bound; the bits of floats that are not negative sort as the floats do.
    open: BinaryHeap<Reverse<(u64, usize)>>,
    budget: f64,
    best: Option<Choice>,
}

/// The cheapest plan within `budget` made of the stores' tours, one store to a vehicle type.
pub(super) fn cheapest(
    job: &Job,
    stores: &[LabelStore],
    budget: f64,
    effort: &mut Effort,
) -> Result<Option<Choice>, NoPlan> {
    let labels = || stores.iter().flat_map(LabelStore::labels);
    let mut scarcest: Vec<Work> = job.tasks.iter().map(|task| task.field).collect();
    sorting::by_key(&mut scarcest, |field| {
        labels().filter(|label| label.work & field != 0).count() as f64
    });
    effort.spend(40 * labels().count() + job.fleet.mixes() * 3_usize.pow(job.tracked as u32))?;
    let kinds = || stores.iter().zip(job.problem.fleet());
    let costs = kinds().map(|(store, kind)| store.tours(job, kind.batteries, |label| label.cost));
    let handling = stores.iter().map(|store| store.tours(job, 0, |label| -label.handling));
    let (left, mix) = (job.whole, job.fleet.whole());
    let mut join = Join {
        job,
        stores,
        costs: Cover::new(job, costs.collect()),
        handling: Cover::new(job, handling.collect()),
        scarcest,
        partials: vec![Partial { left, mix, cost: 0.0, seconds: 0.0, parent: 0, kind: 0 }],
        reached: BTreeMap::from([((left, mix), 0)]),
        open: BinaryHeap::from([Reverse((0, 0))]),
        budget,
        best: None,
    };
    while let Some(Reverse((bound, at))) = join.open.pop() {
        if f64::from_bits(bound) > join.budget {
            break;
        }
        let Partial { left, mix, .. } = join.partials[at];
        if join.reached[&(left, mix)] == at {
            effort.spend(join.expand(at))?;
            afford::<Partial>(2 * join.partials.len())?;
        }
    }
    Ok(join.best)
}

impl Join<'_> {
    /// Tries every next tour, and returns the steps that this took.
    fn expand(&mut self, at: usize) -> usize {
        let (job, stores, Partial { left, mix, cost, .. }) =
            (self.job, self.stores, self.partials[at]);
        let totals = job.totals(left);
        let field = self.scarcest.iter().copied().find(|field| left & field != 0).unwrap_or(0);
        let (pivot, mut steps) = (job.stations(field), 0);
        for (kind, rest) in job.fleet.choices(mix) {
            let swaps = totals.swaps.saturating_sub(job.problem.fleet()[kind].batteries);
            let costs = self.costs.table(rest, swaps).clone();
            let handling = self.handling.table(rest, 0).clone();
            for stations in subsets(totals.stations ^ pivot).map(|others| others | pivot) {
                let (group, unvisited) = (stores[kind].group(stations), totals.stations ^ stations);
                steps += 1;
                if cost + group.least_cost + costs[unvisited] > self.budget
                    || padded(group.most_handling - handling[unvisited]) < totals.handling
                {
                    continue;
                }
                steps += group.labels.len();
                for label in &group.labels {
                    if label.work & field != 0
                        && job.minus(left, label.work).is_some()
                        && cost + label.cost + costs[unvisited] <= self.budget
                        && padded(label.handling - handling[unvisited]) >= totals.handling
                    {
                        steps += 10;
                        self.add(at, &totals, kind, rest, label);
                    }
                }
            }
        }
        steps
    }

    fn add(&mut self, parent: usize, before: &Totals, kind: usize, mix: Mix, label: &TourLabel) {
        let (job, from, swaps) = (self.job, self.partials[parent], before.swaps - label.swaps);
        if !job.has_room(mix, before.net_bikes - label.net_bikes, swaps) {
            return;
        }
        let (cost, seconds) = (from.cost + label.cost, from.seconds.max(label.seconds));
        let partial = Partial { left: from.left - label.work, mix, cost, seconds, parent, kind };
        if partial.left == 0 {
            return self.finish(partial, None);
        }
        let stations = job.stations(partial.left);
        let bound = cost + self.costs.table(mix, swaps)[stations];
        if bound > self.budget
            || padded(label.handling - self.handling.table(mix, 0)[stations]) < before.handling
        {
            return;
        }
        for (last, _) in job.fleet.choices(mix) {
            if let Some(label) = self.stores[last].find(partial.left, stations) {
                self.finish(partial, Some((last, *label)));
            }
        }
        if job.fleet.room(mix).vehicles > 1 {
            self.keep(partial, bound);
        }
    }

    fn keep(&mut self, partial: Partial, bound: f64) {
        let at = self.partials.len();
        let kept = self.reached.entry((partial.left, partial.mix)).or_insert(at);
        let values = |partial: &Partial| (partial.cost, partial.seconds);
        if *kept == at || values(&partial) < values(&self.partials[*kept]) {
            *kept = at;
            self.partials.push(partial);
            self.open.push(Reverse((bound.abs().to_bits(), at)));
        }
    }

    fn finish(&mut self, mut partial: Partial, last: Option<(usize, TourLabel)>) {
        let (cost, seconds) = last.map_or((0.0, 0.0), |(_, label)| (label.cost, label.seconds));
        let (cost, seconds) = (partial.cost + cost, partial.seconds.max(seconds));
        let is_beaten = |best: &Choice| padded(cost) >= best.cost && seconds >= best.seconds;
        if cost > self.budget || self.best.as_ref().is_some_and(is_beaten) {
            return;
        }
        let mut tours = Vec::from_iter(last.map(|(kind, label)| (kind, label.work)));
        while partial.left != self.job.whole {
            let parent = self.partials[partial.parent];
            tours.push((partial.kind, parent.left - partial.left));
            partial = parent;
        }
        tours.sort_unstable();
        self.budget = self.budget.min(padded(cost));
        self.best = Some(Choice { cost, seconds, tours });
    }
}
