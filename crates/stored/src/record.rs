//! One scenario as the browser stores it.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::Snapshot;

const VERSION: u32 = 1;
/// No browser's local storage takes more.
const MAX_BYTES: usize = 10_000_000;

/// A snapshot with the time that it was stored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    version: u32,
    /// Milliseconds since 1970 began.
    pub saved_at: f64,
    /// Whether the user changed the scenario after opening it.
    pub edited: bool,
    /// The scenario and its plan.
    pub snapshot: Snapshot,
}

impl Record {
    /// A record in the present format.
    pub fn new(snapshot: Snapshot, saved_at: f64, edited: bool) -> Self {
        Self { version: VERSION, saved_at, edited, snapshot }
    }

    pub(crate) fn write(&self) -> Option<String> {
        (!self.snapshot.is_surely_over(MAX_BYTES)).then(|| serde_json::to_string(self).ok())?
    }

    pub(crate) fn read(text: &str) -> Result<Self, Message> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        match serde_json::from_str::<Self>(text) {
            Ok(record) if record.version == VERSION && record.snapshot.is_sound() => Ok(record),
            _ if serde_json::from_str(text).is_ok_and(|it: Versioned| it.version > VERSION) => {
                Err(msg!("record-newer"))
            }
            _ => Err(msg!("record-damaged")),
        }
    }
}
