//! Writes a web page that prints one sheet for each driver.

use denge_core::schedule::{TimedStop, TimedTour};
use denge_text::msg;

use super::{Night, escape};

const COLUMNS: [&str; 8] = ["stop", "arrival", "name", "load", "unload", "swaps", "after", "done"];

pub(super) fn write(night: &Night) -> String {
    let title = escape(&night.problem.scenario().name);
    let sheets: String = match night.tours.as_slice() {
        [] => format!("<p>{}</p>\n", night.say(msg!("export-no-tours"))),
        tours => tours.iter().map(|tour| sheet(night, &title, tour)).collect(),
    };
    format!(
        "<!doctype html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{} · {title}</title>\n<style>\n{}</style>\n</head>\n<body>\n{sheets}</body>\n</html>\n",
        night.words.language().tag(),
        night.say(msg!("export-sheets")),
        include_str!("sheets.css"),
    )
}

fn sheet(night: &Night, title: &str, tour: &TimedTour) -> String {
    let vehicle = escape(&tour.label(night.problem));
    let summary = night.say(msg!(
        "export-summary",
        start = night.clock(0.0),
        end = night.clock(tour.seconds),
        stops = tour.stops.len(),
        km = (tour.metres / 100.0).round() / 10.0
    ));
    let swaps: u32 = tour.stops.iter().map(|stop| stop.swaps).sum();
    let cargo = night.say(msg!("export-cargo", bikes = tour.start_load, batteries = swaps));
    let header = |column| format!("<th>{}</th>", night.say(msg!("export-column", column = column)));
    let headers = COLUMNS.map(header).concat();
    let stops = night.round_trip(tour);
    let rows: String = stops.iter().enumerate().map(|(at, stop)| row(night, at, stop)).collect();
    format!(
        "<section>\n<header><h1>{vehicle}</h1><p>{title}</p></header>\n<p>{summary}</p>\n\
         <p><strong>{cargo}</strong></p>\n<table>\n<thead><tr>{headers}</tr></thead>\n\
         <tbody>\n{rows}</tbody>\n</table>\n</section>\n"
    )
}

fn row(night: &Night, number: usize, stop: &TimedStop) -> String {
    let mut name = escape(&night.name(stop.place));
    if stop.place != 0 {
        let station = night.problem.station(stop.place);
        let id = Some(escape(&station.id)).filter(|_| station.label() != station.id);
        let place = night.degrees(stop.place).ok().map(|(lat, lon)| format!("{lat:.5}, {lon:.5}"));
        name +=
            &format!("<small>{}</small>", Vec::from_iter(id.into_iter().chain(place)).join(" · "));
    }
    let count = |count: i64| if count > 0 { count.to_string() } else { String::new() };
    let cells = [
        if stop.place == 0 { String::new() } else { number.to_string() },
        night.clock(stop.arrival),
        name,
        count(stop.bikes.into()),
        count(-i64::from(stop.bikes)),
        count(stop.swaps.into()),
        stop.load_after.to_string(),
        "<i></i>".into(),
    ];
    format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>"))
}
