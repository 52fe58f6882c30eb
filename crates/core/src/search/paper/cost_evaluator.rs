//! What the annealer minimises: a sum over tours of cost, smoothed makespan and penalties.
//!
//! Prices are in *legs*, what one typical drive between two stops adds to the objective, so
//! that one set of temperatures serves every scenario.

use serde::{Deserialize, Serialize};

use super::tour::Totals;
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;
use crate::sorting;

/// What one anneal is after.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Goal {
    pub objective: Objective,
    /// Tours that last longer are penalised.
    pub deadline: Option<f64>,
    /// Whether, of two plans of one cost, the faster is worth the effort of telling apart.
    pub breaks_ties: bool,
}

/// A number for each constraint that the annealer may break on its way.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Violations {
    pub load_violation: f64,
    pub batteries: f64,
    pub overtime: f64,
}

impl Violations {
    /// Bikes and batteries that do not fit. Without any, the tours can be driven.
    pub fn cargo(&self) -> f64 {
        self.load_violation + self.batteries
    }
}

#[derive(Clone, Copy)]
struct Vehicle {
    seconds_per_metre: f64,
    cost_per_metre: f64,
    fixed_cost: f64,
    batteries: u32,
}

pub struct CostEvaluator {
    vehicles: Vec<Vehicle>,
    per_cost: f64,
    per_makespan_second: f64,
    leg_seconds: f64,
    deadline: f64,
    smoothed_makespan: SmoothedMakespan,
    /// Per bike, per battery, and per leg's worth of seconds.
    pub penalties: Violations,
}

const TIE_WEIGHT: f64 = 1e-4;
/// In legs. Without it, being a moment late would be almost free.
const LATENESS_FEE: f64 = 0.3;

impl CostEvaluator {
    /// Prices on the scale of `routes`.
    pub fn new(problem: &Problem, goal: Goal, routes: &[Route], penalties: Violations) -> Self {
        let vehicles = problem.fleet().iter().map(|kind| Vehicle {
            seconds_per_metre: kind.seconds_per_metre(),
            cost_per_metre: kind.cost_per_metre(),
            fixed_cost: kind.fixed_cost,
            batteries: kind.batteries,
        });
        let (leg_cost, leg_seconds) = typical_leg(problem, routes);
        let (cost_weight, time_weight) = match goal.objective {
            Objective::Time => (0.0, 1.0),
            Objective::Cost | Objective::Service => {
                (1.0, if goal.breaks_ties { TIE_WEIGHT } else { 0.0 })
            }
        };
        Self {
            vehicles: vehicles.collect(),
            per_cost: cost_weight / leg_cost,
            per_makespan_second: time_weight / leg_seconds,
            leg_seconds,
            deadline: goal.deadline.unwrap_or(f64::INFINITY),
            smoothed_makespan: SmoothedMakespan::new(1.0, 1, 0.0),
            penalties,
        }
    }

    /// Makes tours of about `makespan` the ones that count, more sharply with more `squarings`.
    pub fn focus(&mut self, makespan: f64, squarings: u32, least_slope: f64) {
        self.smoothed_makespan =
            SmoothedMakespan::new(makespan.max(1e-3 * self.leg_seconds), squarings, least_slope);
    }

    #[inline]
    pub fn seconds(&self, vehicle: usize, totals: &Totals) -> f64 {
        totals.metres * self.vehicles[vehicle].seconds_per_metre + totals.handling_seconds
    }

    #[inline]
    pub fn cost(&self, vehicle: usize, totals: &Totals) -> f64 {
        let vehicle = &self.vehicles[vehicle];
        if totals.is_used {
            vehicle.fixed_cost + totals.metres * vehicle.cost_per_metre
        } else {
            0.0
        }
    }

    pub fn opening_price(&self, vehicle: usize) -> f64 {
        self.vehicles[vehicle].fixed_cost * self.per_cost
    }

    pub fn spare_batteries(&self, vehicle: usize, totals: &Totals) -> u32 {
        self.vehicles[vehicle].batteries.saturating_sub(totals.swaps)
    }

    #[inline]
    pub fn violations(&self, vehicle: usize, totals: &Totals) -> Violations {
        let late = self.seconds(vehicle, totals) - self.deadline;
        Violations {
            load_violation: f64::from(totals.load_violation),
            batteries: f64::from(totals.swaps.saturating_sub(self.vehicles[vehicle].batteries)),
            overtime: if late > 0.0 { late / self.leg_seconds + LATENESS_FEE } else { 0.0 },
        }
    }

    /// A tour's price but for its load violation.
    #[inline]
    pub fn before_load_violation(&self, vehicle: usize, totals: &Totals) -> f64 {
        let violations = self.violations(vehicle, totals);
        let mut price = self.cost(vehicle, totals) * self.per_cost
            + violations.batteries * self.penalties.batteries
            + violations.overtime * self.penalties.overtime;
        if self.per_makespan_second > 0.0 {
            price +=
                self.smoothed_makespan.of(self.seconds(vehicle, totals)) * self.per_makespan_second;
        }
        price
    }

    #[inline]
    pub fn of(&self, vehicle: usize, totals: &Totals) -> f64 {
        self.before_load_violation(vehicle, totals)
            + f64::from(totals.load_violation) * self.penalties.load_violation
    }

    /// About what one more metre adds to a tour that has `handling_seconds` more to do.
    #[inline]
    pub fn per_metre(&self, vehicle: usize, totals: &Totals, handling_seconds: f64) -> f64 {
        let seconds = self.seconds(vehicle, totals) + handling_seconds;
        let late = if seconds > self.deadline { self.penalties.overtime } else { 1e-6 };
        let mut per_second = late / self.leg_seconds;
        if self.per_makespan_second > 0.0 {
            per_second += self.smoothed_makespan.slope(seconds) * self.per_makespan_second;
        }
        let vehicle = &self.vehicles[vehicle];
        vehicle.cost_per_metre * self.per_cost + vehicle.seconds_per_metre * per_second
    }
}

/// Stands in for the makespan, which is flat in every tour but the longest: a high power of a
/// tour's duration. A second counts about once in a tour as long as the makespan, and hardly at
/// all in a short one. Past a knee it goes on straight, so that it cannot overflow.
struct SmoothedMakespan {
    makespan: f64,
    per_makespan: f64,
    squarings: u32,
    per_power: f64,
    knee: f64,
    least_slope: f64,
}

/// The slope at the knee.
const STEEPEST: f64 = 10.0;

impl SmoothedMakespan {
    fn new(makespan: f64, squarings: u32, least_slope: f64) -> Self {
        Self {
            least_slope,
            makespan,
            per_makespan: 1.0 / makespan,
            squarings,
            per_power: 1.0 / f64::from(1 << squarings),
            knee: (0..squarings).fold(STEEPEST, |root, _| root.sqrt()),
        }
    }

    #[inline]
    fn of(&self, seconds: f64) -> f64 {
        let (share, curved, power) = self.power(seconds);
        self.makespan * power * (self.per_power + share - curved) + self.least_slope * seconds
    }

    #[inline]
    fn slope(&self, seconds: f64) -> f64 {
        self.power(seconds).2 + self.least_slope
    }

    #[inline]
    fn power(&self, seconds: f64) -> (f64, f64, f64) {
        let share = seconds * self.per_makespan;
        let curved = if share < self.knee { share } else { self.knee };
        // Far lower shares would end as subnormal numbers, which are slow.
        let base = if curved > 0.1 { curved } else { 0.1 };
        (share, curved, (0..self.squarings).fold(base, |power, _| power * power))
    }
}

/// The cost and the seconds of a typical leg, both above 0.
fn typical_leg(problem: &Problem, routes: &[Route]) -> (f64, f64) {
    let mut legs: Vec<f64> = Vec::new();
    let (mut per_metre, mut pace, mut fixed, mut handling) = (0.0, 0.0, 0.0, 0.0);
    for route in routes {
        let kind = &problem.fleet()[route.vehicle];
        let mut at = crate::SOLE_DEPOT;
        for visit in &route.visits {
            legs.push(problem.distance(at, visit.place));
            at = visit.place;
            per_metre += kind.cost_per_metre();
            pace += kind.seconds_per_metre();
            handling += problem.handling_seconds(visit.bikes, visit.swaps);
        }
        fixed += kind.fixed_cost;
    }
    let count = legs.len().max(1) as f64;
    // A matrix may mark a closed road with a huge number, which must not set the scale.
    sorting::by_key(&mut legs, |&leg| leg);
    let cap =
        legs.get(legs.len() * 2 / 3).filter(|&&leg| leg > 0.0).map_or(f64::MAX, |leg| 10.0 * leg);
    let metres = legs.iter().map(|leg| leg.min(cap)).sum::<f64>() / count;
    let positive = |total: f64| if total > 1e-100 { total / count } else { 1.0 };
    (
        positive((metres * per_metre).max(0.01 * fixed)),
        positive((metres * pace).max(0.1 * handling)),
    )
}
