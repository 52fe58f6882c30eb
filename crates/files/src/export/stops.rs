//! Writes the stops as CSV.

use denge_text::msg;

use super::call::Call;
use super::night::{Night, Tour};
use super::spreadsheet::{self, as_text, decimal};

const COLUMNS: [&str; 11] = [
    "vehicle",
    "stop",
    "id",
    "name",
    "arrival",
    "departure",
    "load",
    "unload",
    "swaps",
    "after",
    "km",
];
/// These come last, so that each other column has the same place in both versions.
const VERSION_2_COLUMNS: [&str; 5] = ["kind", "collect", "drop", "broken-after", "batteries"];

pub(super) fn write(night: &Night) -> String {
    let mut columns = [&COLUMNS[..], &spreadsheet::axes(night)].concat();
    if !night.is_version_1 {
        columns.extend(VERSION_2_COLUMNS);
    }
    let rows = night.tours.iter().flat_map(|it| it.calls.iter().map(|call| row(night, it, call)));
    spreadsheet::write(night, &columns, &rows.collect::<Vec<_>>())
}

fn row(night: &Night, tour: &Tour, call: &Call) -> Vec<String> {
    let mut row = vec![
        as_text(&tour.vehicle),
        call.number.to_string(),
        as_text(night.id(call.place)),
        as_text(&night.name(call.place)),
        night.clock(call.arrival),
        night.clock(call.departure),
        call.bikes.max(0).to_string(),
        (-call.bikes).max(0).to_string(),
        call.swaps.to_string(),
        call.load_after.to_string(),
        decimal(night, call.leg_metres.round() / 1000.0),
    ];
    row.extend(spreadsheet::position(night, call.place));
    if !night.is_version_1 {
        row.extend([
            night.say(msg!("export-kind", kind = call.kind.word())),
            call.broken_collected.to_string(),
            call.broken_dropped.to_string(),
            call.broken_after.to_string(),
            call.batteries.to_string(),
        ]);
    }
    row
}
