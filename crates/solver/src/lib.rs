//! Plans the night's rebalancing of an e-bike sharing system: the interface of format version 1.
//!
//! Data flows one way: a [`Scenario`] is validated into a [`Problem`], a method turns that into
//! a [`Plan`], and the [`checker`] passes it. The crate knows no browser, file or clock.
//!
//! It only converts its types and calls [`denge_core`]. Use that crate for version 2: shifts that
//! leave work undone, reloads and several depots. [`Scenario`] and [`Plan`] convert to and from
//! its types with `From` and `TryFrom`.
#![warn(missing_docs)]

pub mod bound;
pub mod checker;
pub mod exact;
pub mod feasibility;
mod front;
pub mod generate;
pub mod layout;
pub mod limits;
pub mod milp;
mod no_plan;
mod objective;
mod plan;
mod problem;
mod route;
pub mod run;
pub mod savings;
mod scenario;
pub mod schedule;
mod version;
mod whole;

pub use denge_core::{EARTH_RADIUS_METRES, NoPlanKind, Position};
pub use denge_text::Message;
pub use front::Front;
pub use no_plan::{Fix, NoPlan};
pub use objective::Objective;
pub use plan::{PLAN_VERSION, Plan, Stop, Tour};
pub use problem::{DEPOT, Problem};
pub use route::{Route, Visit};
pub use scenario::{Rules, SCENARIO_VERSION, Scenario, Station, VehicleType};
