//! A station, the work that it needs and what that work is worth.

use std::fmt;
use std::sync::Arc;

use serde::de::value::SeqAccessDeserializer;
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::file::{is_default, is_one, one};
use super::position::{Position, PositionFields};

/// A station and the work that it needs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "StationFields")]
#[non_exhaustive]
pub struct Station {
    /// Unique among the stations; plans refer to it.
    pub id: String,
    /// A name for people.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The operator's own code, which trip files may go by.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub short_name: Option<String>,
    /// May be absent when the scenario has `distances`.
    #[serde(flatten)]
    pub position: Option<Position>,
    /// Above 0: bikes to take away. Below 0: bikes to bring.
    pub imbalance: i32,
    /// Batteries to swap.
    pub swaps: u32,
    /// Broken bikes to collect. They fill a vehicle's places until it reaches a depot.
    #[serde(skip_serializing_if = "is_default")]
    pub broken: u32,
    /// What each bike moved here is worth.
    #[serde(skip_serializing_if = "is_default")]
    pub bike_worth: BikeWorth,
    /// What each swap is worth.
    #[serde(skip_serializing_if = "is_one")]
    pub swap_worth: f64,
    /// What each broken bike collected is worth.
    #[serde(skip_serializing_if = "is_one")]
    pub broken_worth: f64,
    /// Working bikes there now, if known. It binds no plan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stock: Option<u32>,
    /// Places that can hold a working bike, if known. It binds no plan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub docks: Option<u32>,
}

/// What each bike moved at a station is worth.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum BikeWorth {
    /// The same for every bike.
    Each(f64),
    /// For the first bike, the second and so on: one for each bike of the imbalance, never rising.
    List(Arc<[f64]>),
}

impl Default for BikeWorth {
    fn default() -> Self {
        Self::Each(1.0)
    }
}

impl BikeWorth {
    /// The worth of the next bike, once `moved` have been moved.
    pub fn next(&self, moved: u32) -> f64 {
        match self {
            Self::Each(worth) => *worth,
            Self::List(worths) => worths.get(moved as usize).copied().unwrap_or(0.0),
        }
    }

    /// The worth of the first `bikes` together.
    pub fn total(&self, bikes: u32) -> f64 {
        match self {
            Self::Each(worth) => worth * f64::from(bikes),
            Self::List(worths) => worths.iter().take(bikes as usize).fold(0.0, |sum, it| sum + it),
        }
    }
}

impl Default for Station {
    fn default() -> Self {
        Self::new("", None)
    }
}

impl Station {
    /// A station that needs nothing.
    pub fn new(id: impl Into<String>, position: impl Into<Option<Position>>) -> Self {
        Self {
            id: id.into(),
            name: None,
            short_name: None,
            position: position.into(),
            imbalance: 0,
            swaps: 0,
            broken: 0,
            bike_worth: BikeWorth::default(),
            swap_worth: 1.0,
            broken_worth: 1.0,
            stock: None,
            docks: None,
        }
    }

    /// The same station under this name.
    #[must_use]
    pub fn named(self, name: impl Into<Option<String>>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// The same station with this work.
    #[must_use]
    pub fn needing(mut self, imbalance: i32, swaps: u32) -> Self {
        self.set_imbalance(imbalance);
        Self { swaps, ..self }
    }

    /// Changes the imbalance. A list of worths is cut short, or goes on at its last value.
    pub fn set_imbalance(&mut self, imbalance: i32) {
        self.imbalance = imbalance;
        if let BikeWorth::List(worths) = &self.bike_worth {
            // Past the limit on work the scenario is refused anyway.
            let count = u64::from(imbalance.unsigned_abs()).min(crate::limits::MAX_WORK) as usize;
            let last = std::iter::repeat(worths.last().copied().unwrap_or(1.0));
            self.bike_worth =
                BikeWorth::List(worths.iter().copied().chain(last).take(count).collect());
        }
    }

    /// What people call it: its name, or else its id.
    pub fn label(&self) -> &str {
        self.name.as_deref().filter(|name| !name.trim().is_empty()).unwrap_or(&self.id)
    }

    /// Bikes to load or unload, working or broken, plus batteries to swap.
    pub fn work(&self) -> u64 {
        u64::from(self.imbalance.unsigned_abs()) + u64::from(self.swaps) + u64::from(self.broken)
    }

    /// The worth of this much work here, whichever vehicles do it.
    pub fn worth(&self, bikes: u32, swaps: u32, broken: u32) -> f64 {
        self.bike_worth.total(bikes)
            + f64::from(swaps) * self.swap_worth
            + f64::from(broken) * self.broken_worth
    }

    /// The worth of all its work.
    pub fn full_worth(&self) -> f64 {
        self.worth(self.imbalance.unsigned_abs(), self.swaps, self.broken)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StationFields {
    id: String,
    name: Option<String>,
    short_name: Option<String>,
    x: Option<f64>,
    y: Option<f64>,
    lat: Option<f64>,
    lon: Option<f64>,
    #[serde(default, deserialize_with = "crate::whole::number")]
    imbalance: i32,
    #[serde(default, deserialize_with = "crate::whole::number")]
    swaps: u32,
    #[serde(default, deserialize_with = "crate::whole::number")]
    broken: u32,
    #[serde(default)]
    bike_worth: BikeWorth,
    #[serde(default = "one")]
    swap_worth: f64,
    #[serde(default = "one")]
    broken_worth: f64,
    #[serde(default, deserialize_with = "crate::whole::optional")]
    stock: Option<u32>,
    #[serde(default, deserialize_with = "crate::whole::optional")]
    docks: Option<u32>,
}

impl TryFrom<StationFields> for Station {
    type Error = &'static str;

    fn try_from(fields: StationFields) -> Result<Self, Self::Error> {
        let StationFields { x, y, lat, lon, .. } = fields;
        Ok(Self {
            id: fields.id,
            name: fields.name,
            short_name: fields.short_name,
            position: PositionFields { x, y, lat, lon }.position()?,
            imbalance: fields.imbalance,
            swaps: fields.swaps,
            broken: fields.broken,
            bike_worth: fields.bike_worth,
            swap_worth: fields.swap_worth,
            broken_worth: fields.broken_worth,
            stock: fields.stock,
            docks: fields.docks,
        })
    }
}

// Spelt out, since an untagged enum would lose the place of a fault within the list.
impl<'de> Deserialize<'de> for BikeWorth {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_any(NumberOrList)
    }
}

struct NumberOrList;

impl<'de> Visitor<'de> for NumberOrList {
    type Value = BikeWorth;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("f64 or a sequence")
    }

    fn visit_f64<E: Error>(self, worth: f64) -> Result<BikeWorth, E> {
        Ok(BikeWorth::Each(worth))
    }

    fn visit_i64<E: Error>(self, worth: i64) -> Result<BikeWorth, E> {
        self.visit_f64(worth as f64)
    }

    fn visit_u64<E: Error>(self, worth: u64) -> Result<BikeWorth, E> {
        self.visit_f64(worth as f64)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, worths: A) -> Result<BikeWorth, A::Error> {
        Vec::<f64>::deserialize(SeqAccessDeserializer::new(worths))
            .map(|worths| BikeWorth::List(worths.into()))
    }
}
