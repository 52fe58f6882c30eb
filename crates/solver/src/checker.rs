//! Checks any plan against a scenario and lists every broken rule.
//!
//! The rules are stated here a second time on purpose. This module shares no arithmetic with
//! the methods, not even distances, so one mistake cannot hide in both.

use std::collections::HashMap;

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::plan::{Plan, Stop, Tour};
use crate::scenario::{EARTH_RADIUS_METRES, Position, Scenario, Station, VehicleType};

/// A tour may outlast the shift by this many seconds of rounding error.
const SHIFT_SLACK: f64 = 1e-6;

/// A broken rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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
pub struct Report {
    /// When the last vehicle is back.
    pub makespan_seconds: f64,
    /// Distance cost plus fixed costs.
    pub cost: f64,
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
        report: Report::default(),
    };
    for (index, tour) in plan.tours.iter().enumerate() {
        match scenario.fleet.iter().find(|kind| kind.name == tour.vehicle) {
            Some(kind) => checker.drive(index, tour, kind),
            None => checker.flag(
                Some(index),
                None,
                msg!("check-unknown-vehicle", tour = index + 1, name = &tour.vehicle),
            ),
        }
    }
    checker.count_vehicles(plan);
    for (index, station) in scenario.stations.iter().enumerate() {
        checker.inspect(index, station);
    }
    checker.compare_total(
        "makespan_seconds",
        plan.makespan_seconds,
        checker.report.makespan_seconds,
    );
    checker.compare_total("cost", plan.cost, checker.report.cost);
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
    visits: u64,
}

struct Checker<'a> {
    scenario: &'a Scenario,
    indices: HashMap<&'a str, usize>,
    served: Vec<Served>,
    report: Report,
}

impl Checker<'_> {
    fn flag(&mut self, tour: Option<usize>, station: Option<usize>, message: Message) {
        self.report.violations.push(Violation { message, tour, station });
    }

    fn drive(&mut self, index: usize, tour: &Tour, kind: &VehicleType) {
        let (scenario, number, here) = (self.scenario, index + 1, Some(index));
        if tour.start_load > 0 && !scenario.rules.depot_supplies_bikes {
            self.flag(here, None, msg!("check-start-load", tour = number, load = tour.start_load));
        }
        if tour.start_load > kind.bikes {
            self.flag(
                here,
                None,
                msg!(
                    "check-start-overload",
                    tour = number,
                    load = tour.start_load,
                    capacity = kind.bikes
                ),
            );
        }
        let (mut at, mut metres, mut load, mut handled, mut swaps) =
            (0, 0.0, i64::from(tour.start_load), 0_u64, 0_u64);
        for stop in &tour.stops {
            let Some(&station) = self.indices.get(stop.station.as_str()) else {
                self.flag(
                    here,
                    None,
                    msg!("check-unknown-station", tour = number, station = &stop.station),
                );
                continue;
            };
            metres += distance(scenario, at, station + 1);
            at = station + 1;
            load += i64::from(stop.bikes);
            handled += u64::from(stop.bikes.unsigned_abs());
            swaps += u64::from(stop.swaps);
            self.serve(index, station, stop);
            let label = scenario.stations[station].label();
            if load < 0 && stop.bikes < 0 {
                self.flag(
                    here,
                    Some(station),
                    msg!("check-load-negative", tour = number, station = label, load = load),
                );
            } else if load > kind.bikes.into() && stop.bikes > 0 {
                let message = msg!(
                    "check-load-over",
                    tour = number,
                    station = label,
                    load = load,
                    capacity = kind.bikes
                );
                self.flag(here, Some(station), message);
            }
        }
        metres += distance(scenario, at, 0);
        let seconds = metres * 3.6 / kind.speed_kmh
            + handled as f64 * scenario.seconds_per_bike
            + swaps as f64 * scenario.seconds_per_swap;
        if swaps > kind.batteries.into() {
            self.flag(
                here,
                None,
                msg!("check-batteries", tour = number, swaps = swaps, capacity = kind.batteries),
            );
        }
        if let Some(shift) =
            scenario.rules.shift_seconds.filter(|shift| seconds > shift + SHIFT_SLACK)
        {
            self.flag(
                here,
                None,
                msg!("check-shift", tour = number, seconds = seconds, shift = shift),
            );
        }
        self.report.makespan_seconds = self.report.makespan_seconds.max(seconds);
        self.report.cost += kind.fixed_cost + kind.cost_per_km * metres / 1000.0;
    }

    fn serve(&mut self, tour: usize, index: usize, stop: &Stop) {
        let station = &self.scenario.stations[index];
        let served = &mut self.served[index];
        served.loaded += u64::from(stop.bikes.max(0).unsigned_abs());
        served.unloaded += u64::from(stop.bikes.min(0).unsigned_abs());
        served.swaps += u64::from(stop.swaps);
        served.visits += 1;
        let (number, label) = (tour + 1, station.label());
        let message = if stop.bikes > 0 && station.imbalance <= 0 {
            msg!("check-loads-without-surplus", tour = number, station = label)
        } else if stop.bikes < 0 && station.imbalance >= 0 {
            msg!("check-unloads-without-deficit", tour = number, station = label)
        } else if stop.bikes == 0 && stop.swaps == 0 && !self.scenario.rules.visit_every_station {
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
        let mut flag = |message| self.flag(None, Some(index), message);
        if station.imbalance > 0 && served.loaded != needed {
            flag(msg!("check-surplus", station = label, needed = needed, done = served.loaded));
        }
        if station.imbalance < 0 && served.unloaded != needed {
            flag(msg!("check-deficit", station = label, needed = needed, done = served.unloaded));
        }
        if served.swaps != u64::from(station.swaps) {
            flag(msg!("check-swaps", station = label, needed = station.swaps, done = served.swaps));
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

fn distance(scenario: &Scenario, from: usize, to: usize) -> f64 {
    if from == to {
        return 0.0;
    }
    if let Some(rows) = &scenario.distances {
        return rows[from][to];
    }
    let position = |place: usize| {
        if place == 0 { scenario.depot } else { scenario.stations[place - 1].position }
    };
    let line = match (position(from), position(to)) {
        (Some(Position::Plane { x, y }), Some(Position::Plane { x: to_x, y: to_y })) => {
            (x - to_x).hypot(y - to_y)
        }
        (
            Some(Position::Degrees { lat, lon }),
            Some(Position::Degrees { lat: to_lat, lon: to_lon }),
        ) => {
            let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
            let h = haversine(to_lat - lat)
                + lat.to_radians().cos() * to_lat.to_radians().cos() * haversine(to_lon - lon);
            2.0 * EARTH_RADIUS_METRES * h.sqrt().min(1.0).asin()
        }
        _ => f64::INFINITY,
    };
    line * scenario.detour_factor
}
