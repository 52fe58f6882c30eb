//! The shortest tour of one vehicle type for every share of the work that a good plan may hold.
//!
//! Tours grow one step of work at a time, so all partial tours with as many steps form a layer.
//! Of those with the same work, load and last stop, only the shortest is kept.

use super::completion::CompletionBound;
use super::effort::{Effort, afford};
use super::job::{Job, Work, start_loads};
use super::prover::Wanted;
use crate::{NoPlan, Route, VehicleType, Visit};

/// A partial tour.
#[derive(Clone, Copy)]
struct Label {
    work: Work,
    metres: f64,
    load: u32,
    /// The node where it stands, and the one before its last step.
    node: u8,
    from: u8,
    /// The task of its last step.
    task: u8,
}

/// A share of the work, with the length of its shortest tour.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub work: Work,
    pub metres: f64,
}

/// The search for one type's tours.
pub(super) struct Sweep<'a> {
    pub job: &'a Job<'a>,
    pub completion: &'a CompletionBound,
    pub wanted: &'a Wanted,
}

impl Sweep<'_> {
    /// Every share whose tour may be part of a wanted plan.
    pub fn shares(&self, effort: &mut Effort) -> Result<Vec<Share>, NoPlan> {
        let (mut shares, mut layer) = (Vec::new(), self.at_depot());
        while !layer.is_empty() {
            layer = self.grow(&layer, self.job.whole, effort)?;
            shares.extend(layer.chunk_by(|a, b| a.work == b.work).filter_map(|it| self.close(it)));
            afford::<Share>(shares.len())?;
        }
        Ok(shares)
    }

    /// The tour behind a share. Sweeping again within that share spares keeping every layer.
    pub fn route(&self, share: Work, effort: &mut Effort) -> Result<Route, NoPlan> {
        let (mut layers, mut layer) = (Vec::new(), self.at_depot());
        while layer.first().is_some_and(|label| label.work != share) {
            let next = self.grow(&layer, share, effort)?;
            layers.push(std::mem::replace(&mut layer, next));
            afford::<Label>(layers.iter().map(Vec::len).sum())?;
        }
        let (mut visits, mut after) = (Vec::new(), 0);
        let mut label = self.nearest(&layer, 0).0;
        while let Some(earlier) = layers.pop() {
            let task = &self.job.tasks[usize::from(label.task)];
            visits.extend(self.idle_stops(task.node, after).rev());
            let place = self.job.places[task.node];
            visits.push(Visit::new(place, task.bikes, task.swaps));
            let load = label.load.wrapping_add_signed(-task.bikes);
            let before = (label.work - task.step, load, label.from);
            label = earlier[earlier.partition_point(|label| label.key() < before)];
            after = task.node;
        }
        visits.extend(self.idle_stops(0, after).rev());
        visits.reverse();
        Ok(Route::new(self.completion.kind, visits))
    }

    fn idle_stops(&self, from: usize, to: usize) -> impl DoubleEndedIterator<Item = Visit> {
        let stop = |node: usize| Visit::new(self.job.places[node], 0, 0);
        self.job.passed_through(from, to).into_iter().map(stop)
    }

    fn vehicle(&self) -> &VehicleType {
        &self.job.problem.fleet()[self.completion.kind]
    }

    fn at_depot(&self) -> Vec<Label> {
        let label = |load| Label { work: 0, metres: 0.0, load, node: 0, from: 0, task: 0 };
        start_loads(self.job.problem, self.vehicle()).map(label).collect()
    }

    /// The next layer, sorted, doing no more than `within`.
    fn grow(
        &self,
        layer: &[Label],
        within: Work,
        effort: &mut Effort,
    ) -> Result<Vec<Label>, NoPlan> {
        let mut next = Vec::new();
        for alike in layer.chunk_by(|a, b| (a.work, a.load) == (b.work, b.load)) {
            self.extend(alike, within, &mut next);
            afford::<Label>(next.len())?;
        }
        effort.spend(60 * layer.len())?;
        next.sort_unstable_by_key(Label::key);
        next.dedup_by(|later, kept| {
            let same = later.key() == kept.key();
            if same && later.metres < kept.metres {
                *kept = *later;
            }
            same
        });
        next.shrink_to_fit();
        Ok(next)
    }

    /// Takes each possible step from labels that differ only in where they stand.
    fn extend(&self, alike: &[Label], within: Work, next: &mut Vec<Label>) {
        let (job, vehicle, Label { work, load, .. }) = (self.job, self.vehicle(), alike[0]);
        let (done, left) = (job.totals(work), job.whole - work);
        let stations = job.stations(left);
        let (pace, price) = (vehicle.seconds_per_metre(), vehicle.cost_per_metre());
        for (index, task) in job.tasks.iter().enumerate() {
            let load = load.wrapping_add_signed(task.bikes);
            if (within - work) & task.field == 0
                || load > vehicle.bikes
                || done.swaps + task.swaps > vehicle.batteries
            {
                continue;
            }
            let (from, metres) = self.nearest(alike, task.node);
            let seconds = (metres + job.shortest.metres(task.node, 0)) * pace
                + done.handling
                + job.problem.handling_seconds(task.bikes, task.swaps);
            let Some(budget) = self.wanted.budget(seconds) else { continue };
            let onward =
                self.completion.onward(task.stations_after(stations, left, job), task.node);
            if vehicle.fixed_cost + metres * price + onward <= budget {
                let (work, node) = (work + task.step, task.node as u8);
                next.push(Label { work, metres, load, node, from: from.node, task: index as u8 });
            }
        }
    }

    /// The label from which `node` is reached soonest, and the distance driven by then.
    #[inline]
    fn nearest(&self, labels: &[Label], node: usize) -> (Label, f64) {
        let reach = |label: &Label| label.metres + self.job.leg(label.node.into(), node);
        let (mut best, mut least) = (&labels[0], reach(&labels[0]));
        for label in &labels[1..] {
            let metres = reach(label);
            if metres < least {
                (best, least) = (label, metres);
            }
        }
        (*best, least)
    }

    /// Drives home, unless the other vehicles cannot make a wanted plan of what is left.
    fn close(&self, alike: &[Label]) -> Option<Share> {
        let (job, vehicle, work) = (self.job, self.vehicle(), alike[0].work);
        let (metres, left) = (self.nearest(alike, 0).1, job.totals(job.whole - work));
        let seconds = metres * vehicle.seconds_per_metre() + job.totals(work).handling;
        let cost = vehicle.fixed_cost
            + metres * vehicle.cost_per_metre()
            + self.completion.handed_over(left.stations, left.swaps);
        (job.has_room(self.completion.others, left.net_bikes, left.swaps)
            && cost <= self.wanted.budget(seconds)?)
        .then_some(Share { work, metres })
    }
}

impl Label {
    fn key(&self) -> (Work, u32, u8) {
        (self.work, self.load, self.node)
    }
}
