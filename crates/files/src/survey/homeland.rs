//! Where in the world stations are likely to be.

use std::ops::RangeInclusive;

/// A box round the countries where a language is at home.
pub(crate) struct Homeland {
    pub lat: RangeInclusive<f64>,
    pub lon: RangeInclusive<f64>,
}

impl Homeland {
    pub fn holds(&self, lat: f64, lon: f64) -> bool {
        self.lat.contains(&lat) && self.lon.contains(&lon)
    }
}

/// Rough boxes round the parts of the world that have bike-share systems.
const SETTLED: [Homeland; 6] = [
    Homeland { lat: 35.0..=71.0, lon: -23.0..=45.0 },
    Homeland { lat: 14.0..=62.0, lon: -160.0..=-52.0 },
    Homeland { lat: -45.0..=14.0, lon: -92.0..=-34.0 },
    Homeland { lat: 22.0..=35.0, lon: 34.0..=60.0 },
    Homeland { lat: -9.0..=46.0, lon: 68.0..=146.0 },
    Homeland { lat: -47.0..=-10.0, lon: 112.0..=179.0 },
];

/// The order of two angles, if only one order puts them where cities have shared bikes.
pub(crate) fn is_longitude_first(first: f64, second: f64) -> Option<bool> {
    let is_settled = |lat, lon| SETTLED.iter().any(|land| land.holds(lat, lon));
    let is_reversed = is_settled(second, first);
    (is_reversed != is_settled(first, second)).then_some(is_reversed)
}
