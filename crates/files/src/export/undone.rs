//! Writes the work left undone as CSV, the most worth first: a list for the next crew.

use denge_core::Plan;
use denge_core::outcome::{Outcome, StationOutcome};

use super::night::Night;
use super::spreadsheet::{self, as_text, decimal};

const COLUMNS: [&str; 9] =
    ["id", "name", "take", "bring", "swaps", "collect", "worth", "stock", "docks"];

pub(super) fn write(night: &Night, plan: &Plan) -> String {
    let outcome = Outcome::of(night.problem, plan);
    let mut undone: Vec<_> = outcome.undone().collect();
    undone.sort_by(|(_, one), (_, other)| other.worth.total_cmp(&one.worth));
    let first = night.problem.station_places().start;
    let rows = undone.into_iter().map(|(index, left)| row(night, first + index, left));
    let columns = [&COLUMNS[..], &spreadsheet::axes(night)].concat();
    spreadsheet::write(night, &columns, &rows.collect::<Vec<_>>())
}

fn row(night: &Night, place: usize, left: &StationOutcome) -> Vec<String> {
    let if_known = |count: Option<u32>| count.map(|it| it.to_string()).unwrap_or_default();
    let mut row = vec![
        as_text(night.id(place)),
        as_text(&night.name(place)),
        left.imbalance.max(0).to_string(),
        left.imbalance.min(0).unsigned_abs().to_string(),
        left.swaps.to_string(),
        left.broken.to_string(),
        decimal(night, (left.worth * 1000.0).round() / 1000.0),
        if_known(left.stock),
        if_known(night.problem.station(place).docks),
    ];
    row.extend(spreadsheet::position(night, place));
    row
}
