//! Reads a matrix from cells, with or without a row and a column of ids.

use std::collections::{HashMap, HashSet};

use denge_text::msg;

use super::{Matrix, not_square, units};
use crate::preview::short;
use crate::table::number::{self, Unread};
use crate::table::{Grid, Row, key, rows, vocabulary};
use crate::{Choice, DecimalMark, Options, Refusal, Report};

/// Where the numbers are.
struct Shape<'a> {
    /// Titles, and the corner cell: they may name the unit.
    captions: Vec<&'a str>,
    header: Option<Vec<String>>,
    body: &'a [Row],
    /// The column of the first number.
    first: usize,
    has_row_labels: bool,
}

/// None if these cells are no matrix.
pub(crate) fn read(
    grid: &Grid,
    title: &str,
    options: &Options,
    report: &mut Report,
) -> Option<Result<Matrix, Refusal>> {
    let shape = Shape::of(grid)?;
    report.choices.extend(options.decimal_mark.map(|_| Choice::DecimalMark));
    let cells = shape.body.iter().flat_map(|row| row.iter().skip(shape.first));
    let mark = options.decimal_mark.or_else(|| number::common_mark(cells, grid.usual_mark));
    let captions = shape.captions.iter().copied().chain(grid.sheet.as_deref()).chain([title]);
    let measure = units::stated(captions).unwrap_or_default();
    Some(shape.matrix(mark).map(|matrix| Matrix { measure, ..matrix }))
}

fn is_number(cell: &str) -> bool {
    number::parse(cell, None) != Err(Unread::NoNumber)
}

/// The ways to write "no road".
fn is_gap(cell: &str) -> bool {
    let words = ["", "null", "nan", "na", "none", "inf", "infinity", "x"];
    words.contains(&vocabulary::words(cell).concat().as_str())
}

impl<'a> Shape<'a> {
    fn of(grid: &'a Grid) -> Option<Self> {
        let is_title = |row: &&Row| {
            let cells: Vec<&str> = row.iter().filter(|cell| !cell.is_empty()).take(2).collect();
            matches!(cells[..], [only] if !is_number(only))
        };
        let (titles, rest) = grid.rows.split_at(grid.rows.iter().take_while(is_title).count());
        let captions = titles.iter().flat_map(Row::iter).collect();
        let [top, below @ ..] = rest else { return None };
        let margin =
            rest.iter().filter_map(|row| row.iter().position(|it| !it.is_empty())).min()?;
        let labels = |from: usize| top.iter().skip(from).map(rows::text).collect::<Vec<_>>();
        let mut shape =
            Self { captions, header: None, body: rest, first: margin, has_row_labels: false };

        let row_labels: Vec<String> =
            below.iter().map(|row| rows::text(row.cell(margin))).collect();
        let are_row_labels = |header: &[String]| {
            let known: HashSet<String> = row_labels.iter().map(|it| key(it)).collect();
            header.len() >= 2
                && header.iter().filter(|it| known.contains(&key(it))).count() * 2 > header.len()
        };
        // R and pandas may write no corner cell at all.
        let has_corner = below.iter().all(|row| row.width() <= top.width());
        let header = labels(margin + usize::from(has_corner));
        let corner = top.cell(margin);
        let starts_at_zero = |row: &Row, at| number::parse(row.cell(at), None) == Ok(0.0);
        let is_plain = is_number(corner) && has_corner
            || (is_gap(corner)
                && below.iter().zip(1..).all(|(row, at)| row.cell(margin + at) == corner));
        if !is_plain && are_row_labels(&header) {
            shape.captions.extend(has_corner.then_some(corner));
            return Some(Self {
                header: Some(header),
                body: below,
                first: margin + 1,
                has_row_labels: true,
                ..shape
            });
        }
        let numeric = |rows: &[Row], from: usize| {
            let mut cells = rows.iter().take(20).flat_map(|row| row.iter().skip(from)).peekable();
            cells.peek().is_some() && cells.all(|cell| is_number(cell) || is_gap(cell))
        };
        let width = rest.iter().map(Row::width).max()? - margin;
        let diagonal = |rows: &[Row], from: usize| {
            rows.iter().zip(from..).all(|(row, at)| starts_at_zero(row, at))
        };
        if width == below.len() && numeric(below, margin) && diagonal(below, margin) {
            Some(Self { header: Some(labels(margin)), body: below, ..shape })
        } else if width == rest.len() + 1 && numeric(rest, margin + 1) && diagonal(rest, margin + 1)
        {
            Some(Self { first: margin + 1, has_row_labels: true, ..shape })
        } else {
            let is_like =
                width.abs_diff(rest.len()) <= 1 || diagonal(&rest[..rest.len().min(2)], margin);
            (rest.len() >= 2 && is_like && numeric(&rest[..1], margin)).then_some(shape)
        }
    }

    fn matrix(&self, mark: Option<DecimalMark>) -> Result<Matrix, Refusal> {
        let size = self.body.len();
        let labels: Option<Vec<String>> = match self.has_row_labels {
            true => {
                Some(self.body.iter().map(|row| rows::text(row.cell(self.first - 1))).collect())
            }
            false => self.header.clone(),
        };
        let columns = self.columns(labels.as_deref())?;
        let mut rows = Vec::new();
        for row in self.body {
            // The last cell may be an empty diagonal.
            let found =
                row.cells.len().min(row.width().max(self.first + size)).saturating_sub(self.first);
            if found != size && !(found + 1 == size && rows.len() + 1 == size) {
                return Err(not_square(size, row.number, found).into());
            }
            rows.push(
                columns
                    .iter()
                    .map(|at| cell(row, self.first + at, mark))
                    .collect::<Result<_, _>>()?,
            );
        }
        Ok(Matrix { labels, ..Matrix::new(rows)? })
    }

    /// The column that goes with each row: the two may be in different orders.
    fn columns(&self, labels: Option<&[String]>) -> Result<Vec<usize>, Refusal> {
        let Some(labels) = labels else { return Ok((0..self.body.len()).collect()) };
        let header = self.header.as_deref().unwrap_or(labels);
        let mut columns = HashMap::new();
        for (at, label) in header.iter().enumerate() {
            if columns.insert(label, at).is_some() {
                return Err(msg!("matrix-repeated-label", label = short(label)).into());
            }
        }
        let by_key: HashMap<String, &String> = header.iter().map(|it| (key(it), it)).collect();
        let odd = |label: &String| Refusal::from(msg!("matrix-odd-label", label = short(label)));
        let order = labels.iter().map(|label| {
            let alike = || by_key.get(&key(label)).copied();
            columns.remove(label).or_else(|| columns.remove(alike()?)).ok_or_else(|| odd(label))
        });
        let order = order.collect::<Result<_, _>>()?;
        columns.into_keys().min().map_or(Ok(order), |label| Err(odd(label)))
    }
}

pub(super) fn cell(row: &Row, column: usize, mark: Option<DecimalMark>) -> Result<f64, Refusal> {
    let cell = row.cell(column);
    match number::parse(cell, mark) {
        Ok(number) => Ok(number),
        Err(Unread::NoNumber) if is_gap(cell) => Ok(f64::NAN),
        Err(Unread::NoNumber) => Err(msg!(
            "matrix-not-number",
            row = row.number,
            column = column + 1,
            cell = short(cell)
        )
        .into()),
        Err(Unread::Ambiguous) => {
            let message = msg!("table-ambiguous-number", row = row.number, cell = cell);
            Err(Refusal::ask(Choice::DecimalMark, message))
        }
    }
}
