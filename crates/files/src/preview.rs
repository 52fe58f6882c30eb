//! What an import found, for the user to look at before anything is replaced.

use std::collections::{BTreeMap, BTreeSet};

use denge_core::{Position, Scenario};
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::Role;

/// The answer of [`import`](crate::import).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Preview {
    /// A valid scenario, or why there is none yet.
    pub scenario: Result<Scenario, Refusal>,
    /// What was guessed, assumed and left out on the way.
    pub report: Report,
}

/// Why an import has no scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// The cause and the place.
    pub message: Message,
    /// The choice that would settle it, if one would.
    pub question: Option<Choice>,
}

impl Refusal {
    pub(crate) fn ask(question: Choice, message: Message) -> Self {
        Self { message, question: Some(question) }
    }

    pub(crate) fn in_file(self, name: &str) -> Self {
        Self { message: msg!("import-in-file", file = name, fault = self.message), ..self }
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, question: None }
    }
}

/// Something that the user can decide: a field of [`Options`](crate::Options), or the files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is named after its option")]
pub enum Choice {
    /// The files themselves: one is missing.
    Files,
    Encoding,
    Sheet,
    Columns,
    DecimalMark,
    Coordinates,
    SwapAxes,
    Fill,
    Tolerance,
    Capacity,
    Area,
    Radius,
    Depot,
    LowCharge,
    SwapShare,
    DetourFactor,
    MatrixUnit,
    FillGaps,
    Purpose,
    Vehicles,
    Shift,
    /// What a van holds.
    Van,
    Speed,
    Costs,
    StopTime,
    /// The bikes that the depot gives and takes.
    DepotBikes,
    Broken,
    Worth,
    Priority,
}

/// What an import guessed, assumed and left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The choices that bear on these files. None do on a scenario or a benchmark file.
    pub choices: BTreeSet<Choice>,
    /// What holds for the import as a whole.
    pub notes: Vec<Note>,
    /// Every skipped or doubtful row.
    pub rows: Vec<Remark>,
    /// The station table, if there is one.
    pub table: Option<TableView>,
    /// The groups of stations that lie far from each other, largest first. Empty if there is one.
    pub areas: Vec<Area>,
    /// Whether latitude and longitude were exchanged.
    pub axes_swapped: bool,
    /// Whether the import made a night.
    #[serde(default)]
    pub is_night: bool,
}

impl Report {
    pub(crate) fn note(&mut self, choice: impl Into<Option<Choice>>, message: Message) {
        self.add(Note { warning: false, message, choice: choice.into() });
    }

    pub(crate) fn warn(&mut self, choice: impl Into<Option<Choice>>, message: Message) {
        self.add(Note { warning: true, message, choice: choice.into() });
    }

    fn add(&mut self, note: Note) {
        self.choices.extend(note.choice);
        self.notes.push(note);
    }

    pub(crate) fn skip(&mut self, row: &RowName, reason: Message) {
        self.rows.push(Remark { row: row.clone(), skipped: true, reason });
    }

    pub(crate) fn doubt(&mut self, row: &RowName, reason: Message) {
        self.rows.push(Remark { row: row.clone(), skipped: false, reason });
    }
}

/// A guess or an assumption.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Note {
    /// Whether the result may well not be what the user wants.
    pub warning: bool,
    /// The note in words.
    pub message: Message,
    /// The choice that changes it.
    pub choice: Option<Choice>,
}

/// A row that was skipped, or taken in spite of a doubt.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Remark {
    /// Which row.
    pub row: RowName,
    /// Whether it is left out of the scenario.
    pub skipped: bool,
    /// Why.
    pub reason: Message,
}

/// What a user knows a row of a table, or a station of a feed, by.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RowName {
    /// The station's id; empty if it has none.
    pub id: String,
    /// The station's name.
    pub name: Option<String>,
    /// The row of the table, from 1, as a spreadsheet counts.
    pub number: Option<usize>,
}

impl RowName {
    /// The row in words: `row 4, "7" Library`.
    pub fn label(&self) -> Message {
        let id = Some(&self.id).filter(|id| !id.is_empty()).map(|id| format!("\"{}\"", short(id)));
        let name = self.name.as_deref().filter(|name| *name != self.id).map(short);
        let station = [id, name].into_iter().flatten().collect::<Vec<_>>().join(" ");
        match self.number {
            Some(number) if station.is_empty() => msg!("row-number", number = number),
            Some(number) => msg!("row-number-station", number = number, station = station),
            None => msg!("row-station", station = station),
        }
    }
}

/// A station table as it was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TableView {
    /// The sheets of the workbook, if it is one.
    pub sheets: Vec<String>,
    /// The sheet that was read.
    pub sheet: Option<String>,
    /// Each column's header; empty where it has none.
    pub headers: Vec<String>,
    /// The first few rows.
    pub sample: Vec<Vec<String>>,
    /// The index of the column that has each role.
    pub columns: BTreeMap<Role, usize>,
}

/// Stations that lie together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Area {
    /// How many there are.
    pub stations: usize,
    /// Their middle.
    pub centre: Position,
    /// The name of the station nearest the middle.
    pub around: String,
}

/// Text from a file, cut to a length that fits a message.
pub(crate) fn short(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
