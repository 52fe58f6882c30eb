//! What changed between two scenarios, in words.

use std::collections::HashMap;

use denge_core::{Scenario, Station, VehicleType};
use denge_text::{Message, msg};

/// Every difference that can bear on a plan: fleet, rules, depot, then stations.
pub fn changes(before: &Scenario, after: &Scenario) -> Vec<Message> {
    let mut found = Vec::new();
    fleet_changes(&before.fleet, &after.fleet, &mut found);
    rule_changes(before, after, &mut found);
    if before.depots[0].position != after.depots[0].position {
        found.push(msg!("change-depot"));
    }
    station_changes(&before.stations, &after.stations, &mut found);
    if before.distances != after.distances {
        found.push(msg!("change-distances"));
    }
    found
}

fn fleet_changes(before: &[VehicleType], after: &[VehicleType], found: &mut Vec<Message>) {
    let numbers = |kind: &VehicleType| {
        [
            (msg!("vehicle-count"), kind.count.into()),
            (msg!("vehicle-bikes"), kind.bikes.into()),
            (msg!("vehicle-batteries"), kind.batteries.into()),
            (msg!("vehicle-speed"), kind.speed_kmh),
            (msg!("vehicle-cost-per-km"), kind.cost_per_km),
            (msg!("vehicle-fixed-cost"), kind.fixed_cost),
        ]
    };
    for kind in after {
        match before.iter().find(|old| old.name == kind.name) {
            Some(old) => {
                found.extend(number_changes(Some(&kind.name), numbers(old), numbers(kind)))
            }
            None => found.push(msg!("change-type-added", name = &kind.name, count = kind.count)),
        }
    }
    let gone = before.iter().filter(|old| after.iter().all(|kind| kind.name != old.name));
    found.extend(gone.map(|old| msg!("change-type-removed", name = &old.name)));
}

fn rule_changes(before: &Scenario, after: &Scenario, found: &mut Vec<Message>) {
    let numbers = |it: &Scenario| {
        [
            (msg!("sweep-per-bike"), it.seconds_per_bike),
            (msg!("sweep-per-swap"), it.seconds_per_swap),
            (msg!("distances-detour"), it.detour_factor),
        ]
    };
    found.extend(number_changes(None, numbers(before), numbers(after)));
    let switches = |it: &Scenario| {
        [
            (msg!("rule-split"), it.rules.split_visits),
            (msg!("rule-supply"), it.rules.depot_supplies_bikes),
            (msg!("rule-visit-all"), it.rules.visit_every_station),
        ]
    };
    for ((rule, was), (_, is)) in switches(before).into_iter().zip(switches(after)) {
        if was != is {
            found.push(msg!("change-rule", rule = rule, state = if is { "on" } else { "off" }));
        }
    }
    if before.rules.shift_seconds != after.rules.shift_seconds {
        found.push(match after.rules.shift_seconds {
            Some(seconds) => msg!("change-shift", minutes = seconds / 60.0),
            None => msg!("change-rule", rule = msg!("rule-shift"), state = "off"),
        });
    }
}

fn station_changes(before: &[Station], after: &[Station], found: &mut Vec<Message>) {
    let mut unmatched: HashMap<&str, &Station> =
        before.iter().map(|old| (old.id.as_str(), old)).collect();
    let numbers = |it: &Station| {
        [(msg!("station-imbalance"), it.imbalance.into()), (msg!("station-swaps"), it.swaps.into())]
    };
    for station in after {
        match unmatched.remove(station.id.as_str()) {
            None => found.push(msg!("change-station-added", station = station.label())),
            Some(old) if old == station => {}
            Some(old) => {
                found.extend(number_changes(Some(station.label()), numbers(old), numbers(station)));
                // A laid-out station that was given its coordinates has not moved.
                if old.position.is_some() && old.position != station.position {
                    found.push(msg!("change-station-moved", station = station.label()));
                }
            }
        }
    }
    let gone = before.iter().filter(|old| unmatched.contains_key(old.id.as_str()));
    found.extend(gone.map(|old| msg!("change-station-removed", station = old.label())));
}

fn number_changes<const N: usize>(
    owner: Option<&str>,
    before: [(Message, f64); N],
    after: [(Message, f64); N],
) -> impl Iterator<Item = Message> {
    let changed = before.into_iter().zip(after).filter(|((_, from), (_, to))| from != to);
    changed.map(move |((what, from), (_, to))| {
        let what = match owner {
            Some(owner) => msg!("change-of", owner = owner, what = what),
            None => what,
        };
        msg!("change-number", what = what, from = from, to = to)
    })
}
