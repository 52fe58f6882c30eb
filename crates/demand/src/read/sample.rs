//! A table's first rows, from which its layout is worked out.

use std::borrow::Cow;

use csv::ByteRecord;
use denge_text::Message;
use encoding_rs::Encoding;

use super::archive::Rows;
use super::stamp;
use super::vocabulary::Heading;

const SAMPLE_ROWS: usize = 300;
/// Titles and the header come within this many rows.
const LEADING_ROWS: usize = 20;
const MOST_COLUMNS: usize = 256;

pub(super) struct Sample {
    /// One for each column; blank in a table with no header.
    pub headings: Vec<Heading>,
    pub header: Option<ByteRecord>,
    /// The rows below the header, with their numbers.
    pub rows: Vec<(u64, ByteRecord)>,
    pub encoding: &'static Encoding,
}

impl Sample {
    pub fn take(table: &mut dyn Rows) -> Result<Self, Message> {
        let (mut rows, mut row, encoding) = (Vec::new(), ByteRecord::new(), table.encoding());
        while rows.len() < SAMPLE_ROWS
            && let Some(number) = table.next(&mut row)?
        {
            if filled_cells(&row) > 0 {
                rows.push((number, row.clone()));
            }
        }
        let is_trip = |row: &ByteRecord| {
            let is_time = |cell| stamp::written(cell).or_else(|| stamp::counted(cell)).is_some();
            filled_cells(row) >= 3 && row.iter().any(is_time)
        };
        let first = rows.iter().take(LEADING_ROWS).position(|(_, row)| is_trip(row));
        let above = rows.iter().take(first.unwrap_or(1)).enumerate();
        let fullest = above.rev().max_by_key(|(_, (_, row))| filled_cells(row)).map(|it| it.0);
        let header = fullest.and_then(|index| rows.drain(..=index).next_back()).map(|it| it.1);
        let width = rows.iter().map(|(_, row)| row).chain(&header).map(ByteRecord::len).max();
        let heading = |column| {
            Heading::new(&header.as_ref().map_or("".into(), |it| text(cell(it, column), encoding)))
        };
        let headings = (0..width.unwrap_or(0).min(MOST_COLUMNS)).map(heading).collect();
        Ok(Self { headings, header, rows, encoding })
    }

    pub fn columns(&self) -> std::ops::Range<usize> {
        0..self.headings.len()
    }

    /// The cells of a column that are not blank.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &[u8]> {
        self.rows.iter().map(move |(_, row)| cell(row, column)).filter(|it| !it.is_empty())
    }

    /// Whether more than half of a column's filled cells pass a test.
    pub fn mostly(&self, column: usize, test: impl Fn(&[u8]) -> bool) -> bool {
        2 * self.cells(column).filter(|cell| test(cell)).count() > self.cells(column).count()
    }
}

/// A cell without its padding. What databases write for nothing is blank.
pub(super) fn cell(row: &ByteRecord, column: usize) -> &[u8] {
    let mut cell = row.get(column).unwrap_or_default().trim_ascii();
    if let [b'"', quoted @ .., b'"'] | [b'=', b'"', quoted @ .., b'"'] = cell {
        cell = quoted;
    }
    match cell {
        b"NULL" | b"null" | b"\\N" | b"NA" | b"N/A" | b"n/a" | b"NaN" | b"nan" | b"-" => b"",
        cell => cell,
    }
}

pub(super) fn text<'a>(cell: &'a [u8], encoding: &'static Encoding) -> Cow<'a, str> {
    // A file whose first rows are plain ASCII passes for UTF-8, whatever comes later.
    let legacy = if encoding == encoding_rs::UTF_8 { encoding_rs::WINDOWS_1252 } else { encoding };
    str::from_utf8(cell).map_or_else(|_| legacy.decode_without_bom_handling(cell).0, Cow::Borrowed)
}

pub(super) fn filled_cells(row: &ByteRecord) -> usize {
    row.iter().filter(|cell| !cell.trim_ascii().is_empty()).count()
}
