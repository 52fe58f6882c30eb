//! Streams the rows of a text table, at whichever separator and in whichever encoding.

use std::collections::BTreeMap;
use std::io::{Read, Take};
use std::ops::ControlFlow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use csv::{ByteRecord, Reader, ReaderBuilder};
use denge_text::{Message, msg};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::archive::{Flow, Rows, Visitor, damaged};
use crate::limits::{MAX_ROW_BYTES, MAX_TABLE_BYTES};

/// How much of a file the guesses look at.
const HEAD_BYTES: u64 = 1 << 15;

struct Text<R> {
    /// Its limit is set anew for each row, so that a quote left open cannot swallow the file.
    reader: Reader<Take<R>>,
    encoding: &'static Encoding,
    rows: u64,
}

/// Passes over a file that is not text.
pub(super) fn visit(name: &str, file: &mut dyn Read, visit: &mut Visitor) -> Flow {
    let raw_head = head(file)?;
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(unmarked_utf16(&raw_head)).utf8_passthru(true).strip_bom(true);
    let mut text = decoder.build(raw_head.chain(file));
    let head = head(&mut text)?;
    let is_json = matches!(head.trim_ascii_start().first(), Some(b'{' | b'['));
    let is_binary = head.iter().filter(|&&byte| byte == 0).count() * 500 > head.len();
    if is_json || is_binary {
        return Ok(ControlFlow::Continue(()));
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&head, false);
    let encoding = detector.guess(None, Utf8Detection::Allow);
    let reader = reader(head.chain(text).take(0), separator(&head));
    visit(name, &mut Text { reader, encoding, rows: 0 })
}

impl<R: Read> Rows for Text<R> {
    fn next(&mut self, row: &mut ByteRecord) -> Result<Option<u64>, Message> {
        self.reader.get_mut().set_limit(MAX_ROW_BYTES);
        let has_row = self.reader.read_byte_record(row).map_err(damaged)?;
        self.rows += 1;
        // With Windows line ends, the reader's count of lines is one behind.
        let number = row.position().map_or(0, csv::Position::line).max(self.rows);
        if self.reader.get_ref().limit() == 0 {
            Err(msg!("trips-long-row", row = number))
        } else if self.reader.position().byte() > MAX_TABLE_BYTES {
            Err(msg!("trips-too-large", limit = MAX_TABLE_BYTES / 1_000_000_000))
        } else {
            Ok(has_row.then_some(number))
        }
    }

    fn encoding(&self) -> &'static Encoding {
        self.encoding
    }
}

fn head(file: &mut dyn Read) -> Result<Vec<u8>, Message> {
    let mut head = Vec::new();
    file.take(HEAD_BYTES).read_to_end(&mut head).map_err(damaged)?;
    Ok(head)
}

/// Digits and separators have a zero byte each in UTF-16.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros = |at| head.iter().skip(at).step_by(2).filter(|&&byte| byte == 0).count();
    let is_mostly_zero = |at| zeros(at) * 4 > head.len();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|(at, _)| is_mostly_zero(*at)).map(|it| it.1)
}

fn reader<R: Read>(text: R, separator: u8) -> Reader<R> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true).buffer_capacity(1 << 16);
    builder.from_reader(text)
}

/// The separator that gives the most rows one width. Commas also occur in names and numbers, so
/// they lose a tie.
fn separator(head: &[u8]) -> u8 {
    let even_rows = |&separator: &u8| {
        let mut rows_by_width = BTreeMap::new();
        for row in reader(head, separator).into_byte_records().take(50).flatten() {
            *rows_by_width.entry(row.len()).or_insert(0) += 1;
        }
        rows_by_width.split_off(&4).into_values().max()
    };
    b",|;\t".iter().copied().max_by_key(even_rows).unwrap_or(b',')
}
