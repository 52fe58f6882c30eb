//! The tours being annealed: a draft to edit, and the last accepted form to fall back on.

use super::index::Index;
use super::network::Network;
use super::prices::{Faults, Prices};
use super::tour::Tour;

pub struct Board {
    pub network: Network,
    /// Equal to `kept` between moves. Empty tours are vehicles to spare.
    draft: Vec<Tour>,
    kept: Vec<Tour>,
    edited: Vec<usize>,
    index: Index,
}

impl Board {
    pub fn new(network: Network, tours: Vec<Tour>) -> Self {
        let index = Index::new(&tours, &network);
        Self { network, draft: tours.clone(), kept: tours, edited: Vec::new(), index }
    }

    #[inline]
    pub fn tours(&self) -> &[Tour] {
        &self.draft
    }

    /// Describes the accepted tours, not the draft.
    #[inline]
    pub fn index(&self) -> &Index {
        &self.index
    }

    /// A tour to change, the accepted tours, and the network.
    #[inline]
    pub fn edit(&mut self, tour: usize) -> (&mut Tour, &[Tour], &Network) {
        if !self.edited.contains(&tour) {
            self.edited.push(tour);
        }
        (&mut self.draft[tour], &self.kept, &self.network)
    }

    /// Lets `change` see the stops of each edited tour, then brings the tour up to date.
    pub fn refresh_edited(&mut self, mut change: impl FnMut(&mut Tour)) {
        for &tour in &self.edited {
            change(&mut self.draft[tour]);
            self.draft[tour].refresh(&self.network);
        }
    }

    /// How much dearer the draft is than the accepted tours: in all, and for its misload.
    pub fn price_change(&self, prices: &Prices) -> (f64, f64) {
        self.edited.iter().fold((0.0, 0.0), |(change, misload), &tour| {
            let (draft, kept) = (&self.draft[tour], &self.kept[tour]);
            (
                change + prices.of(draft.vehicle, &draft.totals)
                    - prices.of(kept.vehicle, &kept.totals),
                misload + f64::from(draft.totals.misload) * prices.penalties.misload,
            )
        })
    }

    pub fn is_changed(&self) -> bool {
        self.edited.iter().any(|&tour| self.draft[tour].stops != self.kept[tour].stops)
    }

    pub fn accept(&mut self) {
        for tour in self.edited.drain(..) {
            self.kept[tour].copy_from(&self.draft[tour]);
            self.index.measure(tour, &self.kept[tour], &self.network);
        }
        self.index.locate(&self.kept);
    }

    pub fn undo(&mut self) {
        for tour in self.edited.drain(..) {
            self.draft[tour].copy_from(&self.kept[tour]);
        }
    }

    /// The draft's values.
    pub fn standing(&self, prices: &Prices) -> Standing {
        let mut standing = Standing::default();
        for tour in self.draft.iter().filter(|tour| tour.totals.is_used) {
            let seconds = prices.seconds(tour.vehicle, &tour.totals);
            let faults = prices.faults(tour.vehicle, &tour.totals);
            if seconds > standing.makespan {
                standing.makespan = seconds;
            }
            standing.cost += prices.cost(tour.vehicle, &tour.totals);
            standing.faults.misload += faults.misload;
            standing.faults.batteries += faults.batteries;
            standing.faults.overtime += faults.overtime;
        }
        standing
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Standing {
    pub makespan: f64,
    pub cost: f64,
    pub faults: Faults,
}
