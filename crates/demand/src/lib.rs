//! Learns what a bike is worth to riders from trip history, and replays their days.
//!
//! Trips become a [`Demand`]: each station's rentals and returns. Some of its days give every
//! station's failures for each starting stock, and so its target and worths ([`Demand::fit`]).
//! The other days test a plan ([`Replay`]). The crate knows no routes, disk or clock.
//!
//! ```
//! use denge_core::{Position, Scenario, Station};
//! use denge_demand::{Replay, commuters, stocks};
//!
//! let station = |(number, stock): (u32, u32)| {
//!     let position = Position::Plane { x: 500.0 * f64::from(number), y: 0.0 };
//!     let mut station = Station::new(format!("S{number}"), position);
//!     (station.stock, station.docks) = (Some(stock), Some(20));
//!     station
//! };
//! let mut town = Scenario::new(None, (1..).zip([0, 3, 17, 20]).map(station).collect(), vec![]);
//! let demand = commuters(&town, 1).unwrap();
//! demand.fit(&mut town).unwrap();
//!
//! let replay = Replay::new(&town, &demand).unwrap();
//! let failures = |stocks: Vec<u32>| replay.failures(&stocks).total();
//! assert!(failures(stocks::on_target(&town)) < failures(stocks::tonight(&town)));
//! ```
#![warn(missing_docs)]

mod commuters;
mod day;
mod demand;
mod event;
mod failures;
mod fallback;
mod fit;
pub mod limits;
mod read;
mod replay;
mod selection;
pub mod stocks;

pub use commuters::commuters;
pub use day::Day;
pub use demand::Demand;
pub use failures::{Failures, Step};
pub use fit::{Fit, StationFit};
pub use read::{
    DateOrder, Question, ReadOptions, Refusal, Report, TripReader, holds_trips, starts_like_trips,
};
pub use replay::Replay;
pub use selection::{Selection, Weekdays};

/// The texts of this crate's messages, for a [`Catalogue`](denge_text::Catalogue).
pub const TEXTS: &[denge_text::Source] = &denge_text::sources!("../locales": "demand");
