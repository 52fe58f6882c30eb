//! Plans the night's rebalancing of an e-bike sharing system.
//!
//! Data flows one way: a [`Scenario`] is validated into a [`Problem`], a method turns that into
//! a [`Plan`], and the [`checker`] passes it. The crate knows no browser, file or clock.
#![warn(missing_docs)]

pub mod bound;
pub mod checker;
pub mod exact;
pub mod feasibility;
mod front;
pub mod generate;
mod json;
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
mod search;
mod sorting;
mod whole;

pub use denge_text::Message;
pub use front::Front;
pub use no_plan::{Fix, NoPlan, NoPlanKind};
pub use objective::Objective;
pub use plan::{PLAN_VERSION, Plan, Stop, Tour};
pub use problem::{DEPOT, Problem};
pub use route::{Route, Visit};
pub use scenario::{
    EARTH_RADIUS_METRES, Position, Rules, SCENARIO_VERSION, Scenario, Station, VehicleType,
};
