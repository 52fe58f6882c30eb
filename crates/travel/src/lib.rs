//! Puts a scenario on streets.
//!
//! A [`Network`] answers a [`Request`] with a [`Survey`], which is then written into the scenario's
//! matrices. The two steps are apart so that the first can run in a worker that never sees the
//! scenario. [`town`] and [`town_night`] invent both streets and scenario.
//!
//! ```
//! use denge_travel::{Network, Request, town};
//!
//! let mut town = town(12, 1);
//! let request = Request::new(&town.scenario, true, 0.8)?;
//! Network::new(town.map).survey(&request, &mut |_| ())?.write_into(&mut town.scenario);
//! assert!(town.scenario.durations.is_some());
//! # Ok::<(), denge_text::Message>(())
//! ```
#![warn(missing_docs)]

mod estimate;
mod fleet;
mod network;
mod request;
mod routing;
mod survey;
mod town;

pub use fleet::{BICYCLE_PROFILE, assign_bicycles, drop_bicycles, mode_of};
pub use network::Network;
pub use request::{MAX_PLACES, Request, SPEED_FACTORS, coordinates, position};
pub use routing::{Estimate, Routing};
pub use survey::Survey;
pub use town::{Town, town, town_night};

/// The texts of this crate's messages. Those of reading an extract are in [`denge_streets::TEXTS`].
pub const TEXTS: &[denge_text::Source] = &denge_text::sources!("../locales": "travel");
