//! Tells from the totals alone whether a plan can exist.
//!
//! Under the paper's rules, and with a depot that supplies bikes, the test is exact. With any other
//! rule it is only necessary: the rest is as hard as solving.

use denge_text::{Message, msg};

use crate::limits::MAX_VEHICLES;
use crate::no_plan::{Fix, NoPlan, NoPlanKind};
use crate::scenario::{Depot, Scenario, Station, VehicleType};
use crate::{Objective, Problem, Visit};

/// Every reason why a valid scenario has no plan, each with its numbers and what to change.
/// Under partial service that means no plan that does any work.
pub fn check(scenario: &Scenario) -> Result<(), NoPlan> {
    check_for(scenario, Objective::default_for(scenario))
}

/// The same for one objective: time and cost ask for all the work, even under partial service.
pub fn check_for(scenario: &Scenario, objective: Objective) -> Result<(), NoPlan> {
    check_with(scenario, objective, |found| {
        Problem::new(scenario.clone()).iter().for_each(|problem| check_reach(problem, found));
    })
}

/// The same for a scenario that is indexed already.
pub(crate) fn check_problem(problem: &Problem, objective: Objective) -> Result<(), NoPlan> {
    check_with(problem.scenario(), objective, |found| check_reach(problem, found))
}

fn check_with(
    scenario: &Scenario,
    objective: Objective,
    check_reach: impl FnOnce(&mut NoPlan),
) -> Result<(), NoPlan> {
    let mut found = NoPlan { kind: NoPlanKind::Impossible, reasons: Vec::new(), fixes: Vec::new() };
    let must_drive = scenario.work() > 0
        || (scenario.rules.visit_every_station && !scenario.stations.is_empty());
    if must_drive && scenario.vehicle_count() == 0 {
        found.reasons.push(msg!("infeasible-no-vehicle"));
        found.fixes.extend(
            scenario
                .fleet
                .first()
                .map(|kind| Fix::AddVehicles { vehicle: kind.name.clone(), count: 1 }),
        );
    } else if objective == Objective::Service && scenario.rules.partial_service {
        check_reach(&mut found);
    } else {
        check_bikes(scenario, &mut found);
        check_batteries(scenario, &mut found);
        check_single_visits(scenario, &mut found);
    }
    if found.reasons.is_empty() { Ok(()) } else { Err(found) }
}

/// Some shift must hold a stop and the shortest legs from and to a depot, on any matrix.
fn check_reach(problem: &Problem, found: &mut NoPlan) {
    let scenario = problem.scenario();
    let least = |seconds: &dyn Fn(usize) -> f64| {
        problem.places_to_visit().map(seconds).fold(f64::INFINITY, f64::min)
    };
    let stop = least(&|place| problem.visit_seconds(&Visit::new(place, 0, 0)));
    let handling = match scenario.rules.visit_every_station {
        true => 0.0,
        false => scenario.seconds_per_bike.min(scenario.seconds_per_swap),
    };
    let quickest_job = |vehicle: usize| {
        let depots = problem.depot_places();
        let depots = depots.filter(|&it| scenario.rules.reloads || it == problem.home(vehicle));
        let (out, back) = depots.fold((f64::INFINITY, f64::INFINITY), |(out, back), depot| {
            let there = least(&|place| problem.leg(vehicle, depot, place).seconds);
            (out.min(there), back.min(least(&|place| problem.leg(vehicle, place, depot).seconds)))
        });
        (vehicle, out + stop + handling + back, problem.shift(vehicle).unwrap_or(f64::INFINITY))
    };
    let vehicles = (0..scenario.fleet.len()).filter(|&vehicle| scenario.fleet[vehicle].count > 0);
    let closest = vehicles.map(quickest_job).min_by(|a, b| (a.1 - a.2).total_cmp(&(b.1 - b.2)));
    if let Some((vehicle, seconds, shift)) =
        closest.filter(|it| it.1.is_finite() && it.1 > it.2 + 1e-6)
    {
        let (name, minutes) = (&scenario.fleet[vehicle].name, (seconds / 60.0).ceil());
        found.reasons.push(msg!(
            "infeasible-short-shift",
            shift = shift / 60.0,
            name = name,
            minutes = minutes
        ));
        // An hour more leaves time for some work.
        found.fixes.push(Fix::Shift { seconds: ((seconds / 3600.0).ceil() + 1.0) * 3600.0 });
    }
}

/// The sum of a limit over the depots that some vehicle can call at, unless one of them has none.
fn depots_total(scenario: &Scenario, limit: impl Fn(&Depot) -> Option<u32>) -> u64 {
    let is_home = |depot: &Depot| {
        let mut fleet = scenario.fleet.iter().filter(|kind| kind.count > 0);
        fleet.any(|kind| *kind.depot.as_ref().unwrap_or(&scenario.depots[0].id) == depot.id)
    };
    let open = scenario.depots.iter().filter(|depot| scenario.rules.reloads || is_home(depot));
    open.map(|depot| limit(depot).map(u64::from)).sum::<Option<u64>>().unwrap_or(u64::MAX)
}

fn check_bikes(scenario: &Scenario, found: &mut NoPlan) {
    let total = |sign: i64| {
        scenario
            .stations
            .iter()
            .map(|it| (sign * i64::from(it.imbalance)).max(0).unsigned_abs())
            .sum::<u64>()
    };
    let (surplus, deficit) = (total(1), total(-1));
    let broken: u64 = scenario.stations.iter().map(|station| u64::from(station.broken)).sum();
    let (missing, left_over) = (deficit.saturating_sub(surplus), surplus.saturating_sub(deficit));
    let (net, room) = (missing.max(left_over + broken), Cargo::Bikes.room(scenario));
    let spare = depots_total(scenario, |depot| scenario.spare_bikes_of(depot));
    let depot_room = depots_total(scenario, |depot| depot.room);
    if missing > spare && scenario.depots.iter().any(|depot| depot.spare_bikes.is_some()) {
        found.reasons.push(msg!("infeasible-spare-bikes", missing = missing, limit = spare));
    } else if left_over > depot_room {
        found.reasons.push(msg!("infeasible-depot-room", bikes = left_over, limit = depot_room));
    } else if missing > spare {
        found.reasons.push(msg!(
            "infeasible-shortage",
            deficit = deficit,
            surplus = surplus,
            missing = missing
        ));
        found.fixes.push(Fix::SupplyBikes);
    } else if room == 0 && surplus + deficit + broken > 0 {
        found.reasons.push(msg!("infeasible-no-bike-room"));
        Cargo::Bikes.remedy(scenario, net.max(1), found);
    } else if net > room && !scenario.rules.reloads {
        let remedy = Cargo::Bikes.remedy(scenario, net - room, found);
        found.reasons.push(if net > missing {
            msg!("infeasible-return-room", bikes = net, room = room, remedy = remedy)
        } else {
            msg!("infeasible-supply-room", bikes = net, room = room, remedy = remedy)
        });
    }
}

fn check_batteries(scenario: &Scenario, found: &mut NoPlan) {
    let swaps: u64 = scenario.stations.iter().map(|station| u64::from(station.swaps)).sum();
    let room = Cargo::Batteries.room(scenario);
    if swaps > room && (room == 0 || !scenario.rules.reloads) {
        let remedy = Cargo::Batteries.remedy(scenario, swaps - room, found);
        found.reasons.push(msg!(
            "infeasible-batteries",
            swaps = swaps,
            room = room,
            remedy = remedy
        ));
    }
}

fn check_single_visits(scenario: &Scenario, found: &mut NoPlan) {
    if scenario.rules.split_visits {
        return;
    }
    let fits = |station: &Station, kind: &VehicleType| {
        kind.count > 0
            && station
                .imbalance
                .unsigned_abs()
                .max(station.imbalance.max(0) as u32 + station.broken)
                <= kind.bikes
            && station.swaps <= kind.batteries
    };
    let mut too_large = scenario
        .stations
        .iter()
        .filter(|it| it.work() > 0 && !scenario.fleet.iter().any(|kind| fits(it, kind)));
    if let Some(first) = too_large.next() {
        found.reasons.push(msg!(
            "infeasible-single-visit",
            station = first.label(),
            bikes = first.imbalance.unsigned_abs(),
            swaps = first.swaps,
            others = too_large.count(),
        ));
        found.fixes.push(Fix::SplitVisits);
    }
}

#[derive(Clone, Copy)]
enum Cargo {
    Bikes,
    Batteries,
}

impl Cargo {
    fn capacity(self, kind: &VehicleType) -> u64 {
        match self {
            Self::Bikes => kind.bikes.into(),
            Self::Batteries => kind.batteries.into(),
        }
    }

    fn room(self, scenario: &Scenario) -> u64 {
        scenario.fleet.iter().map(|kind| u64::from(kind.count) * self.capacity(kind)).sum()
    }

    /// Offers the fixes that make room for `missing` more, and words them.
    fn remedy(self, scenario: &Scenario, missing: u64, found: &mut NoPlan) -> Message {
        // Reversed, so that the first of equals wins.
        let largest = scenario
            .fleet
            .iter()
            .rev()
            .max_by_key(|kind| self.capacity(kind))
            .filter(|kind| self.capacity(kind) > 0);
        let added = largest
            .map(|kind| (kind, missing.div_ceil(self.capacity(kind))))
            .filter(|(_, count)| scenario.vehicle_count() + count <= MAX_VEHICLES);
        found.fixes.extend(added.map(|(kind, count)| Fix::AddVehicles {
            vehicle: kind.name.clone(),
            count: count as u32,
        }));
        if let Some(kind) = scenario.fleet.iter().rev().max_by_key(|kind| kind.count) {
            let (vehicle, count) = (
                kind.name.clone(),
                (self.capacity(kind) + missing.div_ceil(kind.count.max(1).into())) as u32,
            );
            found.fixes.push(match self {
                Self::Bikes => Fix::BikeCapacity { vehicle, count },
                Self::Batteries => Fix::BatteryCapacity { vehicle, count },
            });
        }
        let vehicles = added.map_or(0, |(_, count)| count);
        match self {
            Self::Bikes => msg!("remedy-bikes", vehicles = vehicles),
            Self::Batteries => msg!("remedy-batteries", vehicles = vehicles),
        }
    }
}
