//! The paper's three studies, apart from the solving.
//!
//! A [`Design`] lists [`Trial`]s. Whoever runs them collects [`Outcome`]s, which [`summary`]
//! averages and compares, and [`to_csv`] writes out.
#![warn(missing_docs)]

mod design;
mod outcome;
pub mod published;
pub mod summary;
pub mod wilcoxon;

pub use design::{Design, FLEET_SIZES, SizeClass, Solver, Study, Trial};
pub use outcome::{Outcome, Totals, to_csv};
