//! Finds a table's header and guesses what each column means.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use denge_text::{Message, msg};

use super::header::{Header, PARTIAL};
use super::{Grid, Row, clock, evidence, number, sample, vocabulary};
use crate::preview::short;
use crate::{Choice, Column, Options, Refusal, Report, Role, TableView};

/// The header is looked for among this many rows, below any titles.
const HEAD_ROWS: usize = 30;
const SAMPLE_ROWS: usize = 5;
/// Headers further right are not guessed at.
pub(super) const GUESSED_COLUMNS: usize = 300;

pub(crate) type Columns = BTreeMap<Role, usize>;

pub(crate) fn has_places(columns: &Columns) -> bool {
    let has = |role| columns.contains_key(&role);
    has(Role::Position) || (has(Role::Lat) && has(Role::Lon)) || (has(Role::X) && has(Role::Y))
}

pub(crate) fn has_counts(columns: &Columns) -> bool {
    [Role::Imbalance, Role::Bikes, Role::ElectricBikes].iter().any(|it| columns.contains_key(it))
}

/// The index of the header's row, if there is one, and the roles that it names.
pub(crate) fn header(grid: &Grid) -> (Option<usize>, Columns) {
    let head = 0..grid.rows.len().min(if grid.starts_with_header { 1 } else { HEAD_ROWS });
    let needed = if grid.rows.iter().all(|row| row.width() < 2) { 1 } else { 2 };
    let is_header = |(at, columns): &(usize, Columns)| {
        let numbers = grid.rows[*at].iter().filter(|cell| sample::number(cell).is_some());
        columns.len() >= needed && (has_places(columns) || numbers.take(2).count() < 2)
    };
    let guesses = head.map(|at| (at, guess(&grid.rows[at..]))).filter(is_header);
    let best = guesses.min_by_key(|(at, columns)| (Reverse(columns.len()), *at));
    let unknown = || unknown_header(grid).map(|at| (at, guess(&grid.rows[at..])));
    best.or_else(unknown).map_or((None, Columns::new()), |(at, columns)| (Some(at), columns))
}

/// The columns, and the rows below the header.
pub(super) fn understand<'a>(
    grid: &'a Grid,
    options: &Options,
    report: &mut Report,
) -> Result<(TableView, &'a [Row]), Refusal> {
    report.choices.insert(Choice::Columns);
    let (at, columns) = header(grid);
    let (above, body) = grid.rows.split_at(at.map_or(0, |at| at + 1));
    let width = above.last().into_iter().chain(body).map(Row::width).max().unwrap_or(0);
    let cells = |row: &Row| (0..width).map(|column| short(row.cell(column))).collect();
    let mut view = TableView {
        sheets: Vec::new(),
        sheet: grid.sheet.clone(),
        headers: above.last().map_or_else(|| vec![String::new(); width], cells),
        sample: body.iter().take(SAMPLE_ROWS).map(cells).collect(),
        columns,
    };
    if let [_, .., header] = above {
        report.note(None, msg!("table-title", row = header.number));
    }
    for (&role, column) in &options.columns {
        match find(column, &view.headers).map_err(|it| Refusal::ask(Choice::Columns, it))? {
            Some(index) => {
                view.columns
                    .retain(|other, at| *at != index || options.columns.contains_key(other));
                view.columns.insert(role, index);
            }
            None => _ = view.columns.remove(&role),
        }
    }
    evidence::weigh(&mut view, body, options, report);
    drop_rivals(&mut view.columns, options);
    Ok((view, body))
}

/// A header in words that are not known: the first full row, unless it holds numbers.
fn unknown_header(grid: &Grid) -> Option<usize> {
    let head = &grid.rows[..grid.rows.len().min(HEAD_ROWS)];
    let width = head.iter().map(Row::width).max()?;
    let at =
        head.iter().position(|row| row.iter().filter(|it| !it.is_empty()).count() * 2 > width)?;
    head[at].iter().all(|cell| number::degrees(cell).is_none()).then_some(at)
}

/// Gives each role the column whose header, in the first of `rows`, fits it best.
fn guess(rows: &[Row]) -> Columns {
    let (top, body) = (&rows[0], &rows[1..rows.len().min(HEAD_ROWS)]);
    let mut fits = Vec::new();
    for (column, text) in top.iter().enumerate().take(GUESSED_COLUMNS) {
        if !text.contains(char::is_alphabetic) {
            continue;
        }
        let header = Header::of(text);
        let cells: Vec<&str> =
            body.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect();
        for &role in Role::ALL {
            let score = header.score(role);
            // Under its own name a column keeps its role, so that its bad cells are named.
            let is_plain = text == role.key() && ![Role::Position, Role::Time].contains(&role);
            if score > 0 && (is_plain || can_hold(role, score, &cells)) {
                fits.push((Reverse(score), role != Role::Position, column, role));
            }
        }
    }
    fits.sort();
    let mut columns = Columns::new();
    for (_, _, column, role) in fits {
        if !columns.values().any(|taken| *taken == column) {
            columns.entry(role).or_insert(column);
        }
    }
    columns
}

/// Whether the cells bear out a header that could mean something else.
fn can_hold(role: Role, score: usize, cells: &[&str]) -> bool {
    let any = |fits: fn(&str) -> bool| cells.is_empty() || cells.iter().any(|cell| fits(cell));
    match role {
        Role::Position => any(|cell| number::position(cell).is_some()),
        Role::Time => any(|cell| clock::moment(cell).is_some()),
        Role::Id | Role::Name | Role::Status | Role::Depot | Role::Priority => true,
        Role::Bikes | Role::ElectricBikes | Role::Broken | Role::Capacity | Role::FreeDocks => {
            let is_share =
                |cell: &&&str| sample::number(cell).is_some_and(|it| 0.0 < it && it < 1.0);
            any(|cell| sample::number(cell).is_some() || cell == super::workbook::NO_VALUE)
                && cells.iter().filter(is_share).count() * 2 <= cells.len()
        }
        _ => score > PARTIAL || any(|cell| number::degrees(cell).is_some()),
    }
}

fn find(column: &Column, headers: &[String]) -> Result<Option<usize>, Message> {
    let (found, name) = match column {
        Column::None => return Ok(None),
        &Column::Index(at) => {
            ((at < headers.len()).then_some(at), at.saturating_add(1).to_string())
        }
        Column::Header(name) => {
            let alike =
                || headers.iter().position(|it| vocabulary::words(it) == vocabulary::words(name));
            (headers.iter().position(|it| it == name).or_else(alike), name.clone())
        }
    };
    found
        .map(Some)
        .ok_or_else(|| msg!("table-no-such-column", name = name, headers = list(headers)))
}

/// Keeps one way to give a place, and one to give a need: the user's, or else the most direct.
fn drop_rivals(columns: &mut Columns, options: &Options) {
    use Role::{Bikes, Capacity, FreeDocks, Imbalance, Lat, Lon, Position, Target, X, Y};
    let before = columns.clone();
    let docks = if columns.contains_key(&Capacity) { Capacity } else { FreeDocks };
    let places: [&[Role]; 3] = [&[Lat, Lon], &[Position], &[X, Y]];
    let needs: [&[Role]; 3] = [&[Imbalance], &[Bikes, Target], &[Bikes, docks]];
    for ways in [places, needs] {
        let is_complete = |way: &&[Role]| way.iter().all(|role| columns.contains_key(role));
        let chosen =
            |way: &&[Role]| way.iter().filter(|it| options.columns.contains_key(it)).count();
        let complete: Vec<&[Role]> = ways.into_iter().filter(is_complete).collect();
        let Some(way) = complete.iter().copied().rev().max_by_key(chosen) else { continue };
        let is_in = |ways: &[&[Role]], role: &Role| ways.iter().any(|way| way.contains(role));
        // Half of a pair stays if the user chose it, since the other half may follow.
        let is_begun = |role: &Role| options.columns.contains_key(role) && !is_in(&complete, role);
        columns.retain(|role, _| way.contains(role) || !is_in(&ways, role) || is_begun(role));
    }
    if options.purpose.is_night(columns.contains_key(&Role::Priority)) {
        // A night values each bike by the stock and docks, whichever way gives the need.
        columns.extend(before.into_iter().filter(|it| [Bikes, docks].contains(&it.0)));
    } else if !columns.contains_key(&docks) {
        let is_idle = |role: &Role| [FreeDocks, Role::Broken].contains(role);
        columns.retain(|role, _| !is_idle(role) || options.columns.contains_key(role));
    }
}

/// Says which columns are used, and refuses a table that gives no places.
pub(super) fn check(
    view: &TableView,
    has_matrix: bool,
    report: &mut Report,
) -> Result<(), Refusal> {
    if !has_places(&view.columns) && (!has_matrix || view.columns.is_empty()) {
        let message = match view.headers.iter().all(String::is_empty) {
            true => msg!("table-no-header"),
            false => msg!("table-no-places", headers = list(&view.headers)),
        };
        return Err(Refusal::ask(Choice::Columns, message));
    }
    let used =
        view.columns.iter().map(|(role, &at)| format!("{} = {}", role.key(), name(view, at)));
    report.note(Choice::Columns, msg!("table-columns", used = used.collect::<Vec<_>>().join(", ")));
    let unused = (0..view.headers.len()).filter(|at| !view.columns.values().any(|it| it == at));
    let unused: Vec<String> = unused.map(|at| view.headers[at].clone()).collect();
    if unused.iter().any(|header| !header.is_empty()) {
        report.note(Choice::Columns, msg!("table-unused-columns", headers = list(&unused)));
    }
    for (role, &at) in &view.columns {
        let words = vocabulary::words(&view.headers[at]);
        if !words.is_empty() && unused.iter().any(|it| *it == view.headers[at]) {
            let message = msg!("table-twin-columns", role = role.key(), number = at + 1);
            report.warn(Choice::Columns, message);
        }
    }
    Ok(())
}

/// What a message calls a column.
pub(super) fn name(view: &TableView, column: usize) -> String {
    match view.headers[column].as_str() {
        "" => format!("#{}", column + 1),
        header => format!("\"{header}\""),
    }
}

fn list(headers: &[String]) -> String {
    let named = headers.iter().filter(|header| !header.is_empty());
    named.take(40).map(|header| format!("\"{header}\"")).collect::<Vec<_>>().join(", ")
}
