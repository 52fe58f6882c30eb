//! Inserts stations where they earn more than their time and cost are priced at.

use super::bid::{Bid, Bidder, Standing, Terms};
use super::draft::Draft;
use super::network::Work;
use super::tour::Stop;

/// In mean worths. A gain below it is a rounding error.
const LEAST_GAIN: f64 = 1e-6;
/// How often stops are credited with bikes that they cannot yet move.
const OPTIMISM_ODDS: f64 = 0.7;
/// How often an unused vehicle may bid without its fixed cost.
const NEW_VEHICLE_ODDS: f64 = 0.5;
/// How often broken bikes may take the places of working ones.
const CROWDING_ODDS: f64 = 0.4;
const SECOND_VISIT_ODDS: f64 = 0.5;
/// How often time that is left over goes to any work that fits.
const LEFTOVER_ODDS: f64 = 0.6;

impl Draft<'_> {
    /// Tries each candidate, and those that fail once more. Returns, for each tour being changed,
    /// whether it had more paying work than time.
    pub fn recreate(&mut self, candidates: &mut Vec<usize>, ran_out_of_time: &mut Vec<bool>) {
        let rng = &mut *self.rng;
        let is_empty = self.solution.changing.iter().any(|&it| !self.solution.tours[it].is_used());
        let mut terms = Terms {
            optimism: if is_empty || rng.chance(OPTIMISM_ODDS) { rng.share() * 1.5 } else { 0.0 },
            overtime: rng.between(0.1, 2.0),
            waives_fixed_cost: rng.chance(NEW_VEHICLE_ODDS),
            crowds_out_bikes: rng.chance(CROWDING_ODDS),
            uses_up_time: false,
        };
        let mut standings: Vec<Standing> =
            (0..self.solution.changing.len()).map(|slot| self.standing(slot, 1)).collect();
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
            if !self.try_station(place, fading, &mut standings) {
                retries.push(place);
                continue;
            }
            inserted += 1;
            if candidates.len() < 2 * first_round + 2 {
                candidates.push(place);
            }
        }
        terms.optimism = 0.0;
        if inserted > 0 {
            retries.retain(|&place| !self.try_station(place, terms, &mut standings));
        }
        ran_out_of_time.clear();
        ran_out_of_time
            .extend((0..standings.len()).map(|slot| self.time_left(slot, &standings[slot]) < 0.0));
        if ran_out_of_time.contains(&false) && self.rng.chance(LEFTOVER_ODDS) {
            terms.uses_up_time = true;
            retries
                .into_iter()
                .for_each(|place| _ = self.try_station(place, terms, &mut standings));
        }
    }

    fn time_left(&self, slot: usize, standing: &Standing) -> f64 {
        let tour = &self.solution.tours[self.solution.changing[slot]];
        standing.allowance.seconds(self.network, tour, 0.0) - standing.seconds
    }

    /// The profits are joined in the first open gap from `near` on, where they will be needed.
    fn standing(&mut self, slot: usize, near: usize) -> Standing {
        let number = self.solution.changing[slot];
        let tour = &self.solution.tours[number];
        let at = (near..tour.stops.len()).find(|&at| tour.stops[at].is_open).unwrap_or(near);
        let bikes = self.loadings[slot].best(self.network, tour, at).0;
        Standing {
            allowance: self.evaluator.allowance(self.network, self.solution, number),
            bikes,
            seconds: tour.fixed_seconds + tour.upkeep_seconds(self.network) + bikes.seconds,
        }
    }

    fn try_station(&mut self, place: usize, terms: Terms, standings: &mut [Standing]) -> bool {
        if !self.solution.ledger.wants_visit(self.network, place) {
            return false;
        }
        let (network, cost_price) = (self.network, self.evaluator.cost_price);
        let (mut least, mut best) = (LEAST_GAIN * network.unit_worth, None);
        for (slot, standing) in standings.iter().enumerate() {
            if terms.uses_up_time && self.time_left(slot, standing) <= 0.0 {
                continue;
            }
            let (ledger, loading) = (&self.solution.ledger, &mut self.loadings[slot]);
            let tour = &self.solution.tours[self.solution.changing[slot]];
            let mut bidder = Bidder { network, ledger, tour, loading, standing, terms, cost_price };
            if let Some(bid) = bidder.bid(place, least, self.rng) {
                (least, best) = (bid.gain, Some((slot, bid)));
            }
        }
        let Some((slot, Bid { at, stop, .. })) = best else { return false };
        self.insert(slot, at, stop, standings);
        true
    }

    fn insert(&mut self, slot: usize, at: usize, mut stop: Stop, standings: &mut [Standing]) {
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
        for (other, standing) in
            standings.iter_mut().enumerate().filter(|it| it.0 == slot || is_shared)
        {
            *standing = self.standing(other, if other == slot { at } else { 1 });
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
