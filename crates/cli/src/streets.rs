//! Gives an imported scenario the distances and times of an OpenStreetMap extract.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use denge_core::Scenario;
use denge_streets::{ATTRIBUTION, Mode, check_size, extract};
use denge_text::{Message, msg};
use denge_travel::{Network, Request, assign_bicycles, mode_of};

use crate::console::Console;

/// Enough of a file to tell whether it is an extract.
const HEAD_BYTES: u64 = 1024;

#[derive(Args)]
#[command(next_help_heading = "With an OpenStreetMap extract (.osm.pbf or .osm)")]
pub struct StreetFlags {
    /// Multiplies the map's speeds, which know no traffic; for a night [default: 1]
    #[arg(long, value_name = "FACTOR")]
    speed_factor: Option<f64>,
}

/// The other paths, and the extract among them. It may be larger than other files may.
pub fn set_extract_aside(paths: &[PathBuf]) -> Result<(Vec<PathBuf>, Option<PathBuf>), Message> {
    let (mut extracts, others): (Vec<_>, Vec<_>) =
        paths.iter().cloned().partition(|it| is_extract(it));
    match extracts.len() {
        2.. => Err(msg!("travel-one-extract")),
        1 if others.is_empty() => Err(msg!("travel-needs-stations")),
        _ => Ok((others, extracts.pop())),
    }
}

/// Writes distances into the scenario; for a night, also times and the ways of cargo bikes.
pub fn route(
    scenario: &mut Scenario,
    extract: Option<&Path>,
    flags: &StreetFlags,
    console: &Console,
) -> Result<(), Message> {
    let is_night = scenario.version() > 1;
    if flags.speed_factor.is_some() && !(is_night && extract.is_some()) {
        return Err(msg!("travel-factor-needs-night"));
    }
    let Some(path) = extract else { return Ok(()) };
    let note = |text: Message| console.tell(msg!("cli-note", text = text), None);
    if scenario.distances.is_some() {
        note(msg!("travel-matrix-replaced"));
    }
    if is_night {
        assign_bicycles(scenario);
    }
    let request = Request::new(scenario, is_night, flags.speed_factor.unwrap_or(1.0))?;
    let map = extract::read(&read(path)?, request.degrees()?, &mut |_| ())?;
    let nodes = map.nodes();
    let routing = Network::new(map).survey(&request, &mut |_| ())?.write_into(scenario);
    note(msg!("travel-routed", nodes = nodes, credit = ATTRIBUTION));
    for kind in scenario.fleet.iter().filter(|kind| mode_of(kind) == Mode::Bicycle) {
        note(msg!("travel-rides-as-bicycle", name = &kind.name));
    }
    for estimate in routing.estimates(scenario) {
        let text = msg!("travel-estimated", reason = estimate.reason);
        console.tell(msg!("cli-warning", text = text), None);
    }
    Ok(())
}

fn is_extract(path: &Path) -> bool {
    let mut head = Vec::new();
    // Looking into a pipe would use it up. What cannot be read is reported by its reader.
    if path.is_file() {
        _ = fs::File::open(path).and_then(|file| file.take(HEAD_BYTES).read_to_end(&mut head));
    }
    !path.is_dir() && denge_streets::is_extract(&path.to_string_lossy(), &head)
}

fn read(path: &Path) -> Result<Vec<u8>, Message> {
    let unreadable = |error: io::Error| {
        msg!("cli-cannot-read", path = path.display().to_string(), cause = error.to_string())
    };
    check_size(fs::metadata(path).map_err(unreadable)?.len())?;
    fs::read(path).map_err(unreadable)
}
