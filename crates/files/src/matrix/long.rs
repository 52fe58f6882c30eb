//! Reads a matrix that has a row for each pair of places.

use std::collections::HashMap;

use denge_text::msg;

use super::units::{self, Measure};
use super::{Matrix, grid};
use crate::limits::{MAX_CELLS, MAX_COLUMNS};
use crate::preview::short;
use crate::table::pairs::Roads;
use crate::table::{Grid, key, number, rows};
use crate::{Choice, Options, Refusal, Report};

/// A matrix of distances, of times, or one of each.
pub(crate) fn read(
    roads: &Roads,
    grid: &Grid,
    title: &str,
    options: &Options,
    report: &mut Report,
) -> Result<Vec<Matrix>, Refusal> {
    let mut labels: Vec<String> = Vec::new();
    let mut places = HashMap::new();
    let mut place = |cell: &str| {
        *places.entry(key(cell)).or_insert_with(|| {
            labels.push(rows::text(cell));
            labels.len() - 1
        })
    };
    let pairs: Vec<(usize, usize)> = roads
        .body
        .iter()
        .map(|row| (place(row.cell(roads.from)), place(row.cell(roads.to))))
        .collect();
    if labels.len() > MAX_CELLS.isqrt() {
        return Err(msg!("table-too-many-cells", columns = MAX_COLUMNS, cells = MAX_CELLS).into());
    }
    let (mut matrices, mut mirrored) = (Vec::new(), 0);
    for (column, measure) in value_columns(roads, grid, title) {
        let cells = roads.body.iter().map(|row| row.cell(column));
        let mark = options.decimal_mark.or_else(|| number::common_mark(cells, grid.usual_mark));
        report.choices.extend(options.decimal_mark.map(|_| Choice::DecimalMark));
        let mut given = HashMap::new();
        let mut rows = vec![vec![f64::NAN; labels.len()]; labels.len()];
        for (row, &(from, to)) in roads.body.iter().zip(&pairs) {
            let value = grid::cell(row, column, mark)?;
            if let Some(first) =
                given.insert((from, to), row.number).filter(|_| rows[from][to] != value)
            {
                let (from, to) = (short(&labels[from]), short(&labels[to]));
                let fault = msg!(
                    "matrix-repeated-pair",
                    first = first,
                    second = row.number,
                    from = from,
                    to = to
                );
                return Err(fault.into());
            }
            rows[from][to] = value;
        }
        mirrored = 0;
        for &(from, to) in pairs.iter().filter(|(from, to)| !given.contains_key(&(*to, *from))) {
            rows[to][from] = rows[from][to];
            mirrored += 1;
        }
        (0..labels.len()).for_each(|at| rows[at][at] = 0.0);
        matrices.push(Matrix { labels: Some(labels.clone()), measure, ..Matrix::new(rows)? });
    }
    if mirrored > 0 {
        report.warn(None, msg!("matrix-mirrored", count = mirrored));
    }
    Ok(matrices)
}

/// The first column of distances and the first of times; or else the last column of numbers.
fn value_columns(roads: &Roads, grid: &Grid, title: &str) -> Vec<(usize, Measure)> {
    let stated = |&at: &usize| Some((at, units::stated([roads.header?.cell(at)])?));
    let stated: Vec<(usize, Measure)> = roads.values.iter().filter_map(stated).collect();
    let first = |is_time: bool| stated.iter().copied().find(|it| it.1.is_time == is_time);
    let unnamed = roads.values.last().filter(|_| stated.is_empty()).map(|&at| {
        (at, units::stated(grid.sheet.as_deref().into_iter().chain([title])).unwrap_or_default())
    });
    first(false).into_iter().chain(first(true)).chain(unnamed).collect()
}
