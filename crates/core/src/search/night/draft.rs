//! The tours being changed, from the ruin until their quantities are settled.

use super::cost_evaluator::CostEvaluator;
use super::loading::Loading;
use super::network::{Network, UNLIMITED, Work};
use super::quantities::{Quantities, TIME_SLACK};
use super::ruin::worst_stop;
use super::solution::Solution;
use super::tour::{Offer, Stop};
use crate::search::rng::Rng;

/// How often a stop lets go of some bikes that another stop at its place might use better.
const RELEASE_ODDS: f64 = 0.15;

pub struct Draft<'a> {
    pub network: &'a Network,
    pub solution: &'a mut Solution,
    pub evaluator: &'a CostEvaluator,
    pub rng: &'a mut Rng,
    /// One for each tour being changed.
    pub loadings: &'a mut Vec<Loading>,
    /// False for every place between uses.
    pub is_offered: &'a mut [bool],
}

impl Draft<'_> {
    /// Prices the time of the tours being changed at `factor` times the usual, and gives
    /// each stop its offer: its own bikes, and for one stop at each place the free ones too.
    pub fn prepare(&mut self, factor: f64, may_release: bool) {
        let count = self.solution.changing.len();
        self.loadings.resize_with(self.loadings.len().max(count), Loading::default);
        for slot in 0..count {
            let number = self.solution.changing[slot];
            self.quantities(number).limit_trips();
            let price = factor * self.evaluator.time_prices[number] + self.pay_price(number);
            self.loadings[slot].reset(price);
        }
        let (first, is_backwards) = (self.rng.below(count), self.rng.chance(0.5));
        let releases = may_release && self.rng.chance(RELEASE_ODDS);
        for work in Work::BIKES {
            if releases {
                self.release_shared(work);
            }
            for slot in (first..count).chain(0..first) {
                self.offer(self.solution.changing[slot], work, is_backwards);
            }
            for &number in &self.solution.changing {
                self.solution.tours[number]
                    .stops
                    .iter()
                    .for_each(|it| self.is_offered[it.place] = false);
            }
        }
    }

    fn release_shared(&mut self, work: Work) {
        let Solution { tours, ledger, changing, .. } = &mut *self.solution;
        for &number in &*changing {
            for stop in &mut tours[number].stops {
                if ledger.visits(stop.place) > 1 && self.rng.chance(0.5) {
                    let kept = self.rng.below(stop.amounts[work] as usize) as u32;
                    ledger.set(self.network, stop, work, kept);
                }
            }
        }
    }

    fn offer(&mut self, number: usize, work: Work, is_backwards: bool) {
        let Solution { tours, ledger, .. } = &mut *self.solution;
        let stops = &mut tours[number].stops;
        let (last, capacity) = (stops.len() - 1, stops[0].room);
        for step in 0..=last {
            let at = if is_backwards { last - step } else { step };
            let stop = &mut stops[at];
            let (own, free) = (stop.amounts[work], ledger.free(stop.place, work));
            let is_idle_end = at == if work == Work::Load { last } else { 0 };
            let gets_free = !is_idle_end
                && (free > UNLIMITED / 2
                    || !std::mem::replace(&mut self.is_offered[stop.place], true));
            let count = (own + if gets_free { free } else { 0 }).min(capacity);
            stop.offers[work as usize] =
                Offer { first: ledger.done(stop.place, work) - own, count };
        }
    }

    /// The worth that a second must earn for the crew's pay.
    pub fn pay_price(&self, number: usize) -> f64 {
        let kind = &self.network.problem.fleet()[self.solution.tours[number].vehicle];
        self.evaluator.cost_price * kind.cost_per_second()
    }

    pub fn quantities(&mut self, number: usize) -> Quantities<'_> {
        let Solution { tours, ledger, .. } = &mut *self.solution;
        Quantities { network: self.network, tour: &mut tours[number], ledger }
    }

    /// Gives the tours being changed their quantities, within every rule and limit.
    pub fn settle(&mut self) {
        let Solution { tours, ledger, changing, .. } = &mut *self.solution;
        // Offers never overlap, but a stop may hold bikes that are now on offer to another.
        for &number in &*changing {
            for stop in &mut tours[number].stops {
                Work::BIKES.into_iter().for_each(|work| ledger.set(self.network, stop, work, 0));
            }
        }
        for (&number, loading) in changing.iter().zip(&mut *self.loadings) {
            loading.apply(self.network, &mut tours[number], ledger);
            tours[number].measure(self.network);
        }
        (0..changing.len()).for_each(|slot| self.fit(self.solution.changing[slot]));
    }

    fn fit(&mut self, number: usize) {
        let allowance = self.evaluator.allowance(self.network, self.solution, number);
        loop {
            let seconds = allowance.seconds(self.network, &self.solution.tours[number], 0.0);
            let least_rate = self.pay_price(number);
            self.quantities(number).fit(seconds, least_rate);
            let tour = &self.solution.tours[number];
            let is_late = tour.is_used() && tour.seconds > seconds + TIME_SLACK;
            // A late tour has given up all its work, so any of its stops can go.
            let dropped = match is_late {
                true => worst_stop(self.network, self.solution, number, self.rng),
                false if tour.visits().iter().all(|it| self.network.site(it.place).is_depot) => {
                    tour.is_used().then_some(1)
                }
                false => (1..tour.stops.len() - 1).find(|&at| self.is_needless(&tour.stops[at])),
            };
            let Some(at) = dropped else { return };
            self.drop_stop(number, at);
        }
    }

    fn is_needless(&self, stop: &Stop) -> bool {
        stop.visit().is_idle()
            && !self.network.site(stop.place).is_depot
            && self.network.visit_worth == 0.0
    }

    /// Takes out a stop. Unless that leaves every load as it was, the bikes are chosen afresh.
    fn drop_stop(&mut self, number: usize, at: usize) {
        let stops = &self.solution.tours[number].stops;
        let is_plain = self.is_needless(&stops[at]) && stops[at - 1].place != stops[at + 1].place;
        self.solution.remove(self.network, number, at);
        if !is_plain {
            self.quantities(number).limit_trips();
            let Solution { tours, ledger, .. } = &mut *self.solution;
            for stop in &mut tours[number].stops {
                Work::BIKES.into_iter().for_each(|work| ledger.set(self.network, stop, work, 0));
                stop.load = 0;
            }
        }
        self.solution.tours[number].measure(self.network);
    }

    /// Measures each tour, and drops the stops that earn least until each tour's driving alone is within its limits.
    pub fn shorten(&mut self) {
        for slot in 0..self.solution.changing.len() {
            let number = self.solution.changing[slot];
            let allowance = self.evaluator.allowance(self.network, self.solution, number);
            loop {
                let tour = &mut self.solution.tours[number];
                tour.measure(self.network);
                if tour.fixed_seconds <= allowance.seconds(self.network, tour, 0.0) + TIME_SLACK {
                    break;
                }
                let Some(at) = worst_stop(self.network, self.solution, number, self.rng) else {
                    break;
                };
                self.solution.remove(self.network, number, at);
            }
        }
    }
}
