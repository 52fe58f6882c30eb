//! The best set of shares that does all the work, depth first within the gap.

use rustc_hash::FxHashMap;

use super::class::Class;
use super::enumeration::{Share, Shares};
use super::network::{Network, Work};
use super::tour::Tour;

/// A share of one class, with how far its reduced cost exceeds what the bound counts for it.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    work: Work,
    excess: f64,
    class: usize,
    share: &'a Share,
}

pub struct Join<'a> {
    network: &'a Network,
    classes: &'a [Class],
    pools: &'a [Shares],
    go_on: &'a dyn Fn(usize) -> bool,
    /// For each class, its cheapest share for each amount of work.
    by_work: Vec<FxHashMap<Work, &'a Share>>,
    /// The tasks' fields, those that the fewest shares work on first.
    order: Vec<Work>,
    /// For each class, the vehicles not yet used.
    free: Vec<u32>,
    chosen: Vec<(usize, &'a Share)>,
    steps: usize,
    cutoff: f64,
    /// Whether a plan comes to the sum of its shares' costs, or to the largest.
    is_sum: bool,
    pub best: Option<Vec<Tour>>,
}

impl<'a> Join<'a> {
    /// Looks for a plan that costs no more than `cutoff`.
    pub fn new(
        network: &'a Network,
        classes: &'a [Class],
        pools: &'a [Shares],
        (cutoff, is_sum): (f64, bool),
        go_on: &'a dyn Fn(usize) -> bool,
    ) -> Self {
        // Of the shares with the same work, the cheapest comes first.
        let index = |pool: &'a Shares| pool.shares.iter().rev().map(|it| (it.work, it)).collect();
        let mut order: Vec<Work> = network.tasks.iter().map(|task| task.field).collect();
        order.sort_by_cached_key(|field| {
            pools.iter().flat_map(|pool| &pool.shares).filter(|it| it.work & field != 0).count()
        });
        let by_work = pools.iter().map(index).collect();
        let free = classes.iter().map(|class| class.most).collect();
        Self {
            network,
            classes,
            pools,
            go_on,
            by_work,
            order,
            free,
            chosen: Vec::new(),
            steps: 0,
            cutoff,
            is_sum,
            best: None,
        }
    }

    /// `counted` is what the bound counts for a tour of each class. Returns whether the search is
    /// complete. It is not if `go_on`, told the steps so far, says no.
    pub fn run(&mut self, counted: &[f64], gap: f64) -> bool {
        let mut all = Vec::new();
        for (class, pool) in self.pools.iter().enumerate() {
            let excess = |share: &Share| share.reduced - counted[class];
            all.extend(pool.shares.iter().map(|share| Candidate {
                work: share.work,
                excess: excess(share),
                class,
                share,
            }));
        }
        all.sort_unstable_by(|a, b| a.excess.total_cmp(&b.excess));
        self.finish(self.network.whole, 0.0);
        self.extend(&all, self.network.whole, 0.0, gap).is_some()
    }

    /// Tries the plans of two or more further tours. Some tour works on the rarest task left.
    fn extend(
        &mut self,
        candidates: &[Candidate<'a>],
        left: Work,
        cost: f64,
        gap: f64,
    ) -> Option<()> {
        let vehicles: u32 = self.free.iter().sum();
        let Some(&task) = self.order.iter().find(|&field| left & field != 0 && vehicles > 1) else {
            return Some(());
        };
        let mut fitting = Vec::new();
        for (at, first) in candidates.iter().enumerate().filter(|it| it.1.work & task != 0) {
            let (left, cost, gap) =
                (left - first.work, self.plus(cost, first.share), gap - first.excess);
            if cost > self.cutoff {
                continue;
            }
            self.free[first.class] -= 1;
            self.chosen.push((first.class, first.share));
            self.finish(left, cost);
            self.steps += 10;
            if vehicles > 2 {
                let within = candidates.partition_point(|it| it.excess <= gap);
                // An earlier candidate on the same task has had its turn with this one.
                let fits = |&(index, it): &(usize, &Candidate)| {
                    self.network.holds(left, it.work)
                        && self.free[it.class] > 0
                        && (index >= at || it.work & task == 0)
                };
                fitting.clear();
                fitting
                    .extend(candidates[..within].iter().enumerate().filter(fits).map(|it| *it.1));
                self.steps += within;
                if within > 1_000 || self.steps.is_multiple_of(64) {
                    (self.go_on)(self.steps).then_some(())?;
                }
                self.extend(&fitting, left, cost, gap)?;
            }
            self.chosen.pop();
            self.free[first.class] += 1;
        }
        Some(())
    }

    fn plus(&self, cost: f64, share: &Share) -> f64 {
        if self.is_sum { cost + share.cost } else { cost.max(share.cost) }
    }

    /// Tries to do all that is left in one tour.
    fn finish(&mut self, left: Work, cost: f64) {
        for class in (0..self.free.len()).filter(|&class| self.free[class] > 0) {
            let Some(&last) =
                self.by_work[class].get(&left).filter(|it| self.plus(cost, it) <= self.cutoff)
            else {
                continue;
            };
            let chosen = self.chosen.iter().copied().chain([(class, last)]);
            self.best = Some(
                chosen
                    .map(|(class, share)| self.pools[class].tour(self.classes[class].kind, share))
                    .collect(),
            );
            self.cutoff = self.plus(cost, last).next_down();
        }
    }
}
