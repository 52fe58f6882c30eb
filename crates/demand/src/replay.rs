//! Runs the riders of days that were not fitted against starting stocks.

use denge_core::{Scenario, Station};
use denge_text::{Message, msg};

use crate::failures::{by_starting_stock, play};
use crate::selection::span;
use crate::{Day, Demand, Failures, Step, stocks};

/// Every station's failures on the test days, for each stock that it may start them with.
/// Stations are independent, and every day starts afresh.
#[derive(Clone, Debug, PartialEq)]
pub struct Replay {
    days: Vec<Day>,
    is_unseen: bool,
    events: usize,
    /// Empty for a station whose docks are unknown.
    tables: Vec<Vec<Failures>>,
}

impl Replay {
    /// Replays the chosen days outside the scenario's `fitted_days`. If it has none, they are the
    /// days that a fit would keep back. If that leaves no day, they are all the chosen days.
    pub fn new(scenario: &Scenario, demand: &Demand) -> Result<Self, Message> {
        stocks::check_docks(scenario)?;
        let [early, late] = demand.split_days()?;
        let all = [early, late.clone()].concat();
        let unseen = match &scenario.fitted_days {
            Some([first, last]) => {
                let fitted = first.parse::<Day>()?..=last.parse()?;
                all.iter().copied().filter(|day| !fitted.contains(day)).collect()
            }
            None => late,
        };
        let is_unseen = !unseen.is_empty() || scenario.fitted_days.is_none();
        let days = if unseen.is_empty() { all } else { unseen };
        let mut events = 0;
        let table = |station: &Station| {
            let Some(docks) = stocks::docks(station) else { return Vec::new() };
            let days = days.iter().map(|&day| demand.events(&station.id, day));
            events += days.clone().map(<[_]>::len).sum::<usize>();
            by_starting_stock(days.map(|events| events.iter().copied()), docks)
        };
        let tables = scenario.stations.iter().map(table).collect();
        Ok(Self { days, is_unseen, events, tables })
    }

    /// The days that are replayed: at least one.
    pub fn days(&self) -> &[Day] {
        &self.days
    }

    /// Whether none of them was fitted.
    pub fn is_unseen(&self) -> bool {
        self.is_unseen
    }

    /// Says which days are replayed, and whether they were fitted.
    pub fn describe_days(&self) -> Message {
        let (days, [first, last]) = (self.days.len(), span(&self.days));
        match self.is_unseen {
            true => msg!("demand-replayed-unseen", days = days, first = first, last = last),
            false => msg!("demand-replayed-fitted", days = days, first = first, last = last),
        }
    }

    /// The rentals and returns of all the days.
    pub fn events(&self) -> usize {
        self.events
    }

    /// The failures of all the days, if each begins with these [`stocks`].
    pub fn failures(&self, stocks: &[u32]) -> Failures {
        let at = |(table, &stock): (&Vec<Failures>, &u32)| {
            table.get(stock as usize).or(table.last()).copied()
        };
        self.tables.iter().zip(stocks).filter_map(at).sum()
    }

    /// One station's failures of all the days, for each starting stock.
    pub fn by_starting_stock(&self, station: usize) -> &[Failures] {
        &self.tables[station]
    }

    /// A count for all the days, as a mean for one.
    pub fn per_day(&self, count: u64) -> f64 {
        count as f64 / self.days.len() as f64
    }
}

impl Demand {
    /// One station's day, rider by rider.
    pub fn play(&self, station: &Station, day: Day, start: u32) -> Vec<Step> {
        let steps = |docks| play(self.events(&station.id, day), start, docks).collect();
        stocks::docks(station).map(steps).unwrap_or_default()
    }
}
