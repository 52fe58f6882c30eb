//! The one thing that a sweep varies, and the values that it tries.

use denge_core::Scenario;
use denge_text::{Message, msg};

use crate::camera::round_step;

/// The most values in one sweep.
pub const MAX_VALUES: usize = 16;

/// A number of the scenario. The index is a vehicle type's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    Vehicles(usize),
    Bikes(usize),
    Batteries(usize),
    FixedCost(usize),
    CostPerHour(usize),
    /// In minutes.
    Shift,
    SecondsPerBike,
    SecondsPerSwap,
    SecondsPerStop,
    SecondsPerReload,
}

impl Parameter {
    /// Those that bear on this scenario.
    pub fn all(scenario: &Scenario) -> Vec<Self> {
        let of_types = (0..scenario.fleet.len()).flat_map(|kind| {
            [Self::Vehicles, Self::Bikes, Self::Batteries, Self::FixedCost, Self::CostPerHour]
                .map(|it| it(kind))
        });
        let shift = scenario.rules.shift_seconds.map(|_| Self::Shift);
        let times = [Self::SecondsPerBike, Self::SecondsPerSwap, Self::SecondsPerStop];
        let reload = scenario.rules.reloads.then_some(Self::SecondsPerReload);
        of_types.chain(shift).chain(times).chain(reload).collect()
    }

    pub fn label(self, scenario: &Scenario) -> Message {
        let of =
            |kind: usize, what| msg!("change-of", owner = &scenario.fleet[kind].name, what = what);
        match self {
            Self::Vehicles(kind) => of(kind, msg!("vehicle-count")),
            Self::Bikes(kind) => of(kind, msg!("sweep-bikes")),
            Self::Batteries(kind) => of(kind, msg!("sweep-batteries")),
            Self::FixedCost(kind) => of(kind, msg!("vehicle-fixed-cost")),
            Self::CostPerHour(kind) => of(kind, msg!("vehicle-cost-per-hour")),
            Self::Shift => msg!("sweep-shift"),
            Self::SecondsPerStop => msg!("sweep-per-stop"),
            Self::SecondsPerReload => msg!("sweep-per-reload"),
            Self::SecondsPerBike => msg!("sweep-per-bike"),
            Self::SecondsPerSwap => msg!("sweep-per-swap"),
        }
    }

    pub fn get(self, scenario: &Scenario) -> f64 {
        match self {
            Self::Vehicles(kind) => scenario.fleet[kind].count.into(),
            Self::Bikes(kind) => scenario.fleet[kind].bikes.into(),
            Self::Batteries(kind) => scenario.fleet[kind].batteries.into(),
            Self::FixedCost(kind) => scenario.fleet[kind].fixed_cost,
            Self::CostPerHour(kind) => scenario.fleet[kind].cost_per_hour,
            Self::Shift => scenario.rules.shift_seconds.unwrap_or(0.0) / 60.0,
            Self::SecondsPerStop => scenario.seconds_per_stop,
            Self::SecondsPerReload => scenario.seconds_per_reload,
            Self::SecondsPerBike => scenario.seconds_per_bike,
            Self::SecondsPerSwap => scenario.seconds_per_swap,
        }
    }

    pub fn set(self, scenario: &mut Scenario, value: f64) {
        match self {
            Self::Vehicles(kind) => scenario.fleet[kind].count = value as u32,
            Self::Bikes(kind) => scenario.fleet[kind].bikes = value as u32,
            Self::Batteries(kind) => scenario.fleet[kind].batteries = value as u32,
            Self::FixedCost(kind) => scenario.fleet[kind].fixed_cost = value,
            Self::CostPerHour(kind) => scenario.fleet[kind].cost_per_hour = value,
            Self::Shift => scenario.rules.shift_seconds = Some(value * 60.0),
            Self::SecondsPerStop => scenario.seconds_per_stop = value,
            Self::SecondsPerReload => scenario.seconds_per_reload = value,
            Self::SecondsPerBike => scenario.seconds_per_bike = value,
            Self::SecondsPerSwap => scenario.seconds_per_swap = value,
        }
    }

    /// A range around the present value that is worth a look.
    pub fn usual_range(self, scenario: &Scenario) -> (f64, f64) {
        let value = self.get(scenario);
        let from = if matches!(self, Self::Bikes(_) | Self::Vehicles(_) | Self::Shift) {
            (value / 2.0).floor()
        } else {
            0.0
        };
        let least_span = match self {
            Self::SecondsPerStop | Self::SecondsPerReload => 120.0,
            Self::CostPerHour(_) => 40.0,
            _ => 4.0,
        };
        (from, (value * 2.0).max(value + least_span).ceil())
    }

    /// Both ends and round values between them, rising, at most [`MAX_VALUES`] in all.
    pub fn values(self, one_end: f64, other_end: f64) -> Vec<f64> {
        let is_whole = matches!(self, Self::Vehicles(_) | Self::Bikes(_) | Self::Batteries(_));
        let [from, to] = [one_end.min(other_end), one_end.max(other_end)]
            .map(|end| if is_whole { end.round() } else { end });
        // Rounding down shrinks a step at most 2.5 times.
        let step = round_step((2.5 * (to - from) / (MAX_VALUES - 2) as f64).max(if is_whole {
            1.0
        } else {
            0.001
        }));
        let inner = (1..)
            .map(|count| ((from / step).floor() + f64::from(count)) * step)
            .map(|value| (value * 1e3).round() / 1e3);
        let mut values: Vec<f64> =
            [from].into_iter().chain(inner.take_while(|&value| value < to)).chain([to]).collect();
        values.dedup();
        values
    }
}
