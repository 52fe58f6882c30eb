//! A station's bikes and docks, from the many fields that count them.

use super::BIKE_COUNTS;
use super::types::{Form, Types};
use crate::json::{Fields, Json};

/// One station's records in station_information and station_status.
pub(super) struct Counts<'a> {
    pub place: &'a Fields<'a>,
    pub state: &'a Fields<'a>,
    pub types: &'a Types,
}

impl Counts<'_> {
    /// The rentable vehicles, as the feed totals them.
    pub fn total(&self) -> Option<f64> {
        BIKE_COUNTS
            .iter()
            .find_map(|key| self.state.number(key))
            .or_else(|| self.of_types(|_| true))
    }

    /// The vehicles there of the `wanted` types, if the feed counts by type.
    pub fn of_types(&self, wanted: impl Fn(&str) -> bool) -> Option<f64> {
        let counts = self.state.items("vehicle_types_available").into_iter().map(Json::fields);
        let count = |entry: Fields| match entry.text("vehicle_type_id") {
            Some(id) if !wanted(&id) => 0.0,
            _ => entry.number("count").unwrap_or(0.0),
        };
        counts.map(count).reduce(|a, b| a + b)
    }

    pub fn of_form(&self, form: Form) -> f64 {
        self.of_types(|id| self.types.form(id) == form).unwrap_or(0.0).max(0.0).round()
    }

    /// The scooters, and the cars, that are part of `total`. Some feeds leave them out of it.
    pub fn others_within(&self, total: f64) -> (f64, f64) {
        let others = (total - self.of_form(Form::Bicycle)).max(0.0);
        let scooters = self.of_form(Form::Scooter).min(others);
        (scooters, self.of_form(Form::TooLarge).min(others - scooters))
    }

    /// The bikes that have a battery, if the feed tells.
    pub fn electric(&self) -> Option<f64> {
        let by_kind = || {
            let kinds = self.state.get("num_bikes_available_types")?;
            let kinds = if kinds.is_list() { kinds.items() } else { vec![kinds] };
            kinds.into_iter().find_map(|kind| kind.fields().number("ebike"))
        };
        let by_type = || {
            let count = self.of_types(|id| self.types.has_swappable_battery(id));
            count.filter(|_| !self.types.is_empty())
        };
        self.state.number("num_ebikes_available").or_else(by_kind).or_else(by_type)
    }

    pub fn disabled_bikes(&self) -> f64 {
        self.first_count(&["num_bikes_disabled", "num_vehicles_disabled"])
    }

    pub fn disabled_docks(&self) -> f64 {
        self.first_count(&["num_docks_disabled"])
    }

    /// The free docks that take a bike.
    pub fn free_docks(&self) -> Option<f64> {
        let all = self.state.number("num_docks_available");
        let for_bikes = self.for_bikes(self.state.get("vehicle_docks_available"));
        all.into_iter().chain(for_bikes).reduce(f64::min).map(|count| count.max(0.0).round())
    }

    /// The stated capacity, or that for each type, or else the docks that are free, taken and
    /// broken.
    pub fn capacity(&self, bikes: u32) -> Option<f64> {
        let by_type =
            |keys: [&str; 2]| keys.iter().find_map(|it| self.for_bikes(self.place.get(it)));
        let taken = f64::from(bikes) + self.disabled_bikes() + self.disabled_docks();
        (self.place.number("capacity"))
            .or_else(|| by_type(["vehicle_docks_capacity", "vehicle_types_capacity"]))
            .or_else(|| Some(self.free_docks()? + taken))
            // Version 2 cannot tell docks that types share from docks of their own.
            .or_else(|| by_type(["vehicle_type_capacity", "vehicle_capacity"]))
    }

    pub fn flag(&self, key: &str) -> bool {
        self.place.flag(key).or_else(|| self.state.flag(key)) == Some(true)
    }

    fn first_count(&self, keys: &[&str]) -> f64 {
        keys.iter().find_map(|key| self.state.number(key)).unwrap_or(0.0).max(0.0).round()
    }

    /// Sums `[{vehicle_type_ids, count}]`, or `{type id: count}`, over the places that take a bike.
    fn for_bikes(&self, places: Option<Json>) -> Option<f64> {
        let listed = |entry: Json| {
            let entry = entry.fields();
            let ids: Vec<String> =
                entry.items("vehicle_type_ids").into_iter().filter_map(Json::text).collect();
            let fits = ids.is_empty() || ids.iter().any(|id| self.types.fits_a_van(id));
            Some((fits, entry.number("count")?))
        };
        let keyed = |(id, count): (&str, Json)| Some((self.types.fits_a_van(id), count.number()?));
        let (list, map) = (places?.items(), places?.fields());
        let counts = list.into_iter().filter_map(listed).chain(map.iter().filter_map(keyed));
        counts.map(|(fits, count)| if fits { count } else { 0.0 }).reduce(|a, b| a + b)
    }
}
