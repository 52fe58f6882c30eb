//! What the streets say, and how it goes into a scenario.

use std::sync::Arc;

use denge_core::{Matrix, Profile, Scenario};
use denge_streets::{Mode, OffStreet};
use serde::{Deserialize, Serialize};

use crate::{BICYCLE_PROFILE, Request, Routing};

/// Whole metres and whole seconds.
type Cell = [u32; 2];

/// The answer to a [`Request`].
#[derive(Serialize, Deserialize)]
pub struct Survey {
    pub(crate) request: Request,
    pub(crate) tables: Vec<Table>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Table {
    pub mode: Mode,
    /// From each changed place to all.
    pub rows: Vec<Vec<Cell>>,
    /// From all places to each changed one; empty if all have changed.
    pub columns: Vec<Vec<Cell>>,
    pub off_street: Vec<Option<OffStreet>>,
}

impl Survey {
    /// Fills the matrices of the scenario that the request was made for.
    pub fn write_into(&self, scenario: &mut Scenario) -> Routing {
        for table in &self.tables {
            let matrices = |distances, durations| {
                let durations = self.request.with_times.then(|| self.matrix(table, 1, durations));
                (self.matrix(table, 0, distances), durations)
            };
            if table.mode == Mode::Van {
                let (distances, durations) =
                    matrices(scenario.distances.take(), scenario.durations.take());
                (scenario.distances, scenario.durations) = (Some(distances), durations);
            } else {
                let old = scenario
                    .profiles
                    .remove(BICYCLE_PROFILE)
                    .map(|it| (it.distances, it.durations))
                    .unzip();
                let (distances, durations) = matrices(old.0, old.1.flatten());
                scenario
                    .profiles
                    .insert(BICYCLE_PROFILE.into(), Profile::new(distances, durations));
            }
        }
        let off_street =
            |place: usize| self.tables.iter().find_map(|it| Some((it.mode, it.off_street[place]?)));
        Routing::new(scenario, &self.request, off_street)
    }

    /// The survey, to send to another worker of the same release.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("every list knows its length")
    }

    /// Reads what [`Self::to_bytes`] wrote.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        postcard::from_bytes(bytes).ok()
    }

    fn matrix(&self, table: &Table, part: usize, old: Option<Matrix>) -> Matrix {
        let (changed, places) = (&self.request.changed, self.request.places.len());
        let old = old.filter(|_| !self.request.is_whole());
        let mut rows = old.map_or_else(|| vec![vec![0.0; places]; places], Arc::unwrap_or_clone);
        for (&from, cells) in changed.iter().zip(&table.rows) {
            rows[from] = cells.iter().map(|cell| cell[part].into()).collect();
        }
        for (row, cells) in rows.iter_mut().zip(&table.columns) {
            changed.iter().zip(cells).for_each(|(&to, cell)| row[to] = cell[part].into());
        }
        Arc::new(rows)
    }
}
