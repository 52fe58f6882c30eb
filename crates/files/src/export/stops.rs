//! Writes the stops as CSV for Excel: marked as UTF-8, with the locale's separator.

use csv::{Terminator, WriterBuilder};
use denge_core::Position;
use denge_text::msg;

use super::Night;

pub(super) fn write(night: &Night) -> String {
    let mark = night.words.language().decimal_mark();
    let decimal = |value: f64| value.to_string().replace('.', &mark.to_string());
    let on_plane = night.problem.scenario().positions().flatten().any(|it| !it.is_degrees());
    let axes = if on_plane { ["x", "y"] } else { ["lat", "lon"] };
    let headers = [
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
    let headers =
        headers.iter().chain(&axes).map(|it| night.say(msg!("export-column", column = *it)));
    let mut rows: Vec<Vec<String>> = vec![headers.collect()];
    for tour in &night.tours {
        for (number, stop) in night.round_trip(tour).into_iter().enumerate() {
            let id = if stop.place == 0 { "" } else { &night.problem.station(stop.place).id };
            let [first, second] = match night.position(stop.place) {
                Some(Position::Plane { x, y }) => [x, y].map(decimal),
                Some(Position::Degrees { lat, lon }) => [lat, lon].map(decimal),
                None => Default::default(),
            };
            rows.push(vec![
                as_text(&tour.label(night.problem)),
                number.to_string(),
                as_text(id),
                as_text(&night.name(stop.place)),
                night.clock(stop.arrival),
                night.clock(stop.departure),
                stop.bikes.max(0).to_string(),
                (-stop.bikes).max(0).to_string(),
                stop.swaps.to_string(),
                stop.load_after.to_string(),
                decimal(stop.leg_metres.round() / 1000.0),
                first,
                second,
            ]);
        }
    }
    let mut writer = WriterBuilder::new()
        .delimiter(if mark == ',' { b';' } else { b',' })
        .terminator(Terminator::CRLF)
        .from_writer(Vec::from("\u{feff}"));
    rows.iter().for_each(|row| writer.write_record(row).expect("the rows are equally long"));
    String::from_utf8_lossy(&writer.into_inner().expect("memory takes every write")).into_owned()
}

/// An apostrophe in front keeps a spreadsheet from computing or converting the text.
fn as_text(text: &str) -> String {
    // Opened in another locale, the row is split at the other separator, even within quotes.
    let pieces = text.split_inclusive([',', ';', '\t', '\n', '\r']).enumerate();
    let guard = |(at, piece): (usize, &str)| {
        let is_at_risk = if at == 0 { would_change(text) } else { is_formula(piece) };
        if is_at_risk { format!("'{piece}") } else { piece.to_owned() }
    };
    pieces.map(guard).collect()
}

fn is_formula(text: &str) -> bool {
    text.trim_start_matches('"').starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// Whether a spreadsheet would take this for a formula or a date, or lose some of its digits.
pub(crate) fn would_change(text: &str) -> bool {
    let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
    let is_plain_number = is_digits && text.len() <= 11 && (text == "0" || !text.starts_with('0'));
    let looks_numeric = text.starts_with(|it: char| it.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_digit() || b".,-+/:%eE ".contains(&byte));
    is_formula(text.trim_start())
        || text.starts_with(['\t', '\r'])
        || (looks_numeric && !is_plain_number)
}
