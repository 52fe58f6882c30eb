//! The choices that tell one run of the steps from another.

use crate::{Objective, VehicleType};

/// How one run picks vehicles and positions, and how long its tours may last.
#[derive(Clone, Copy)]
pub(super) struct Recipe {
    pub preference: Preference,
    pub placement: Placement,
    pub limit_seconds: f64,
    /// How long a tour may last to deliver the bikes that it holds when it reaches the limit.
    /// Without this, a scenario whose vehicles must all come back empty would defeat most limits.
    pub overtime_limit_seconds: f64,
}

/// Which vehicle a tour gets when several can drive it.
#[derive(Clone, Copy)]
pub(super) enum Preference {
    Cheapest,
    Fastest,
    Largest,
}

/// Where the repair puts a node.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Placement {
    First,
    ShortestDetour,
    /// The shortest detour, past the limit.
    Overtime,
}

impl Recipe {
    /// The paper's recipe, then those to try if a shift or a ban on split visits defeats it.
    pub fn in_order(objective: Objective, limit_seconds: f64) -> impl Iterator<Item = Self> {
        let preference = match objective {
            Objective::Cost | Objective::Service => Preference::Cheapest,
            Objective::Time => Preference::Fastest,
        };
        [
            (preference, Placement::First),
            (preference, Placement::ShortestDetour),
            (Preference::Largest, Placement::ShortestDetour),
        ]
        .into_iter()
        .map(move |(preference, placement)| Self {
            preference,
            placement,
            limit_seconds,
            overtime_limit_seconds: limit_seconds,
        })
    }

    /// The recipe for the last deliveries, if it allows any more time.
    pub fn overtime(self) -> Option<Self> {
        let limit_seconds = self.overtime_limit_seconds;
        (limit_seconds > self.limit_seconds).then_some(Self {
            placement: Placement::Overtime,
            limit_seconds,
            ..self
        })
    }
}

impl Preference {
    /// The lower, the more this type is preferred for a tour of `metres`.
    pub fn rank(self, kind: &VehicleType, metres: f64) -> [f64; 3] {
        let cost = kind.fixed_cost + metres * kind.cost_per_metre();
        let (slowness, smallness) = (-kind.speed_kmh, -f64::from(kind.bikes));
        match self {
            Self::Cheapest => [cost, smallness, slowness],
            Self::Fastest => [slowness, smallness, cost],
            Self::Largest => [smallness, slowness, cost],
        }
    }
}
