//! Tells from the totals alone whether a plan can exist.
//!
//! Under the paper's rules, and with a depot that supplies bikes, the test is exact. Without
//! split visits or with a shift limit it is only necessary: the rest is as hard as solving.

use denge_text::{Message, msg};

use crate::limits::MAX_VEHICLES;
use crate::no_plan::{Fix, NoPlan, NoPlanKind};
use crate::scenario::{Scenario, Station, VehicleType};

/// Every reason why a valid scenario has no plan, each with its numbers and what to change.
pub fn check(scenario: &Scenario) -> Result<(), NoPlan> {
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
    } else {
        check_bikes(scenario, &mut found);
        check_batteries(scenario, &mut found);
        check_single_visits(scenario, &mut found);
    }
    if found.reasons.is_empty() { Ok(()) } else { Err(found) }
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
    let (net, room) = (surplus.abs_diff(deficit), Cargo::Bikes.room(scenario));
    if deficit > surplus && !scenario.rules.depot_supplies_bikes {
        found.reasons.push(msg!(
            "infeasible-shortage",
            deficit = deficit,
            surplus = surplus,
            missing = net
        ));
        found.fixes.push(Fix::SupplyBikes);
    } else if room == 0 && surplus + deficit > 0 {
        found.reasons.push(msg!("infeasible-no-bike-room"));
        Cargo::Bikes.remedy(scenario, net.max(1), found);
    } else if net > room {
        let remedy = Cargo::Bikes.remedy(scenario, net - room, found);
        found.reasons.push(if surplus > deficit {
            msg!("infeasible-return-room", bikes = net, room = room, remedy = remedy)
        } else {
            msg!("infeasible-supply-room", bikes = net, room = room, remedy = remedy)
        });
    }
}

fn check_batteries(scenario: &Scenario, found: &mut NoPlan) {
    let swaps: u64 = scenario.stations.iter().map(|station| u64::from(station.swaps)).sum();
    let room = Cargo::Batteries.room(scenario);
    if swaps > room {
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
            && station.imbalance.unsigned_abs() <= kind.bikes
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
