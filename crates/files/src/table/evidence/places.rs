//! Finds positions, ids, names and imbalances under headers that are missing or unknown.

use denge_text::msg;

use super::Evidence;
use crate::Role;
use crate::geometry::median;
use crate::survey::is_longitude_first;
use crate::table::columns::has_places;
use crate::table::{clock, key, number, sample, vocabulary};

impl Evidence<'_> {
    pub(super) fn find_places(&mut self) {
        let is_placed = has_places(&self.view.columns);
        if !is_placed && !self.find_degrees() && !self.is_headless() {
            return self.find_imbalance();
        }
        if !is_placed {
            self.find_labels();
        }
        self.find_imbalance();
        if !has_places(&self.view.columns) {
            self.find_plane();
        }
    }

    fn find_degrees(&mut self) -> bool {
        let spare = self.spare();
        let is_pair = |at: &&usize| {
            let fine = |cell: &str| number::position(cell).filter(|it| it.0.fract() != 0.0);
            self.sample.mostly(**at, fine).is_some()
        };
        let angles: Vec<(usize, f64)> =
            spare.iter().filter_map(|&at| Some((at, self.middle_angle(at)?))).collect();
        match (self.has(Role::Lat), self.has(Role::Lon), &angles[..]) {
            (true, false, &[(lon, _), ..]) => self.assume(Role::Lon, lon),
            (false, true, &[(lat, _), ..]) => self.assume(Role::Lat, lat),
            (false, false, &[first, second, ..]) => {
                let is_reversed = is_longitude_first(first.1, second.1).unwrap_or(false);
                let (lat, lon) = if is_reversed { (second, first) } else { (first, second) };
                self.assume(Role::Lat, lat.0);
                self.assume(Role::Lon, lon.0);
            }
            _ => {
                if let Some(&at) = spare.iter().find(is_pair) {
                    self.assume(Role::Position, at);
                }
            }
        }
        has_places(&self.view.columns)
    }

    /// A city's coordinates have several decimals, and lie within a degree of each other.
    fn middle_angle(&self, column: usize) -> Option<f64> {
        let angles = self.sample.mostly(column, number::degrees)?;
        let middle = median(angles.iter().copied())?;
        let spread = median(angles.iter().map(|angle| (angle - middle).abs()))?;
        let is_fine = |angle: &&f64| ((*angle * 100.0).round() - *angle * 100.0).abs() > 1e-6;
        let is_precise = angles.iter().filter(is_fine).count() * 2 > angles.len();
        (is_precise && middle.abs() <= 180.0 && spread < 0.5).then_some(middle)
    }

    fn find_labels(&mut self) {
        let is_code = |cell: &str| {
            let is_short_word = cell.len() <= 3 && cell.chars().all(char::is_alphabetic);
            let has_digit = cell.contains(|it: char| it.is_ascii_digit());
            (is_short_word || has_digit && !key(cell).contains([' ', '.', ',', ':'])).then_some(())
        };
        let first = self.spare().into_iter().find(|&at| !self.sample.cells(at).is_empty());
        // Of three columns of numbers, the first is more likely x.
        let has_room = has_places(&self.view.columns) || self.number_columns().len() > 3;
        if let Some(at) = first.filter(|&at| self.view.columns.values().all(|other| at < *other))
            && self.sample.is_unique(at)
            && self.sample.mostly(at, is_code).is_some()
            && (has_room || self.sample.numbers(at).is_none() || self.is_row_counter(at))
        {
            self.assume(Role::Id, at);
        }
        let is_word = |cell: &str| {
            (cell.contains(char::is_alphabetic) && clock::moment(cell).is_none())
                .then(|| cell.to_owned())
        };
        let is_name = |at: &usize| {
            self.sample.mostly(*at, is_word).is_some_and(|mut names| {
                let count = names.len();
                names.sort();
                names.dedup();
                names.len() * 2 > count
            })
        };
        if let Some(at) = self.spare().into_iter().find(is_name) {
            self.assume(Role::Name, at);
        }
    }

    fn is_row_counter(&self, column: usize) -> bool {
        self.sample.numbers(column).is_some_and(|it| it.windows(2).all(|it| it[1] == it[0] + 1.0))
    }

    fn number_columns(&self) -> Vec<usize> {
        self.spare().into_iter().filter(|&at| self.sample.numbers(at).is_some()).collect()
    }

    /// Whole numbers of both signs that sum to 0. Without headers, they need only be small.
    fn find_imbalance(&mut self) {
        if self.has(Role::Bikes) || !self.is_open(Role::Imbalance) {
            return;
        }
        let whole = |cell: &str| sample::number(cell).filter(|it| it.fract() == 0.0);
        let is_imbalance = |at: &usize| {
            self.sample.mostly(*at, whole).is_some_and(|bikes| {
                let is_small = self.is_headless() && bikes.iter().all(|it| it.abs() < 100.0);
                bikes.iter().any(|it| *it < 0.0) && (is_small || bikes.iter().sum::<f64>() == 0.0)
            }) && !vocabulary::mentions("shortage", &self.view.headers[*at])
        };
        if let Some(at) = self.spare().into_iter().rfind(is_imbalance) {
            self.view.columns.insert(Role::Imbalance, at);
            self.warn(msg!("table-assumed-imbalance", column = self.name(at)));
        }
    }

    /// Two neighbouring columns of numbers too large to count bikes.
    fn find_plane(&mut self) {
        let is_far =
            |at| self.sample.numbers(at).is_some_and(|it| it.iter().any(|it| it.abs() >= 100.0));
        if let [x, y, ..] = self.number_columns()[..]
            && y == x + 1
            && is_far(x)
            && is_far(y)
        {
            self.assume(Role::X, x);
            self.assume(Role::Y, y);
        }
    }
}
