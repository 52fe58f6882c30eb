//! The messages of the worker that reads extracts and routes on streets.

use denge_streets::{Coordinates, Mode};
use denge_text::Message;
use denge_travel::Request;
use serde::{Deserialize, Serialize};

/// What the worker can do. It keeps the last map that it read or was given.
#[derive(Serialize, Deserialize)]
pub enum Task {
    /// Reads the attached file around the request's places. Gives the map.
    Read(Request),
    /// Takes the attached map.
    Load,
    /// Gives a survey.
    Survey(Request),
    /// Gives a line for each leg.
    Paths(Vec<(Mode, [Coordinates; 2])>),
    /// Gives an invented town's scenario file, map and routing.
    Town { stations: usize, seed: u64, is_night: bool },
}

/// What the page receives.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The share of the task that is done.
    Progress(f64),
    /// What the task gives is attached.
    Done(Result<(), Message>),
}
