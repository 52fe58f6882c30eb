//! Makes a night of a city: a shift, a fleet that it might have, and a worth for each task.

mod worth;

use denge_core::limits::{MAX_VEHICLES, MAX_WORK};
use denge_core::{BikeWorth, Scenario, Station, VehicleType};
use denge_text::msg;

use crate::survey::Site;
use crate::{Choice, Night, Report};

/// A rule of thumb: a van stops at about half of these in eight hours.
const STATIONS_PER_VAN: f64 = 80.0;

/// A swap puts a bike back in service, though not always where one is missed.
const SWAP_WORTH: f64 = 0.5;
/// A broken bike collected only frees a dock tonight.
const BROKEN_WORTH: f64 = 0.25;

/// Makes a night of a scenario whose stations are `sites`, in order.
pub(crate) fn assume(scenario: &mut Scenario, sites: &[Site], night: &Night, report: &mut Report) {
    limit_to_shift(scenario, night, report);
    scenario.fleet = vec![vans(scenario, night, report)];
    scenario.rules.reloads = true;
    scenario.seconds_per_stop = night.seconds_per_stop;
    scenario.seconds_per_reload = night.seconds_per_reload;
    let (stop, reload) = (night.seconds_per_stop / 60.0, night.seconds_per_reload / 60.0);
    let bike = night.seconds_per_item;
    (scenario.seconds_per_bike, scenario.seconds_per_swap) = (bike, bike);
    report.note(Choice::StopTime, msg!("night-stops", stop = stop, reload = reload, bike = bike));
    stock_depot(scenario, night, report);
    for (station, site) in scenario.stations.iter_mut().zip(sites) {
        (station.stock, station.docks) = (site.stock, site.docks);
        station.short_name = site.short_name.clone().filter(|name| *name != station.id);
        station.broken = if night.collect_broken { site.broken } else { 0 };
    }
    match sites.iter().map(|site| u64::from(site.broken)).sum::<u64>() {
        0 => {}
        count if night.collect_broken => {
            report.note(Choice::Broken, msg!("night-broken", count = count));
        }
        count => report.note(Choice::Broken, msg!("night-broken-left", count = count)),
    }
    // Past the limit the scenario is refused anyway, and its lists could fill the memory.
    if scenario.work() <= MAX_WORK {
        value(&mut scenario.stations, sites, night, report);
    }
}

/// Makes a night of a scenario that has its own fleet, times and worths.
pub(crate) fn adapt(scenario: &mut Scenario, night: &Night, report: &mut Report) {
    limit_to_shift(scenario, night, report);
    scenario.rules.visit_every_station = false;
    if night.shift_seconds.is_some() {
        scenario.fleet.iter_mut().for_each(|kind| kind.shift_seconds = None);
    }
    if let Some(vehicles) = night.vehicles {
        resize(&mut scenario.fleet, vehicles);
    }
    report.note(Choice::Vehicles, msg!("night-own-fleet", count = scenario.vehicle_count()));
}

fn limit_to_shift(scenario: &mut Scenario, night: &Night, report: &mut Report) {
    let stated = night.shift_seconds.or(scenario.rules.shift_seconds);
    let shift = stated.unwrap_or(Night::USUAL_SHIFT_SECONDS);
    (scenario.rules.partial_service, scenario.rules.shift_seconds) = (true, Some(shift));
    report.is_night = true;
    report.note(Choice::Shift, msg!("night-shift", hours = shift / 3600.0));
}

fn vans(scenario: &Scenario, night: &Night, report: &mut Report) -> VehicleType {
    let usual = (scenario.stations.len() as f64 / STATIONS_PER_VAN).round() as u32;
    let count = night.vehicles.unwrap_or(usual.clamp(1, MAX_VEHICLES as u32));
    let fleet = match night.vehicles {
        Some(_) => msg!("night-vans", count = count),
        None => msg!("night-vans-assumed", count = count, stations = STATIONS_PER_VAN),
    };
    report.note(Choice::Vehicles, fleet);
    let Night { vehicle_bikes: bikes, vehicle_batteries: batteries, speed_kmh, .. } = *night;
    report.note(Choice::Van, msg!("night-van", bikes = bikes, batteries = batteries));
    if scenario.durations.is_none() {
        report.note(Choice::Speed, msg!("night-speed", speed = speed_kmh));
    }
    let Night { cost_per_km: km, cost_per_hour: hour, fixed_cost: fixed, .. } = *night;
    report.note(Choice::Costs, msg!("night-costs", km = km, hour = hour, fixed = fixed));
    let mut van = VehicleType::new("van", count, speed_kmh).holding(bikes, batteries);
    van.cost_per_hour = hour;
    van.costing(km, fixed)
}

/// Keeps the mix of types as nearly as whole vehicles allow (Sainte-Laguë's method).
fn resize(fleet: &mut [VehicleType], vehicles: u32) {
    let shares: Vec<f64> =
        fleet.iter_mut().map(|it| std::mem::take(&mut it.count).into()).collect();
    for _ in 0..vehicles {
        let claim = |at: usize| shares[at] / f64::from(2 * fleet[at].count + 1);
        let next = (0..fleet.len()).rev().max_by(|&a, &b| claim(a).total_cmp(&claim(b)));
        next.into_iter().for_each(|at| fleet[at].count += 1);
    }
}

fn stock_depot(scenario: &mut Scenario, night: &Night, report: &mut Report) {
    let (spare, room) = (night.spare_bikes, night.depot_room);
    scenario.depots[0].spare_bikes = Some(spare).filter(|bikes| *bikes > 0);
    scenario.depots[0].room = Some(room);
    let message = match (spare, room) {
        (0, 0) => msg!("night-return-empty"),
        _ => msg!("night-depot-bikes", spare = spare, room = room),
    };
    report.note(Choice::DepotBikes, message);
    let net: i64 = scenario.stations.iter().map(|station| i64::from(station.imbalance)).sum();
    if net > room.into() {
        report.warn(Choice::DepotBikes, msg!("night-no-room", count = net - i64::from(room)));
    } else if -net > spare.into() {
        report.warn(Choice::DepotBikes, msg!("night-no-spares", count = -net - i64::from(spare)));
    }
}

fn value(stations: &mut [Station], sites: &[Site], night: &Night, report: &mut Report) {
    let widest_gap = stations.iter().map(|it| it.imbalance.unsigned_abs()).max().unwrap_or(0);
    let last_rank = sites.iter().filter_map(|site| site.priority).reduce(f64::max);
    for (station, site) in stations.iter_mut().zip(sites) {
        let priority = match site.priority.zip(last_rank) {
            Some((rank, last)) if night.priority_is_rank => last + 1.0 - rank,
            _ => site.priority.unwrap_or(1.0),
        };
        let share = |usual| if night.even_worth { priority } else { priority * usual };
        if station.swaps > 0 {
            station.swap_worth = share(SWAP_WORTH);
        }
        if station.broken > 0 {
            station.broken_worth = share(BROKEN_WORTH);
        }
        station.bike_worth = match night.even_worth {
            true => BikeWorth::Each(priority),
            false => worth::falling(station, widest_gap, priority),
        };
    }
    let message = match night.even_worth {
        true => msg!("night-worth-even"),
        false if sites.iter().any(|site| site.stock.is_some()) => msg!("night-worth"),
        false => msg!("night-worth-by-gap"),
    };
    report.note(Choice::Worth, message);
    match last_rank {
        Some(_) if night.priority_is_rank => report.note(Choice::Priority, msg!("night-ranks")),
        Some(_) => report.warn(Choice::Priority, msg!("night-priority")),
        None => {}
    }
}
