//! Distances, times and paths on streets, for vans and bicycles.
//!
//! An OpenStreetMap extract or an invented [`Town`] gives a [`StreetMap`]. A [`Router`] on that
//! map puts places on its streets and finds the table of trips between them, or one trip's path.
//!
//! ```
//! use denge_streets::{Mode, Router, Town};
//!
//! let router = Router::new(Town::new([16, 12], 1).map().into(), Mode::Van);
//! let banks = [[0.0, 400.0], [0.0, -400.0]].map(|place| router.snap(place).ok());
//! let table = router.table(&banks, &banks, &mut |_| ());
//! assert!(table[0][1].is_some_and(|trip| trip.metres() > 800.0));
//! ```
#![warn(missing_docs)]

// Only extracts have relations.
#[cfg_attr(not(feature = "extract"), allow(dead_code))]
mod builder;
#[cfg(feature = "extract")]
pub mod extract;
mod feature;
mod line;
mod map;
mod profile;
mod router;
mod sniff;
mod surface;
mod town;

pub use feature::Feature;
pub use line::Line;
pub use map::StreetMap;
pub use profile::Mode;
pub use router::{MAX_SNAP_METRES, OffStreet, PathFinder, Router, Snap, Trip};
pub use sniff::{MAX_EXTRACT_BYTES, check_size, is_extract};
pub use surface::{Coordinates, Surface};
pub use town::Town;

/// The credit that must go wherever OpenStreetMap's data is shown or exported.
pub const ATTRIBUTION: &str = "© OpenStreetMap contributors";

/// The texts of this crate's messages.
pub const TEXTS: &[denge_text::Source] = &denge_text::sources!("../locales": "extract");

/// Is told, now and then, what share of a long job is done.
pub type Progress<'a> = &'a mut dyn FnMut(f64);
