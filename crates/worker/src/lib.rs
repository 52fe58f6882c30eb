//! The Web Workers, and the messages that they exchange with the page.
//!
//! Each worker is a binary of this package with a module of the same subject here, so the page
//! downloads one only when it needs it.

pub mod files;
pub mod matrices;
pub mod models;
pub mod solve;
pub mod streets;
pub mod transport;
pub mod trips;
