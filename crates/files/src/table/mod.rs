//! Reads station tables: CSV, TSV, workbooks and pasted cells.

mod columns;
pub(crate) mod delimited;
pub(crate) mod number;
pub(crate) mod rows;
pub(crate) mod vocabulary;
pub(crate) mod workbook;

use csv::StringRecord;
use denge_text::{Language, Message, msg};

use crate::city::Survey;
use crate::limits::{MAX_CELLS, MAX_COLUMNS, MAX_ROWS};
use crate::{Choice, DecimalMark, Options, Refusal, Report, TableView};

/// The cells of a text file or a sheet. Empty rows are left out.
#[derive(Default)]
pub(crate) struct Grid {
    pub sheet: Option<String>,
    pub rows: Vec<Row>,
    /// The decimal mark that the kind of file implies, where its numbers do not show it.
    pub usual_mark: Option<DecimalMark>,
    cells: usize,
}

pub(crate) struct Row {
    /// From 1, as a spreadsheet counts.
    pub number: usize,
    pub cells: StringRecord,
}

impl Grid {
    fn push(&mut self, number: usize, cells: StringRecord) -> Result<(), Message> {
        let row = Row { number, cells };
        if row.width() == 0 {
            return Ok(());
        }
        self.cells += row.cells.len();
        if self.rows.len() > MAX_ROWS {
            Err(msg!("import-too-many-rows", limit = MAX_ROWS))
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

/// The stations of the chosen grid, or of the one that looks most like a station table.
pub(crate) fn survey(
    title: &str,
    grids: Vec<Grid>,
    has_matrix: bool,
    options: &Options,
    report: &mut Report,
) -> Result<Survey, Refusal> {
    let sheets: Vec<String> = grids.iter().filter_map(|grid| grid.sheet.clone()).collect();
    report.table = Some(TableView { sheets: sheets.clone(), ..TableView::default() });
    let grid = match options.sheet.as_ref().filter(|_| !sheets.is_empty()) {
        Some(name) => {
            grids.iter().find(|grid| grid.sheet.as_ref() == Some(name)).ok_or_else(|| {
                let message =
                    msg!("workbook-no-such-sheet", name = name, sheets = sheets.join(", "));
                Refusal::ask(Choice::Sheet, message)
            })?
        }
        // Reversed, so that the first of equals wins.
        None => {
            let best = grids.iter().rev().max_by_key(|grid| columns::likeness(grid));
            best.ok_or_else(|| msg!("import-empty-file"))?
        }
    };
    if let Some(name) = grid.sheet.as_ref().filter(|_| sheets.len() > 1) {
        report.note(Choice::Sheet, msg!("workbook-sheet", name = name, count = sheets.len()));
    }
    let (view, body) = columns::understand(grid, options, report)?;
    let view = TableView { sheets, ..view };
    report.table = Some(view.clone());
    columns::check(&view, has_matrix, report)?;
    let survey = rows::read(&view, body, grid.usual_mark, has_matrix, options, report)?;
    Ok(Survey { name: title.to_owned(), ..survey })
}
