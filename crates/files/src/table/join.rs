//! Joins two tables that list the same stations, such as one of places and one of counts.

use std::collections::{HashMap, HashSet};

use csv::StringRecord;
use denge_text::{Message, msg};

use super::columns::{self, Columns, has_counts, has_places};
use super::{Grid, Row, key, rows};
use crate::{Report, Role, RowName};

/// A grid with a header, and what to call it.
pub(super) struct Side<'a> {
    pub name: &'a str,
    grid: &'a Grid,
    header: &'a Row,
    body: &'a [Row],
    columns: Columns,
}

impl<'a> Side<'a> {
    pub fn of(name: &'a str, grid: &'a Grid) -> Option<Self> {
        let (at, columns) = columns::header(grid);
        let (header, body) = grid.rows[at?..].split_first()?;
        Some(Self { name, grid, header, body, columns })
    }

    /// Whether it has what `other` lacks, rather than the same again.
    pub fn completes(&self, other: &Self) -> bool {
        let adds = |role| self.columns.contains_key(&role) && !other.columns.contains_key(&role);
        let extras = [Role::Target, Role::Capacity, Role::Swaps, Role::Broken, Role::Priority];
        match (has_counts(&self.columns), has_counts(&other.columns)) {
            (true, true) => false,
            (true, false) => true,
            (false, _) => !has_places(&self.columns) && extras.into_iter().any(adds),
        }
    }

    /// The columns that may hold the stations' ids, the likeliest first.
    fn key_columns(&self) -> Vec<usize> {
        let roles = [Role::Id, Role::Name].map(|role| self.columns.get(&role).copied());
        let spare =
            (0..self.header.width().min(4)).filter(|at| !self.columns.values().any(|it| it == at));
        roles.into_iter().flatten().chain(spare).collect()
    }

    fn keys(&self, column: usize) -> HashSet<String> {
        self.body.iter().map(|row| key(row.cell(column))).filter(|key| !key.is_empty()).collect()
    }
}

/// Each row of `left`, with the cells of each row of `right` that has its id.
/// None if most ids of neither table are in the other.
pub(super) fn join(
    left: &Side,
    right: &Side,
    report: &mut Report,
) -> Result<Option<Grid>, Message> {
    let pairs = left
        .key_columns()
        .into_iter()
        .flat_map(|a| right.key_columns().into_iter().map(move |b| (a, b)));
    let Some((left_key, right_key)) = pairs.into_iter().find(|&(a, b)| {
        let (a, b) = (left.keys(a), right.keys(b));
        let tells_rows_apart = a.len() * 10 >= left.body.len() * 8;
        tells_rows_apart && a.intersection(&b).count() * 2 > a.len().min(b.len())
    }) else {
        return Ok(None);
    };
    let (first, second) = (left.header.cell(left_key), right.header.cell(right_key));
    report.note(
        None,
        msg!("table-joined", left = left.name, right = right.name, first = first, second = second),
    );
    let mut partners: HashMap<String, Vec<&Row>> = HashMap::new();
    let known = left.keys(left_key);
    for row in right.body {
        match key(row.cell(right_key)) {
            key if known.contains(&key) => partners.entry(key).or_default().push(row),
            _ => {
                let name = RowName { id: rows::text(row.cell(right_key)), ..RowName::default() };
                report.skip(&name, msg!("row-only-in", file = right.name, other = left.name));
            }
        }
    }
    let width = left.body.iter().chain([left.header]).map(Row::width).max().unwrap_or(0);
    let headers: HashSet<&str> = left.header.iter().collect();
    let labels = [Role::Id, Role::Name]
        .map(|role| right.columns.get(&role).filter(|_| left.columns.contains_key(&role)));
    let is_new = |at: &usize| {
        *at != right_key && !labels.contains(&Some(at)) && !headers.contains(right.header.cell(*at))
    };
    let added: Vec<usize> = (0..right.header.width()).filter(is_new).collect();
    let cells = |own: &Row, partner: Option<&Row>| -> StringRecord {
        let others = added.iter().map(|&at| partner.map_or("", |row| row.cell(at)));
        (0..width).map(|at| own.cell(at)).chain(others).collect()
    };
    let usual_mark = left.grid.usual_mark.filter(|mark| right.grid.usual_mark == Some(*mark));
    let sheet = left.grid.sheet.clone();
    let mut grid = Grid { sheet, usual_mark, starts_with_header: true, ..Grid::default() };
    grid.push(left.header.number, cells(left.header, Some(right.header)))?;
    for row in left.body {
        match partners.get(&key(row.cell(left_key))) {
            Some(rows) => {
                rows.iter().try_for_each(|it| grid.push(row.number, cells(row, Some(it))))?
            }
            None => grid.push(row.number, cells(row, None))?,
        }
    }
    Ok(Some(grid))
}
