//! A scenario to and from the core's.

use denge_text::Message;

use super::{Rules, SCENARIO_VERSION, Scenario, Station, VehicleType};
use crate::version;

impl From<&Scenario> for denge_core::Scenario {
    fn from(old: &Scenario) -> Self {
        let station = |it: &Station| {
            denge_core::Station::new(&it.id, it.position)
                .named(it.name.clone())
                .needing(it.imbalance, it.swaps)
        };
        let kind = |it: &VehicleType| {
            denge_core::VehicleType::new(&it.name, it.count, it.speed_kmh)
                .holding(it.bikes, it.batteries)
                .costing(it.cost_per_km, it.fixed_cost)
        };
        let stations = old.stations.iter().map(station).collect();
        let mut new =
            Self::new(old.depot, stations, old.fleet.iter().map(kind).collect()).named(&old.name);
        new.seconds_per_bike = old.seconds_per_bike;
        new.seconds_per_swap = old.seconds_per_swap;
        new.detour_factor = old.detour_factor;
        new.rules.split_visits = old.rules.split_visits;
        new.rules.depot_supplies_bikes = old.rules.depot_supplies_bikes;
        new.rules.visit_every_station = old.rules.visit_every_station;
        new.rules.shift_seconds = old.rules.shift_seconds;
        new.distances = old.distances.clone();
        new
    }
}

/// Refuses a scenario that uses anything that version 1 lacks.
impl TryFrom<&denge_core::Scenario> for Scenario {
    type Error = Message;

    fn try_from(new: &denge_core::Scenario) -> Result<Self, Message> {
        match new.version() {
            SCENARIO_VERSION => Ok(Self::from_core(new)),
            later => Err(version::too_new(later.into())),
        }
    }
}

impl Scenario {
    /// For a scenario that is known to be of version 1.
    pub(crate) fn from_core(new: &denge_core::Scenario) -> Self {
        let station = |it: &denge_core::Station| Station {
            id: it.id.clone(),
            name: it.name.clone(),
            position: it.position,
            imbalance: it.imbalance,
            swaps: it.swaps,
        };
        let kind = |it: &denge_core::VehicleType| VehicleType {
            name: it.name.clone(),
            count: it.count,
            bikes: it.bikes,
            batteries: it.batteries,
            speed_kmh: it.speed_kmh,
            cost_per_km: it.cost_per_km,
            fixed_cost: it.fixed_cost,
        };
        Self {
            version: SCENARIO_VERSION,
            name: new.name.clone(),
            depot: new.depots[0].position,
            stations: new.stations.iter().map(station).collect(),
            fleet: new.fleet.iter().map(kind).collect(),
            seconds_per_bike: new.seconds_per_bike,
            seconds_per_swap: new.seconds_per_swap,
            detour_factor: new.detour_factor,
            rules: Rules {
                split_visits: new.rules.split_visits,
                depot_supplies_bikes: new.rules.depot_supplies_bikes,
                visit_every_station: new.rules.visit_every_station,
                shift_seconds: new.rules.shift_seconds,
            },
            distances: new.distances.clone(),
        }
    }
}
