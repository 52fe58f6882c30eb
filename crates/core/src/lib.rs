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
mod place_id;
mod plan;
mod problem;
mod request;
mod route;
pub mod run;
pub mod savings;
mod scenario;
pub mod schedule;
mod search;
mod segment;
mod sorting;
mod totals;
mod visit;
mod whole;

pub use denge_text::Message;
pub use feature::{Feature, Support};
pub use front::Front;
pub use no_plan::{Fix, NoPlan, NoPlanKind};
pub use objective::{Objective, TradeOff};
pub use place_id::PlaceId;
pub use plan::{PLAN_VERSION, Plan, Stop, Tour};
pub use problem::{Leg, Problem};
pub use route::Route;
pub use scenario::{
    BikeWorth, Depot, EARTH_RADIUS_METRES, Matrix, Position, Profile, Rules, SCENARIO_VERSION,
    Scenario, Station, VehicleType,
};
pub use segment::Segment;
pub use visit::Visit;

use problem::SOLE_DEPOT;
