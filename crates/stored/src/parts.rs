//! The bulk of a record: large matrices and attachments.
//!
//! Each part is stored beside the records under an id made from its contents. So an edit writes
//! only what it changed, and twenty drafts of one city share its matrices and streets.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hasher};
use std::sync::Arc;

use denge_core::Matrix;

/// Bytes that belong with a scenario but are no part of its file, such as its streets, by name.
pub type Attachments = BTreeMap<String, Arc<[u8]>>;

type Pieces<'a> = Box<dyn Iterator<Item = Cow<'a, [u8]>> + 'a>;

#[derive(Clone, Debug)]
pub(crate) enum Part {
    Matrix(Matrix),
    Bytes(Arc<[u8]>),
}

/// The parts of one record, by id.
#[derive(Clone, Debug, Default)]
pub struct Parts(Vec<(String, Part)>);

impl Parts {
    /// What to store under an id: its length, and its bytes in pieces, so that no copy of the whole
    /// is made.
    pub fn bytes(&self, id: &str) -> Option<(usize, Pieces<'_>)> {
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
        self.bytes().1.for_each(|piece| hasher.write(&piece));
        hasher.finish().to_string()
    }

    fn bytes(&self) -> (usize, Pieces<'_>) {
        match self {
            Self::Matrix(rows) => (
                rows.len().pow(2) * size_of::<f64>(),
                Box::new(rows.iter().map(|row| row_bytes(row).into())),
            ),
            Self::Bytes(bytes) => (bytes.len(), Box::new(std::iter::once(bytes[..].into()))),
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
