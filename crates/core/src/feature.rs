//! What a scenario may ask beyond the paper's problem, and which method supports what.

use denge_text::{Message, msg};

use crate::no_plan::{NoPlan, NoPlanKind};
use crate::scenario::Scenario;

/// A rule that changes which plans are allowed or what they take, and that a method may lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Feature {
    /// Work may be left undone.
    PartialService,
    /// A tour may call at a depot on the way.
    Reloads,
    /// There is more than one depot.
    SeveralDepots,
    /// A depot states its spare bikes or its room.
    DepotLimits,
    /// There are broken bikes to collect.
    BrokenBikes,
    /// Each stop takes time of its own.
    StopTime,
    /// A vehicle type has its own shift.
    OwnShifts,
    /// A crew is paid by the hour.
    HourlyCost,
    /// Travel times take the place of speed.
    TravelTimes,
    /// A vehicle type takes ways of its own.
    Profiles,
}

impl Feature {
    /// Every feature.
    pub const ALL: &[Self] = &[
        Self::PartialService,
        Self::Reloads,
        Self::SeveralDepots,
        Self::DepotLimits,
        Self::BrokenBikes,
        Self::StopTime,
        Self::OwnShifts,
        Self::HourlyCost,
        Self::TravelTimes,
        Self::Profiles,
    ];

    /// Whether the scenario asks for it.
    pub fn is_used_by(self, scenario: &Scenario) -> bool {
        let (mut depots, mut fleet) = (scenario.depots.iter(), scenario.fleet.iter());
        match self {
            Self::PartialService => scenario.rules.partial_service,
            Self::Reloads => scenario.rules.reloads,
            Self::SeveralDepots => depots.len() > 1,
            Self::DepotLimits => depots.any(|it| it.spare_bikes.is_some() || it.room.is_some()),
            Self::BrokenBikes => scenario.stations.iter().any(|it| it.broken > 0),
            Self::StopTime => scenario.seconds_per_stop > 0.0,
            Self::OwnShifts => fleet.any(|it| it.shift_seconds.is_some()),
            Self::HourlyCost => fleet.any(|it| it.cost_per_hour > 0.0),
            Self::TravelTimes => scenario.durations.is_some(),
            Self::Profiles => fleet.any(|it| it.profile.is_some()),
        }
    }

    /// Its name for people, with the field that asks for it.
    pub fn label(self) -> Message {
        match self {
            Self::PartialService => msg!("feature-partial-service"),
            Self::Reloads => msg!("feature-reloads"),
            Self::SeveralDepots => msg!("feature-several-depots"),
            Self::DepotLimits => msg!("feature-depot-limits"),
            Self::BrokenBikes => msg!("feature-broken-bikes"),
            Self::StopTime => msg!("feature-stop-time"),
            Self::OwnShifts => msg!("feature-own-shifts"),
            Self::HourlyCost => msg!("feature-hourly-cost"),
            Self::TravelTimes => msg!("feature-travel-times"),
            Self::Profiles => msg!("feature-profiles"),
        }
    }
}

/// The features that a method supports. Each method states its own as `SUPPORT`, so a new
/// feature is refused until the method lists it.
#[derive(Clone, Copy, Debug)]
pub struct Support {
    pub(crate) method: fn() -> Message,
    pub(crate) features: &'static [Feature],
}

impl Support {
    /// The features that the scenario uses and the method lacks.
    pub fn lacks(self, scenario: &Scenario) -> impl Iterator<Item = Feature> {
        let all = Feature::ALL.iter().copied();
        all.filter(move |it| !self.features.contains(it) && it.is_used_by(scenario))
    }

    /// Refuses a scenario that uses a feature that the method lacks, naming each.
    pub fn check(self, scenario: &Scenario) -> Result<(), NoPlan> {
        let names = self.lacks(scenario).map(Feature::label);
        let Some(rules) = names.reduce(|list, next| msg!("feature-list", list = list, next = next))
        else {
            return Ok(());
        };
        let reason = msg!("feature-refused", method = (self.method)(), rules = rules);
        Err(NoPlan::new(NoPlanKind::Refused, reason))
    }
}
