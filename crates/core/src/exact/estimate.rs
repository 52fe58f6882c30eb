//! Sizes up a proof before any work is done.

use denge_text::msg;

use super::fleet::{most_steps, useful_counts};
use super::job::start_loads;
use crate::{NoPlan, NoPlanKind, Problem};

const MAX_STATIONS: usize = 20;
const MAX_STATES: f64 = 1e9;
const MAX_FLEET_MIXES: f64 = 2_000.0;
const QUICK_STATIONS: usize = 12;
const QUICK_STATES: f64 = 3e5;
const QUICK_STEPS: u64 = 100;
const QUICK_FLEET_MIXES: f64 = 30.0;
/// Under the rules of version 2 a state has many labels, and each vehicle deepens the join.
const QUICK_NIGHT_STATES: f64 = 2e4;
const QUICK_NIGHT_VEHICLES: u64 = 2;

/// How large the dynamic programme would be.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The stations that must be visited.
    pub stations: usize,
    /// The ways in which a vehicle can have done part of the work. Bounds rule most of them out.
    pub states: f64,
    /// The ways to choose how many vehicles of each type drive.
    pub fleet_mixes: f64,
    steps: u64,
    is_slow_night: bool,
}

/// Counts the states of the dynamic programme, in one pass over the stations.
pub fn estimate(problem: &Problem) -> Estimate {
    let ways = |place: usize| {
        let station = problem.station(place);
        if problem.rules().split_visits && station.work() > 0 {
            (f64::from(station.imbalance.unsigned_abs()) + 1.0) * (f64::from(station.swaps) + 1.0)
        } else {
            2.0
        }
    };
    let starts = problem.fleet().iter().filter(|kind| kind.count > 0);
    let starts = starts.map(|kind| start_loads(problem, kind).count()).max().unwrap_or(1);
    let (stations, is_night) = (problem.places_to_visit().count(), super::is_night(problem));
    let states = match is_night && stations <= MAX_STATIONS {
        true => super::night::states(problem),
        false => {
            (problem.places_to_visit().map(ways).product::<f64>() * starts as f64).min(f64::MAX)
        }
    };
    let is_large =
        states > QUICK_NIGHT_STATES || problem.scenario().vehicle_count() > QUICK_NIGHT_VEHICLES;
    Estimate {
        stations,
        states,
        is_slow_night: is_night && is_large,
        steps: most_steps(problem),
        fleet_mixes: useful_counts(problem).map(|count| count as f64 + 1.0).product(),
    }
}

impl Estimate {
    /// Whether the whole front takes about a second or less in a browser.
    pub fn is_quick(&self) -> bool {
        self.stations <= QUICK_STATIONS
            && self.states <= QUICK_STATES
            && self.steps <= QUICK_STEPS
            && !self.is_slow_night
            && self.fleet_mixes <= QUICK_FLEET_MIXES
    }

    /// Whether the method takes the scenario at all.
    pub fn is_within_limit(&self) -> bool {
        self.check().is_ok()
    }

    /// The refusal, with its numbers, if the scenario is past the limit.
    pub fn check(&self) -> Result<(), NoPlan> {
        let reason = if self.stations > MAX_STATIONS {
            msg!("exact-too-many-stations", count = self.stations, limit = MAX_STATIONS)
        } else if self.states > MAX_STATES {
            let power = self.states.log10().floor();
            msg!("exact-too-many-states", power = power, limit = MAX_STATES)
        } else if self.stations > 0 && self.fleet_mixes > MAX_FLEET_MIXES {
            msg!("exact-too-many-vehicles", limit = MAX_FLEET_MIXES)
        } else {
            return Ok(());
        };
        Err(NoPlan::new(NoPlanKind::Refused, reason))
    }
}
