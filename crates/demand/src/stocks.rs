//! The stocks that a day can begin with: one for each station, in the scenario's order.

use std::collections::HashMap;

use denge_core::{Plan, Scenario, Station};
use denge_text::{Message, msg};

use crate::limits::MAX_DOCKS;

/// With no rebalancing. Where a stock is unknown, it is half full plus the imbalance.
pub fn tonight(scenario: &Scenario) -> Vec<u32> {
    after(scenario, |_| 0)
}

/// With every target met.
pub fn on_target(scenario: &Scenario) -> Vec<u32> {
    after(scenario, |station| station.imbalance.into())
}

/// When the plan's work is done.
pub fn after_plan(scenario: &Scenario, plan: &Plan) -> Vec<u32> {
    let mut taken: HashMap<&str, i64> = HashMap::new();
    for stop in plan.tours.iter().flat_map(|tour| &tour.stops).filter(|it| !it.is_reload()) {
        *taken.entry(stop.place.as_str()).or_default() += i64::from(stop.bikes);
    }
    after(scenario, |station| taken.get(station.id.as_str()).copied().unwrap_or(0))
}

/// The most bikes that a station holds, if known. Some feeds count more bikes than docks.
pub fn docks(station: &Station) -> Option<u32> {
    let docks = station.docks?.max(station.stock.unwrap_or(0));
    (docks <= MAX_DOCKS).then_some(docks)
}

pub(crate) fn check_docks(scenario: &Scenario) -> Result<(), Message> {
    match scenario.stations.iter().any(|station| docks(station).is_some()) {
        true => Ok(()),
        false => Err(msg!("demand-no-docks")),
    }
}

fn after(scenario: &Scenario, taken: impl Fn(&Station) -> i64) -> Vec<u32> {
    let stock = |station: &Station| {
        let docks = i64::from(docks(station).unwrap_or(0));
        let now = station.stock.map_or(docks / 2 + i64::from(station.imbalance), i64::from);
        (now - taken(station)).clamp(0, docks) as u32
    };
    scenario.stations.iter().map(stock).collect()
}
