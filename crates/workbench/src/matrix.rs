//! Keeps a scenario's matrices of distances and travel times in step with its places.

use std::sync::Arc;

use denge_core::{Matrix, Position, Scenario};

/// Places sampled along each side of a matrix to compare it with straight lines.
const SAMPLE: usize = 40;

/// Makes a change that moves the place, or inserts it. A matrix knows no roads to the new spot,
/// so the place's row and column become straight lines times that matrix's [`typical_ratio`].
pub fn estimating(scenario: &mut Scenario, place: usize, change: impl FnOnce(&mut Scenario)) {
    let before: Vec<_> = scenario.positions().collect();
    change(scenario);
    let after: Vec<_> = scenario.positions().collect();
    for matrix in scenario.matrices_mut() {
        let ratio = typical_ratio(matrix, &before);
        let rows = Arc::make_mut(matrix);
        if after.len() > before.len() {
            rows.iter_mut().for_each(|row| row.insert(place, 0.0));
            rows.insert(place, vec![0.0; after.len()]);
        }
        for (other, there) in after.iter().enumerate() {
            if let (Some(here), Some(there)) = (after[place], *there) {
                rows[place][other] = here.metres_to(there) * ratio;
                rows[other][place] = rows[place][other];
            }
        }
    }
}

pub fn remove_place(scenario: &mut Scenario, place: usize) {
    for rows in scenario.matrices_mut().map(Arc::make_mut) {
        rows.remove(place);
        for row in rows {
            row.remove(place);
        }
    }
}

/// Every matrix that a scenario has, its distances first.
pub fn all(scenario: &Scenario) -> impl Iterator<Item = &Matrix> {
    let profiles =
        scenario.profiles.values().flat_map(|it| [&it.distances].into_iter().chain(&it.durations));
    scenario.distances.iter().chain(&scenario.durations).chain(profiles)
}

/// The median ratio of a matrix's values to the straight lines in metres.
pub fn typical_ratio(rows: &Matrix, positions: &[Option<Position>]) -> f64 {
    let placed = positions.iter().enumerate().filter_map(|(place, it)| Some((place, (*it)?)));
    let sample: Vec<_> = placed.step_by(rows.len().div_ceil(SAMPLE)).collect();
    let pairs = sample
        .iter()
        .flat_map(|from| sample.iter().map(move |to| (rows[from.0][to.0], from.1.metres_to(to.1))));
    let mut ratios: Vec<f64> =
        pairs.filter(|&(_, line)| line > 0.0).map(|(road, line)| road / line).collect();
    ratios.sort_unstable_by(f64::total_cmp);
    ratios.get(ratios.len() / 2).copied().unwrap_or(1.0)
}
