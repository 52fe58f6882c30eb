//! Why there is no plan, and what would bring one about.

use std::fmt;

use denge_text::Message;
use serde::{Deserialize, Serialize};

use crate::{NoPlanKind, Scenario};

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

impl NoPlan {
    /// No plan, for one reason and with no fix to offer.
    pub fn new(kind: NoPlanKind, reason: Message) -> Self {
        Self { kind, reasons: vec![reason], fixes: Vec::new() }
    }

    pub(crate) fn from_core(no_plan: denge_core::NoPlan) -> Self {
        let fixes = no_plan.fixes.into_iter().filter_map(Fix::from_core).collect();
        Self { kind: no_plan.kind, reasons: no_plan.reasons, fixes }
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
        self.to_core().label()
    }

    /// Makes the change.
    pub fn apply(&self, scenario: &mut Scenario) {
        let mut fixed = denge_core::Scenario::from(&*scenario);
        self.to_core().apply(&mut fixed);
        *scenario = Scenario { version: scenario.version, ..Scenario::from_core(&fixed) };
    }

    fn to_core(&self) -> denge_core::Fix {
        use denge_core::Fix as Core;
        match self.clone() {
            Self::SupplyBikes => Core::SupplyBikes,
            Self::SplitVisits => Core::SplitVisits,
            Self::AddVehicles { vehicle, count } => Core::AddVehicles { vehicle, count },
            Self::BikeCapacity { vehicle, count } => Core::BikeCapacity { vehicle, count },
            Self::BatteryCapacity { vehicle, count } => Core::BatteryCapacity { vehicle, count },
            Self::Shift { seconds } => Core::Shift { seconds },
        }
    }

    /// Nothing for a change that version 1 cannot express.
    fn from_core(fix: denge_core::Fix) -> Option<Self> {
        use denge_core::Fix as Core;
        Some(match fix {
            Core::SupplyBikes => Self::SupplyBikes,
            Core::SplitVisits => Self::SplitVisits,
            Core::AddVehicles { vehicle, count } => Self::AddVehicles { vehicle, count },
            Core::BikeCapacity { vehicle, count } => Self::BikeCapacity { vehicle, count },
            Core::BatteryCapacity { vehicle, count } => Self::BatteryCapacity { vehicle, count },
            Core::Shift { seconds } => Self::Shift { seconds },
            _ => return None,
        })
    }
}
