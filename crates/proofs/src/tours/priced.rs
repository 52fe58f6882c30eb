//! What a search for tours found at some prices.

use rustc_hash::FxHashSet;

use super::labelling::Labels;
use super::subproblem::{ReducedCosts, Subproblem};
use super::tour::Tour;

const NEW_TOURS: usize = 8;

/// The outcome of a full search at some prices.
pub struct Priced {
    pub prices: Vec<f64>,
    pub bound: f64,
    /// For each class, the least reduced cost of a tour.
    pub least: Vec<f64>,
    /// For each class.
    pub searches: Vec<(ReducedCosts, Labels)>,
}

impl Priced {
    pub fn labels(&self) -> usize {
        self.searches.iter().map(|it| it.1.count()).sum()
    }

    /// For each class, the cheapest few that differ in their start or their length.
    pub fn cheapest_tours(&self, of: &Subproblem) -> Vec<Tour> {
        let mut tours: Vec<Tour> = Vec::new();
        for (class, (_, labels)) in self.searches.iter().enumerate() {
            tours.extend(labels.cycles.iter().map(|it| Tour { class, ..it.clone() }));
            let mut firsts = FxHashSet::default();
            let all = labels
                .ends
                .iter()
                .take(100)
                .map(|end| labels.tour(of.classes[class].kind, class, end));
            tours.extend(
                all.filter(|it| firsts.insert((it.calls[0], it.calls.len()))).take(NEW_TOURS),
            );
        }
        tours
    }
}
