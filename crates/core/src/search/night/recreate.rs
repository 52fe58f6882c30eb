//! Inserts stations where they earn more than their time and cost are priced at.

use super::cost_evaluator::Allowance;
use super::draft::Draft;
use super::network::{PerWork, Work};
use super::profit::Earning;
use super::quantities::TIME_SLACK;
use super::tour::{Offer, Stop};
use crate::Leg;

/// The gaps of one tour, those of least detour, at which a station's bikes are priced.
const GAPS_PRICED: usize = 4;
const BLINK_ODDS: f64 = 0.02;
/// How often an unused vehicle may bid without its fixed cost.
const NEW_VEHICLE_ODDS: f64 = 0.5;
/// How often broken bikes may take the places of working ones.
const CROWDING_ODDS: f64 = 0.4;
const SECOND_VISIT_ODDS: f64 = 0.5;
const PART_ODDS: f64 = 0.05;

/// The terms of one recreate, drawn afresh so that the same ruin can end in different ways.
#[derive(Clone, Copy)]
struct Terms {
    /// A pickup earns nothing until its drop is in, so a stop is credited this share of what its
    /// own bikes could earn.
    optimism: f64,
    /// The price of time past the limit, beyond the usual, as a share of it.
    overtime: f64,
    waives_fixed_cost: bool,
    crowds_out_bikes: bool,
    /// Time that is left over is free.
    uses_up_time: bool,
}

/// A tour being changed, as the next insertion finds it.
#[derive(Clone, Copy)]
struct Bidder {
    allowance: Allowance,
    bikes: Earning,
    seconds: f64,
}

struct Insertion {
    gain: f64,
    slot: usize,
    at: usize,
    stop: Stop,
}

impl Draft<'_> {
    /// Tries each candidate, and those that fail once more. Returns, for each tour being changed,
    /// whether it had more paying work than time.
    pub fn recreate(&mut self, candidates: &mut Vec<usize>, ran_out_of_time: &mut Vec<bool>) {
        let rng = &mut *self.rng;
        let is_empty = self.solution.changing.iter().any(|&it| !self.solution.tours[it].is_used());
        let mut terms = Terms {
            optimism: if is_empty || rng.chance(0.5) { rng.share() * 1.5 } else { 0.0 },
            overtime: rng.between(0.1, 2.0),
            waives_fixed_cost: rng.chance(NEW_VEHICLE_ODDS),
            crowds_out_bikes: rng.chance(CROWDING_ODDS),
            uses_up_time: false,
        };
        let mut bidders: Vec<Bidder> =
            (0..self.solution.changing.len()).map(|slot| self.bidder(slot, 1)).collect();
        let (first_round, mut next) = (candidates.len(), 0);
        let (mut retries, mut inserted) = (Vec::new(), 0);
        while let Some(&place) = candidates.get(next) {
            next += 1;
            let is_second_visit =
                self.solution.ledger.visits(place) > 0 && !self.network.needs_all_work;
            if is_second_visit && !self.rng.chance(SECOND_VISIT_ODDS) {
                continue;
            }
            let fading =
                Terms { optimism: terms.optimism / f64::from(1 + inserted).sqrt(), ..terms };
            if !self.try_station(place, fading, &mut bidders) {
                retries.push(place);
                continue;
            }
            inserted += 1;
            if candidates.len() < 2 * first_round + 2 {
                candidates.push(place);
            }
        }
        (terms.optimism, terms.uses_up_time) = (0.0, false);
        if inserted > 0 {
            retries.retain(|&place| !self.try_station(place, terms, &mut bidders));
        }
        ran_out_of_time.clear();
        ran_out_of_time
            .extend((0..bidders.len()).map(|slot| self.time_left(slot, &bidders[slot]) < 0.0));
        if ran_out_of_time.contains(&false) {
            terms.uses_up_time = true;
            retries.into_iter().for_each(|place| _ = self.try_station(place, terms, &mut bidders));
        }
    }

    fn time_left(&self, slot: usize, bidder: &Bidder) -> f64 {
        let tour = &self.solution.tours[self.solution.changing[slot]];
        bidder.allowance.seconds(self.network, tour, 0.0) - bidder.seconds
    }

    /// The profits are joined in the first open gap from `near` on, where they will be needed.
    fn bidder(&mut self, slot: usize, near: usize) -> Bidder {
        let number = self.solution.changing[slot];
        let tour = &self.solution.tours[number];
        let at = (near..tour.stops.len()).find(|&at| tour.stops[at].is_open).unwrap_or(near);
        let bikes = self.loadings[slot].best(self.network, tour, at).0;
        Bidder {
            allowance: self.evaluator.allowance(self.network, self.solution, number),
            bikes,
            seconds: tour.fixed_seconds + tour.upkeep_seconds(self.network) + bikes.seconds,
        }
    }

    fn try_station(&mut self, place: usize, terms: Terms, bidders: &mut [Bidder]) -> bool {
        if !self.solution.ledger.wants_visit(self.network, place) {
            return false;
        }
        let mut best: Option<Insertion> = None;
        for (slot, bidder) in bidders.iter().enumerate() {
            if !terms.uses_up_time || self.time_left(slot, bidder) > 0.0 {
                self.bid(place, slot, bidder, terms, &mut best);
            }
        }
        let Some(Insertion { slot, at, stop, .. }) = best else { return false };
        self.insert(slot, at, stop, bidders);
        true
    }

    /// Replaces `best` if the tour in `slot` has a better place for the station.
    fn bid(
        &mut self,
        place: usize,
        slot: usize,
        bidder: &Bidder,
        terms: Terms,
        best: &mut Option<Insertion>,
    ) {
        let (network, number) = (self.network, self.solution.changing[slot]);
        let (tour, ledger) = (&self.solution.tours[number], &self.solution.ledger);
        let (site, kind) = (network.site(place), &network.problem.fleet()[tour.vehicle]);
        let (time_price, cost_price) = (self.loadings[slot].time_price, self.evaluator.cost_price);
        let scarcity = time_price - self.pay_price(number);
        let detour_price = |detour: Leg| {
            detour.seconds * (time_price - if terms.uses_up_time { scarcity } else { 0.0 })
                + detour.metres * cost_price * kind.cost_per_metre()
        };
        let opening = if tour.is_used() || terms.waives_fixed_cost {
            0.0
        } else {
            cost_price * kind.fixed_cost
        };
        let due = if ledger.visits(place) == 0 { network.visit_worth } else { 0.0 };

        let mut gaps = [(f64::INFINITY, 0, Leg::default()); GAPS_PRICED];
        for at in (1..tour.stops.len()).filter(|&at| tour.stops[at].is_open) {
            if tour.stops[at].place == place || tour.stops[at - 1].place == place {
                continue;
            }
            let detour = tour.detour(network, at, place);
            let price = detour_price(detour);
            if price < gaps[GAPS_PRICED - 1].0 && !self.rng.chance(BLINK_ODDS) {
                gaps[GAPS_PRICED - 1] = (price, at, detour);
                let rank = gaps.iter().position(|gap| price <= gap.0).unwrap_or(0);
                gaps[rank..].rotate_right(1);
            }
        }

        let is_part = self.rng.chance(PART_ODDS);
        let mut free = PerWork(Work::ALL.map(|work| ledger.free(place, work)));
        free.0
            .iter_mut()
            .filter(|_| is_part)
            .for_each(|it| *it = self.rng.below(*it as usize + 1) as u32);
        let offer =
            |work| Offer { first: ledger.done(place, work), count: free[work].min(kind.bikes) };
        let mut stop = Stop { offers: Work::BIKES.map(offer), ..Stop::at(place) };
        let hoped = if terms.optimism > 0.0 {
            self.loadings[slot].alone(network, &stop)
        } else {
            Earning::default()
        };
        for (price, at, detour) in gaps.into_iter().take_while(|gap| gap.0 < f64::INFINITY) {
            let limit = bidder.allowance.seconds(network, tour, detour.metres) + TIME_SLACK;
            if tour.fixed_seconds + detour.seconds > limit {
                continue;
            }
            let before = &tour.stops[at - 1];
            let (mut gain, mut seconds) = (due - opening - price, detour.seconds);
            for (work, spare) in Work::UPKEEP.into_iter().zip(before.spare_upkeep) {
                let each = site.next_worth(work, 0)
                    - site.unit_seconds[work]
                        * if terms.uses_up_time { time_price - scarcity } else { time_price };
                let mut count = if each > 0.0 { free[work].min(spare) } else { 0 };
                if work == Work::Collect && count > 0 && !terms.crowds_out_bikes {
                    count = count.min(tour.room_for_broken(network, at - 1));
                }
                stop.amounts[work] = count;
                gain += each * f64::from(count);
                seconds += site.unit_seconds[work] * f64::from(count);
            }
            stop.room = before.room - stop.amounts[Work::Collect];
            if stop.offers.iter().any(|offer| offer.count > 0) {
                let with = self.loadings[slot].best_with(network, tour, at, &stop);
                let more_seconds = with.seconds - bidder.bikes.seconds;
                let refund = if terms.uses_up_time { scarcity * more_seconds } else { 0.0 };
                gain += (with.gain - bidder.bikes.gain + refund).max(terms.optimism * hoped.gain);
                seconds += more_seconds;
            }
            let overtime =
                (bidder.seconds + seconds - limit).max(0.0) - (bidder.seconds - limit).max(0.0);
            gain -= overtime
                * scarcity
                * if terms.uses_up_time { 1.0 + terms.overtime } else { terms.overtime };
            if gain > best.as_ref().map_or(1e-6 * network.unit_worth, |it| it.gain) {
                *best = Some(Insertion { gain, slot, at, stop });
            }
        }
    }

    fn insert(&mut self, slot: usize, at: usize, mut stop: Stop, bidders: &mut [Bidder]) {
        let (network, number) = (self.network, self.solution.changing[slot]);
        let is_shared = self.solution.ledger.visits(stop.place) > 0;
        if is_shared {
            self.withdraw_free_bikes(stop.place);
        }
        self.solution.ledger.add(network, &mut stop);
        let tour = &mut self.solution.tours[number];
        tour.insert(network, at, stop);
        let mut last_changed = at;
        if stop.amounts[Work::Collect] > 0 {
            last_changed += 1 + tour.stops[at + 1..]
                .iter()
                .take_while(|it| !network.site(it.place).is_depot)
                .count();
        }
        self.loadings[slot].invalidate(tour, at, last_changed);
        if network.has_upkeep {
            self.quantities(number).limit_trips();
        }
        // Booking the bikes that it would move now leaves the others free for a further stop.
        let tour = &mut self.solution.tours[number];
        let load = self.loadings[slot].best(network, tour, at).1;
        let amounts = self.loadings[slot].choose(network, tour, at, load);
        for (work, amount) in Work::BIKES.into_iter().zip(amounts) {
            self.solution.ledger.set(network, &mut tour.stops[at], work, amount);
        }
        for (other, bidder) in bidders.iter_mut().enumerate().filter(|it| it.0 == slot || is_shared)
        {
            *bidder = self.bidder(other, if other == slot { at } else { 1 });
        }
    }

    /// Leaves the stops at a place no more on offer than the bikes that they hold.
    fn withdraw_free_bikes(&mut self, place: usize) {
        for (&number, loading) in self.solution.changing.iter().zip(&mut *self.loadings) {
            let tour = &mut self.solution.tours[number];
            for at in 1..tour.stops.len() - 1 {
                let stop = &mut tour.stops[at];
                if stop.place == place {
                    for (offer, amount) in stop.offers.iter_mut().zip(stop.amounts.0) {
                        offer.count = offer.count.min(amount);
                    }
                    loading.invalidate(tour, at, at);
                }
            }
        }
    }
}
