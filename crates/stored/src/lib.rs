//! What outlives a visit: share [`link`]s, and the records on the browser's [`Shelf`].
//!
//! Both formats carry a version, and `tests/samples` holds one of each that must stay readable.
#![warn(missing_docs)]

pub mod link;
mod parts;
mod record;
mod shelf;
mod snapshot;

pub use parts::{Attachments, Parts};
pub use record::Record;
pub use shelf::{Entry, Kind, Shelf};
pub use snapshot::Snapshot;
