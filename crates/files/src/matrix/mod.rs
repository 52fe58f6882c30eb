//! Reads road distances and times, and fits them to a scenario's places.

mod align;
mod cells;
pub(crate) mod grid;
pub(crate) mod long;
pub(crate) mod reply;
mod times;
mod units;

use std::sync::Arc;

use denge_core::{Position, Scenario};
use denge_text::{Message, msg};

use crate::{Choice, Options, Refusal, Report};
use units::Measure;

/// A square matrix as its file has it: row = from, and NaN where a cell is empty.
pub(crate) struct Matrix {
    rows: Vec<Vec<f64>>,
    /// What each row, and the column of the same index, is called.
    labels: Option<Vec<String>>,
    /// Where the router put each row's place; empty if it does not say.
    locations: Vec<Option<Position>>,
    measure: Measure,
    /// Whether a router sent these times along with its distances.
    is_extra: bool,
}

/// The matrices of an import.
#[derive(Default)]
pub(crate) struct Roads {
    distances: Option<Matrix>,
    times: Option<Matrix>,
}

impl Roads {
    /// Returns whether it holds times.
    pub fn add(&mut self, matrix: Matrix) -> bool {
        let is_time = matrix.measure.is_time;
        *if is_time { &mut self.times } else { &mut self.distances } = Some(matrix);
        is_time
    }

    pub fn is_empty(&self) -> bool {
        self.distances.is_none() && self.times.is_none()
    }

    /// Gives the chosen unit to the matrix of its kind, or else to the only one.
    pub fn chosen(mut self, options: &Options) -> Self {
        let Some(unit) = options.matrix_unit else { return self };
        let (own, other) = match unit.is_time() {
            true => (&mut self.times, &mut self.distances),
            false => (&mut self.distances, &mut self.times),
        };
        *own = own.take().or_else(|| other.take());
        own.iter_mut().for_each(|matrix| matrix.measure = Measure::of(unit));
        self
    }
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
            None => Ok(Self {
                rows,
                labels: None,
                locations: Vec::new(),
                measure: Measure::default(),
                is_extra: false,
            }),
        }
    }
}

fn not_square(rows: usize, row: usize, found: usize) -> Message {
    msg!("matrix-not-square", rows = rows, row = row, found = found)
}

/// Gives a scenario that was read from its own file these distances.
pub(crate) fn attach_to_scenario(
    roads: Roads,
    scenario: &mut Scenario,
    options: &Options,
    report: &mut Report,
) -> Result<(), Refusal> {
    if scenario.depots.len() > 1 {
        return Err(msg!("matrix-several-depots").into());
    }
    let listed = scenario.stations.iter().map(|station| station.id.clone()).collect();
    let layout =
        Layout { listed, depot_id: None, depot_is_placed: scenario.depots[0].position.is_some() };
    if let Some(factor) = options.detour_factor {
        scenario.detour_factor = factor;
    }
    let is_night = options.purpose.is_night(false) || scenario.rules.partial_service;
    attach(roads, &layout, scenario, is_night, options, report)
}

pub(crate) fn attach(
    roads: Roads,
    layout: &Layout,
    scenario: &mut Scenario,
    is_night: bool,
    options: &Options,
    report: &mut Report,
) -> Result<(), Refusal> {
    let mut known = None;
    if let Some(matrix) = &roads.distances {
        let order = order(matrix, layout, scenario, report)?;
        scenario.distances =
            Some(Arc::new(cells::metres(matrix, &order, scenario, options, report)?));
        scenario.detour_factor = 1.0;
        known = Some(order);
    }
    let Some(matrix) = &roads.times else { return Ok(()) };
    let order = match known {
        _ if matrix.is_extra && !is_night => {
            report.note(Choice::Purpose, msg!("matrix-times-left-out"));
            return Ok(());
        }
        Some(order) if matrix.is_extra => order,
        Some(distance_rows) => {
            let mut order =
                align::rows_of_places(matrix, layout, scenario, &mut Report::default())?;
            // The depot may have been put at a station.
            let host = (1..order.len()).find(|&at| distance_rows[at] == distance_rows[0]);
            order[0] = host.map_or(order[0], |at| order[at]);
            order
        }
        None => order(matrix, layout, scenario, report)?,
    };
    scenario.durations = Some(Arc::new(times::seconds(matrix, &order, scenario, report)?));
    Ok(())
}

/// The matrix's row for each place.
fn order(
    matrix: &Matrix,
    layout: &Layout,
    scenario: &mut Scenario,
    report: &mut Report,
) -> Result<Vec<Option<usize>>, Refusal> {
    let mut order = align::rows_of_places(matrix, layout, scenario, report)?;
    if order.iter().filter(|row| row.is_none()).count() > order.len() / 2 + 1 {
        return Err(Refusal::ask(Choice::Radius, msg!("matrix-few-matches")));
    }
    if !layout.depot_is_placed {
        place_depot(matrix, &mut order, scenario, report);
    }
    Ok(order)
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
