//! Picks a share for each vehicle, depth first.
//!
//! No worth rises as more is done, so shares are together worth at most the sum of their worths.

use super::goal::{Incumbents, Totals};
use super::labelling::{LabelStore, Share};
use super::tally::{Counts, Tally};
use crate::exact::effort::Effort;
use crate::{NoPlan, Plan};

/// Offers the incumbents every plan that they may admit.
pub(super) fn join(
    tally: &Tally,
    stores: &[LabelStore],
    incumbents: &mut Incumbents,
    effort: &mut Effort,
) -> Result<(), NoPlan> {
    let all = tally.full_worth();
    Join { tally, stores, incumbents, effort, all, chosen: Vec::new() }.extend(
        Partial::default(),
        0,
        0,
    )
}

struct Join<'a, 'clock> {
    tally: &'a Tally<'a>,
    stores: &'a [LabelStore],
    incumbents: &'a mut Incumbents,
    effort: &'a mut Effort<'clock>,
    all: f64,
    chosen: Vec<(usize, &'a Share)>,
}

#[derive(Clone, Copy, Default)]
struct Partial {
    counts: Counts,
    visited: u32,
    totals: Totals,
}

impl Join<'_, '_> {
    /// Adds shares from `first_share` of `first_store` on, so that each set is tried once.
    fn extend(
        &mut self,
        so_far: Partial,
        first_store: usize,
        first_share: usize,
    ) -> Result<(), NoPlan> {
        self.offer(so_far);
        let (problem, stores) = (self.tally.problem, self.stores);
        let count = |store: &LabelStore| problem.fleet()[store.vehicle].count as usize;
        let most = |it: &LabelStore| {
            count(it) as f64 * it.shares.first().map_or(0.0, |it| it.totals.worth)
        };
        for (index, store) in stores.iter().enumerate().skip(first_store) {
            let free = count(store) - self.chosen.iter().filter(|it| it.0 == index).count();
            let later: f64 = stores[index + 1..].iter().map(most).sum();
            let skipped = if index == first_store { first_share } else { 0 };
            for (at, share) in
                store.shares.iter().enumerate().skip(skipped).take_while(|_| free > 0)
            {
                self.effort.spend(3)?;
                let Totals { worth, cost, seconds } = so_far.totals;
                let most = self.all.min(worth + free as f64 * share.totals.worth + later);
                if at % 16 == 0 && !self.incumbents.admits(Totals { worth: most, cost, seconds }) {
                    break;
                }
                let Some(counts) = self.tally.plus(so_far.counts, share.counts) else { continue };
                let (cost, seconds) = (cost + share.totals.cost, seconds.max(share.totals.seconds));
                let visited = so_far.visited | share.visited;
                let is_clash = !problem.rules().split_visits && so_far.visited & share.visited != 0;
                let adds = counts != so_far.counts || visited != so_far.visited;
                self.effort.spend(10)?;
                if adds
                    && !is_clash
                    && self.incumbents.admits(Totals { worth: most, cost, seconds })
                {
                    self.effort.spend(50)?;
                    let totals = Totals { worth: self.tally.worth(counts), cost, seconds };
                    self.chosen.push((index, share));
                    self.extend(Partial { counts, visited, totals }, index, at)?;
                    self.chosen.pop();
                }
            }
        }
        Ok(())
    }

    fn offer(&mut self, Partial { visited, totals, .. }: Partial) {
        let Self { tally, stores, .. } = *self;
        let stations = tally.places.len() - tally.depots.len();
        let misses_one =
            tally.problem.rules().visit_every_station && (visited.count_ones() as usize) < stations;
        if !misses_one && self.incumbents.admits(totals) {
            let routes: Vec<_> =
                self.chosen.iter().map(|it| stores[it.0].route(tally, it.1)).collect();
            self.incumbents.insert(Plan::from_routes(tally.problem, &routes));
        }
    }
}
