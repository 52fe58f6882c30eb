//! Takes stops out of the tours around one or two spots, and lists the stations to try instead.
//!
//! After Christiaens and Vanden Berghe's slack induction by string removals (2020).

use super::network::{Network, Work};
use super::solution::Solution;
use crate::search::rng::Rng;

const LONGEST_STRING: usize = 3;
const SECOND_TOUR_ODDS: f64 = 0.3;
const THIRD_TOUR_ODDS: f64 = 0.15;
/// The stations near a spot that may be tried, at least and at most.
const CANDIDATES: (usize, usize) = (3, 11);
const UNSERVED_SPOT_ODDS: f64 = 0.2;
const SPARE_VEHICLE_ODDS: f64 = 0.1;
const STRANGER_ODDS: f64 = 0.05;
/// A second spot on the same tour lets time move from one district to another.
const SECOND_SPOT_ODDS: f64 = 0.35;
const WORST_STOP_ODDS: f64 = 0.3;
/// Whole districts are in or out, so now and then a long stretch goes, or the whole tour.
const LONG_STRING_ODDS: f64 = 0.02;
/// How often a tour gives up its swaps or its broken bikes, to be chosen afresh.
const UPKEEP_RELEASE_ODDS: f64 = 0.1;
const SHORT_CUT_ODDS: f64 = 0.1;

pub struct Ruin<'a> {
    pub network: &'a Network,
    pub solution: &'a mut Solution,
    pub rng: &'a mut Rng,
    pub candidates: &'a mut Vec<usize>,
}

impl Ruin<'_> {
    /// Chooses a spot, and begins a change of the tours near it.
    pub fn choose_tours(&mut self) -> usize {
        let (spot, first) = self.draw_spot();
        let (solution, rng) = (&mut *self.solution, &mut *self.rng);
        // Work that must be done can only move between tours, so that takes a second one more often.
        let second_odds = if self.network.needs_all_work { 0.5 } else { SECOND_TOUR_ODDS };
        let further = [second_odds, THIRD_TOUR_ODDS].into_iter().filter(|&odds| rng.chance(odds));
        let wanted = (1 + further.count()).min(solution.tours.len());
        first.into_iter().for_each(|tour| solution.begin_change(tour));
        for place in self.network.neighbours(spot) {
            if solution.changing.len() >= wanted {
                break;
            }
            solution.visitor(place).into_iter().for_each(|tour| solution.begin_change(tour));
        }
        let stranger = rng.below(solution.tours.len());
        if rng.chance(SPARE_VEHICLE_ODDS) || solution.changing.is_empty() {
            let mut numbers = (stranger..solution.tours.len()).chain(0..stranger);
            let spare = numbers.find(|&tour| !solution.tours[tour].is_used());
            spare.into_iter().for_each(|tour| solution.begin_change(tour));
        }
        if solution.changing.is_empty() || rng.chance(STRANGER_ODDS) {
            solution.begin_change(stranger);
        }
        for &tour in &solution.changing {
            solution.tours[tour].stops.iter_mut().for_each(|stop| stop.is_open = false);
        }
        self.candidates.clear();
        spot
    }

    /// A stop with its tour, or a station with work left.
    fn draw_spot(&mut self) -> (usize, Option<usize>) {
        let (stations, ledger) = (&self.network.stations, &self.solution.ledger);
        let first = self.rng.below(stations.len());
        let is_short = self.network.needs_all_work && ledger.undone > 0 || ledger.unvisited > 0;
        if self.rng.chance(if is_short { 0.5 } else { UNSERVED_SPOT_ODDS }) {
            let mut onward = stations[first..].iter().chain(&stations[..first]);
            let unserved = onward.find(|&&place| ledger.wants_visit(self.network, place));
            return (*unserved.unwrap_or(&stations[first]), None);
        }
        let tours = &self.solution.tours;
        let mut at = self.rng.below(tours.iter().map(|tour| tour.visits().len()).sum());
        for (number, tour) in tours.iter().enumerate() {
            match tour.visits().get(at) {
                Some(stop) => return (stop.place, Some(number)),
                None => at -= tour.visits().len(),
            }
        }
        (stations[first], None)
    }

    /// Removes strings of up to `longest` stops near the spot.
    pub fn remove_around(&mut self, spot: usize, is_gentle: bool) {
        let longest =
            if is_gentle { self.rng.below(2) } else { 1 + self.rng.below(LONGEST_STRING) };
        let first = self.solution.changing[0];
        self.open(spot, longest, self.solution.changing.len());
        let visits = self.solution.tours[first].visits();
        if !visits.is_empty() && !is_gentle && self.rng.chance(SECOND_SPOT_ODDS) {
            let second = visits[self.rng.below(visits.len())].place;
            self.open(second, longest / 2, 1);
        }
        for slot in 0..self.solution.changing.len() {
            let tour = self.solution.changing[slot];
            while self.rng.chance(WORST_STOP_ODDS) {
                let Some(at) = worst_stop(self.network, self.solution, tour, self.rng) else {
                    break;
                };
                self.remove(tour, at);
            }
            if self.network.has_short_cuts && self.rng.chance(SHORT_CUT_ODDS) {
                self.chip(tour);
            }
            if self.network.has_upkeep && self.rng.chance(UPKEEP_RELEASE_ODDS) {
                let work = Work::UPKEEP[self.rng.below(2)];
                for stop in &mut self.solution.tours[tour].stops {
                    self.solution.ledger.set(self.network, stop, work, 0);
                }
            }
        }
    }

    /// Opens the first `tours` tours to insertions near a spot, and removes a string from each.
    fn open(&mut self, spot: usize, longest: usize, tours: usize) {
        let (network, problem) = (self.network, &self.network.problem);
        let count = CANDIDATES.0 + self.rng.below(CANDIDATES.1 - CANDIDATES.0);
        let mut reach: f64 = 0.0;
        let wanted =
            network.neighbours(spot).filter(|&it| self.solution.ledger.wants_visit(network, it));
        for place in wanted.take(count) {
            reach = problem.distance(spot, place);
            self.candidates.push(place);
        }
        let near = network.neighbours(spot).take(CANDIDATES.1).last();
        reach = reach.max(near.map_or(0.0, |place| problem.distance(spot, place)));
        for slot in 0..tours {
            let number = self.solution.changing[slot];
            let tour = &mut self.solution.tours[number];
            let (mut before, mut nearest) =
                (problem.distance(spot, tour.stops[0].place), (f64::MAX, 1));
            for (at, stop) in tour.stops.iter_mut().enumerate().skip(1) {
                let here = problem.distance(spot, stop.place);
                stop.is_open |= before + here - stop.leg.metres <= reach;
                let noisy = here * (1.0 + self.rng.share()) + f64::MIN_POSITIVE;
                if noisy <= nearest.0 {
                    nearest = (noisy, at);
                }
                before = here;
            }
            tour.stops[nearest.1].is_open = true;
            let visits = tour.visits().len();
            let length = match self.rng.chance(LONG_STRING_ODDS) {
                true => self.rng.below(2 * visits.min(70) + 1),
                false => self.rng.below(longest + 1),
            }
            .min(visits);
            let start =
                nearest.1.saturating_sub(self.rng.below(length)).clamp(1, visits - length + 1);
            for _ in 0..length {
                if start + 1 < self.solution.tours[number].stops.len() {
                    self.remove(number, start);
                }
            }
        }
    }

    /// Sets one unit of a stop's work free, for a second stop there that shortens another drive.
    fn chip(&mut self, tour: usize) {
        let stops = &mut self.solution.tours[tour].stops;
        stops.iter_mut().for_each(|stop| stop.is_open = true);
        let at = self.rng.below(stops.len());
        let (stop, first) = (&mut stops[at], self.rng.below(Work::ALL.len()));
        if let Some(&work) = Work::ALL
            .iter()
            .cycle()
            .skip(first)
            .take(Work::ALL.len())
            .find(|&&it| stop.amounts[it] > 0)
        {
            self.solution.ledger.set(self.network, stop, work, stop.amounts[work] - 1);
        }
        self.candidates.push(stop.place);
    }

    fn remove(&mut self, tour: usize, at: usize) {
        let place = self.solution.remove(self.network, tour, at);
        if self.network.site(place).is_depot || !self.candidates.contains(&place) {
            self.candidates.push(place);
        }
    }
}

/// A stop that earns little for the time that it takes.
pub fn worst_stop(
    network: &Network,
    solution: &Solution,
    tour: usize,
    rng: &mut Rng,
) -> Option<usize> {
    let (tour, ledger) = (&solution.tours[tour], &solution.ledger);
    let mut worst = None;
    for at in 1..tour.stops.len() - 1 {
        let [before, stop, after] = [&tour.stops[at - 1], &tour.stops[at], &tour.stops[at + 1]];
        let direct = network.problem.leg(tour.vehicle, before.place, after.place).seconds;
        let saved =
            stop.leg.seconds + after.leg.seconds - direct + network.site(stop.place).stop_seconds;
        let due =
            if ledger.is_only_due_visit(network, stop.place) { network.visit_worth } else { 0.0 };
        // A reload has no worth of its own, and is as good as an average stop.
        let worth = match network.site(stop.place).is_depot {
            true => ledger.worth / tour.stops.len() as f64,
            false => ledger.worth_of(network, stop) + due,
        };
        let waste = saved / (worth + 1e-3 * network.unit_worth) * (0.3 + rng.share());
        if worst.is_none_or(|(most, _)| waste > most) {
            worst = Some((waste, at));
        }
    }
    worst.map(|(_, at)| at)
}
