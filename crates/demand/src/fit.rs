//! From failures by starting stock to a station's target and worths.
//!
//! The failures are convex in the starting stock (Raviv and Kolka, 2013), so each bike moved
//! towards the target saves no more riders than the one before it.

use denge_core::{BikeWorth, Scenario, Station};
use denge_text::{Message, msg};

use crate::failures::{by_starting_stock, play};
use crate::selection::span;
use crate::{Day, Demand, stocks};

/// With this many rentals and returns on the fitted days, history alone decides.
const ENOUGH_EVENTS: usize = 40;
/// Worths are rounded to keep files readable.
const WORTH_STEPS: f64 = 10_000.0;

/// What history says of one station.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StationFit {
    /// Rentals and returns on the fitted days.
    pub events: usize,
    /// Failures a day for each starting stock, with the default worths blended in where history
    /// is thin.
    pub failures: Vec<f64>,
    /// The stock with the fewest. Ties go to the nearest to half full, then to the lower.
    pub target: u32,
}

impl StationFit {
    /// Whether the default worths had a say.
    pub fn has_little_history(&self) -> bool {
        self.events < ENOUGH_EVENTS
    }

    /// What each bike saves on the way from `stock` to the target.
    fn worths(&self, stock: u32) -> Vec<f64> {
        let (stock, target) = (stock as usize, self.target as usize);
        let between = &self.failures[stock.min(target)..=stock.max(target)];
        let saving = |pair: &[f64]| ((pair[0] - pair[1]).abs() * WORTH_STEPS).round() / WORTH_STEPS;
        let mut worths: Vec<f64> = between.windows(2).map(saving).collect();
        worths.sort_by(|a, b| b.total_cmp(a));
        worths
    }
}

/// What [`Demand::fit`] did.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit {
    /// The days that were fitted.
    pub days: Vec<Day>,
    /// The stations with little or no history, by index.
    pub little_history: Vec<usize>,
    /// What a user should be told.
    pub notes: Vec<Message>,
}

impl Demand {
    /// The chosen days that are fitted, and those that are kept for the replay.
    pub fn split_days(&self) -> Result<[Vec<Day>; 2], Message> {
        let mut days = self.selection.days(self.calendar())?;
        let kept = days.split_off(self.selection.fitted(days.len()));
        Ok([days, kept])
    }

    /// Sets each station's imbalance and `bike_worth`, in riders a day. A station whose stock is
    /// unknown gets the one that the last fitted day leaves; one without docks stays as it is.
    pub fn fit(&self, scenario: &mut Scenario) -> Result<Fit, Message> {
        stocks::check_docks(scenario)?;
        let [days, kept] = self.split_days()?;
        let (mut little_history, mut unknown_stocks) = (Vec::new(), 0_usize);
        for (index, station) in scenario.stations.iter_mut().enumerate() {
            let fit = self.fit_station(station, &days);
            if fit.as_ref().is_none_or(StationFit::has_little_history) {
                little_history.push(index);
            }
            let Some(fit) = fit else { continue };
            unknown_stocks += usize::from(station.stock.is_none());
            let stock = station.stock.unwrap_or_else(|| self.left_by(station, &days));
            station.stock = Some(stock);
            station.imbalance = stock as i32 - fit.target as i32;
            station.bike_worth = match fit.worths(stock) {
                none if none.is_empty() => BikeWorth::default(),
                worths => BikeWorth::List(worths.into()),
            };
        }
        scenario.fitted_days = Some(span(&days));
        let ([first, last], [from, to]) = (span(&days), self.selection.hours);
        let mut notes = vec![msg!(
            "demand-fitted",
            days = days.len(),
            first = first,
            last = last,
            from = from,
            to = to,
            kept = kept.len()
        )];
        if unknown_stocks > 0 {
            notes.push(msg!("demand-stocks-replayed", count = unknown_stocks));
        }
        if !little_history.is_empty() {
            let names = little_history.iter().map(|&index| scenario.stations[index].label());
            let (count, names) = (little_history.len(), crate::read::some_of(names));
            notes.push(msg!("demand-little-history", count = count, names = names));
        }
        Ok(Fit { days, little_history, notes })
    }

    /// What `days` say of one station, if its docks are known. False starts are no demand, and
    /// are left out.
    pub fn fit_station(&self, station: &Station, days: &[Day]) -> Option<StationFit> {
        let docks = stocks::docks(station)?;
        let day = |&day: &Day| {
            self.events(&station.id, day).iter().copied().filter(|it| !it.is_false_start())
        };
        let events = days.iter().flat_map(day).count();
        let trust = (events as f64 / ENOUGH_EVENTS as f64).min(1.0);
        let fallback = self.fallback(station);
        let table = by_starting_stock(days.iter().map(day), docks);
        let failures: Vec<f64> = (table.iter().zip(fallback.losses(docks)))
            .map(|(seen, lost)| {
                trust * seen.total() as f64 / days.len().max(1) as f64 + (1.0 - trust) * lost
            })
            .collect();
        let usual = if events == 0 { fallback.target(docks) } else { docks / 2 };
        let target = (0..=docks).min_by(|&a, &b| {
            let by_failures = failures[a as usize].total_cmp(&failures[b as usize]);
            by_failures.then(a.abs_diff(usual).cmp(&b.abs_diff(usual)))
        })?;
        Some(StationFit { events, failures, target })
    }

    /// The stock after the last of `days`, if it began half full.
    fn left_by(&self, station: &Station, days: &[Day]) -> u32 {
        let docks = stocks::docks(station).unwrap_or(0);
        let events = days.last().map_or(&[][..], |&day| self.events(&station.id, day));
        play(events, docks / 2, docks).last().map_or(docks / 2, |step| step.stock)
    }
}
