//! The user's choices for routing, which are read off the scene and not kept apart from it.

use denge_core::Scenario;
use denge_text::Message;
use denge_travel::{BICYCLE_PROFILE, Request, assign_bicycles, drop_bicycles};
use denge_workbench::Scene;

use super::catch_up::Routed;

/// What is taken from the streets besides the distances of vans.
#[derive(Clone, Copy, PartialEq)]
pub struct Settings {
    pub with_times: bool,
    pub with_bicycles: bool,
    pub speed_factor: f64,
}

impl Settings {
    /// Those in force. Without streets: all for a night, and none for the paper's problem.
    pub fn of(scene: &Scene) -> Self {
        let scenario = scene.scenario();
        let Some(routed) = scene.attached::<Routed>() else {
            let is_night = scenario.version() > 1;
            let with_bicycles = is_night && assign_bicycles(&mut Scenario::clone(scenario));
            return Self { with_times: is_night, with_bicycles, speed_factor: 1.0 };
        };
        Self {
            with_times: scenario.durations.is_some(),
            with_bicycles: scenario.profiles.contains_key(BICYCLE_PROFILE),
            speed_factor: routed.0.speed_factor(),
        }
    }

    /// The scenario to write the survey into, and the request for that survey.
    pub fn apply(self, scene: &Scene) -> Result<(Scenario, Request), Message> {
        let mut scenario = Scenario::clone(scene.scenario());
        if !self.with_bicycles {
            drop_bicycles(&mut scenario);
        } else if !scenario.profiles.contains_key(BICYCLE_PROFILE) {
            assign_bicycles(&mut scenario);
        }
        let request = Request::new(&scenario, self.with_times, self.speed_factor)?;
        Ok((scenario, if self.with_bicycles { request.with_bicycles() } else { request }))
    }
}
