//! Writes a web page that prints one sheet for each driver.

use denge_text::{Message, msg};

use super::call::{Call, Kind};
use super::night::{CREDIT, Night, Tour};
use super::{driver, escape, qr_code};

/// A link this long makes a QR code of about 100 modules a side, which scans well at 5 cm.
const QR_CHARACTERS: usize = 900;

pub(super) fn write(night: &Night) -> Result<String, Message> {
    let title = escape(&night.problem.scenario().name);
    let sheets: String = match night.tours.as_slice() {
        [] => format!("<p>{}</p>\n", night.say(msg!("export-no-tours"))),
        tours => tours.iter().map(|tour| sheet(night, &title, tour)).collect::<Result<_, _>>()?,
    };
    let is_plain = night.is_version_1 && night.settings.site.is_none();
    Ok(format!(
        "<!doctype html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{} · {title}</title>\n<style>\n{}{}</style>\n</head>\n<body>\n{sheets}</body>\n</html>\n",
        night.settings.language.tag(),
        night.say(msg!("export-sheets")),
        include_str!("sheets.css"),
        if is_plain { "" } else { include_str!("sheets-night.css") },
    ))
}

fn sheet(night: &Night, title: &str, tour: &Tour) -> Result<String, Message> {
    let vehicle = escape(&tour.vehicle);
    let summary = night.say(msg!(
        "export-summary",
        start = night.clock(0.0),
        end = night.clock(tour.timed.seconds),
        stops = tour.timed.stops.len(),
        km = (tour.timed.metres / 100.0).round() / 10.0
    ));
    let start = tour.calls[0];
    let cargo = night.say(msg!("export-cargo", bikes = start.bikes, batteries = start.batteries));
    let tables = match &night.settings.site {
        Some(site) => tables_with_codes(night, tour, site)?,
        None => table(night, &tour.calls),
    };
    let credit =
        if tour.follows_streets() { format!("<small>{CREDIT}</small>\n") } else { "".into() };
    Ok(format!(
        "<section>\n<header><h1>{vehicle}</h1><p>{title}</p></header>\n<p>{summary}</p>\n\
         <p><strong>{cargo}</strong></p>\n{tables}{credit}</section>\n"
    ))
}

/// A long tour is cut into stretches, each under a code of its own.
fn tables_with_codes(night: &Night, tour: &Tour, site: &str) -> Result<String, Message> {
    let bad_site = || msg!("export-bad-site", address = site);
    let page = site.split('#').next().unwrap_or_default();
    if !page.starts_with("https://") && !page.starts_with("http://") {
        return Err(bad_site());
    }
    let mut tables = String::new();
    for stretch in driver::Stretch::of(night, tour).cut(QR_CHARACTERS) {
        let (address, calls) =
            (format!("{page}#{}", stretch.link()), &tour.calls[stretch.numbers()]);
        let (from, to) = (&calls[0], &calls[calls.len() - 1]);
        let caption = if calls.len() == tour.calls.len() {
            msg!("export-scan")
        } else {
            msg!(
                "export-scan-stretch",
                from = from.number.max(1),
                to = to.number.min(tour.timed.stops.len())
            )
        };
        tables += &format!(
            "<a class=\"code\" href=\"{}\"><span>{}</span>{}</a>\n{}",
            escape(&address),
            night.say(caption),
            qr_code::svg(&address).ok_or_else(bad_site)?,
            table(night, calls),
        );
    }
    Ok(tables)
}

fn table(night: &Night, calls: &[Call]) -> String {
    let has_broken = night.problem.scenario().stations.iter().any(|it| it.broken > 0);
    let mut columns = vec!["stop", "arrival", "name", "load", "unload", "swaps", "after", "done"];
    if has_broken {
        columns.insert(6, "collect");
    }
    let headers: String =
        columns.iter().map(|it| format!("<th>{}</th>", night.header(it))).collect();
    let rows: String = calls.iter().map(|call| row(night, call, has_broken)).collect();
    let class = if has_broken { " class=\"with-broken\"" } else { "" };
    format!(
        "<table{class}>\n<thead><tr>{headers}</tr></thead>\n<tbody>\n{rows}</tbody>\n</table>\n"
    )
}

fn row(night: &Night, call: &Call, has_broken: bool) -> String {
    let count = |count: i64| if count > 0 { count.to_string() } else { String::new() };
    let mut on_board = call.load_after.to_string();
    if call.broken_after > 0 {
        let broken = night.say(msg!("export-and-broken", count = call.broken_after));
        on_board += &format!("<small>{broken}</small>");
    }
    let mut cells = vec![
        if call.is_on_the_way() { call.number.to_string() } else { String::new() },
        night.clock(call.arrival),
        place(night, call),
        count(call.bikes),
        count(-call.bikes),
        count(call.swaps.into()),
    ];
    cells.extend(has_broken.then(|| count(call.broken_collected.into())));
    cells.extend([on_board, "<i></i>".into()]);
    let class = if call.kind == Kind::Reload { " class=\"reload\"" } else { "" };
    format!("<tr{class}><td>{}</td></tr>\n", cells.join("</td><td>"))
}

/// The name, with how to find a station or what else to do at a depot.
fn place(night: &Night, call: &Call) -> String {
    let (name, id) = (night.name(call.place), night.id(call.place));
    let degrees = night.degrees(call.place).ok().map(|(lat, lon)| format!("{lat:.5}, {lon:.5}"));
    let small = |notes: Vec<String>| format!("<small>{}</small>", notes.join(" · "));
    let escaped = escape(&name);
    match call.kind {
        Kind::Station => {
            escaped + &small((name != id).then(|| escape(id)).into_iter().chain(degrees).collect())
        }
        Kind::Reload => {
            let reload = night.say(msg!("export-kind", kind = call.kind.word()));
            let notes = night.depot_work(call).into_iter().chain(degrees).collect();
            format!("<strong>{reload}:</strong> {escaped}{}", small(notes))
        }
        Kind::End if call.broken_dropped > 0 => escaped + &small(night.depot_work(call)),
        Kind::Start | Kind::End => escaped,
    }
}
