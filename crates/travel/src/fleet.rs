//! Which vehicle types ride where bicycles may.

use denge_core::{Scenario, VehicleType};
use denge_streets::Mode;

/// The name of the profile that holds the ways of bicycles.
pub const BICYCLE_PROFILE: &str = "bicycle";

/// How names of cycles end: "cargo bike" is one, "bike van" is not.
const CYCLE_ENDINGS: [&str; 8] =
    ["bike", "bikes", "trike", "bicycle", "tricycle", "bisiklet", "bisikleti", "lastenrad"];

/// How a vehicle type gets about.
pub fn mode_of(kind: &VehicleType) -> Mode {
    if kind.profile.as_deref() == Some(BICYCLE_PROFILE) { Mode::Bicycle } else { Mode::Van }
}

/// Gives the bicycle profile to each type that has none and is named like a cycle. The scenario
/// is valid again once a survey has been written into it. Tells whether any type now has it.
pub fn assign_bicycles(scenario: &mut Scenario) -> bool {
    for kind in scenario.fleet.iter_mut().filter(|kind| kind.profile.is_none()) {
        let name = kind.name.to_ascii_lowercase();
        let name = name.trim_end_matches(|it: char| !it.is_alphabetic());
        if CYCLE_ENDINGS.iter().any(|ending| name.ends_with(ending)) {
            kind.profile = Some(BICYCLE_PROFILE.into());
        }
    }
    scenario.fleet.iter().any(|kind| mode_of(kind) == Mode::Bicycle)
}

/// Sends every type that took the ways of bicycles along those of vans.
pub fn drop_bicycles(scenario: &mut Scenario) {
    scenario.profiles.remove(BICYCLE_PROFILE);
    for kind in scenario.fleet.iter_mut().filter(|kind| mode_of(kind) == Mode::Bicycle) {
        kind.profile = None;
    }
}
