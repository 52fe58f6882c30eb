//! Reads a row's cells by their role.

use denge_text::{Message, msg};

use super::number::{self, Unread};
use super::workbook::NO_VALUE;
use super::{Row, columns, vocabulary};
use crate::preview::short;
use crate::{Choice, DecimalMark, Refusal, Role, TableView};

/// Why a row gives no station.
pub(super) enum Fault {
    Skip(Message),
    /// The same doubt would hang over other rows, so the user must settle it.
    Ask(Refusal),
}

impl From<Message> for Fault {
    fn from(reason: Message) -> Self {
        Self::Skip(reason)
    }
}

pub(super) struct Cells<'a> {
    pub view: &'a TableView,
    pub mark: Option<DecimalMark>,
}

impl Cells<'_> {
    pub fn has(&self, role: Role) -> bool {
        self.view.columns.contains_key(&role)
    }

    pub fn header(&self, role: Role) -> &str {
        self.view.columns.get(&role).map_or("", |&at| &self.view.headers[at])
    }

    pub fn text<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        self.view.columns.get(&role).map_or("", |&at| row.cell(at))
    }

    pub fn angle(&self, row: &Row, role: Role) -> Result<Option<f64>, Fault> {
        match self.text(row, role) {
            cell if vocabulary::is_nothing(cell) => Ok(None),
            cell => number::degrees(cell).map(Some).ok_or_else(|| self.no_number(row, role).into()),
        }
    }

    pub fn number(&self, row: &Row, role: Role) -> Result<Option<f64>, Fault> {
        let cell = self.text(row, role);
        match number::parse(cell, self.mark) {
            Ok(number) => Ok(Some(number)),
            Err(_) if vocabulary::is_nothing(cell) => Ok(None),
            Err(Unread::NoNumber) => Err(self.no_number(row, role).into()),
            Err(Unread::Ambiguous) => {
                let message = msg!("table-ambiguous-number", row = row.number, cell = cell);
                Err(Fault::Ask(Refusal::ask(Choice::DecimalMark, message)))
            }
        }
    }

    /// Refuses a column in use that holds a formula with no result.
    pub fn check_formulas(&self, row: &Row) -> Result<(), Message> {
        match self.view.columns.values().find(|&&at| row.cell(at) == NO_VALUE) {
            Some(&at) => Err(msg!(
                "workbook-formula",
                row = row.number,
                column = columns::name(self.view, at)
            )),
            None => Ok(()),
        }
    }

    fn no_number(&self, row: &Row, role: Role) -> Message {
        let column = columns::name(self.view, self.view.columns[&role]);
        msg!("row-not-number", column = column, cell = short(self.text(row, role)))
    }
}
