//! Finds positions on a plane for a scenario that has only distances.
//!
//! Landmark multidimensional scaling (de Silva and Tenenbaum, 2004) gives a first picture, and
//! stress majorisation then pulls each place towards its true distances from the landmarks.

use crate::Problem;

/// Up to this many places, all are landmarks and the method is classical scaling.
const MAX_LANDMARKS: usize = 100;
const POWER_ROUNDS: usize = 200;
const STRESS_ROUNDS: usize = 30;

type Point = [f64; 2];

/// Metres east and north of the first depot for each place, such that straight lines come close to
/// the problem's distances. The longer side of the picture runs from west to east.
pub fn from_distances(problem: &Problem) -> Vec<[f64; 2]> {
    let (landmarks, rows) = landmarks(problem);
    let mut points = scale(&landmarks, &rows);
    for _ in 0..STRESS_ROUNDS {
        relax(&mut points, &landmarks, &rows);
    }
    let origin = points[0];
    points.iter().map(|point| [point[0] - origin[0], point[1] - origin[1]]).collect()
}

/// Places that lie far apart, each with its distances to all places.
fn landmarks(problem: &Problem) -> (Vec<usize>, Vec<Vec<f64>>) {
    let places = problem.places();
    let (mut landmarks, mut rows) = (Vec::new(), Vec::new());
    let mut nearest = vec![f64::INFINITY; places];
    let mut next = 0;
    for _ in 0..places.min(MAX_LANDMARKS) {
        let row: Vec<f64> = (0..places).map(|place| between(problem, next, place)).collect();
        nearest.iter_mut().zip(&row).for_each(|(least, &metres)| *least = least.min(metres));
        nearest[next] = -1.0;
        landmarks.push(next);
        rows.push(row);
        next = (0..places).max_by(|&a, &b| nearest[a].total_cmp(&nearest[b])).unwrap_or(0);
    }
    (landmarks, rows)
}

/// The mean of both ways, unless one is so long that it must stand for "no road".
fn between(problem: &Problem, a: usize, b: usize) -> f64 {
    let (there, back) = (problem.distance(a, b), problem.distance(b, a));
    there.midpoint(back).min(2.0 * there.min(back))
}

/// Projects each place on the two main axes of the landmarks.
fn scale(landmarks: &[usize], rows: &[Vec<f64>]) -> Vec<Point> {
    let count = landmarks.len() as f64;
    let squares = |row: &Vec<f64>| landmarks.iter().map(|&to| row[to] * row[to]).collect();
    let mut gram: Vec<Vec<f64>> = rows.iter().map(squares).collect();
    let means: Vec<f64> = gram.iter().map(|row| row.iter().sum::<f64>() / count).collect();
    let mean = means.iter().sum::<f64>() / count;
    for (row, row_mean) in gram.iter_mut().zip(&means) {
        for (cell, column_mean) in row.iter_mut().zip(&means) {
            *cell = (row_mean + column_mean - mean - *cell) / 2.0;
        }
    }
    let (first_value, first) = main_axis(&gram, &[], 0.0);
    let (second_value, second) = main_axis(&gram, &first, 0.0);
    let project = |place: usize, value: f64, axis: &[f64]| {
        let offsets = rows.iter().zip(&means).map(|(row, mean)| mean - row[place] * row[place]);
        let sum: f64 = offsets.zip(axis).map(|(offset, weight)| offset * weight).sum();
        if value > first_value * 1e-9 { sum / (2.0 * value.sqrt()) } else { 0.0 }
    };
    (0..rows[0].len())
        .map(|place| [project(place, first_value, &first), project(place, second_value, &second)])
        .collect()
}

/// The largest eigenvalue and its vector, at right angles to `taken`, by power iteration.
fn main_axis(matrix: &[Vec<f64>], taken: &[f64], shift: f64) -> (f64, Vec<f64>) {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut random = fastrand::Rng::with_seed(taken.len() as u64);
    let mut axis: Vec<f64> = matrix.iter().map(|_| random.f64() - 0.5).collect();
    for _ in 0..POWER_ROUNDS {
        axis = matrix.iter().zip(&axis).map(|(row, own)| dot(row, &axis) + shift * own).collect();
        let overlap = dot(&axis, taken);
        axis.iter_mut().zip(taken).for_each(|(part, other)| *part -= overlap * other);
        let length = dot(&axis, &axis).sqrt().max(f64::MIN_POSITIVE);
        axis.iter_mut().for_each(|part| *part /= length);
    }
    let value: f64 = matrix.iter().zip(&axis).map(|(row, own)| own * dot(row, &axis)).sum();
    // Roads that no plane holds give negative eigenvalues, which a shift moves out of the way.
    if value < 0.0 && shift == 0.0 { main_axis(matrix, taken, -value) } else { (value, axis) }
}

/// Moves each place to the mean of where the landmarks want it. Near ones have more say.
fn relax(points: &mut [Point], landmarks: &[usize], rows: &[Vec<f64>]) {
    for place in 0..points.len() {
        let (mut sum, mut weights) = ([0.0; 2], 0.0);
        for (&landmark, row) in landmarks.iter().zip(rows).filter(|(it, _)| **it != place) {
            let anchor = points[landmark];
            let away = [points[place][0] - anchor[0], points[place][1] - anchor[1]];
            let stretch = row[place] / (away[0] * away[0] + away[1] * away[1]).sqrt().max(1e-9);
            let weight = 1.0 / row[place].max(1.0);
            sum = [0, 1].map(|axis| sum[axis] + weight * (anchor[axis] + away[axis] * stretch));
            weights += weight;
        }
        if weights > 0.0 {
            points[place] = sum.map(|part| part / weights);
        }
    }
}
