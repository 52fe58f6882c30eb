//! The primal-dual hybrid gradient method for a linear programme, with the diagonal step sizes
//! of Pock and Chambolle (2011) and Halpern's reflected iteration.
//!
//! It needs no factorisation and starts from any point, which suits a programme with tens of
//! thousands of columns that changes between rounds and need not be solved to the end.

use std::ops::Range;

/// A restart after this many iterations keeps the convergence linear.
const RESTART: usize = 100;

/// Minimises the cost of its columns. A row is an equation, or `at_least` its right side.
#[derive(Default)]
pub(super) struct Programme {
    pub rows: Vec<Row>,
    columns: Vec<Column>,
    entries: Vec<(u32, f32)>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Row {
    pub right: f64,
    pub at_least: bool,
}

struct Column {
    cost: f32,
    range: (f32, f32),
    entries: Range<usize>,
}

impl Programme {
    pub fn add(&mut self, cost: f64, (least, most): (f64, f64), entries: &[(usize, f64)]) {
        let first = self.entries.len();
        let entries = entries.iter().filter(|entry| entry.1 != 0.0);
        self.entries.extend(entries.map(|&(row, factor)| (row as u32, factor as f32)));
        let (range, entries) = ((least as f32, most as f32), first..self.entries.len());
        self.columns.push(Column { cost: cost as f32, range, entries });
    }

    pub fn coefficients(&self) -> usize {
        self.entries.len()
    }

    /// Moves `values` and `prices` towards an optimum. `weight` is the size of a price's step
    /// against a value's, and is tuned on the way.
    pub fn approach(&self, values: &mut [f32], prices: &mut [f32], weight: &mut f32, steps: usize) {
        let mut row_norms = vec![1e-9; self.rows.len()];
        self.entries.iter().for_each(|&(row, factor)| row_norms[row as usize] += factor.abs());
        let norm = |it: &Column| self.entries_of(it).iter().fold(1e-9, |sum, e| sum + e.1.abs());
        let column_norms: Vec<f32> = self.columns.iter().map(norm).collect();
        let restarts = steps.div_ceil(RESTART);
        for _ in 0..restarts {
            let anchor = (values.to_vec(), prices.to_vec());
            let value_steps: Vec<f32> =
                column_norms.iter().map(|it| 0.99 / (it * *weight)).collect();
            let price_steps: Vec<f32> = row_norms.iter().map(|it| 0.99 * *weight / it).collect();
            let (mut activity, length) = (vec![0.0; self.rows.len()], steps / restarts);
            for step in 1..=length {
                let pull = 1.0 / (step + 1) as f32;
                let blend = |old: f32, new: f32, anchor: f32| match step == length {
                    true => new,
                    false => (1.0 - pull) * (2.0 * new - old) + pull * anchor,
                };
                for (at, column) in self.columns.iter().enumerate() {
                    let (entries, old) = (self.entries_of(column), values[at]);
                    let paid = entries.iter().fold(0.0, |sum, e| sum + e.1 * prices[e.0 as usize]);
                    let new = old - value_steps[at] * (column.cost - paid);
                    let new = new.max(column.range.0).min(column.range.1);
                    let ahead = 2.0 * new - old;
                    if ahead != 0.0 {
                        entries.iter().for_each(|e| activity[e.0 as usize] += e.1 * ahead);
                    }
                    values[at] = flushed(blend(old, new, anchor.0[at]));
                }
                for (at, row) in self.rows.iter().enumerate() {
                    let short = row.right as f32 - std::mem::take(&mut activity[at]);
                    let new = prices[at] + price_steps[at] * short;
                    let new = if row.at_least { new.max(0.0) } else { new };
                    prices[at] = flushed(blend(prices[at], new, anchor.1[at]));
                }
            }
            let ratio =
                moved(prices, &anchor.1, &row_norms) / moved(values, &anchor.0, &column_norms);
            if ratio.is_normal() {
                *weight *= (ratio / *weight).powf(0.3).clamp(0.5, 2.0);
                *weight = weight.clamp(0.1, 8.0);
            }
        }
    }

    #[inline]
    fn entries_of(&self, column: &Column) -> &[(u32, f32)] {
        &self.entries[column.entries.clone()]
    }
}

/// Subnormal numbers are a hundred times slower.
#[inline]
fn flushed(value: f32) -> f32 {
    if value.abs() < 1e-12 { 0.0 } else { value }
}

fn moved(now: &[f32], before: &[f32], norms: &[f32]) -> f32 {
    let squares = now.iter().zip(before).zip(norms).map(|((a, b), norm)| (a - b) * (a - b) * norm);
    squares.sum::<f32>().sqrt()
}
