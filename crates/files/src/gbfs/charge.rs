//! Counts the docked vehicles whose battery is low.

use std::collections::HashMap;

use denge_text::msg;

use crate::city::Survey;
use crate::json::{Fields, Json};
use crate::{Choice, Options, Report};

/// What vehicle_types.json says, by type id.
pub(super) struct Types(HashMap<String, Type>);

struct Type {
    is_bicycle: bool,
    is_human_powered: bool,
    full_range: Option<f64>,
}

impl Types {
    pub fn of(records: &[Json]) -> Self {
        let entry = |record: Fields| {
            let kind = Type {
                is_bicycle: record.text("form_factor").is_none_or(|it| it.ends_with("bicycle")),
                is_human_powered: record.text("propulsion_type").as_deref() == Some("human"),
                full_range: record.number("max_range_meters").filter(|metres| *metres > 0.0),
            };
            Some((record.text("vehicle_type_id")?, kind))
        };
        Self(records.iter().filter_map(|record| entry(record.fields())).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_battery(&self, id: &str) -> bool {
        self.0.get(id).is_some_and(|kind| !kind.is_human_powered)
    }

    /// Whether it is a scooter, a moped or a car.
    pub fn is_other_vehicle(&self, id: &str) -> bool {
        self.0.get(id).is_some_and(|kind| !kind.is_bicycle)
    }
}

pub(super) fn count_swaps(
    vehicles: &[Json],
    types: &Types,
    survey: &mut Survey,
    options: &Options,
    report: &mut Report,
) {
    let mut low: HashMap<String, u32> =
        survey.sites.iter().map(|site| (site.row.id.clone(), 0)).collect();
    let (mut known, mut unknown, mut adrift, mut unpowered) = (0, 0, 0, 0);
    for vehicle in vehicles.iter().map(|record| record.fields()) {
        let Some(swaps) = vehicle.text("station_id").and_then(|id| low.get_mut(&id)) else {
            adrift += 1;
            continue;
        };
        let kind = vehicle.text("vehicle_type_id").and_then(|id| types.0.get(&id));
        let is_human_powered = kind.is_some_and(|kind| kind.is_human_powered);
        match charge(&vehicle, kind) {
            // Some feeds give every pedal bike a range of 0.
            Some(charge) if !is_human_powered || charge > 0.0 => {
                known += 1;
                unpowered += u32::from(is_human_powered);
                *swaps += u32::from(charge < options.low_charge);
            }
            _ => unknown += u32::from(!is_human_powered),
        }
    }
    if adrift > 0 {
        report.note(None, msg!("gbfs-adrift", count = adrift));
    }
    if unknown > 0 {
        report.note(None, msg!("gbfs-unknown-charge", count = unknown));
    }
    if unpowered > 0 {
        report.warn(None, msg!("gbfs-human-with-range", count = unpowered));
    }
    if known > 0 {
        survey.has_swaps = true;
        survey.sites.iter_mut().for_each(|site| site.swaps = low[&site.row.id]);
        let (low, percent) = (low.values().sum::<u32>(), options.low_charge * 100.0);
        let message = msg!("gbfs-swaps", low = low, known = known, percent = percent);
        report.note(Choice::LowCharge, message);
    }
}

/// From 0 to 1.
fn charge(vehicle: &Fields, kind: Option<&Type>) -> Option<f64> {
    // The specification asks for a fraction, but the field's name leads some to give a percentage.
    let stated =
        vehicle.number("current_fuel_percent").map(|it| if it > 1.0 { it / 100.0 } else { it });
    let by_range = || Some(vehicle.number("current_range_meters")? / kind?.full_range?);
    stated.or_else(by_range).filter(|charge| *charge >= 0.0).map(|charge| charge.min(1.0))
}
