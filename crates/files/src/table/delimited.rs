//! Splits text into cells, at whichever separator it uses.

use std::borrow::Cow;
use std::collections::BTreeMap;

use csv::{Reader, ReaderBuilder, StringRecord};
use denge_text::{Message, msg};

use super::{Grid, too_many_cells};
use crate::DecimalMark;
use crate::limits::MAX_COLUMNS;

const SAMPLE_ROWS: usize = 40;

pub(crate) fn read(text: &str) -> Result<Grid, Message> {
    // Counted before any row is built, since a row takes several times the room of its text.
    let is_too_wide = |line: &str| {
        line.bytes().filter(|byte| b",;\t|".contains(byte)).nth(3 * MAX_COLUMNS).is_some()
    };
    if text.split(['\n', '\r']).any(is_too_wide) {
        return Err(too_many_cells());
    }
    let text = &*unwrap_rows(text);
    let separator = declared(text).or_else(|| guess(text));
    let usual_mark = (separator == Some(b',')).then_some(DecimalMark::Point);
    let mut grid = Grid { usual_mark, ..Grid::default() };
    let Some(separator) = separator else {
        for (line, number) in text.lines().zip(1..).filter(|(line, _)| !line.is_empty()) {
            grid.push(number, line.split_whitespace().take(MAX_COLUMNS + 1).collect())?;
        }
        return Ok(grid);
    };
    let (mut records, mut record, mut number) = (reader(text, separator), StringRecord::new(), 0);
    let mut start = 0;
    while records.read_record(&mut record).unwrap_or(false) {
        let end = records.position().byte() as usize;
        let raw = &text.as_bytes()[start..end];
        number += 1 + empty_lines_before(raw, text.as_bytes()[..start].ends_with(b"\r"));
        if has_open_quote(&record, raw, separator) {
            return Err(msg!("table-open-quote", row = number));
        }
        if start > 0 || declared(text).is_none() {
            grid.push(number, record.iter().collect())?;
        }
        start = end;
    }
    Ok(grid)
}

/// A spreadsheet that splits at another separator saves each row, or each with a quote in it, as
/// one quoted cell.
fn unwrap_rows(text: &str) -> Cow<'_, str> {
    let lines = || text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r'));
    let is_all = lines().all(|line| line.is_empty() || wrapped(line, true).is_some());
    // A title in quotes stays as it is.
    if !lines().skip(1).any(|line| wrapped(line, is_all).is_some()) {
        return text.into();
    }
    let plain = |line| {
        wrapped(line, is_all).map_or(Cow::Borrowed(line), |it| it.replace("\"\"", "\"").into())
    };
    lines().map(plain).collect::<Vec<_>>().join("\n").into()
}

/// What stands between the quotes of a line that is one cell. Empty cells after it, set off by its
/// own separator, show it to be a real row, unless `is_sure`.
fn wrapped(line: &str, is_sure: bool) -> Option<&str> {
    let cell = line.trim_end_matches([',', ';', '\t']);
    let inner = cell.strip_prefix('"')?.strip_suffix('"')?;
    let splits = |it: &char| {
        inner.matches(*it).count() >= 2 && (is_sure || !line[cell.len()..].contains(*it))
    };
    ([',', ';', '\t'].iter().any(splits) && !inner.replace("\"\"", "").contains('"'))
        .then_some(inner)
}

fn reader(text: &str, separator: u8) -> Reader<&[u8]> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes())
}

/// Excel's `sep=;` on the first line.
fn declared(text: &str) -> Option<u8> {
    let (word, rest) = text.trim_start_matches('"').split_at_checked(4)?;
    rest.bytes().next().filter(|it| word.eq_ignore_ascii_case("sep=") && b",;\t|".contains(it))
}

/// The separator that gives the most rows one width. Commas also occur in names and numbers, so
/// they count for less.
fn guess(text: &str) -> Option<u8> {
    let score = |(separator, weight): (u8, usize)| {
        let mut widths = BTreeMap::new();
        for record in reader(text, separator).into_byte_records().take(SAMPLE_ROWS).flatten() {
            *widths.entry(record.len()).or_insert(0) += weight;
        }
        widths.into_iter().filter(|it| it.0 > 1).map(|(width, rows)| (rows, width, separator)).max()
    };
    [(b'\t', 7), (b';', 6), (b'|', 5), (b',', 4)].into_iter().filter_map(score).max().map(|it| it.2)
}

/// The reader passes over empty lines, but a spreadsheet numbers them.
fn empty_lines_before(raw: &[u8], after_return: bool) -> usize {
    let ends = &raw[..raw.iter().take_while(|byte| matches!(byte, b'\r' | b'\n')).count()];
    let halves = ends.windows(2).filter(|pair| pair == b"\r\n").count();
    ends.len() - halves - usize::from(after_return && ends.starts_with(b"\n"))
}

/// A quote that is never closed swallows the rows below it into one cell.
fn has_open_quote(record: &StringRecord, raw: &[u8], separator: u8) -> bool {
    let holds_rows = |cell: &str| {
        cell.split(['\n', '\r']).skip(1).filter(|line| line.contains(char::from(separator))).count()
    };
    let is_unpaired = raw.iter().filter(|byte| **byte == b'"').count() % 2 == 1;
    is_unpaired && record.iter().any(|cell| holds_rows(cell) > 0)
}
