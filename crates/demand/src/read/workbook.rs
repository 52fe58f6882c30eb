//! Streams the rows of a workbook's sheets.

use std::io::{self, Read};
use std::iter;
use std::ops::ControlFlow;

use calamine::{Cell, DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use csv::ByteRecord;
use denge_text::Message;
use zip::ZipArchive;

use super::archive::{Flow, Rows, Seekable, Visitor, damaged, too_large_to_hold};
use crate::limits::MAX_HELD_BYTES;

/// Cells further right are not looked at.
const MOST_COLUMNS: usize = 256;

pub(super) fn visit(
    name: &str,
    mut archive: ZipArchive<&mut dyn Seekable>,
    visit: &mut Visitor,
) -> Flow {
    if let Ok(texts) = archive.by_name("xl/sharedStrings.xml") {
        let size = io::copy(&mut texts.take(MAX_HELD_BYTES + 1), &mut io::sink());
        if size.map_err(damaged)? > MAX_HELD_BYTES {
            return Err(too_large_to_hold());
        }
    }
    let file = archive.into_inner();
    file.rewind().map_err(damaged)?;
    let mut workbook = Xlsx::new(file).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|it| it.typ == SheetType::WorkSheet && it.visible == SheetVisible::Visible);
    for sheet in &sheets {
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let next_cell = || cells.next_cell().transpose().map(|it| Ok(TextCell::of(&it?)));
        let cells = iter::from_fn(next_cell).fuse();
        let name = if sheets.len() > 1 { format!("{name}, {}", sheet.name) } else { name.into() };
        if visit(&name, &mut Sheet { cells, waiting: None })?.is_break() {
            return Ok(ControlFlow::Break(()));
        }
    }
    Ok(ControlFlow::Continue(()))
}

struct Sheet<Cells> {
    cells: Cells,
    /// The first cell of the next row.
    waiting: Option<TextCell>,
}

impl<Cells: Iterator<Item = Result<TextCell, XlsxError>>> Rows for Sheet<Cells> {
    fn next(&mut self, row: &mut ByteRecord) -> Result<Option<u64>, Message> {
        row.clear();
        let mut number = None;
        while let Some(cell) = match self.waiting.take() {
            None => self.cells.next().transpose().map_err(damaged)?,
            waiting => waiting,
        } {
            if *number.get_or_insert(cell.row) != cell.row {
                self.waiting = Some(cell);
                break;
            }
            if (row.len()..MOST_COLUMNS).contains(&cell.column) {
                (row.len()..cell.column).for_each(|_| row.push_field(b""));
                row.push_field(cell.text.as_bytes());
            }
        }
        Ok(number)
    }
}

struct TextCell {
    row: u64,
    column: usize,
    text: String,
}

impl TextCell {
    fn of(cell: &Cell<DataRef>) -> Self {
        let (row, column) = cell.get_position();
        Self { row: u64::from(row) + 1, column: column as usize, text: text(cell.get_value()) }
    }
}

fn text(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        // Up to the year 2173.
        DataRef::DateTime(moment) if (0.0..100_000.0).contains(&moment.as_f64()) => {
            let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
            let date = || format!("{year}-{month:02}-{day:02}");
            let time = || format!("{hour:02}:{minute:02}:{second:02}.{milli:03}");
            match moment.as_f64() {
                ..1.0 => time(),
                days if days.fract() == 0.0 => date(),
                _ => format!("{} {}", date(), time()),
            }
        }
        _ => String::new(),
    }
}
