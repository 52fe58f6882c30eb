//! Reads the sheets of an XLSX, XLS or ODS workbook.

mod ods;
mod sheet;

use std::io::{self, Cursor, Read};
use std::panic::catch_unwind;

use calamine::{DataRef, Ods, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsx};
use denge_text::{Message, msg};
use zip::ZipArchive;

use super::Grid;
use crate::limits::{MAX_CELLS, MAX_DENSE_CELLS, MAX_UNPACKED_BYTES};
use sheet::{Room, Sheet, text};

/// Stands for a formula that was saved without its result.
pub(crate) const NO_VALUE: &str = "#FORMULA";
const MOST_SHEETS: usize = 100;

type Bytes<'a> = Cursor<&'a [u8]>;

/// The visible sheets that are not empty.
pub(crate) fn read(bytes: &[u8]) -> Result<Vec<Grid>, Message> {
    // The library can panic on a damaged record.
    catch_unwind(|| read_any_kind(bytes)).map_err(broken)?
}

fn read_any_kind(bytes: &[u8]) -> Result<Vec<Grid>, Message> {
    if !bytes.starts_with(b"PK") {
        let mut options = XlsOptions::default();
        options.max_cells = MAX_DENSE_CELLS;
        let workbook = Xls::new_with_options(Cursor::new(bytes), options);
        return sheets(workbook.map_err(unreadable_xls)?, whole_sheet);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
    check_unpacked_size(&mut archive)?;
    match archive.by_name("content.xml") {
        Ok(content) => {
            ods::check_repeats(content)?;
            sheets(Ods::new(Cursor::new(bytes)).map_err(broken)?, whole_sheet)
        }
        Err(_) => sheets(Xlsx::new(Cursor::new(bytes)).map_err(broken)?, streamed_sheet),
    }
}

fn sheets<'a, W: Reader<Bytes<'a>>>(
    mut workbook: W,
    fill: fn(&mut W, &str, &mut Sheet) -> Result<(), Message>,
) -> Result<Vec<Grid>, Message> {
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
        let mut sheet = Sheet::new(&name, &mut room);
        fill(&mut workbook, &name, &mut sheet)?;
        grids.extend(Some(sheet.finish()?).filter(|grid| !grid.rows.is_empty()));
    }
    Ok(grids)
}

/// Reads cell by cell: a whole range would reserve room for every empty cell between two far ones.
fn streamed_sheet(
    workbook: &mut Xlsx<Bytes>,
    name: &str,
    sheet: &mut Sheet,
) -> Result<(), Message> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(broken)?;
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(broken)? {
        match (&cell.value, cell.formula) {
            (DataRef::Empty, Some(_)) => sheet.put(cell.pos, NO_VALUE)?,
            (value, _) => sheet.put(cell.pos, &text(&value.clone().into()))?,
        }
    }
    Ok(())
}

fn whole_sheet<'a>(
    workbook: &mut impl Reader<Bytes<'a>>,
    name: &str,
    sheet: &mut Sheet,
) -> Result<(), Message> {
    let values = workbook.worksheet_range(name).map_err(broken)?;
    let formulas = workbook.worksheet_formula(name).map_err(broken)?;
    let corners =
        || [values.start(), values.end(), formulas.start(), formulas.end()].into_iter().flatten();
    let Some((last_row, last_column)) = corners().reduce(|a, b| (a.0.max(b.0), a.1.max(b.1)))
    else {
        return Ok(());
    };
    for at in (0..=last_row).flat_map(|row| (0..=last_column).map(move |column| (row, column))) {
        match values.get_value(at).filter(|value| **value != calamine::Data::Empty) {
            Some(value) => sheet.put(at, &text(value))?,
            None if formulas.get_value(at).is_some_and(|it| !it.is_empty()) => {
                sheet.put(at, NO_VALUE)?
            }
            None => sheet.put(at, "")?,
        }
    }
    Ok(())
}

fn broken(_: impl std::fmt::Debug) -> Message {
    msg!("workbook-broken")
}

fn unreadable_xls(error: XlsError) -> Message {
    match error {
        XlsError::CellLimitExceeded { .. } => too_dense(),
        _ => msg!("workbook-old"),
    }
}

fn too_dense() -> Message {
    msg!("workbook-too-dense", limit = MAX_DENSE_CELLS)
}

fn too_large() -> Message {
    msg!("workbook-too-large", limit = MAX_UNPACKED_BYTES / 1_000_000)
}

/// The sizes that an archive states may lie, so it is also unpacked once, into nothing.
fn check_unpacked_size(archive: &mut ZipArchive<Bytes>) -> Result<(), Message> {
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
