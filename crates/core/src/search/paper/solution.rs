//! The tours being annealed: a draft to edit, and the last accepted form to fall back on.

use super::cost_evaluator::{CostEvaluator, Violations};
use super::index::Index;
use super::network::Network;
use super::tour::Tour;

pub struct Solution {
    pub network: Network,
    /// Equal to `kept` between moves. Empty tours are vehicles to spare.
    draft: Vec<Tour>,
    kept: Vec<Tour>,
    edited: Vec<usize>,
    index: Index,
}

impl Solution {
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

    /// How much dearer the draft is than the accepted tours: in all, and for its load violation.
    pub fn price_change(&self, evaluator: &CostEvaluator) -> (f64, f64) {
        self.edited.iter().fold((0.0, 0.0), |(change, load_violation), &tour| {
            let (draft, kept) = (&self.draft[tour], &self.kept[tour]);
            (
                change + evaluator.of(draft.vehicle, &draft.totals)
                    - evaluator.of(kept.vehicle, &kept.totals),
                load_violation
                    + f64::from(draft.totals.load_violation) * evaluator.penalties.load_violation,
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
    pub fn evaluation(&self, evaluator: &CostEvaluator) -> Evaluation {
        let mut evaluation = Evaluation::default();
        for tour in self.draft.iter().filter(|tour| tour.totals.is_used) {
            let seconds = evaluator.seconds(tour.vehicle, &tour.totals);
            let violations = evaluator.violations(tour.vehicle, &tour.totals);
            if seconds > evaluation.makespan {
                evaluation.makespan = seconds;
            }
            evaluation.cost += evaluator.cost(tour.vehicle, &tour.totals);
            evaluation.violations.load_violation += violations.load_violation;
            evaluation.violations.batteries += violations.batteries;
            evaluation.violations.overtime += violations.overtime;
        }
        evaluation
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Evaluation {
    pub makespan: f64,
    pub cost: f64,
    pub violations: Violations,
}
