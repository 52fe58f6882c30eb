//! What vehicle_types.json says about each type.

use std::collections::HashMap;

use crate::json::{Fields, Json};

/// The types by id. Without the file, every vehicle is a bicycle.
pub(super) struct Types(HashMap<String, Type>);

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Form {
    #[default]
    Bicycle,
    /// A scooter or the like, which a van can carry as it does a bike.
    Scooter,
    /// A car or a moped.
    TooLarge,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Power {
    Human,
    Battery,
    Fuel,
}

pub(super) struct Type {
    form: Form,
    pub power: Power,
    pub full_range: Option<f64>,
}

impl Types {
    pub fn of(records: &[Json]) -> Self {
        let entry = |record: Fields| {
            let word = |key| record.text(key).unwrap_or_default().to_lowercase();
            let form = match word("form_factor").as_str() {
                "car" | "moped" => Form::TooLarge,
                form if form.is_empty() || form.ends_with("bicycle") => Form::Bicycle,
                _ => Form::Scooter,
            };
            let burns = ["combustion", "hybrid", "hydrogen"];
            let power = match word("propulsion_type").as_str() {
                "human" => Power::Human,
                kind if burns.iter().any(|fuel| kind.contains(fuel)) => Power::Fuel,
                _ => Power::Battery,
            };
            let full_range = record.number("max_range_meters").filter(|metres| *metres > 0.0);
            Some((record.text("vehicle_type_id")?, Type { form, power, full_range }))
        };
        Self(records.iter().filter_map(|record| entry(record.fields())).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, id: &str) -> Option<&Type> {
        self.0.get(id)
    }

    pub fn form(&self, id: &str) -> Form {
        self.get(id).map(|kind| kind.form).unwrap_or_default()
    }

    pub fn fits_a_van(&self, id: &str) -> bool {
        self.form(id) != Form::TooLarge
    }

    pub fn has_swappable_battery(&self, id: &str) -> bool {
        self.fits_a_van(id) && self.get(id).is_some_and(|kind| kind.power == Power::Battery)
    }
}
