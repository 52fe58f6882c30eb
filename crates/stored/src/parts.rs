//! The bulk of a record: large matrices and attachments.
//!
//! Each part is stored beside the records under an id made from its contents. So an edit writes
//! only what it changed, and twenty drafts of one city share its matrices and streets.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::sync::Arc;

use denge_core::Matrix;

/// Bytes that belong with a scenario but are no part of its file, such as its streets, by name.
pub type Attachments = BTreeMap<String, Arc<[u8]>>;

#[derive(Clone, Debug)]
pub(crate) enum Part {
    Matrix(Matrix),
    Bytes(Arc<[u8]>),
}

/// The parts of one record, by id.
#[derive(Clone, Debug, Default)]
pub struct Parts(Vec<(String, Part)>);

impl Parts {
    /// What to store under an id.
    pub fn bytes(&self, id: &str) -> Option<Arc<[u8]>> {
        self.0.iter().find(|(known, _)| known == id).map(|(_, part)| part.bytes())
    }

    /// Adds a part and gives its id, which takes no time for one that `earlier` has.
    pub(crate) fn add(&mut self, part: Part, earlier: &Self) -> String {
        let known = earlier.0.iter().find(|(_, other)| other.is(&part));
        let id = known.map_or_else(|| part.id(), |(id, _)| id.clone());
        self.insert(&id, part);
        id
    }

    pub(crate) fn insert(&mut self, id: &str, part: Part) {
        self.0.push((id.to_owned(), part));
    }
}

impl Part {
    fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Matrix(one), Self::Matrix(other)) => Arc::ptr_eq(one, other),
            (Self::Bytes(one), Self::Bytes(other)) => Arc::ptr_eq(one, other),
            _ => false,
        }
    }

    /// A release that hashes otherwise only stores a part a second time.
    fn id(&self) -> String {
        let mut hasher = DefaultHasher::new();
        match self {
            Self::Matrix(rows) => rows.iter().for_each(|row| hasher.write(&row_bytes(row))),
            Self::Bytes(bytes) => hasher.write(bytes),
        }
        hasher.finish().to_string()
    }

    fn bytes(&self) -> Arc<[u8]> {
        match self {
            Self::Matrix(rows) => {
                let mut bytes = Vec::with_capacity(rows.len().pow(2) * size_of::<f64>());
                rows.iter().for_each(|row| bytes.extend_from_slice(&row_bytes(row)));
                bytes.into()
            }
            Self::Bytes(bytes) => bytes.clone(),
        }
    }
}

fn row_bytes(row: &[f64]) -> Vec<u8> {
    row.iter().map(|cell| cell.to_le_bytes()).collect::<Vec<_>>().into_flattened()
}

/// The square matrix that was stored as these bytes.
pub(crate) fn matrix(bytes: &[u8]) -> Option<Matrix> {
    let (cells, rest) = bytes.as_chunks();
    let side = cells.len().isqrt();
    let row = |cells: &[[u8; 8]]| cells.iter().map(|cell| f64::from_le_bytes(*cell)).collect();
    (rest.is_empty() && side > 0 && side * side == cells.len())
        .then(|| Arc::new(cells.chunks(side).map(row).collect()))
}
