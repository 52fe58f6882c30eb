//! A table's values, column by column, as evidence of what each column means.

use std::collections::HashSet;

use super::{Row, number, vocabulary};
use crate::DecimalMark;

/// This many rows, spread over the table, are looked at.
const MOST_ROWS: usize = 400;

pub(super) struct Sample<'a> {
    rows: Vec<&'a Row>,
}

impl<'a> Sample<'a> {
    pub fn of(body: &'a [Row]) -> Self {
        Self { rows: body.iter().step_by(body.len().div_ceil(MOST_ROWS).max(1)).collect() }
    }

    /// The cells of a column that are not empty.
    pub fn cells(&self, column: usize) -> Vec<&'a str> {
        let cells = self.rows.iter().map(|row| row.cell(column));
        cells.filter(|cell| !vocabulary::is_nothing(cell)).collect()
    }

    /// What `read` makes of a column, if it reads most of its cells and most rows have one.
    pub fn mostly<T>(&self, column: usize, read: impl Fn(&str) -> Option<T>) -> Option<Vec<T>> {
        let cells = self.cells(column);
        let values: Vec<T> = cells.iter().filter_map(|cell| read(cell)).collect();
        (values.len() * 5 >= cells.len() * 4 && values.len() * 2 > self.rows.len())
            .then_some(values)
    }

    pub fn numbers(&self, column: usize) -> Option<Vec<f64>> {
        self.mostly(column, number)
    }

    pub fn is_unique(&self, column: usize) -> bool {
        let cells = self.cells(column);
        cells.len() == self.rows.len() && cells.iter().collect::<HashSet<_>>().len() == cells.len()
    }

    /// Each row's count in a column, if it holds whole numbers of a size that a station has.
    pub fn counts(&self, column: usize) -> Option<Counts> {
        let count =
            |cell: &str| number(cell).filter(|it| it.fract() == 0.0 && (0.0..1e4).contains(it));
        self.mostly(column, count)?;
        Some(Counts(self.rows.iter().map(|row| count(row.cell(column))).collect()))
    }
}

pub(super) fn number(cell: &str) -> Option<f64> {
    number::parse(cell, Some(DecimalMark::Point)).ok()
}

#[derive(Clone)]
pub(super) struct Counts(Vec<Option<f64>>);

impl Counts {
    pub fn plus(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(a, b)| Some((*a)? + (*b)?)).collect())
    }

    /// Whether it takes more than two values, as a flag does not.
    pub fn varies(&self) -> bool {
        self.0.iter().flatten().map(|it| *it as u32).collect::<HashSet<_>>().len() > 2
    }

    /// The share of the rows with both counts in which `holds`.
    pub fn share(&self, other: &Self, holds: impl Fn(f64, f64) -> bool) -> f64 {
        let holding = self.pairs(other).filter(|&(a, b)| holds(a, b)).count();
        holding as f64 / self.pairs(other).count().max(1) as f64
    }

    /// Whether it adds up to `total`, but for a few broken bikes or docks.
    pub fn makes(&self, total: &Self) -> bool {
        self.share(total, |sum, total| sum == total) >= 0.4
            && self.share(total, |sum, total| sum <= total && total - sum <= total / 3.0) >= 0.85
    }

    /// Pearson's correlation; not a number where either is constant.
    pub fn correlation(&self, other: &Self) -> f64 {
        let rows = self.pairs(other).count() as f64;
        let mean = |of: &dyn Fn(f64, f64) -> f64| {
            self.pairs(other).map(|(a, b)| of(a, b)).sum::<f64>() / rows
        };
        let (mean_a, mean_b) = (mean(&|a, _| a), mean(&|_, b| b));
        let spreads = mean(&|a, _| (a - mean_a).powi(2)) * mean(&|_, b| (b - mean_b).powi(2));
        mean(&|a, b| (a - mean_a) * (b - mean_b)) / spreads.sqrt()
    }

    fn pairs<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (f64, f64)> + 'a {
        self.0.iter().zip(&other.0).filter_map(|(a, b)| a.zip(*b))
    }
}
