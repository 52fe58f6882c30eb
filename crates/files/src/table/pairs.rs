//! Recognises tables with a row for each pair of places: long matrices, and lists of trips.

use std::collections::HashSet;

use super::sample::Sample;
use super::vocabulary::{lists, words};
use super::{Grid, Row, clock, columns, key, sample};

/// Titles may stand above the header.
const HEAD_ROWS: usize = 5;
const SAMPLE_ROWS: usize = 5000;

pub(crate) enum Pairs<'a> {
    Trips,
    Roads(Roads<'a>),
}

pub(crate) struct Roads<'a> {
    pub header: Option<&'a Row>,
    pub body: &'a [Row],
    pub from: usize,
    pub to: usize,
    /// The other columns that hold numbers.
    pub values: Vec<usize>,
}

pub(crate) fn names_both_ends(header: &Row) -> bool {
    ends(header).is_some()
}

/// The columns of the two ends, by their headers: ids before names.
fn ends(header: &Row) -> Option<(usize, usize)> {
    let end = |list: &str| {
        let fits =
            header.iter().enumerate().take(columns::GUESSED_COLUMNS).filter_map(|(at, text)| {
                let words = words(text);
                let is = |list: &str| words.iter().any(|word| lists(list, word));
                let is_id = is("id.telling") || is("id.likely") && !is("name.telling");
                let is_place = words.len() == 1
                    || is_id
                    || is("station")
                    || is("name.telling")
                    || is("lat.telling");
                let names_end = is(list) || words.first().is_some_and(|it| is_glued(list, it));
                (names_end && is_place && !is("time.telling")).then_some((!is_id, at))
            });
        fits.min().map(|(_, at)| at)
    };
    end("from").zip(end("to")).filter(|(from, to)| from != to)
}

/// `fromid`, `ORIGINID`.
fn is_glued(list: &str, word: &str) -> bool {
    word.strip_suffix("id").is_some_and(|end| end.len() > 1 && lists(list, end))
}

pub(crate) fn recognise(grid: &Grid) -> Option<Pairs<'_>> {
    let head = grid.rows.iter().take(HEAD_ROWS).enumerate();
    let named = head.into_iter().find_map(|(at, row)| Some((at, ends(row)?)));
    let (header, body, (from, to)) = match named {
        Some((at, ends)) => (Some(&grid.rows[at]), &grid.rows[at + 1..], ends),
        None if sample::number(grid.rows.first()?.cell(2)).is_some() => {
            (None, &grid.rows[..], (0, 1))
        }
        None => (grid.rows.first(), &grid.rows[1..], (0, 1)),
    };
    let some = &body[..body.len().min(SAMPLE_ROWS)];
    let keys = |at: usize| some.iter().map(|row| key(row.cell(at))).collect::<Vec<_>>();
    let (starts, ends) = (keys(from), keys(to));
    let (distinct_starts, distinct_ends): (HashSet<_>, HashSet<_>) =
        (starts.iter().collect(), ends.iter().collect());
    let shared = distinct_starts.intersection(&distinct_ends).count();
    let overlaps = shared * 2 >= distinct_starts.len() && shared > 1;
    let pairs = starts.iter().zip(&ends).collect::<HashSet<_>>().len();
    let (sample, width) = (Sample::of(body), header.unwrap_or(body.first()?).width());
    let others = || (0..width.min(columns::GUESSED_COLUMNS)).filter(|at| ![from, to].contains(at));
    let values: Vec<usize> = others().filter(|at| sample.numbers(*at).is_some()).collect();
    let is_unique = pairs * 10 >= some.len() * 9;
    if named.is_none() {
        // With no telling header, it must list most pairs of a few places.
        let places = distinct_starts.len().max(distinct_ends.len());
        let is_full = places > 2 && pairs * 2 >= places * (places - 1) && pairs > places;
        let is_long = width == 3 && overlaps && is_unique && is_full && values == [2];
        let is_long = is_long && !columns::has_places(&columns::header(grid).1);
        return is_long.then_some(Pairs::Roads(Roads { header, body, from, to, values }));
    }
    let is_time =
        |cell: &str| clock::moment(cell).filter(|_| cell.contains(':') || cell.len() >= 10);
    let is_timed = |at: usize| sample.mostly(at, is_time).is_some();
    let names_stations =
        |at: usize| header.is_some_and(|it| super::vocabulary::mentions("station", it.cell(at)));
    let is_repeated = distinct_starts.len() < some.len();
    let links_places =
        names_stations(from) && names_stations(to) || (overlaps || width <= 4) && is_repeated;
    if !links_places || is_timed(from) || is_station_list(grid) {
        None
    } else if others().any(is_timed) || !is_unique || values.is_empty() {
        Some(Pairs::Trips)
    } else {
        Some(Pairs::Roads(Roads { header, body, from, to, values }))
    }
}

/// Stations may have opening hours "from" and "to", but trips have no position of their own.
fn is_station_list(grid: &Grid) -> bool {
    let (at, columns) = columns::header(grid);
    let is_plain = |(role, column): (&crate::Role, &usize)| {
        let words = words(grid.rows[at.unwrap_or(0)].cell(*column));
        [crate::Role::Lat, crate::Role::Position, crate::Role::Y].contains(role)
            && !words.iter().any(|word| lists("from", word) || lists("to", word))
    };
    columns.iter().any(is_plain)
}
