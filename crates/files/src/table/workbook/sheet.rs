//! Gathers a sheet's cells into a grid.

use std::borrow::Cow;

use calamine::Data;
use csv::StringRecord;
use denge_text::Message;

use super::too_large;
use crate::limits::MAX_COLUMNS;
use crate::table::{Grid, number, too_many_cells};

/// What is left for all sheets together. Shared strings can stand for far more than they hold.
pub(super) struct Room {
    pub cells: usize,
    pub bytes: usize,
}

pub(super) struct Sheet<'a> {
    grid: Grid,
    /// The row being filled, and its number.
    record: StringRecord,
    number: usize,
    room: &'a mut Room,
}

impl<'a> Sheet<'a> {
    pub fn new(name: &str, room: &'a mut Room) -> Self {
        let grid = Grid { sheet: Some(name.to_owned()), ..Grid::default() };
        Self { grid, record: StringRecord::new(), number: 0, room }
    }

    /// Takes cells in reading order.
    pub fn put(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Message> {
        let (row, column) = ((row as usize).saturating_add(1), column as usize);
        if row != self.number {
            let number = std::mem::replace(&mut self.number, row);
            if !self.record.is_empty() {
                self.grid.push(number, std::mem::take(&mut self.record))?;
            }
        }
        let gap = column.saturating_sub(self.record.len());
        let added = if text.is_empty() { 1 } else { gap.saturating_add(1) };
        self.room.cells = self.room.cells.checked_sub(added).ok_or_else(too_many_cells)?;
        self.room.bytes = self.room.bytes.checked_sub(text.len()).ok_or_else(too_large)?;
        if column >= MAX_COLUMNS {
            return Err(too_many_cells());
        } else if !text.is_empty() {
            self.record.extend(std::iter::repeat_n("", gap).chain([text]));
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Grid, Message> {
        self.grid.push(self.number, self.record)?;
        Ok(self.grid)
    }
}

pub(super) fn text(value: &Data) -> Cow<'_, str> {
    match value {
        Data::Int(whole) => whole.to_string().into(),
        Data::Float(value) => number::write(*value).into(),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => text.into(),
        Data::Bool(flag) => flag.to_string().into(),
        // The last day that a spreadsheet knows is 31 December 9999.
        Data::DateTime(moment) if (0.0..2_958_466.0).contains(&moment.as_f64()) => {
            match moment.to_ymd_hms_milli() {
                (_, _, _, h, m, s, _) if moment.as_f64() < 1.0 => format!("{h:02}:{m:02}:{s:02}"),
                (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
                (year, month, day, h, m, s, _) => {
                    format!("{year}-{month:02}-{day:02} {h:02}:{m:02}:{s:02}")
                }
            }
            .into()
        }
        Data::DateTime(_) => "#DATE".into(),
        Data::Error(error) => error.to_string().into(),
        Data::Empty => "".into(),
    }
}
