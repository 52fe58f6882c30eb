//! What one tour offers for a station: the gap, the work and the gain.

use super::cost_evaluator::Allowance;
use super::ledger::Ledger;
use super::loading::Loading;
use super::network::{Network, PerWork, Work};
use super::profit::Earning;
use super::quantities::TIME_SLACK;
use super::tour::{Offer, Stop, Tour};
use crate::Leg;
use crate::search::rng::Rng;

/// The gaps, those of least detour, at which a station's bikes are priced.
const GAPS_PRICED: usize = 3;
const BLINK_ODDS: f64 = 0.02;
/// How often a stop is offered only part of its station's work.
const PART_ODDS: f64 = 0.05;
/// In mean worths: about the most that a bike earns at the other end of its way.
const PARTNER_WORTH: f64 = 1.3;

/// The terms of one recreate, drawn afresh so that the same ruin can end in different ways.
#[derive(Clone, Copy)]
pub struct Terms {
    /// A pickup earns nothing until its drop is in, so a stop is credited this share of what its
    /// own bikes could earn.
    pub optimism: f64,
    /// The price of time past the limit, beyond the usual, as a share of it.
    pub overtime: f64,
    pub waives_fixed_cost: bool,
    /// Whether broken bikes may take the places of working ones.
    pub crowds_out_bikes: bool,
    /// Whether time within the limit is free.
    pub uses_up_time: bool,
}

/// A tour being changed, as the next insertion finds it.
#[derive(Clone, Copy)]
pub struct Standing {
    pub allowance: Allowance,
    pub bikes: Earning,
    pub seconds: f64,
}

pub struct Bid {
    pub gain: f64,
    pub at: usize,
    pub stop: Stop,
}

pub struct Bidder<'a> {
    pub network: &'a Network,
    pub ledger: &'a Ledger,
    pub tour: &'a Tour,
    pub loading: &'a mut Loading,
    pub standing: &'a Standing,
    pub terms: Terms,
    pub cost_price: f64,
}

impl Bidder<'_> {
    /// The tour's best insertion of a station, if that gains more than `least`.
    #[inline]
    pub fn bid(&mut self, place: usize, mut least: f64, rng: &mut Rng) -> Option<Bid> {
        let (network, tour, terms) = (self.network, self.tour, self.terms);
        let kind = &network.problem.fleet()[tour.vehicle];
        let scarcity = self.loading.time_price - self.cost_price * kind.cost_per_second();
        let refund = if terms.uses_up_time { scarcity } else { 0.0 };
        let per_second = self.loading.time_price - refund;
        let gaps =
            self.cheapest_gaps(place, per_second, self.cost_price * kind.cost_per_metre(), rng);

        let mut free = self.ledger.all_free(place);
        if rng.chance(PART_ODDS) {
            free.0.iter_mut().for_each(|count| *count = rng.below(*count as usize + 1) as u32);
        }
        let offer = |work| Offer {
            first: self.ledger.done(place, work),
            count: free[work].min(kind.bikes),
        };
        let mut stop = Stop { offers: [offer(Work::Load), offer(Work::Unload)], ..Stop::at(place) };
        let hoped = if terms.optimism > 0.0 {
            terms.optimism * self.loading.alone(network, &stop)
        } else {
            0.0
        };
        let due = if self.ledger.visits(place) == 0 { network.visit_worth } else { 0.0 };
        let opening = if tour.is_used() || terms.waives_fixed_cost {
            0.0
        } else {
            self.cost_price * kind.fixed_cost
        };
        let most_gain = due - opening + self.most_gain(&stop, &free, per_second);

        let mut best = None;
        for (price, at, detour) in gaps {
            if most_gain - price <= least {
                break;
            }
            let limit = self.standing.allowance.seconds(network, tour, detour.metres) + TIME_SLACK;
            if tour.fixed_seconds + detour.seconds > limit {
                continue;
            }
            let upkeep = self.take_on_upkeep(&mut stop, at, &free, per_second);
            let (mut gain, mut seconds) =
                (due - opening - price + upkeep.gain, detour.seconds + upkeep.seconds);
            if stop.offers.iter().any(|offer| offer.count > 0) {
                let (with, without) =
                    (self.loading.best_with(network, tour, at, &stop), self.standing.bikes);
                gain += (with.gain - without.gain + refund * (with.seconds - without.seconds))
                    .max(hoped);
                seconds += with.seconds - without.seconds;
            }
            let overtime = |seconds: f64| (self.standing.seconds + seconds - limit).max(0.0);
            gain -= (overtime(seconds) - overtime(0.0)) * (scarcity * terms.overtime + refund);
            if gain > least {
                (least, best) = (gain, Some(Bid { gain, at, stop }));
            }
        }
        best
    }

    /// Each with its price, cheapest first. A gap is overlooked now and then.
    #[inline]
    fn cheapest_gaps(
        &self,
        place: usize,
        per_second: f64,
        per_metre: f64,
        rng: &mut Rng,
    ) -> [(f64, usize, Leg); GAPS_PRICED] {
        let (stops, mut gaps) =
            (&self.tour.stops, [(f64::INFINITY, 0, Leg::default()); GAPS_PRICED]);
        for at in (1..stops.len()).filter(|&at| stops[at].is_open) {
            if stops[at].place == place || stops[at - 1].place == place {
                continue;
            }
            let detour = self.tour.detour(self.network, at, place);
            let price = detour.seconds * per_second + detour.metres * per_metre;
            if price < gaps[GAPS_PRICED - 1].0 && !rng.chance(BLINK_ODDS) {
                let mut rank = GAPS_PRICED - 1;
                while rank > 0 && price < gaps[rank - 1].0 {
                    gaps[rank] = gaps[rank - 1];
                    rank -= 1;
                }
                gaps[rank] = (price, at, detour);
            }
        }
        gaps
    }

    /// About the most that a stop's work can gain, which spares pricing it at hopeless gaps.
    #[inline]
    fn most_gain(&self, stop: &Stop, free: &PerWork<u32>, per_second: f64) -> f64 {
        let (site, bikes) =
            (self.network.site(stop.place), stop.offers[0].count + stop.offers[1].count);
        let pair = site.next_worth(Work::Load, 0) + PARTNER_WORTH * self.network.unit_worth;
        let upkeep = site.worth(Work::Swap, free[Work::Swap])
            + site.worth(Work::Collect, free[Work::Collect]);
        upkeep
            + f64::from(bikes) * (pair - 2.0 * per_second * site.unit_seconds[Work::Load]).max(0.0)
    }

    /// Gives a stop in the gap `at` the swaps and broken bikes that pay and that its trip holds.
    #[inline]
    fn take_on_upkeep(
        &self,
        stop: &mut Stop,
        at: usize,
        free: &PerWork<u32>,
        per_second: f64,
    ) -> Earning {
        let (site, before) = (self.network.site(stop.place), &self.tour.stops[at - 1]);
        let mut earning = Earning::default();
        for (work, spare) in Work::UPKEEP.into_iter().zip(before.spare_upkeep) {
            let each = site.next_worth(work, 0) - site.unit_seconds[work] * per_second;
            let mut count = if each > 0.0 { free[work].min(spare) } else { 0 };
            if work == Work::Collect && count > 0 && !self.terms.crowds_out_bikes {
                count = count.min(self.tour.room_for_broken(self.network, at - 1));
            }
            stop.amounts[work] = count;
            earning.gain += each * f64::from(count);
            earning.seconds += site.unit_seconds[work] * f64::from(count);
        }
        stop.room = before.room - stop.amounts[Work::Collect];
        earning
    }
}
