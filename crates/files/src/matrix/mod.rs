//! Reads road distances, and fits them to a scenario's places.

mod align;
mod cells;
pub(crate) mod grid;
pub(crate) mod reply;

use std::sync::Arc;

use denge_core::{Position, Scenario};
use denge_text::{Message, msg};

use crate::{Choice, Options, Refusal, Report, Unit};

/// A square matrix as its file has it: row = from, and NaN where a cell is empty.
pub(crate) struct Matrix {
    rows: Vec<Vec<f64>>,
    /// What each row, and the column of the same index, is called.
    labels: Option<Vec<String>>,
    /// Where the router put each row's place; empty if it does not say.
    locations: Vec<Option<Position>>,
    /// The unit, if the file states it.
    unit: Option<Unit>,
}

/// How the file of stations was laid out, which a matrix without labels follows.
pub(crate) struct Layout {
    /// The id of every row, in order, skipped ones and the depot included.
    pub listed: Vec<String>,
    /// The row or station that is the depot.
    pub depot_id: Option<String>,
    /// Whether the depot's position is stated rather than made up.
    pub depot_is_placed: bool,
}

impl Matrix {
    fn new(rows: Vec<Vec<f64>>) -> Result<Self, Message> {
        match rows.iter().position(|row| row.len() != rows.len()) {
            Some(at) => Err(not_square(rows.len(), at + 1, rows[at].len())),
            None => Ok(Self { rows, labels: None, locations: Vec::new(), unit: None }),
        }
    }
}

fn not_square(rows: usize, row: usize, found: usize) -> Message {
    msg!("matrix-not-square", rows = rows, row = row, found = found)
}

/// Gives a scenario that was read from its own file these distances.
pub(crate) fn attach_to_scenario(
    matrix: Matrix,
    scenario: &mut Scenario,
    options: &Options,
    report: &mut Report,
) -> Result<(), Refusal> {
    let listed = scenario.stations.iter().map(|station| station.id.clone()).collect();
    let layout =
        Layout { listed, depot_id: None, depot_is_placed: scenario.depots[0].position.is_some() };
    if let Some(factor) = options.detour_factor {
        scenario.detour_factor = factor;
    }
    attach(matrix, &layout, scenario, options, report)
}

pub(crate) fn attach(
    matrix: Matrix,
    layout: &Layout,
    scenario: &mut Scenario,
    options: &Options,
    report: &mut Report,
) -> Result<(), Refusal> {
    let mut order = align::rows_of_places(&matrix, layout, scenario, report)?;
    if order.iter().filter(|row| row.is_none()).count() > order.len() / 2 + 1 {
        return Err(Refusal::ask(Choice::Radius, msg!("matrix-few-matches")));
    }
    if !layout.depot_is_placed {
        place_depot(&matrix, &mut order, scenario, report);
    }
    let distances = cells::metres(&matrix, &order, scenario, options, report)?;
    scenario.distances = Some(Arc::new(distances));
    scenario.detour_factor = 1.0;
    Ok(())
}

/// Puts a depot that has no stated position where the matrix can speak for it.
fn place_depot(
    matrix: &Matrix,
    order: &mut [Option<usize>],
    scenario: &mut Scenario,
    report: &mut Report,
) {
    let located = order[0].and_then(|row| *matrix.locations.get(row)?);
    if located.is_some() && scenario.depots[0].position.is_some_and(Position::is_degrees) {
        scenario.depots[0].position = located;
        return;
    }
    let remoteness = |row: usize| match order[0] {
        Some(depot) => matrix.rows[depot][row].abs(),
        None => matrix.rows[row].iter().map(|cell| cell.abs()).sum(),
    };
    let stations = scenario.stations.iter().zip(&order[1..]);
    let stations =
        stations.filter_map(|(station, row)| Some((station, (*row)?, remoteness((*row)?))));
    let Some((station, row, _)) = stations.min_by(|a, b| a.2.total_cmp(&b.2)) else { return };
    if order[0].is_none() {
        report.warn(Choice::Depot, msg!("matrix-depot-at-station", station = station.label()));
        order[0] = Some(row);
    } else if station.position.is_some() {
        report.note(Choice::Depot, msg!("matrix-depot-drawn", station = station.label()));
    }
    scenario.depots[0].position = station.position;
}
