//! Turns a matrix's cells into metres, and finds those that hold no usable distance.

use denge_core::{Position, Scenario};
use denge_text::{Message, msg};

use super::Matrix;
use crate::geometry::median;
use crate::{Choice, Options, Refusal, Report, RowName, Unit};

/// Routers write "no road" as a huge number: 9999999, 1e9, 2147483647.
const NO_ROAD_METRES: f64 = 9e6;
/// Places farther apart than this cannot be 0 m apart by road.
const SAME_PLACE_METRES: f64 = 250.0;
/// The unit is judged by the rows of this many places.
const SAMPLE_PLACES: usize = 100;

struct Cells<'a> {
    matrix: &'a Matrix,
    order: &'a [Option<usize>],
    positions: Vec<Option<Position>>,
}

/// The scenario's distances. `order` has the matrix's row for each place.
pub(super) fn metres(
    matrix: &Matrix,
    order: &[Option<usize>],
    scenario: &Scenario,
    options: &Options,
    report: &mut Report,
) -> Result<Vec<Vec<f64>>, Refusal> {
    let cells = Cells { matrix, order, positions: scenario.positions().collect() };
    let unit = cells.unit(report)?;
    let mut rows: Vec<Vec<f64>> = (0..order.len()).map(|from| cells.row(from, unit)).collect();
    let gaps =
        |from: usize| rows[from].iter().enumerate().filter(|it| it.1.is_nan()).map(|it| it.0);
    let count: usize = (0..order.len()).map(|from| gaps(from).count()).sum();
    let Some((from, to)) = (0..order.len()).find_map(|from| Some((from, gaps(from).next()?)))
    else {
        return Ok(rows);
    };
    let first = name_gaps(&rows, scenario, report).unwrap_or_else(|| {
        msg!("matrix-gap-pair", from = place(scenario, from), to = place(scenario, to))
    });
    if cells.positions.contains(&None) {
        return Err(msg!("matrix-gaps-unfillable", count = count, first = first).into());
    } else if !options.fill_gaps {
        return Err(Refusal::ask(
            Choice::FillGaps,
            msg!("matrix-gaps", count = count, first = first),
        ));
    }
    let factor = scenario.detour_factor;
    report.warn(Choice::FillGaps, msg!("matrix-gaps-filled", count = count, factor = factor));
    report.choices.insert(Choice::DetourFactor);
    for (from, row) in rows.iter_mut().enumerate() {
        for (to, cell) in row.iter_mut().enumerate().filter(|(_, cell)| cell.is_nan()) {
            *cell = cells.straight(from, to).unwrap_or(0.0) * factor;
        }
    }
    Ok(rows)
}

impl Cells<'_> {
    fn raw(&self, from: usize, to: usize) -> f64 {
        match self.order[from].zip(self.order[to]) {
            Some((from, to)) if from != to => self.matrix.rows[from][to],
            None if from != to => f64::NAN,
            _ => 0.0,
        }
    }

    fn straight(&self, from: usize, to: usize) -> Option<f64> {
        Some(self.positions[from]?.metres_to(self.positions[to]?))
    }

    /// The unit that is chosen or stated; or metres, if the cells leave no doubt.
    fn unit(&self, report: &mut Report) -> Result<Unit, Refusal> {
        let places = self.order.len();
        let pairs =
            (0..places.min(SAMPLE_PLACES)).flat_map(|from| (0..places).map(move |to| (from, to)));
        let usable = pairs.filter(|&(from, to)| {
            (f64::MIN_POSITIVE..NO_ROAD_METRES).contains(&self.raw(from, to))
        });
        let typical = median(usable.clone().map(|(from, to)| self.raw(from, to)));
        let ratio =
            |(from, to)| Some(self.raw(from, to) / self.straight(from, to).filter(|it| *it > 0.0)?);
        let ratio = median(usable.filter_map(ratio));
        let fits = |unit: Unit| ratio.map(|ratio| (0.7..10.0).contains(&(ratio * unit.size())));
        let unit = match (self.matrix.measure.unit, typical) {
            (Some(unit), _) => unit,
            (None, Some(typical)) if !fits(Unit::Metres).unwrap_or(typical >= 100.0) => {
                return Err(Refusal::ask(
                    Choice::MatrixUnit,
                    msg!("matrix-which-unit", typical = typical),
                ));
            }
            (None, _) => Unit::Metres,
        };
        report.note(Choice::MatrixUnit, msg!("matrix-unit", unit = unit.label()));
        if let Some(ratio) = ratio.filter(|_| fits(unit) == Some(false)) {
            report.warn(Choice::MatrixUnit, msg!("matrix-odd-scale", times = ratio * unit.size()));
        }
        Ok(unit)
    }

    /// Metres from one place to all, with NaN for each gap.
    fn row(&self, from: usize, unit: Unit) -> Vec<f64> {
        let places = self.order.len();
        let is_all_zero = places > 2 && (0..places).all(|to| self.raw(from, to) == 0.0);
        let cell = |to: usize| {
            let metres = self.raw(from, to) * unit.size();
            let is_false_zero = metres == 0.0
                && self.order[from] != self.order[to]
                && self.straight(from, to).map_or(is_all_zero, |it| it > SAME_PLACE_METRES);
            if (0.0..NO_ROAD_METRES).contains(&metres) && !is_false_zero {
                metres
            } else {
                f64::NAN
            }
        };
        (0..places).map(cell).collect()
    }
}

/// Remarks on each place with gaps, and words the first that is cut off altogether.
fn name_gaps(rows: &[Vec<f64>], scenario: &Scenario, report: &mut Report) -> Option<Message> {
    let others = |at: usize| (0..rows.len()).filter(move |other| *other != at);
    let is_cut_off = |at: usize| {
        others(at).all(|to| rows[at][to].is_nan()) || others(at).all(|from| rows[from][at].is_nan())
    };
    let cut_off: Vec<bool> = (0..rows.len()).map(is_cut_off).collect();
    for from in 0..rows.len() {
        let row = match from.checked_sub(1).map(|at| &scenario.stations[at]) {
            Some(station) => {
                RowName { id: station.id.clone(), name: station.name.clone(), number: None }
            }
            None => RowName { id: "depot".into(), ..RowName::default() },
        };
        let mut gaps = others(from).filter(|&to| rows[from][to].is_nan() && !cut_off[to]);
        if cut_off[from] {
            report.doubt(&row, msg!("row-cut-off"));
        } else if let Some(to) = gaps.next() {
            report.doubt(&row, msg!("row-gaps", to = place(scenario, to), more = gaps.count()));
        }
    }
    cut_off
        .iter()
        .position(|it| *it)
        .map(|at| msg!("matrix-gap-place", place = place(scenario, at)))
}

fn place(scenario: &Scenario, place: usize) -> Message {
    match place.checked_sub(1) {
        Some(at) => msg!("at-station", id = &scenario.stations[at].id),
        None => msg!("at-depot"),
    }
}
