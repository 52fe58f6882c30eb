//! Why there is no plan, and what would bring one about.

use std::fmt;

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::scenario::Scenario;

/// A method's answer when it has no plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NoPlan {
    /// What the lack of a plan means.
    pub kind: NoPlanKind,
    /// Each cause, in words and with its numbers.
    pub reasons: Vec<Message>,
    /// Changes to the scenario that each remove one cause.
    pub fixes: Vec<Fix>,
}

/// What the lack of a plan means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum NoPlanKind {
    /// No plan exists.
    Impossible,
    /// The method found none, but one may exist.
    NotFound,
    /// The method does not take this scenario: it is too large, or has a rule that it lacks.
    Refused,
}

impl NoPlan {
    /// No plan, for one reason and with no fix to offer.
    pub fn new(kind: NoPlanKind, reason: Message) -> Self {
        Self { kind, reasons: vec![reason], fixes: Vec::new() }
    }
}

impl fmt::Display for NoPlan {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.reasons.iter().map(Message::to_string).collect();
        out.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for NoPlan {}

/// One change to a scenario. `vehicle` is the name of a vehicle type.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line covers its fields")]
pub enum Fix {
    /// Let vehicles leave the depot with bikes.
    SupplyBikes,
    /// Let a station be visited more than once.
    SplitVisits,
    /// Add `count` vehicles of a type.
    AddVehicles { vehicle: String, count: u32 },
    /// Let each vehicle of a type hold `count` bikes.
    BikeCapacity { vehicle: String, count: u32 },
    /// Let each vehicle of a type hold `count` batteries.
    BatteryCapacity { vehicle: String, count: u32 },
    /// Let the shift last `seconds`.
    Shift { seconds: f64 },
}

impl Fix {
    /// The change as an order, fit for a button.
    pub fn label(&self) -> Message {
        match self {
            Self::SupplyBikes => msg!("fix-supply-bikes"),
            Self::SplitVisits => msg!("fix-split-visits"),
            Self::AddVehicles { vehicle, count } => {
                msg!("fix-add-vehicles", name = vehicle, count = *count)
            }
            Self::BikeCapacity { vehicle, count } => {
                msg!("fix-bike-capacity", name = vehicle, count = *count)
            }
            Self::BatteryCapacity { vehicle, count } => {
                msg!("fix-battery-capacity", name = vehicle, count = *count)
            }
            Self::Shift { seconds } => msg!("fix-shift", minutes = seconds / 60.0),
        }
    }

    /// Makes the change.
    pub fn apply(&self, scenario: &mut Scenario) {
        let fleet = scenario.fleet.iter_mut();
        match self {
            Self::SupplyBikes => scenario.rules.depot_supplies_bikes = true,
            Self::SplitVisits => scenario.rules.split_visits = true,
            Self::Shift { seconds } => {
                scenario.rules.shift_seconds = Some(*seconds);
                let own = fleet.filter_map(|kind| kind.shift_seconds.as_mut());
                own.for_each(|shift| *shift = shift.max(*seconds));
            }
            Self::AddVehicles { vehicle, count } => {
                fleet
                    .filter(|kind| kind.name == *vehicle)
                    .for_each(|kind| kind.count = kind.count.saturating_add(*count));
            }
            Self::BikeCapacity { vehicle, count } => {
                fleet.filter(|kind| kind.name == *vehicle).for_each(|kind| kind.bikes = *count);
            }
            Self::BatteryCapacity { vehicle, count } => {
                fleet.filter(|kind| kind.name == *vehicle).for_each(|kind| kind.batteries = *count);
            }
        }
    }
}
