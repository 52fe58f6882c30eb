//! Measures an ODS workbook before it is read: a few bytes can repeat a cell a billion times.

use std::io::{BufReader, Read};

use denge_text::Message;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::{broken, too_dense, too_large};
use crate::limits::{MAX_DENSE_CELLS, MAX_UNPACKED_BYTES};

/// A sheet so far.
#[derive(Default)]
struct Extent {
    rows: u64,
    row_repeats: u64,
    columns: u64,
    cell_repeats: u64,
    /// The rows and columns up to the last cell with a value.
    used: (u64, u64),
}

pub(super) fn check_repeats(content: impl Read) -> Result<(), Message> {
    let (mut reader, mut buffer) = (Reader::from_reader(BufReader::new(content)), Vec::new());
    let (mut sheet, mut earlier_cells, mut bytes) = (Extent::default(), 0, 0_u64);
    loop {
        buffer.clear();
        let length = match reader.read_event_into(&mut buffer).map_err(broken)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => match tag.name().as_ref() {
                "table:table" => {
                    earlier_cells += sheet.cells();
                    sheet = Extent::default();
                    0
                }
                "table:table-row" => {
                    sheet.row_repeats = repeats(&tag, "table:number-rows-repeated");
                    (sheet.rows, sheet.columns) = (sheet.rows + sheet.row_repeats, 0);
                    0
                }
                "table:table-cell" | "table:covered-table-cell" => sheet.add_cell(&tag),
                "text:s" => repeats(&tag, "text:c"),
                _ => 0,
            },
            Event::Text(text) => text.trim().len() as u64,
            other => other.len().min(1) as u64,
        };
        bytes = bytes.saturating_add(length.saturating_mul(sheet.row_repeats * sheet.cell_repeats));
        if sheet.cells().saturating_add(earlier_cells) > MAX_DENSE_CELLS as u64 {
            return Err(too_dense());
        } else if bytes > MAX_UNPACKED_BYTES as u64 {
            return Err(too_large());
        }
    }
}

impl Extent {
    /// Returns the length of the values in its attributes.
    fn add_cell(&mut self, tag: &BytesStart) -> u64 {
        self.cell_repeats = repeats(tag, "table:number-columns-repeated");
        self.columns += self.cell_repeats;
        let mut attributes = tag.attributes();
        let values = attributes.with_checks(false).flatten().filter(|it| {
            it.key.as_ref().starts_with("office:") || it.key.as_ref() == "table:formula"
        });
        let length: usize = values.map(|it| it.value.len() + 1).sum();
        if length == 0 {
            self.cell_repeats = 0;
        } else {
            self.used = (self.rows, self.used.1.max(self.columns));
        }
        length as u64
    }

    fn cells(&self) -> u64 {
        self.used.0.saturating_mul(self.used.1)
    }
}

fn repeats(tag: &BytesStart, key: &str) -> u64 {
    let stated = tag.try_get_attribute(key).ok().flatten();
    stated.map_or(1, |it| it.value.parse().unwrap_or(u32::MAX).into())
}
