//! What changed between two scenarios, in words.

use std::collections::HashMap;

use denge_core::{Depot, Position, Scenario, Station, VehicleType};
use denge_text::{Message, msg};

/// A named value of one part of a scenario.
type Field = (Message, Value);

#[derive(PartialEq)]
enum Value {
    Number(f64),
    Switch(bool),
    Text(String),
    Absent,
}

/// Every difference that can bear on a plan: fleet, rules, depots, stations, then matrices.
pub fn changes(before: &Scenario, after: &Scenario) -> Vec<Message> {
    let mut found = Vec::new();
    for pair in paired(&before.fleet, &after.fleet, |it| &it.name) {
        match pair {
            (Some(old), Some(new)) => {
                found.extend(differences(Some(&new.name), vehicle(old), vehicle(new)))
            }
            (None, Some(new)) => {
                found.push(msg!("change-type-added", name = &new.name, count = new.count))
            }
            (Some(old), None) => found.push(msg!("change-type-removed", name = &old.name)),
            (None, None) => {}
        }
    }
    found.extend(differences(None, rules(before), rules(after)));
    place_changes(&before.depots, &after.depots, &mut found);
    place_changes(&before.stations, &after.stations, &mut found);
    let matrices = [
        (before.distances != after.distances, msg!("change-distances")),
        (before.durations != after.durations, msg!("change-durations")),
        (before.profiles != after.profiles, msg!("change-profiles")),
    ];
    found.extend(matrices.into_iter().filter(|it| it.0).map(|it| it.1));
    found
}

/// What depots and stations have in common.
trait Place: PartialEq {
    fn id(&self) -> &str;
    fn name(&self) -> &str;
    fn position(&self) -> Option<Position>;
    fn fields(&self) -> Vec<Field>;
}

impl Place for Depot {
    fn id(&self) -> &str {
        &self.id
    }

    fn name(&self) -> &str {
        self.label()
    }

    fn position(&self) -> Option<Position> {
        self.position
    }

    fn fields(&self) -> Vec<Field> {
        vec![
            (msg!("depot-spare"), optional(self.spare_bikes)),
            (msg!("depot-room"), optional(self.room)),
        ]
    }
}

impl Place for Station {
    fn id(&self) -> &str {
        &self.id
    }

    fn name(&self) -> &str {
        self.label()
    }

    fn position(&self) -> Option<Position> {
        self.position
    }

    fn fields(&self) -> Vec<Field> {
        // The mean stays the same when only the imbalance of a station with one worth changes.
        let bikes = self.imbalance.unsigned_abs().max(1);
        let mean_worth = (self.bike_worth.total(bikes) / f64::from(bikes) * 1e6).round() / 1e6;
        vec![
            (msg!("station-imbalance"), number(self.imbalance)),
            (msg!("station-swaps"), number(self.swaps)),
            (msg!("station-broken"), number(self.broken)),
            (msg!("station-bike-worth"), number(mean_worth)),
            (msg!("station-swap-worth"), number(self.swap_worth)),
            (msg!("station-broken-worth"), number(self.broken_worth)),
            (msg!("station-stock"), optional(self.stock)),
            (msg!("station-docks"), optional(self.docks)),
        ]
    }
}

fn vehicle(kind: &VehicleType) -> Vec<Field> {
    vec![
        (msg!("vehicle-count"), number(kind.count)),
        (msg!("vehicle-bikes"), number(kind.bikes)),
        (msg!("vehicle-batteries"), number(kind.batteries)),
        (msg!("vehicle-speed"), number(kind.speed_kmh)),
        (msg!("vehicle-cost-per-km"), number(kind.cost_per_km)),
        (msg!("vehicle-fixed-cost"), number(kind.fixed_cost)),
        (msg!("vehicle-cost-per-hour"), number(kind.cost_per_hour)),
        (msg!("sweep-shift"), optional(kind.shift_seconds.map(|it| it / 60.0))),
        (msg!("depot"), kind.depot.clone().map_or(Value::Absent, Value::Text)),
        (msg!("vehicle-profile"), kind.profile.clone().map_or(Value::Absent, Value::Text)),
    ]
}

fn rules(it: &Scenario) -> Vec<Field> {
    vec![
        (msg!("question-best-use"), Value::Switch(it.rules.partial_service)),
        (msg!("sweep-shift"), optional(it.rules.shift_seconds.map(|it| it / 60.0))),
        (msg!("sweep-per-bike"), number(it.seconds_per_bike)),
        (msg!("sweep-per-swap"), number(it.seconds_per_swap)),
        (msg!("sweep-per-stop"), number(it.seconds_per_stop)),
        (msg!("sweep-per-reload"), number(it.seconds_per_reload)),
        (msg!("distances-detour"), number(it.detour_factor)),
        (msg!("rule-split"), Value::Switch(it.rules.split_visits)),
        (msg!("rule-supply"), Value::Switch(it.rules.depot_supplies_bikes)),
        (msg!("rule-visit-all"), Value::Switch(it.rules.visit_every_station)),
        (msg!("rule-reloads"), Value::Switch(it.rules.reloads)),
    ]
}

fn place_changes<P: Place>(before: &[P], after: &[P], found: &mut Vec<Message>) {
    for pair in paired(before, after, P::id) {
        match pair {
            (Some(old), Some(new)) if old != new => {
                found.extend(differences(Some(new.name()), old.fields(), new.fields()));
                // A laid-out place that was given its coordinates has not moved.
                if old.position().is_some() && old.position() != new.position() {
                    found.push(msg!("change-station-moved", station = new.name()));
                }
            }
            (None, Some(new)) => found.push(msg!("change-station-added", station = new.name())),
            (Some(old), None) => found.push(msg!("change-station-removed", station = old.name())),
            _ => {}
        }
    }
}

/// Each new item with the old one of the same key, and then the old ones that are gone.
fn paired<'a, T>(
    before: &'a [T],
    after: &'a [T],
    key: fn(&T) -> &str,
) -> Vec<(Option<&'a T>, Option<&'a T>)> {
    let mut unmatched: HashMap<&str, &T> = before.iter().map(|old| (key(old), old)).collect();
    let mut pairs: Vec<_> =
        after.iter().map(|new| (unmatched.remove(key(new)), Some(new))).collect();
    let gone = before.iter().filter(|old| unmatched.contains_key(key(old)));
    pairs.extend(gone.map(|old| (Some(old), None)));
    pairs
}

fn differences(
    owner: Option<&str>,
    before: Vec<Field>,
    after: Vec<Field>,
) -> impl Iterator<Item = Message> {
    let changed = before.into_iter().zip(after).filter(|((_, from), (_, to))| from != to);
    changed.map(move |((what, from), (_, to))| {
        let what = match owner {
            Some(owner) => msg!("change-of", owner = owner, what = what),
            None => what,
        };
        match to {
            Value::Switch(is_on) => {
                msg!("change-rule", rule = what, state = if is_on { "on" } else { "off" })
            }
            _ => msg!("change-number", what = what, from = from.words(), to = to.words()),
        }
    })
}

impl Value {
    fn words(self) -> Message {
        match self {
            Self::Number(value) => msg!("change-value", value = value),
            Self::Text(value) => msg!("change-value", value = value),
            Self::Switch(_) | Self::Absent => msg!("change-unset"),
        }
    }
}

fn number(value: impl Into<f64>) -> Value {
    Value::Number(value.into())
}

fn optional(value: Option<impl Into<f64>>) -> Value {
    value.map_or(Value::Absent, number)
}
