//! Settles from a table's values what its headers leave open, and says what was assumed.

mod counts;
mod places;

use denge_text::{Message, msg};

use super::Row;
use super::columns::{self, GUESSED_COLUMNS};
use super::header::Header;
use super::sample::Sample;
use crate::{Choice, Options, Report, Role, TableView};

struct Evidence<'a> {
    view: &'a mut TableView,
    sample: Sample<'a>,
    options: &'a Options,
    report: &'a mut Report,
}

/// The user's own choices are never overruled.
pub(super) fn weigh(view: &mut TableView, body: &[Row], options: &Options, report: &mut Report) {
    let mut evidence = Evidence { view, sample: Sample::of(body), options, report };
    evidence.find_places();
    evidence.find_counts();
}

impl Evidence<'_> {
    fn column(&self, role: Role) -> Option<usize> {
        self.view.columns.get(&role).copied()
    }

    fn has(&self, role: Role) -> bool {
        self.view.columns.contains_key(&role)
    }

    fn is_chosen(&self, role: Role) -> bool {
        self.options.columns.contains_key(&role)
    }

    /// Whether a column may be given this role.
    fn is_open(&self, role: Role) -> bool {
        !self.has(role) && !self.is_chosen(role)
    }

    fn is_headless(&self) -> bool {
        self.view.headers.iter().all(String::is_empty)
    }

    fn header(&self, column: usize) -> Header {
        Header::of(&self.view.headers[column])
    }

    fn name(&self, column: usize) -> String {
        columns::name(self.view, column)
    }

    /// The columns that have no role yet.
    fn spare(&self) -> Vec<usize> {
        let all = 0..self.view.headers.len().min(GUESSED_COLUMNS);
        all.filter(|at| !self.view.columns.values().any(|taken| taken == at)).collect()
    }

    fn assume(&mut self, role: Role, column: usize) {
        if self.is_open(role) {
            self.view.columns.insert(role, column);
            self.warn(msg!("table-assumed", column = self.name(column), role = role.label()));
        }
    }

    fn warn(&mut self, message: Message) {
        self.report.warn(Choice::Columns, message);
    }
}
