//! One scenario as the browser stores it.

use std::collections::BTreeMap;
use std::sync::Arc;

use denge_core::Matrix;
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::parts::{self, Part};
use crate::{Attachments, Parts, Snapshot};

const VERSION: u32 = 2;
/// Matrices with more numbers than this are parts: as text they would hold up every edit.
const MOST_CELLS_IN_TEXT: usize = 20_000;

/// A snapshot with the time that it was stored. Version 1 has no parts and replaces nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    version: u32,
    /// Milliseconds since 1970 began.
    pub saved_at: f64,
    /// Whether the user changed the scenario after opening it.
    pub edited: bool,
    /// The key of the record that goes once this one is stored.
    #[serde(default)]
    pub replaces: Option<String>,
    /// The ids of the scenario's matrices, in their order, if the snapshot has them empty.
    #[serde(default)]
    matrices: Vec<String>,
    /// The id of each attachment.
    #[serde(default)]
    attachments: BTreeMap<String, String>,
    snapshot: Snapshot,
}

impl Record {
    /// An edited record, and the parts to store with it. `earlier` saves working out known ids.
    pub fn pack(
        snapshot: &Snapshot,
        attachments: &Attachments,
        saved_at: f64,
        earlier: &Parts,
    ) -> (Self, Parts) {
        let (mut parts, mut matrices, mut ids) = (Parts::default(), Vec::new(), BTreeMap::new());
        let snapshot = if snapshot.matrix_cells() > MOST_CELLS_IN_TEXT {
            snapshot.map_matrices(|matrix| {
                matrices.push(parts.add(Part::Matrix(matrix.clone()), earlier));
                Matrix::default()
            })
        } else {
            snapshot.clone()
        };
        for (name, bytes) in attachments {
            ids.insert(name.clone(), parts.add(Part::Bytes(bytes.clone()), earlier));
        }
        let (version, edited, replaces) = (VERSION, true, None);
        (Self { version, saved_at, edited, replaces, matrices, attachments: ids, snapshot }, parts)
    }

    /// What was packed, given the bytes of each part. The scenario is valid and the plan checked.
    pub fn unpack(
        &self,
        stored: impl Fn(&str) -> Option<Vec<u8>>,
    ) -> Result<(Snapshot, Attachments, Parts), Message> {
        let (mut parts, mut attachments) = (Parts::default(), Attachments::new());
        let mut ids = self.matrices.iter();
        let snapshot = self.snapshot.map_matrices(|in_text| {
            let part = ids.next().and_then(|id| Some((id, parts::matrix(&stored(id)?)?)));
            let Some((id, matrix)) = part else { return in_text.clone() };
            parts.insert(id, Part::Matrix(matrix.clone()));
            matrix
        });
        // The scenario is worth having even if an attachment is lost.
        for (name, id) in &self.attachments {
            let Some(bytes) = stored(id).map(Arc::<[u8]>::from) else { continue };
            parts.insert(id, Part::Bytes(bytes.clone()));
            attachments.insert(name.clone(), bytes);
        }
        let is_sound = snapshot.is_sound();
        is_sound.then_some((snapshot, attachments, parts)).ok_or_else(|| msg!("record-damaged"))
    }

    /// The text to store.
    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("a record is plain data")
    }

    /// The record in a stored text of any version up to the present one.
    pub fn read(text: &str) -> Result<Self, Message> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        match serde_json::from_str::<Self>(text) {
            Ok(record) if (1..=VERSION).contains(&record.version) => Ok(record),
            _ if serde_json::from_str(text).is_ok_and(|it: Versioned| it.version > VERSION) => {
                Err(msg!("record-newer"))
            }
            _ => Err(msg!("record-damaged")),
        }
    }

    /// The scenario's name.
    pub fn name(&self) -> &str {
        &self.snapshot.scenario.name
    }

    /// How many stations the scenario has.
    pub fn stations(&self) -> usize {
        self.snapshot.scenario.stations.len()
    }

    /// Whether it will unpack, as far as can be told without its parts.
    pub(crate) fn seems_sound(&self) -> bool {
        !self.matrices.is_empty() || self.snapshot.is_sound()
    }

    pub(crate) fn has_scenario_of(&self, other: &Self) -> bool {
        (&self.matrices, &self.attachments, &self.snapshot.scenario)
            == (&other.matrices, &other.attachments, &other.snapshot.scenario)
    }
}
