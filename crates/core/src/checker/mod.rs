//! Checks any plan against a scenario and lists every broken rule.
//!
//! The rules are stated here a second time on purpose. This module shares no arithmetic with
//! the methods, not even distances, so one mistake cannot hide in both.

mod legs;
mod tours;

use std::collections::HashMap;

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::plan::{Plan, Stop};
use crate::scenario::{BikeWorth, Scenario, Station};

/// A broken rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Violation {
    /// The rule, in words.
    pub message: Message,
    /// The index of the tour at fault, if one is.
    pub tour: Option<usize>,
    /// The index in the scenario of the station concerned, if one is.
    pub station: Option<usize>,
}

/// A plan's true values and what is wrong with it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// When the last vehicle is back.
    pub makespan_seconds: f64,
    /// Distance cost, fixed costs and pay.
    pub cost: f64,
    /// The worth of all work done.
    pub service: f64,
    /// Every broken rule; empty for a feasible plan.
    pub violations: Vec<Violation>,
}

impl Report {
    /// Whether the plan keeps every rule.
    pub fn is_feasible(&self) -> bool {
        self.violations.is_empty()
    }
}

/// Checks a plan against a valid scenario.
pub fn check(scenario: &Scenario, plan: &Plan) -> Report {
    let mut checker = Checker {
        scenario,
        indices: scenario.stations.iter().map(|station| station.id.as_str()).zip(0..).collect(),
        served: vec![Served::default(); scenario.stations.len()],
        depots: vec![Exchanged::default(); scenario.depots.len()],
        report: Report::default(),
    };
    for (index, tour) in plan.tours.iter().enumerate() {
        match scenario.fleet.iter().find(|kind| kind.name == tour.vehicle) {
            Some(kind) => checker.follow(index, tour, kind),
            None => checker.flag(
                Some(index),
                None,
                msg!("check-unknown-vehicle", tour = index + 1, name = &tour.vehicle),
            ),
        }
    }
    checker.count_vehicles(plan);
    (0..scenario.depots.len()).for_each(|index| checker.inspect_depot(index));
    for (index, station) in scenario.stations.iter().enumerate() {
        checker.inspect(index, station);
    }
    checker.compare_total(
        "makespan_seconds",
        plan.makespan_seconds,
        checker.report.makespan_seconds,
    );
    checker.compare_total("cost", plan.cost, checker.report.cost);
    checker.compare_total("service", plan.service.unwrap_or(f64::NAN), checker.report.service);
    checker.report
}

/// The plan if it keeps every rule, or else the first rule that it breaks. Every method's
/// plans pass through here before anyone sees them.
pub fn approve(scenario: &Scenario, plan: Plan) -> Result<Plan, Message> {
    match check(scenario, &plan).violations.into_iter().next() {
        None => Ok(plan),
        Some(violation) => Err(msg!("check-failed", violation = violation.message)),
    }
}

#[derive(Clone, Copy, Default)]
struct Served {
    loaded: u64,
    unloaded: u64,
    swaps: u64,
    broken: u64,
    visits: u64,
}

/// Working bikes that all vehicles take from a depot and leave there.
#[derive(Clone, Copy, Default)]
struct Exchanged {
    taken: u64,
    left: u64,
}

struct Checker<'a> {
    scenario: &'a Scenario,
    indices: HashMap<&'a str, usize>,
    served: Vec<Served>,
    depots: Vec<Exchanged>,
    report: Report,
}

impl Checker<'_> {
    fn flag(&mut self, tour: Option<usize>, station: Option<usize>, message: Message) {
        self.report.violations.push(Violation { message, tour, station });
    }

    fn spare_bikes(&self, depot: usize) -> Option<u32> {
        match self.scenario.depots[depot].spare_bikes {
            None if !self.scenario.rules.depot_supplies_bikes => Some(0),
            stated => stated,
        }
    }

    fn inspect_depot(&mut self, index: usize) {
        let (depot, Exchanged { taken, left }) = (&self.scenario.depots[index], self.depots[index]);
        if let Some(limit) = self.spare_bikes(index).filter(|&limit| taken > limit.into()) {
            let message =
                msg!("check-spare-bikes", depot = depot.label(), bikes = taken, limit = limit);
            self.flag(None, None, message);
        }
        if let Some(limit) = depot.room.filter(|&limit| left > limit.into()) {
            let message = msg!("check-room", depot = depot.label(), bikes = left, limit = limit);
            self.flag(None, None, message);
        }
    }

    fn serve(&mut self, tour: usize, index: usize, stop: &Stop) {
        let station = &self.scenario.stations[index];
        let served = &mut self.served[index];
        served.loaded += u64::from(stop.bikes.max(0).unsigned_abs());
        served.unloaded += u64::from(stop.bikes.min(0).unsigned_abs());
        served.swaps += u64::from(stop.swaps);
        served.broken += u64::from(stop.broken);
        served.visits += 1;
        let (number, label) = (tour + 1, station.label());
        let message = if stop.bikes > 0 && station.imbalance <= 0 {
            msg!("check-loads-without-surplus", tour = number, station = label)
        } else if stop.bikes < 0 && station.imbalance >= 0 {
            msg!("check-unloads-without-deficit", tour = number, station = label)
        } else if (stop.bikes, stop.swaps, stop.broken) == (0, 0, 0)
            && !self.scenario.rules.visit_every_station
        {
            msg!("check-idle-stop", tour = number, station = label)
        } else {
            return;
        };
        self.flag(Some(tour), Some(index), message);
    }

    fn count_vehicles(&mut self, plan: &Plan) {
        for kind in &self.scenario.fleet {
            let used = plan.tours.iter().filter(|tour| tour.vehicle == kind.name).count();
            if used > kind.count as usize {
                self.flag(
                    None,
                    None,
                    msg!(
                        "check-too-many-vehicles",
                        name = &kind.name,
                        used = used,
                        count = kind.count
                    ),
                );
            }
        }
    }

    fn inspect(&mut self, index: usize, station: &Station) {
        let (served, rules, label) = (self.served[index], self.scenario.rules, station.label());
        let needed = u64::from(station.imbalance.unsigned_abs());
        let moved = if station.imbalance > 0 { served.loaded } else { served.unloaded };
        self.report.service += served.swaps as f64 * station.swap_worth
            + served.broken as f64 * station.broken_worth
            + match &station.bike_worth {
                BikeWorth::Each(worth) => moved as f64 * worth,
                BikeWorth::List(worths) => worths.iter().take(moved.min(needed) as usize).sum(),
            };
        let is_off =
            |done: u64, needed: u64| done > needed || (done < needed && !rules.partial_service);
        let mut flag = |message| self.flag(None, Some(index), message);
        if station.imbalance > 0 && is_off(moved, needed) {
            flag(msg!("check-surplus", station = label, needed = needed, done = served.loaded));
        }
        if station.imbalance < 0 && is_off(moved, needed) {
            flag(msg!("check-deficit", station = label, needed = needed, done = served.unloaded));
        }
        if is_off(served.swaps, station.swaps.into()) {
            flag(msg!("check-swaps", station = label, needed = station.swaps, done = served.swaps));
        }
        if is_off(served.broken, station.broken.into()) {
            flag(msg!(
                "check-broken",
                station = label,
                needed = station.broken,
                done = served.broken
            ));
        }
        if served.visits > 1 && !rules.split_visits {
            flag(msg!("check-split", station = label, visits = served.visits));
        }
        if served.visits == 0 && rules.visit_every_station {
            flag(msg!("check-unvisited", station = label));
        }
    }

    /// Files may round their totals. A total that is not a number was not stated.
    fn compare_total(&mut self, field: &str, stated: f64, actual: f64) {
        if (stated - actual).abs() > (1e-4 * actual.abs()).max(1e-3) {
            self.flag(
                None,
                None,
                msg!("check-total", field = field, stated = stated, actual = actual),
            );
        }
    }
}
