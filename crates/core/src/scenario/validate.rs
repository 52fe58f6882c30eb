//! Finds the first value of a scenario that makes no sense, and says where it is.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use denge_text::{Message, msg};

use super::{BikeWorth, Depot, Matrix, Position, Scenario, VehicleType};
use crate::limits::{
    MAX_CAPACITY, MAX_DEPOTS, MAX_MAGNITUDE, MAX_STATIONS, MAX_VEHICLE_TYPES, MAX_VEHICLES,
    MAX_WORK,
};

const AMOUNT: RangeInclusive<f64> = 0.0..=MAX_MAGNITUDE;
const COORDINATE: RangeInclusive<f64> = -MAX_MAGNITUDE..=MAX_MAGNITUDE;
const CAPACITY: RangeInclusive<f64> = 0.0..=MAX_CAPACITY as f64;
const FACTOR: RangeInclusive<f64> = 0.001..=1e6;
const SHIFT: RangeInclusive<f64> = 0.001..=MAX_MAGNITUDE;

type Verdict = Result<(), Message>;

impl Scenario {
    /// Checks every value and every limit. A valid scenario may still have no plan.
    pub fn validate(&self) -> Verdict {
        self.validate_size()?;
        self.validate_ids()?;
        self.validate_positions()?;
        self.validate_worths()?;
        self.validate_fleet()?;
        let top = |field: &'static str| move || msg!("at-field", field = field);
        within(self.seconds_per_bike, AMOUNT, top("seconds_per_bike"))?;
        within(self.seconds_per_swap, AMOUNT, top("seconds_per_swap"))?;
        within(self.seconds_per_stop, AMOUNT, top("seconds_per_stop"))?;
        within(self.seconds_per_reload, AMOUNT, top("seconds_per_reload"))?;
        within(self.detour_factor, FACTOR, top("detour_factor"))?;
        if let Some(shift) = self.rules.shift_seconds {
            within(shift, SHIFT, top("rules.shift_seconds"))?;
        }
        self.validate_matrices()
    }

    fn validate_size(&self) -> Verdict {
        if self.stations.len() > MAX_STATIONS {
            Err(msg!(
                "scenario-too-many-stations",
                count = self.stations.len(),
                limit = MAX_STATIONS
            ))
        } else if self.work() > MAX_WORK {
            Err(msg!("scenario-too-much-work", count = self.work(), limit = MAX_WORK))
        } else if !(1..=MAX_DEPOTS).contains(&self.depots.len()) {
            Err(msg!("scenario-depot-count", count = self.depots.len(), limit = MAX_DEPOTS))
        } else if self.fleet.len() > MAX_VEHICLE_TYPES {
            Err(msg!(
                "scenario-too-many-types",
                count = self.fleet.len(),
                limit = MAX_VEHICLE_TYPES
            ))
        } else if self.vehicle_count() > MAX_VEHICLES {
            Err(msg!(
                "scenario-too-many-vehicles",
                count = self.vehicle_count(),
                limit = MAX_VEHICLES
            ))
        } else {
            Ok(())
        }
    }

    fn validate_ids(&self) -> Verdict {
        let mut numbers = HashMap::with_capacity(self.stations.len());
        for (station, number) in self.stations.iter().zip(1_usize..) {
            if station.id.trim().is_empty() {
                return Err(msg!("scenario-empty-id", number = number));
            }
            if let Some(first) = numbers.insert(&station.id, number) {
                return Err(msg!(
                    "scenario-duplicate-id",
                    id = &station.id,
                    first = first,
                    second = number
                ));
            }
        }
        for (index, depot) in self.depots.iter().enumerate() {
            if depot.id.trim().is_empty() || self.depots[..index].iter().any(|it| it.id == depot.id)
            {
                return Err(msg!("scenario-depot-id", number = index + 1, id = &depot.id));
            }
        }
        Ok(())
    }

    fn validate_worths(&self) -> Verdict {
        for station in &self.stations {
            let id = &station.id;
            let at = |field: &'static str| move || msg!("at-station-field", id = id, field = field);
            within(station.swap_worth, AMOUNT, at("swap_worth"))?;
            within(station.broken_worth, AMOUNT, at("broken_worth"))?;
            let needed = station.imbalance.unsigned_abs() as usize;
            let worths = match &station.bike_worth {
                BikeWorth::Each(worth) => std::slice::from_ref(worth),
                BikeWorth::List(worths) if worths.len() == needed => worths,
                BikeWorth::List(worths) => {
                    let found = worths.len();
                    return Err(msg!(
                        "scenario-worth-count",
                        id = id,
                        found = found,
                        needed = needed
                    ));
                }
            };
            worths.iter().try_for_each(|&worth| within(worth, AMOUNT, at("bike_worth")))?;
            if let Some(index) = worths.windows(2).position(|pair| pair[1] > pair[0]) {
                let (from, to) = (worths[index], worths[index + 1]);
                return Err(msg!(
                    "scenario-worth-rises",
                    id = id,
                    number = index + 2,
                    from = from,
                    to = to
                ));
            }
        }
        Ok(())
    }

    fn validate_positions(&self) -> Verdict {
        let in_degrees = self.positions().flatten().next().is_some_and(Position::is_degrees);
        for (place, position) in self.positions().enumerate() {
            let at = |field: &'static str| move || self.field_at(place, field);
            match position {
                None if self.distances.is_some() => {}
                None => return Err(msg!("scenario-no-position", at = self.place_at(place))),
                Some(position) if position.is_degrees() != in_degrees => {
                    return Err(msg!("scenario-mixed-positions", at = self.place_at(place)));
                }
                Some(Position::Plane { x, y }) => {
                    within(x, COORDINATE, at("x"))?;
                    within(y, COORDINATE, at("y"))?;
                }
                Some(Position::Degrees { lat, lon }) => {
                    within(lat, -90.0..=90.0, at("lat"))?;
                    within(lon, -180.0..=180.0, at("lon"))?;
                }
            }
        }
        Ok(())
    }

    fn validate_fleet(&self) -> Verdict {
        let mut names = HashSet::new();
        for (kind, number) in self.fleet.iter().zip(1_usize..) {
            if kind.name.trim().is_empty() {
                return Err(msg!("scenario-empty-vehicle-name", number = number));
            }
            if !names.insert(&kind.name) {
                return Err(msg!("scenario-duplicate-vehicle", name = &kind.name));
            }
            let at = |field: &'static str| {
                move || msg!("at-vehicle-field", name = &kind.name, field = field)
            };
            within(kind.bikes.into(), CAPACITY, at("bikes"))?;
            within(kind.batteries.into(), CAPACITY, at("batteries"))?;
            within(kind.speed_kmh, FACTOR, at("speed_kmh"))?;
            within(kind.cost_per_km, AMOUNT, at("cost_per_km"))?;
            within(kind.fixed_cost, AMOUNT, at("fixed_cost"))?;
            within(kind.cost_per_hour, AMOUNT, at("cost_per_hour"))?;
            if let Some(shift) = kind.shift_seconds {
                within(shift, SHIFT, at("shift_seconds"))?;
            }
            if self.rules.partial_service && self.shift_of(kind).is_none() {
                return Err(msg!("scenario-no-shift", name = &kind.name));
            }
            self.validate_references(kind)?;
        }
        Ok(())
    }

    fn validate_references(&self, kind: &VehicleType) -> Verdict {
        let depots: Vec<&str> = self.depots.iter().map(|depot| depot.id.as_str()).collect();
        if let Some(id) = kind.depot.as_deref().filter(|id| !depots.contains(id)) {
            let known = depots.join(", ");
            return Err(msg!("scenario-unknown-depot", name = &kind.name, id = id, known = known));
        }
        match kind.profile.as_ref().filter(|name| !self.profiles.contains_key(*name)) {
            Some(id) => Err(msg!("scenario-unknown-profile", name = &kind.name, id = id)),
            None => Ok(()),
        }
    }

    fn validate_matrices(&self) -> Verdict {
        self.validate_matrix("distances", self.distances.as_ref())?;
        self.validate_matrix("durations", self.durations.as_ref())?;
        self.profiles.iter().try_for_each(|(name, profile)| {
            self.validate_matrix(&format!("profiles.{name}.distances"), Some(&profile.distances))?;
            self.validate_matrix(&format!("profiles.{name}.durations"), profile.durations.as_ref())
        })
    }

    fn validate_matrix(&self, matrix: &str, rows: Option<&Matrix>) -> Verdict {
        let Some(rows) = rows else { return Ok(()) };
        let (needed, depots) = (self.places(), self.depots.len());
        if rows.len() != needed {
            let found = rows.len();
            return Err(msg!(
                "scenario-matrix-height",
                matrix = matrix,
                found = found,
                needed = needed,
                depots = depots
            ));
        }
        for (from, row) in rows.iter().enumerate() {
            if row.len() != needed {
                let (at, found) = (self.place_at(from), row.len());
                return Err(msg!(
                    "scenario-matrix-width",
                    matrix = matrix,
                    at = at,
                    found = found,
                    needed = needed
                ));
            }
            for (to, &value) in row.iter().enumerate() {
                // The diagonal is ignored, as long as JSON can hold it.
                if to != from || !value.is_finite() {
                    within(value, AMOUNT, || {
                        let (from, to) = (self.place_at(from), self.place_at(to));
                        msg!("at-matrix-cell", matrix = matrix, from = from, to = to)
                    })?;
                }
            }
        }
        Ok(())
    }

    fn place_at(&self, place: usize) -> Message {
        match self.depots.get(place) {
            Some(depot) if depot.id == Depot::DEFAULT_ID => msg!("at-depot"),
            Some(depot) => msg!("at-depot-id", id = &depot.id),
            None => msg!("at-station", id = &self.stations[place - self.depots.len()].id),
        }
    }

    fn field_at(&self, place: usize, field: &str) -> Message {
        match self.depots.get(place) {
            Some(depot) if depot.id == Depot::DEFAULT_ID => msg!("at-depot-field", field = field),
            Some(depot) => msg!("at-depot-id-field", id = &depot.id, field = field),
            None => {
                let id = &self.stations[place - self.depots.len()].id;
                msg!("at-station-field", id = id, field = field)
            }
        }
    }
}

fn within(value: f64, range: RangeInclusive<f64>, at: impl FnOnce() -> Message) -> Verdict {
    let (least, most) = (*range.start(), *range.end());
    if range.contains(&value) {
        Ok(())
    } else if least > 0.0 && value <= 0.0 {
        Err(msg!("scenario-not-positive", at = at(), value = value, least = least, most = most))
    } else {
        Err(msg!("scenario-out-of-range", at = at(), value = value, least = least, most = most))
    }
}
