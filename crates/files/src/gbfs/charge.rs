//! Counts the docked vehicles whose battery is low.

use std::collections::HashMap;

use denge_text::msg;

use super::types::{Power, Type, Types};
use crate::json::{Fields, Json};
use crate::survey::Survey;
use crate::{Choice, Options, Report};

pub(super) fn count_swaps(
    vehicles: &[Json],
    types: &Types,
    survey: &mut Survey,
    options: &Options,
    report: &mut Report,
) {
    let by_id: HashMap<String, usize> =
        survey.sites.iter().map(|site| site.row.id.clone()).zip(0..).collect();
    let (mut known, mut unknown, mut adrift, mut unpowered, mut charging) = (0, 0, 0, 0, 0);
    for vehicle in vehicles.iter().map(|record| record.fields()) {
        let type_id = vehicle.text("vehicle_type_id").unwrap_or_default();
        let kind = types.get(&type_id);
        let power = kind.map(|kind| kind.power);
        if !types.fits_a_van(&type_id) || power == Some(Power::Fuel) {
            continue;
        }
        let Some(&at) = vehicle.text("station_id").and_then(|id| by_id.get(&id)) else {
            adrift += 1;
            continue;
        };
        let is_human_powered = power == Some(Power::Human);
        // Some feeds give every pedal bike a range of 0.
        let Some(charge) = charge(&vehicle, kind).filter(|it| !is_human_powered || *it > 0.0)
        else {
            unknown += u32::from(!is_human_powered);
            continue;
        };
        known += 1;
        unpowered += u32::from(is_human_powered);
        if charge < options.low_charge {
            let site = &mut survey.sites[at];
            *if site.charges { &mut charging } else { &mut site.swaps } += 1;
            // A feed also calls a bike disabled when only its battery is flat.
            if vehicle.flag("is_disabled") == Some(true) {
                site.broken = site.broken.saturating_sub(1);
            }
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
        let low = survey.sites.iter().map(|site| site.swaps).sum::<u32>() + charging;
        let percent = options.low_charge * 100.0;
        let message = msg!("gbfs-swaps", low = low, known = known, percent = percent);
        report.note(Choice::LowCharge, message);
    }
    if charging > 0 {
        report.note(None, msg!("gbfs-charging", count = charging));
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
