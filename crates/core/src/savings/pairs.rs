//! Step 1: the savings list. The unit nodes of a station share their savings, so it lists stations.

use serde::{Deserialize, Serialize};

use super::nodes::Nodes;
use crate::{Problem, SOLE_DEPOT};

/// Past this many pairs, each station is paired only with its nearest neighbours.
const MAX_PAIRS: usize = 500_000;

/// Two places served in a row. They are the same for two nodes of one station.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pair {
    /// The place served first, the paper's i.
    pub from: usize,
    /// The place served next, the paper's j.
    pub to: usize,
    /// Metres saved over two separate trips: c(i, 0) + c(0, j) − c(i, j).
    pub saving: f64,
}

/// Largest saving first; equal ones in the scenario's order.
pub(super) fn sorted(problem: &Problem) -> Vec<Pair> {
    let places: Vec<usize> = problem.places_to_visit().collect();
    let partners = places.len().min(MAX_PAIRS / places.len().max(1));
    let mut pairs = Vec::with_capacity(places.len() * partners);
    let mut row = Vec::with_capacity(places.len());
    for &from in &places {
        let pairs_with_itself = Nodes::of(problem, from).count() > 1;
        let others = places.iter().filter(|&&to| to != from || pairs_with_itself);
        row.clear();
        // The bits of numbers that are not negative sort as the numbers do, and faster.
        row.extend(others.map(|&to| (problem.distance(from, to).abs().to_bits(), to)));
        if row.len() > partners {
            row.select_nth_unstable(partners);
            row.truncate(partners);
        }
        let home = problem.distance(from, SOLE_DEPOT);
        pairs.extend(row.iter().map(|&(bits, to)| Pair {
            from,
            to,
            saving: home + problem.distance(SOLE_DEPOT, to) - f64::from_bits(bits),
        }));
    }
    pairs.sort_unstable_by(|a, b| {
        b.saving.total_cmp(&a.saving).then_with(|| (a.from, a.to).cmp(&(b.from, b.to)))
    });
    pairs
}
