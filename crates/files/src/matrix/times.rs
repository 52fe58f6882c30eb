//! Turns a matrix's cells into seconds.

use denge_core::{Position, Scenario};
use denge_text::msg;

use super::Matrix;
use crate::geometry::median;
use crate::{Choice, Refusal, Report, Unit};

/// Routers write "no road" as a huge number; no leg of a night takes this long.
const NO_ROAD_SECONDS: f64 = 9e5;
/// From a walk to a motorway, in metres a second.
const SPEEDS: std::ops::Range<f64> = 0.7..40.0;
/// Places farther apart than this take some time to reach.
const SAME_PLACE_METRES: f64 = 250.0;
const SAMPLE_PLACES: usize = 100;

/// The scenario's durations. `order` has the matrix's row for each place.
/// The scenario's distances, or its straight lines, tell the unit and stand in for gaps.
pub(super) fn seconds(
    matrix: &Matrix,
    order: &[Option<usize>],
    scenario: &Scenario,
    report: &mut Report,
) -> Result<Vec<Vec<f64>>, Refusal> {
    let positions: Vec<Option<Position>> = scenario.positions().collect();
    if scenario.distances.is_none() && positions.contains(&None) {
        return Err(msg!("matrix-only-times").into());
    }
    let metres =
        |from: usize, to: usize| match (&scenario.distances, positions[from].zip(positions[to])) {
            (Some(rows), _) => rows[from][to],
            (None, ends) => ends.map_or(0.0, |(a, b)| a.metres_to(b)) * scenario.detour_factor,
        };
    let raw = |from: usize, to: usize| {
        let cell =
            order[from].zip(order[to]).map(|(a, b)| if a == b { 0.0 } else { matrix.rows[a][b] });
        let is_real = |it: &f64| *it > 0.0 || *it == 0.0 && metres(from, to) <= SAME_PLACE_METRES;
        cell.filter(|it| *it < NO_ROAD_SECONDS).filter(is_real)
    };
    let places = order.len();
    let pairs =
        (0..places.min(SAMPLE_PLACES)).flat_map(|from| (0..places).map(move |to| (from, to)));
    let speeds = pairs
        .filter_map(|(from, to)| Some(metres(from, to) / raw(from, to).filter(|it| *it > 0.0)?));
    let speed = median(speeds)
        .filter(|it| *it > 0.0 && it.is_finite())
        .ok_or_else(|| msg!("matrix-no-times"))?;
    let fits = |unit: &Unit| SPEEDS.contains(&(speed / unit.size()));
    let likely = [Unit::Seconds, Unit::Minutes].into_iter().find(fits);
    let ask = || Refusal::ask(Choice::MatrixUnit, msg!("matrix-which-time-unit"));
    let unit = matrix.measure.unit.or(likely).ok_or_else(ask)?;
    let message =
        msg!("matrix-times", unit = unit.label(), speed = (speed / unit.size() * 3.6).round());
    match fits(&unit) {
        true => report.note(Choice::MatrixUnit, message),
        false => report.warn(Choice::MatrixUnit, message),
    }
    let mut gaps = 0;
    let mut cell = |from: usize, to: usize| {
        let estimate = || {
            gaps += usize::from(from != to);
            if from == to { 0.0 } else { metres(from, to) / speed }
        };
        raw(from, to).unwrap_or_else(estimate) * unit.size()
    };
    let rows = (0..places).map(|from| (0..places).map(|to| cell(from, to)).collect()).collect();
    if gaps > 0 {
        report.warn(None, msg!("matrix-times-filled", count = gaps));
    }
    Ok(rows)
}
