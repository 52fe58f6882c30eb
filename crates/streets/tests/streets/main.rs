//! The crate as its users see it: from an extract's bytes to trips.

mod damage;
mod grid;
mod references;
mod rules;
mod towns;
