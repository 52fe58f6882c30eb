//! The best bikes to load and unload along one tour, at a price on time.
//!
//! Keeps the [`Profit`] before and after each gap, worked out when first needed. The gap `at` is
//! the drive to the stop `at`.

use super::ledger::Ledger;
use super::network::{Network, Work};
use super::profit::{Earning, Profit, Slope};
use super::tour::{Offer, Stop, Tour};

/// Keeps bikes from being taken from a depot, or left there, for nothing. In mean worths.
const DEPOT_FEE: f64 = 1e-4;

#[derive(Default)]
pub struct Loading {
    /// The worth that a second must earn.
    pub time_price: f64,
    /// What a station's bike is credited beyond its worth.
    pub bonus: f64,
    /// Of the first 0, 1, 2, … stops.
    heads: Vec<Profit>,
    /// Of the last 0, 1, 2, … stops.
    tails: Vec<Profit>,
    valid_heads: usize,
    valid_tails: usize,
    offer: Vec<Slope>,
    halfway: Profit,
    trial: Profit,
}

impl Loading {
    /// Starts afresh, for any tour.
    pub fn reset(&mut self, time_price: f64) {
        (self.time_price, self.bonus) = (time_price, 0.0);
        (self.valid_heads, self.valid_tails) = (0, 0);
    }

    /// Forgets what depends on the stops `first..=last`, which are new or changed.
    pub fn invalidate(&mut self, tour: &Tour, first: usize, last: usize) {
        self.valid_heads = self.valid_heads.min(first);
        self.valid_tails = self.valid_tails.min(tour.stops.len() - 1 - last);
    }

    /// The best that the tour earns, and its load in the gap `at`.
    pub fn best(&mut self, network: &Network, tour: &Tour, at: usize) -> (Earning, u32) {
        self.reach(network, tour, at, tour.stops.len() - at);
        self.heads[at].joined(&self.tails[tour.stops.len() - at])
    }

    /// The best that it would earn with a station's `stop` in the gap `at`.
    pub fn best_with(&mut self, network: &Network, tour: &Tour, at: usize, stop: &Stop) -> Earning {
        self.reach(network, tour, at, tour.stops.len() - at);
        let mut trial = std::mem::take(&mut self.trial);
        let head = std::mem::take(&mut self.heads[at]);
        self.extend(network, &head, stop, [Work::Load, Work::Unload], stop.room, &mut trial);
        let earning = trial.joined(&self.tails[tour.stops.len() - at]).0;
        (self.heads[at], self.trial) = (head, trial);
        earning
    }

    /// What a station's stop would earn if the rest of the tour met its every wish.
    pub fn alone(&mut self, network: &Network, stop: &Stop) -> f64 {
        let mut earning = Earning::default();
        for work in Work::BIKES {
            self.list_offer(network, stop, work);
            let paying = self.offer.iter().filter(|slope| slope.gain > 0.0);
            paying.for_each(|slope| earning.add(slope, slope.count));
        }
        earning.gain
    }

    /// The bikes that the stop `at` should load and unload, if it is reached with `load`.
    pub fn choose(&mut self, network: &Network, tour: &Tour, at: usize, load: u32) -> [u32; 2] {
        let (stop, after) = (&tour.stops[at], tour.stops.len() - 1 - at);
        self.reach(network, tour, 0, after);
        self.list_offer(network, stop, Work::Unload);
        match if self.offer.is_empty() {
            0
        } else {
            self.tails[after].bikes_to_take(load, &self.offer)
        } {
            0 => {
                self.list_offer(network, stop, Work::Load);
                [self.tails[after].bikes_to_add(load, &self.offer), 0]
            }
            unloaded => [0, unloaded],
        }
    }

    /// Gives every stop its best bikes.
    pub fn apply(&mut self, network: &Network, tour: &mut Tour, ledger: &mut Ledger) {
        let mut load = 0;
        for at in 0..tour.stops.len() {
            let [loaded, unloaded] = self.choose(network, tour, at, load);
            load = load + loaded - unloaded;
            let stop = &mut tour.stops[at];
            ledger.set(network, stop, Work::Load, loaded);
            ledger.set(network, stop, Work::Unload, unloaded);
            stop.load = load;
        }
        debug_assert_eq!(load, 0, "the last stop takes whatever is on board");
    }

    /// Brings the profits of the first `heads` and the last `tails` stops up to date.
    #[inline]
    fn reach(&mut self, network: &Network, tour: &Tour, heads: usize, tails: usize) {
        let count = tour.stops.len();
        if self.heads.len() <= count {
            self.heads.resize(count + 1, Profit::default());
            self.tails.resize(count + 1, Profit::default());
        }
        if self.valid_heads < heads {
            let mut profits = std::mem::take(&mut self.heads);
            for at in self.valid_heads..heads {
                let (stop, (known, next)) = (&tour.stops[at], profits.split_at_mut(at + 1));
                self.extend(
                    network,
                    &known[at],
                    stop,
                    [Work::Load, Work::Unload],
                    stop.room,
                    &mut next[0],
                );
            }
            (self.heads, self.valid_heads) = (profits, heads);
        }
        if self.valid_tails < tails {
            let mut profits = std::mem::take(&mut self.tails);
            for done in self.valid_tails..tails {
                let (at, (known, next)) = (count - 1 - done, profits.split_at_mut(done + 1));
                let room = tour.stops[at - 1].room;
                // Seen from the end, unloading adds to the load that is needed.
                self.extend(
                    network,
                    &known[done],
                    &tour.stops[at],
                    [Work::Unload, Work::Load],
                    room,
                    &mut next[0],
                );
            }
            (self.tails, self.valid_tails) = (profits, tails);
        }
    }

    #[inline]
    fn extend(
        &mut self,
        network: &Network,
        before: &Profit,
        stop: &Stop,
        [adds, takes]: [Work; 2],
        room: u32,
        after: &mut Profit,
    ) {
        if stop.offers[takes as usize].count == 0 {
            self.list_offer(network, stop, adds);
            return after.set_to_adding(before, &self.offer, room);
        }
        let is_both = stop.offers[adds as usize].count > 0;
        if is_both {
            self.list_offer(network, stop, adds);
            self.halfway.set_to_adding(before, &self.offer, u32::MAX);
        }
        self.list_offer(network, stop, takes);
        after.set_to_taking(if is_both { &self.halfway } else { before }, &self.offer, room);
    }

    #[inline]
    fn list_offer(&mut self, network: &Network, stop: &Stop, work: Work) {
        let (site, Offer { first, count }) = (network.site(stop.place), stop.offers[work as usize]);
        self.offer.clear();
        if count == 0 {
            return;
        }
        let seconds = site.unit_seconds[work];
        let price = if site.is_depot {
            DEPOT_FEE * network.unit_worth
        } else {
            seconds * self.time_price - self.bonus
        };
        let slope = |done, count| Slope {
            gain: (site.next_worth(work, done) - price) as f32,
            seconds: seconds as f32,
            count,
        };
        match site.is_graded(work) {
            true => self.offer.extend((first..first + count).map(|done| slope(done, 1))),
            false => self.offer.push(slope(first, count)),
        }
    }
}
