//! Trip history on the command line: what `import` learns from it, and `replay`.

mod flags;
mod replay;

use std::fs::{self, File};
use std::io::{self, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use denge_core::Scenario;
use denge_demand::{Demand, Question, Refusal, Report, TripReader, holds_trips};
use denge_text::{Message, msg};
use indicatif::ProgressBar;

use crate::console::{Console, Failure};
pub use flags::TripFlags;
pub use replay::{ReplayFlags, replay};

/// Parts the paths into those for the importer and the trip files. A folder that holds trip files
/// is parted likewise.
pub fn set_trips_aside(paths: &[PathBuf]) -> Result<(Vec<PathBuf>, Vec<PathBuf>), Failure> {
    let (mut others, mut trips) = (Vec::new(), Vec::new());
    for path in paths {
        let (found, rest): (Vec<_>, Vec<_>) =
            files_at(path).into_iter().partition(|it| is_trips(it));
        if found.is_empty() {
            others.push(path.clone());
        } else {
            let name =
                |it: &Path| it.file_name().unwrap_or_default().to_string_lossy().into_owned();
            others.extend(
                rest.into_iter().filter(|it| denge_files::File::is_read_in_folder(&name(it))),
            );
            trips.extend(found);
        }
    }
    match (others.first(), trips.first()) {
        (None, Some(file)) => {
            Err(msg!("demand-trips-alone", file = file.display().to_string()).into())
        }
        _ => Ok((others, trips)),
    }
}

/// Sets targets and worths from the trip files, if there are any.
pub fn learn(
    scenario: &mut Scenario,
    trips: &[PathBuf],
    flags: &TripFlags,
    console: &Console,
) -> Result<(), Failure> {
    if trips.is_empty() {
        if *flags != TripFlags::default() {
            console.tell(msg!("cli-warning", text = msg!("replay-flags-unused")), None);
        }
        return Ok(());
    }
    let (demand, _) = read(scenario, trips, flags, console)?;
    for note in demand.fit(scenario)?.notes.into_iter().chain([msg!("demand-caveat")]) {
        console.tell(msg!("cli-note", text = note), None);
    }
    Ok(())
}

/// The demand in these files and folders, and the report that has been told.
fn read(
    scenario: &Scenario,
    paths: &[PathBuf],
    flags: &TripFlags,
    console: &Console,
) -> Result<(Demand, Report), Failure> {
    let options = flags.read_options();
    let mut reader = TripReader::new(scenario, &options).map_err(with_flag)?;
    for path in paths.iter().flat_map(|path| trip_files_at(path)) {
        let name = path.display().to_string();
        let unreadable =
            |it: io::Error| msg!("cli-cannot-read", path = &name, cause = it.to_string());
        let added = if path == Path::new("-") {
            let mut bytes = Vec::new();
            let mut input = io::stdin().take(denge_demand::limits::MAX_TABLE_BYTES);
            input.read_to_end(&mut bytes).map_err(unreadable)?;
            reader.add("stdin", Cursor::new(bytes))
        } else {
            let file = File::open(&path).map_err(unreadable)?;
            let progress = ProgressBar::new(file.metadata().map_or(0, |it| it.len()));
            let added =
                reader.add(&name, BufReader::with_capacity(1 << 16, progress.wrap_read(file)));
            progress.finish_and_clear();
            added
        };
        added.map_err(with_flag)?;
    }
    let (mut demand, report) = reader.finish().map_err(with_flag)?;
    demand.selection = flags.selection();
    for note in &report.notes {
        console.tell(msg!("cli-note", text = note.clone()), None);
    }
    for warning in &report.warnings {
        let hint = (warning.key == "trips-odd-hours").then_some("--utc");
        console.tell(msg!("cli-warning", text = hinting(warning.clone(), hint)), None);
    }
    Ok((demand, report))
}

fn with_flag(refusal: Refusal) -> Message {
    let flag = refusal.question.map(|question| match question {
        Question::DateOrder => "--date-order day-first|month-first",
        _ => "--time-zone",
    });
    hinting(refusal.message, flag)
}

fn hinting(text: Message, flag: Option<&str>) -> Message {
    match flag {
        Some(flag) => msg!("replay-see-flag", text = text, flag = flag),
        None => text,
    }
}

/// A pipe is not looked into, since that would use it up.
fn is_trips(path: &Path) -> bool {
    path.is_file() && File::open(path).is_ok_and(|file| holds_trips(BufReader::new(file)))
}

/// A folder's files, or else the path itself.
fn files_at(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else { return vec![path.into()] };
    let mut files: Vec<PathBuf> = entries.flatten().map(|it| it.path()).collect();
    files.retain(|file| file.is_file());
    files.sort();
    files
}

/// Where a folder has no trip file, the reader is left to say what is wrong with the first.
fn trip_files_at(path: &Path) -> Vec<PathBuf> {
    let (mut trips, others): (Vec<_>, Vec<_>) =
        files_at(path).into_iter().partition(|it| is_trips(it));
    if trips.is_empty() {
        trips.push(others.into_iter().next().unwrap_or(path.into()));
    }
    trips
}
