//! Takes each station's latest row from a table that lists it at several times.

use std::collections::HashMap;

use denge_text::msg;
use unicode_normalization::UnicodeNormalization;

use super::clock::{self, Moment};
use super::columns::GUESSED_COLUMNS;
use super::sample::Sample;
use super::{Row, vocabulary};
use crate::preview::short;
use crate::{Choice, Options, Report, Role, TableView};

/// The rows to read, in the order in which their stations first appear.
pub(super) fn latest<'a>(
    view: &mut TableView,
    body: &'a [Row],
    options: &Options,
    report: &mut Report,
) -> Vec<&'a Row> {
    let stations = group(view, body);
    let (named, is_chosen) =
        (view.columns.remove(&Role::Time), options.columns.contains_key(&Role::Time));
    let repeats = body.len() - stations.len();
    // A few shared ids are a mistake, whatever their times.
    let is_history = repeats > 0 && (is_chosen || repeats * 5 >= stations.len());
    let clock = is_history.then(|| Clock::find(view, body, &stations, named, is_chosen)).flatten();
    let Some(clock) = clock else {
        view.columns.extend(named.filter(|_| is_chosen).map(|at| (Role::Time, at)));
        let is_placed =
            !view.columns.contains_key(&Role::Id) && view.columns.contains_key(&Role::Name);
        if repeats > 0 && is_placed {
            report.warn(Choice::Columns, msg!("table-twin-rows", count = repeats));
        }
        return body.iter().collect();
    };
    view.columns.insert(Role::Time, clock.column);
    let pick = |read: fn(Moment) -> Option<f64>| -> Vec<&Row> {
        stations.iter().flat_map(|rows| clock.latest(rows, read)).collect()
    };
    let fits = |read: fn(Moment) -> Option<f64>| {
        body.iter()
            .filter_map(|row| clock::moment(row.cell(clock.column)))
            .all(|it| read(it).is_some())
    };
    let (day_first, month_first) = (pick(|it| it.day_first), pick(|it| it.month_first));
    let rows = match (fits(|it| it.day_first), fits(|it| it.month_first)) {
        (false, true) => month_first,
        (_, true)
            if day_first.iter().map(|it| it.number).ne(month_first.iter().map(|it| it.number)) =>
        {
            report.warn(None, msg!("table-day-first"));
            day_first
        }
        _ => day_first,
    };
    let time = rows.first().map(|row| short(row.cell(clock.column))).unwrap_or_default();
    let message = msg!("table-history", rows = body.len(), stations = stations.len(), time = time);
    report.warn(Choice::Columns, message);
    rows
}

/// The rows of each station: by id, or else by name and position.
fn group<'a>(view: &TableView, body: &'a [Row]) -> Vec<Vec<&'a Row>> {
    let others = [Role::Name, Role::Lat, Role::Lon, Role::Position, Role::X, Role::Y];
    let others: Vec<usize> =
        others.iter().filter_map(|role| view.columns.get(role).copied()).collect();
    let by = |columns: &[usize]| {
        let (mut places, mut groups) = (HashMap::new(), Vec::<Vec<&Row>>::new());
        for row in body {
            let key: Vec<String> =
                columns.iter().map(|&at| row.cell(at).nfkc().collect()).collect();
            let is_blank = key.iter().all(|cell| vocabulary::is_nothing(cell));
            let at =
                if is_blank { groups.len() } else { *places.entry(key).or_insert(groups.len()) };
            groups.resize(groups.len().max(at + 1), Vec::new());
            groups[at].push(row);
        }
        groups
    };
    let by_place = by(&others);
    // A log's id may number its rows rather than its stations.
    let is_station_id =
        |groups: &Vec<_>| groups.len() < body.len() || by_place.len() * 2 > body.len();
    view.columns.get(&Role::Id).map(|&at| by(&[at])).filter(is_station_id).unwrap_or(by_place)
}

/// The column of the date or time, and that of the time of day where it stands apart.
struct Clock {
    column: usize,
    time_of_day: Option<usize>,
}

impl Clock {
    fn find(
        view: &TableView,
        body: &[Row],
        stations: &[Vec<&Row>],
        named: Option<usize>,
        is_chosen: bool,
    ) -> Option<Self> {
        let sample = Sample::of(body);
        let spare = (0..view.headers.len().min(GUESSED_COLUMNS)).filter(|at| {
            (!is_chosen || named.is_some()) && !view.columns.values().any(|it| it == at)
        });
        let changes = |at: &usize| {
            stations.iter().any(|rows| rows.iter().any(|row| row.cell(*at) != rows[0].cell(*at)))
        };
        let is_timed = |at: &usize| sample.mostly(*at, clock::moment).is_some();
        let columns: Vec<usize> =
            named.into_iter().chain(spare).filter(is_timed).filter(changes).collect();
        let is_hour = |at: &usize| sample.cells(*at).into_iter().all(clock::is_time_of_day);
        let time_of_day = columns.iter().copied().find(is_hour);
        match columns.iter().find(|at| !is_hour(at)) {
            Some(&column) => Some(Self { column, time_of_day }),
            None => Some(Self { column: time_of_day?, time_of_day: None }),
        }
    }

    /// Several rows where they share the latest time, since nothing tells which is right.
    fn latest<'a>(&self, rows: &[&'a Row], read: fn(Moment) -> Option<f64>) -> Vec<&'a Row> {
        let seconds = |row: &Row, at: usize| clock::moment(row.cell(at)).and_then(read);
        let time = |row: &&Row| {
            let hour = self.time_of_day.and_then(|at| seconds(row, at)).unwrap_or(0.0);
            seconds(row, self.column).map_or(f64::MIN, |day| day + hour)
        };
        let times: Vec<f64> = rows.iter().map(time).collect();
        let last = times.iter().copied().fold(f64::MIN, f64::max);
        let mut latest: Vec<&Row> =
            rows.iter().zip(times).filter(|it| it.1 == last).map(|it| *it.0).collect();
        latest.dedup_by(|a, b| a.cells == b.cells);
        latest
    }
}
