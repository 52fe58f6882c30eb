//! Reads station tables: CSV, TSV, workbooks and pasted cells.

mod cells;
mod choose;
pub(crate) mod clock;
pub(crate) mod columns;
mod counts;
pub(crate) mod delimited;
mod evidence;
mod header;
mod history;
mod join;
pub(crate) mod number;
pub(crate) mod pairs;
mod place;
pub(crate) mod rows;
mod sample;
pub(crate) mod vocabulary;
pub(crate) mod workbook;

use csv::StringRecord;
use denge_text::{Language, Message, msg};
use unicode_normalization::UnicodeNormalization;

use crate::limits::{MAX_CELLS, MAX_COLUMNS, MAX_LONG_ROWS, MAX_ROWS};
use crate::survey::Survey;
use crate::{DecimalMark, Options, Refusal, Report, TableView};

pub(crate) use choose::Book;

/// The cells of a text file or a sheet. Empty rows are left out.
#[derive(Default)]
pub(crate) struct Grid {
    pub sheet: Option<String>,
    pub rows: Vec<Row>,
    /// The decimal mark that the kind of file implies, where its numbers do not show it.
    pub usual_mark: Option<DecimalMark>,
    /// Whether the first row is known to be the header.
    pub starts_with_header: bool,
    cells: usize,
}

pub(crate) struct Row {
    /// From 1, as a spreadsheet counts.
    pub number: usize,
    pub cells: StringRecord,
}

impl Grid {
    /// A grid whose header is put in once its rows are known.
    pub fn headed(usual_mark: Option<DecimalMark>) -> Self {
        Self { usual_mark, starts_with_header: true, ..Self::default() }
    }

    pub fn put_header(&mut self, cells: StringRecord) {
        self.rows.insert(0, Row { number: 0, cells });
    }

    pub fn push(&mut self, number: usize, cells: StringRecord) -> Result<(), Message> {
        let row = Row { number, cells };
        if row.width() == 0 {
            return Ok(());
        }
        self.cells += row.cells.len();
        if self.rows.len() > MAX_LONG_ROWS {
            Err(msg!("import-too-many-rows", limit = MAX_LONG_ROWS))
        } else if row.cells.len() > MAX_COLUMNS || self.cells > MAX_CELLS {
            Err(too_many_cells())
        } else {
            self.rows.push(row);
            Ok(())
        }
    }
}

fn too_many_cells() -> Message {
    msg!("table-too-many-cells", columns = MAX_COLUMNS, cells = MAX_CELLS)
}

impl Row {
    /// A cell without the blanks round it; empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let is_blank = |it: char| it.is_whitespace() || matches!(it, '\u{200b}' | '\u{feff}');
        let cell = self.cells.get(column).unwrap_or_default();
        // CSV takes quotes for quotes only right after the separator, but people type `a, "b"`.
        let quoted = cell.strip_prefix(" \"").and_then(|rest| rest.trim_end().strip_suffix('"'));
        quoted.unwrap_or(cell).trim_matches(is_blank)
    }

    /// The number of cells up to the last that is not empty.
    pub fn width(&self) -> usize {
        (0..self.cells.len()).rfind(|&at| !self.cell(at).is_empty()).map_or(0, |at| at + 1)
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }
}

/// A small station table to fill in, as CSV that Excel opens in that language's locale.
pub fn template(language: Language) -> String {
    let text = match language {
        Language::English => include_str!("template.en.csv"),
        Language::Turkish => include_str!("template.tr.csv"),
    };
    text.lines().fold("\u{feff}".into(), |out, line| out + line + "\r\n")
}

/// An id as two files are matched by: `12.0`, `012` and `12` are one, as are `a1` and `A1`.
pub(crate) fn key(cell: &str) -> String {
    let text = rows::text(cell).nfkc().collect::<String>().to_lowercase();
    let text = text.trim_end_matches('.').to_owned();
    if let Some(number) = text.parse::<f64>().ok().filter(|_| text.contains("e+")) {
        return number.to_string();
    }
    let whole = text.split_once(['.', ',']).filter(|it| matches!(it.1, "0" | "00"));
    let digits = whole.map_or(text.as_str(), |it| it.0);
    match !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        true => format!("{:0>1}", digits.trim_start_matches('0')),
        false => text,
    }
}

/// The stations of these tables, of which there must be one.
pub(crate) fn survey(
    books: Vec<Book>,
    has_matrix: bool,
    options: &Options,
    report: &mut Report,
) -> Result<Survey, Refusal> {
    let (file, grid) = choose::one_grid(books, options, report)?;
    let survey =
        stations(&grid, has_matrix, options, report).map_err(|it| it.in_file(file.name()))?;
    Ok(Survey { name: file.title().to_owned(), ..survey })
}

fn stations(
    grid: &Grid,
    has_matrix: bool,
    options: &Options,
    report: &mut Report,
) -> Result<Survey, Refusal> {
    let (view, body) = columns::understand(grid, options, report)?;
    let mut view = TableView { sheets: report.table.take().unwrap_or_default().sheets, ..view };
    let rows = history::latest(&mut view, body, options, report);
    report.table = Some(view.clone());
    if rows.len() > MAX_ROWS {
        return Err(msg!("import-too-many-rows", limit = MAX_ROWS).into());
    }
    columns::check(&view, has_matrix, report)?;
    rows::read(&view, &rows, grid.usual_mark, has_matrix, options, report)
}
