//! Plans the night's rebalancing of an e-bike sharing system.
//!
//! Data flows one way: a [`Scenario`] is validated into a [`Problem`], a method turns that into
//! a [`Plan`], and the [`checker`] passes it. The crate knows no browser, file or clock.
#![warn(missing_docs)]

pub mod bound;
pub mod checker;
pub mod exact;
pub mod feasibility;
mod feature;
mod front;
pub mod generate;
mod json;
pub mod layout;
pub mod limits;
pub mod milp;
mod no_plan;
mod objective;
pub mod outcome;
mod plan;
mod problem;
mod route;
pub mod run;
pub mod savings;
mod scenario;
pub mod schedule;
mod search;
mod segment;
mod sorting;
mod whole;

pub use denge_text::Message;
pub use feature::{Feature, Support};
pub use front::Front;
pub use no_plan::{Fix, NoPlan, NoPlanKind};
pub use objective::{Objective, TradeOff};
pub use plan::{PLAN_VERSION, PlaceId, Plan, Stop, Tour};
pub use problem::{Leg, Problem};
pub use route::{Route, Visit};
pub use scenario::{
    BikeWorth, Depot, EARTH_RADIUS_METRES, Matrix, Position, Profile, Rules, SCENARIO_VERSION,
    Scenario, Station, VehicleType,
};
pub use segment::Segment;

use problem::SOLE_DEPOT;
