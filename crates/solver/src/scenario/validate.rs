//! Finds the first value of a scenario that makes no sense, and says where it is.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use denge_text::{Message, msg};

use super::{Position, Scenario};
use crate::limits::{
    MAX_CAPACITY, MAX_MAGNITUDE, MAX_STATIONS, MAX_VEHICLE_TYPES, MAX_VEHICLES, MAX_WORK,
};

const AMOUNT: RangeInclusive<f64> = 0.0..=MAX_MAGNITUDE;
const COORDINATE: RangeInclusive<f64> = -MAX_MAGNITUDE..=MAX_MAGNITUDE;
const CAPACITY: RangeInclusive<f64> = 0.0..=MAX_CAPACITY as f64;
const FACTOR: RangeInclusive<f64> = 0.001..=1e6;

type Verdict = Result<(), Message>;

impl Scenario {
    /// Checks every value and every limit. A valid scenario may still have no plan.
    pub fn validate(&self) -> Verdict {
        self.validate_size()?;
        self.validate_ids()?;
        self.validate_positions()?;
        self.validate_fleet()?;
        let top = |field: &'static str| move || msg!("at-field", field = field);
        within(self.seconds_per_bike, AMOUNT, top("seconds_per_bike"))?;
        within(self.seconds_per_swap, AMOUNT, top("seconds_per_swap"))?;
        within(self.detour_factor, FACTOR, top("detour_factor"))?;
        if let Some(shift) = self.rules.shift_seconds {
            within(shift, 0.001..=MAX_MAGNITUDE, top("rules.shift_seconds"))?;
        }
        self.validate_distances()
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
        }
        Ok(())
    }

    fn validate_distances(&self) -> Verdict {
        let Some(rows) = &self.distances else { return Ok(()) };
        let needed = self.stations.len() + 1;
        if rows.len() != needed {
            return Err(msg!("scenario-matrix-rows", found = rows.len(), needed = needed));
        }
        for (from, row) in rows.iter().enumerate() {
            if row.len() != needed {
                return Err(msg!(
                    "scenario-matrix-ragged",
                    at = self.place_at(from),
                    found = row.len(),
                    needed = needed
                ));
            }
            for (to, &metres) in row.iter().enumerate() {
                // The diagonal is ignored, as long as JSON can hold it.
                if to != from || !metres.is_finite() {
                    within(metres, AMOUNT, || {
                        msg!("at-distance", from = self.place_at(from), to = self.place_at(to))
                    })?;
                }
            }
        }
        Ok(())
    }

    fn place_at(&self, place: usize) -> Message {
        match place {
            0 => msg!("at-depot"),
            _ => msg!("at-station", id = &self.stations[place - 1].id),
        }
    }

    fn field_at(&self, place: usize, field: &str) -> Message {
        match place {
            0 => msg!("at-depot-field", field = field),
            _ => msg!("at-station-field", id = &self.stations[place - 1].id, field = field),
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
