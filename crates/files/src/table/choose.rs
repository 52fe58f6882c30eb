//! Makes one grid of the files and sheets that hold stations.

use denge_text::msg;

use super::Grid;
use super::columns::{self, has_counts, has_places};
use super::join::{Side, join};
use crate::{Choice, File, Options, Refusal, Report, TableView};

/// A file, and its sheets that hold no matrix; or the one grid of a text file.
pub(crate) struct Book<'a> {
    pub file: &'a File,
    pub grids: Vec<Grid>,
}

/// The file that has the places, and its stations with whatever the other tables add to them.
pub(super) fn one_grid<'a>(
    mut books: Vec<Book<'a>>,
    options: &Options,
    report: &mut Report,
) -> Result<(&'a File, Grid), Refusal> {
    if books.len() > 1 {
        books.sort_by_cached_key(|book| {
            let found =
                |has: fn(&_) -> bool| book.grids.iter().any(|it| has(&columns::header(it).1));
            (!found(has_places), found(has_counts))
        });
    }
    let Book { file, mut grids } = books.remove(0);
    let sheets: Vec<String> = grids.iter().filter_map(|grid| grid.sheet.clone()).collect();
    report.table = Some(TableView { sheets: sheets.clone(), ..TableView::default() });
    let at = sheet(&grids, &sheets, options).map_err(|it| it.in_file(file.name()))?;
    let mut grid = grids.remove(at);
    if let Some(name) = grid.sheet.as_ref().filter(|_| sheets.len() > 1) {
        report.note(Choice::Sheet, msg!("workbook-sheet", name = name, count = sheets.len()));
    }
    // Another sheet is wanted only for the counts: it may as well hold last night's targets.
    for other in &grids {
        let lacks_counts = !has_counts(&columns::header(&grid).1);
        if lacks_counts && has_counts(&columns::header(other).1) {
            let names = [&grid, other].map(|it| it.sheet.clone().unwrap_or_default());
            grid = joined((&names[0], &grid), (&names[1], other), report)?.unwrap_or(grid);
        }
    }
    for book in books {
        let (first, second) = (file.name(), book.file.name());
        let other = best(&book.grids).map(|at| &book.grids[at]);
        let both =
            other.map(|other| joined((first, &grid), (second, other), report)).transpose()?;
        grid = both
            .flatten()
            .ok_or_else(|| msg!("import-two-sources", first = first, second = second))?;
    }
    Ok((file, grid))
}

fn joined(
    left: (&str, &Grid),
    right: (&str, &Grid),
    report: &mut Report,
) -> Result<Option<Grid>, Refusal> {
    match Side::of(left.0, left.1).zip(Side::of(right.0, right.1)) {
        Some((left, right)) if right.completes(&left) => Ok(join(&left, &right, report)?),
        _ => Ok(None),
    }
}

fn sheet(grids: &[Grid], sheets: &[String], options: &Options) -> Result<usize, Refusal> {
    let Some(name) = options.sheet.as_ref().filter(|_| !sheets.is_empty()) else {
        return best(grids).ok_or_else(|| msg!("import-empty-file").into());
    };
    sheets.iter().position(|sheet| sheet == name).ok_or_else(|| {
        let message = msg!("workbook-no-such-sheet", name = name, sheets = sheets.join(", "));
        Refusal::ask(Choice::Sheet, message)
    })
}

/// The first of the grids that look most like a station table.
fn best(grids: &[Grid]) -> Option<usize> {
    if grids.len() == 1 {
        return Some(0);
    }
    (0..grids.len()).rev().max_by_key(|&at| {
        let columns = columns::header(&grids[at]).1;
        (has_places(&columns), columns.len())
    })
}
