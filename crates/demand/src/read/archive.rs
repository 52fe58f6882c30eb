//! Finds the tables in a file, whatever it is packed in.

use std::io::{self, Cursor, Read, Seek};
use std::ops::ControlFlow;

use csv::ByteRecord;
use denge_text::{Message, msg};
use flate2::read::{DeflateDecoder, MultiGzDecoder};
use zip::ZipArchive;

use super::{delimited, workbook};
use crate::limits::{MAX_HELD_BYTES, MAX_NESTING};

const ZIP: &[u8] = b"PK\x03\x04";
const GZIP: &[u8] = b"\x1f\x8b";

/// A table that is read row by row.
pub(super) trait Rows {
    /// Fills `row` and gives its number, unless the table has ended.
    fn next(&mut self, row: &mut ByteRecord) -> Result<Option<u64>, Message>;

    /// The encoding of cells that are not UTF-8.
    fn encoding(&self) -> &'static encoding_rs::Encoding {
        encoding_rs::UTF_8
    }
}

pub(super) type Flow = Result<ControlFlow<()>, Message>;
/// Is given each table with its name.
pub(super) type Visitor<'a> = dyn FnMut(&str, &mut dyn Rows) -> Flow + 'a;

pub(super) trait Seekable: Read + Seek {}
impl<T: Read + Seek> Seekable for T {}

pub(super) fn each_table(
    name: &str,
    mut file: impl Read + Seek,
    visit: &mut Visitor,
) -> Result<(), Message> {
    let start = first_bytes(&mut file).map_err(|error| in_file(name, damaged(error)))?;
    // A pipe cannot go back, so a zip that comes through one is held in memory.
    let flow = if start == ZIP && file.rewind().is_ok() {
        unzip(name, &mut file, 0, visit)
    } else {
        stream(name, &mut start.chain(file), 0, visit)
    };
    flow.map(drop)
}

/// As much of each file within as can be unpacked from an archive's first bytes.
pub(super) fn unpacked_heads(head: &[u8]) -> Vec<Vec<u8>> {
    let readable = |file: &mut dyn Read| {
        let mut text = Vec::new();
        // Being cut short is the expected end.
        _ = file.take(1 << 18).read_to_end(&mut text);
        text
    };
    let mut rest = head;
    if head.starts_with(GZIP) {
        vec![readable(&mut MultiGzDecoder::new(head))]
    } else if head.starts_with(ZIP) {
        // Entries are found by their marks, since many state their size only after their data.
        let entry = || {
            rest = &rest[rest.windows(ZIP.len()).position(|it| it == ZIP)?..];
            let header: &[u8; 30] = rest.first_chunk()?;
            let number = |at: usize| usize::from(u16::from_le_bytes([header[at], header[at + 1]]));
            rest = rest.get(header.len() + number(26) + number(28)..)?;
            let is_stored = number(8) == 0;
            Some(if is_stored { rest.to_vec() } else { readable(&mut DeflateDecoder::new(rest)) })
        };
        std::iter::from_fn(entry).take(20).collect()
    } else {
        vec![head.to_vec()]
    }
}

pub(super) fn in_file(name: &str, fault: Message) -> Message {
    msg!("trips-in-file", file = name, fault = fault)
}

pub(super) fn damaged(error: impl std::error::Error) -> Message {
    msg!("trips-damaged", cause = error.to_string())
}

pub(super) fn too_large_to_hold() -> Message {
    msg!("trips-too-large-to-hold", limit = MAX_HELD_BYTES / 1_000_000)
}

fn first_bytes(file: &mut dyn Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    file.take(ZIP.len() as u64).read_to_end(&mut start)?;
    Ok(start)
}

fn stream(name: &str, file: &mut dyn Read, depth: usize, visit: &mut Visitor) -> Flow {
    let here = |fault| in_file(name, fault);
    if depth > MAX_NESTING {
        return Err(here(msg!("trips-nested", limit = MAX_NESTING)));
    }
    let start = first_bytes(file).map_err(damaged).map_err(here)?;
    let mut file = start.chain(file);
    if start.starts_with(GZIP) {
        stream(name, &mut MultiGzDecoder::new(file), depth + 1, visit)
    } else if start == ZIP {
        let mut held = Vec::new();
        file.take(MAX_HELD_BYTES + 1).read_to_end(&mut held).map_err(damaged).map_err(here)?;
        if held.len() as u64 > MAX_HELD_BYTES {
            return Err(here(too_large_to_hold()));
        }
        unzip(name, &mut Cursor::new(held), depth, visit)
    } else {
        delimited::visit(name, &mut file, visit).map_err(here)
    }
}

fn unzip(name: &str, file: &mut dyn Seekable, depth: usize, visit: &mut Visitor) -> Flow {
    let broken = |error| in_file(name, damaged(error));
    let mut archive = ZipArchive::new(file).map_err(broken)?;
    if archive.index_for_name("xl/workbook.xml").is_some() {
        return workbook::visit(name, archive, visit).map_err(|fault| in_file(name, fault));
    }
    for index in 0..archive.len() {
        let mut entry = archive.by_index(index).map_err(broken)?;
        let path = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let is_hidden = path.split('/').any(|part| part.starts_with("._") || part == "__MACOSX");
        if entry.is_file()
            && !is_hidden
            && stream(&format!("{name}/{path}"), &mut entry, depth + 1, visit)?.is_break()
        {
            return Ok(ControlFlow::Break(()));
        }
    }
    Ok(ControlFlow::Continue(()))
}
