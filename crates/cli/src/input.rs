//! Reads files, folders and standard input.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use denge_core::{Problem, Scenario};
use denge_files::limits::{MAX_FILE_BYTES, MAX_FILES};
use denge_files::{Choice, File, Options, Report, import};
use denge_text::{Message, msg};

use crate::console::{Console, Failure};

/// The skipped or doubtful rows shown by a command other than `import`.
const FEW_ROWS: usize = 5;

/// One path, imported with the default options.
pub fn problem(path: &Path, console: &Console) -> Result<Problem, Failure> {
    Ok(Problem::new(scenario(&[path.into()], &Options::default(), FEW_ROWS, console)?.0)?)
}

/// The scenario, and the report that has been told.
pub fn scenario(
    paths: &[PathBuf],
    options: &Options,
    most_rows: usize,
    console: &Console,
) -> Result<(Scenario, Report), Failure> {
    let usual = list(paths, File::is_read_in_folder)?;
    let mut preview = import(&read(&usual)?, options);
    // A folder may hold archives and the like beside its stations, so they are a second resort.
    if preview.scenario.as_ref().is_err_and(|refusal| refusal.question == Some(Choice::Files)) {
        let all = list(paths, File::may_hold_stations)?;
        if all != usual && paths.iter().all(|path| path.is_dir() || path.is_file()) {
            preview = import(&read(&all)?, options);
        }
    }
    console.tell_report(&preview.report, most_rows);
    Ok((preview.scenario.map_err(Failure::BadInput)?, preview.report))
}

fn list(paths: &[PathBuf], is_wanted: fn(&str) -> bool) -> Result<Vec<PathBuf>, Message> {
    let mut listed = Vec::new();
    for path in paths {
        let inside = if path.is_dir() { folder(path, is_wanted) } else { Ok(vec![path.clone()]) };
        listed.extend(inside.map_err(|error| unreadable(path, &error))?);
    }
    Ok(listed)
}

fn read(paths: &[PathBuf]) -> Result<Vec<File>, Message> {
    if paths.len() > MAX_FILES {
        return Err(msg!("import-too-many-files", count = paths.len(), limit = MAX_FILES));
    }
    paths.iter().map(|path| file(path)).collect()
}

pub fn file(path: &Path) -> Result<File, Message> {
    let is_stdin = path == Path::new("-");
    let name = if is_stdin { "stdin".into() } else { path.display().to_string() };
    let source: Box<dyn Read> = if is_stdin {
        Box::new(io::stdin())
    } else {
        File::check_size(&name, fs::metadata(path).map_or(0, |it| it.len()))?;
        Box::new(fs::File::open(path).map_err(|error| unreadable(path, &error))?)
    };
    // A pipe has no size to ask for, so reading stops just past the limit.
    let mut bytes = Vec::new();
    let read = source.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    read.map_err(|error| unreadable(path, &error))?;
    Ok(File::new(name, bytes))
}

fn folder(path: &Path, is_wanted: fn(&str) -> bool) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(path)?.map(|it| Ok(it?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| {
        path.is_file() && is_wanted(&path.file_name().unwrap_or_default().to_string_lossy())
    });
    paths.sort();
    Ok(paths)
}

fn unreadable(path: &Path, error: &io::Error) -> Message {
    msg!("cli-cannot-read", path = path.display().to_string(), cause = error.to_string())
}
