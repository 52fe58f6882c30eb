//! Reads the sheets of an XLSX workbook.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use csv::StringRecord;
use denge_text::{Message, msg};
use zip::ZipArchive;

use super::{Grid, too_many_cells};
use crate::limits::{MAX_CELLS, MAX_COLUMNS, MAX_UNPACKED_BYTES};

const MOST_SHEETS: usize = 100;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The visible sheets that are not empty.
pub(crate) fn read(bytes: &[u8]) -> Result<Vec<Grid>, Message> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| {
        sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible
    });
    let names: Vec<String> = sheets.map(|sheet| sheet.name.clone()).collect();
    if names.len() > MOST_SHEETS {
        return Err(msg!("workbook-too-many-sheets", limit = MOST_SHEETS));
    }
    let mut room = Room { cells: MAX_CELLS, bytes: MAX_UNPACKED_BYTES };
    let mut grids = Vec::new();
    for name in names {
        grids.extend(Some(sheet(&mut workbook, name, &mut room)?).filter(|it| !it.rows.is_empty()));
    }
    Ok(grids)
}

fn broken(_: impl std::error::Error) -> Message {
    msg!("workbook-broken")
}

fn too_large() -> Message {
    msg!("workbook-too-large", limit = MAX_UNPACKED_BYTES / 1_000_000)
}

/// The sizes that an archive states may lie, so it is also unpacked once, into nothing.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Message> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED_BYTES as u128) {
        return Err(too_large());
    }
    let mut room = MAX_UNPACKED_BYTES as u64;
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(broken)?.take(room + 1);
        let size = io::copy(&mut entry, &mut io::sink()).map_err(broken)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// What is left for all sheets together. Shared strings can stand for far more than they hold.
struct Room {
    cells: usize,
    bytes: usize,
}

/// Reads cell by cell: a whole range would reserve room for every empty cell between two far ones.
fn sheet(workbook: &mut Workbook, name: String, room: &mut Room) -> Result<Grid, Message> {
    let mut cells = workbook.worksheet_cells_reader(&name).map_err(broken)?;
    let mut grid = Grid { sheet: Some(name.clone()), ..Grid::default() };
    let (mut record, mut number) = (StringRecord::new(), 0);
    while let Some(cell) = cells.next_cell().map_err(broken)? {
        let ((row, column), text) = (cell.get_position(), text(cell.get_value()));
        let (row, column) = ((row as usize).saturating_add(1), column as usize);
        if row != number {
            grid.push(std::mem::replace(&mut number, row), std::mem::take(&mut record))?;
        }
        let gap = column.saturating_sub(record.len());
        let added = if text.is_empty() { 1 } else { gap.saturating_add(1) };
        room.cells = room.cells.checked_sub(added).ok_or_else(too_many_cells)?;
        room.bytes = room.bytes.checked_sub(text.len()).ok_or_else(too_large)?;
        if column >= MAX_COLUMNS {
            return Err(too_many_cells());
        } else if !text.is_empty() {
            record.extend(std::iter::repeat_n("", gap).chain([&*text]));
        }
    }
    grid.push(number, record)?;
    Ok(grid)
}

fn text<'a>(value: &'a DataRef) -> Cow<'a, str> {
    match value {
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => {
            let text = number.to_string();
            // A fourth decimal keeps 1.234 from being taken for 1234.
            let is_ambiguous =
                text.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
            if is_ambiguous { text + "0" } else { text }.into()
        }
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.into()
        }
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(flag) => flag.to_string().into(),
        DataRef::DateTime(_) => "#DATE".into(),
        DataRef::Error(error) => error.to_string().into(),
        DataRef::Empty => "".into(),
    }
}
