//! A tour as the search edits it. Its first and last stops are its depot.

use super::network::{Network, PerWork, Work};
use crate::{Leg, Route, Visit};

#[derive(Clone, Copy, Debug, Default)]
pub struct Stop {
    pub place: usize,
    pub amounts: PerWork<u32>,
    /// The bikes that it may load and unload when quantities are next chosen.
    pub offers: [Offer; 2],
    /// The drive that leads here.
    pub leg: Leg,
    /// Whether that drive passes the part of the tour that is being rebuilt.
    pub is_open: bool,
    /// Working bikes on board on leaving, when quantities were last chosen.
    pub load: u32,
    /// The places that broken bikes leave for working ones, on leaving.
    pub room: u32,
    /// The swaps and broken bikes that the trip from here has to spare, from depot to depot.
    pub spare_upkeep: [u32; 2],
}

/// A run of a station's bikes, counted from the one that is worth most.
#[derive(Clone, Copy, Debug, Default)]
pub struct Offer {
    pub first: u32,
    pub count: u32,
}

impl Stop {
    pub fn at(place: usize) -> Self {
        Self { place, is_open: true, ..Self::default() }
    }

    pub fn of(visit: &Visit) -> Self {
        let (loaded, unloaded) = (visit.bikes.max(0) as u32, visit.bikes.min(0).unsigned_abs());
        let amounts = PerWork([loaded, unloaded, visit.swaps, visit.broken]);
        Self { amounts, ..Self::at(visit.place) }
    }

    #[inline]
    pub fn bikes(&self) -> i32 {
        self.amounts[Work::Load] as i32 - self.amounts[Work::Unload] as i32
    }

    pub fn visit(&self) -> Visit {
        Visit::new(self.place, self.bikes(), self.amounts[Work::Swap])
            .collecting(self.amounts[Work::Collect])
    }
}

#[derive(Clone, Debug, Default)]
pub struct Tour {
    /// The index of the vehicle's type.
    pub vehicle: usize,
    pub stops: Vec<Stop>,
    pub metres: f64,
    /// Driving and stopping, which no quantity changes.
    pub fixed_seconds: f64,
    pub seconds: f64,
}

impl Tour {
    pub fn new(network: &Network, route: &Route) -> Self {
        let home = network.problem.home(route.vehicle);
        let start_load = route.start_load(&network.problem).min(i32::MAX as u32) as i32;
        let end_load =
            route.visits.iter().fold(start_load, |load, it| load.saturating_add(it.bikes));
        let (first, last) =
            (Visit::new(home, start_load, 0), Visit::new(home, -end_load.max(0), 0));
        let stops =
            [&first].into_iter().chain(&route.visits).chain([&last]).map(Stop::of).collect();
        Self { vehicle: route.vehicle, stops, ..Self::default() }
    }

    pub fn route(&self) -> Route {
        Route::new(self.vehicle, self.visits().iter().map(Stop::visit).collect())
    }

    /// The stops between leaving and returning.
    #[inline]
    pub fn visits(&self) -> &[Stop] {
        &self.stops[1..self.stops.len() - 1]
    }

    #[inline]
    pub fn is_used(&self) -> bool {
        self.stops.len() > 2
    }

    pub fn cost(&self, network: &Network) -> f64 {
        let kind = &network.problem.fleet()[self.vehicle];
        if self.is_used() { kind.tour_cost(self.metres, self.seconds) } else { 0.0 }
    }

    /// Takes on another tour without allocating.
    pub fn copy_from(&mut self, other: &Self) {
        let mut stops = std::mem::take(&mut self.stops);
        stops.clone_from(&other.stops);
        *self = Self { stops, ..*other };
    }

    /// What a stop at `place` before the stop `at` adds, but for its work.
    #[inline(always)]
    pub fn detour(&self, network: &Network, at: usize, place: usize) -> Leg {
        let (before, after) = (&self.stops[at - 1], &self.stops[at]);
        let there = network.problem.leg(self.vehicle, before.place, place);
        let on = network.problem.leg(self.vehicle, place, after.place);
        Leg {
            metres: there.metres + on.metres - after.leg.metres,
            seconds: there.seconds + on.seconds - after.leg.seconds
                + network.site(place).stop_seconds,
        }
    }

    /// Inserts a stop before the stop `at`. Only the work's own time is left to [`Self::measure`].
    pub fn insert(&mut self, network: &Network, at: usize, stop: Stop) {
        let (detour, before) = (self.detour(network, at, stop.place), self.stops[at - 1]);
        self.metres += detour.metres;
        self.fixed_seconds += detour.seconds;
        let Stop { load, room, spare_upkeep, .. } = before;
        self.stops.insert(at, Stop { load, room, spare_upkeep, ..stop });
        self.link(network, at);
        self.link(network, at + 1);
    }

    /// Takes a stop out. The totals are left to [`Self::measure`].
    pub fn remove(&mut self, network: &Network, at: usize) -> Stop {
        let stop = self.stops.remove(at);
        self.link(network, at);
        stop
    }

    /// Looks up the drive to the stop `at`, and opens it to insertions.
    #[inline]
    pub fn link(&mut self, network: &Network, at: usize) {
        let from = self.stops[at - 1].place;
        let stop = &mut self.stops[at];
        (stop.leg, stop.is_open) = (network.problem.leg(self.vehicle, from, stop.place), true);
    }

    pub fn link_all(&mut self, network: &Network) {
        (1..self.stops.len()).for_each(|at| self.link(network, at));
    }

    /// Sums the legs and the work.
    pub fn measure(&mut self, network: &Network) {
        let home = self.stops[self.stops.len() - 1].leg;
        let (mut metres, mut fixed, mut handling) = (home.metres, home.seconds, 0.0);
        for stop in self.visits() {
            let site = network.site(stop.place);
            metres += stop.leg.metres;
            fixed += stop.leg.seconds + site.stop_seconds;
            let seconds = |work| f64::from(stop.amounts[work]) * site.unit_seconds[work];
            handling += Work::ALL.into_iter().map(seconds).sum::<f64>();
        }
        (self.metres, self.fixed_seconds, self.seconds) = (metres, fixed, fixed + handling);
    }

    /// The seconds that go into swaps and broken bikes.
    pub fn upkeep_seconds(&self, network: &Network) -> f64 {
        let of = |stop: &Stop, work| {
            f64::from(stop.amounts[work]) * network.site(stop.place).unit_seconds[work]
        };
        let stops = self.visits().iter().filter(|_| network.has_upkeep);
        stops.map(|stop| of(stop, Work::Swap) + of(stop, Work::Collect)).sum()
    }

    /// The broken bikes that fit from the stop `at` to the next depot, beside the working ones.
    pub fn room_for_broken(&self, network: &Network, at: usize) -> u32 {
        let free = |stop: &Stop| stop.room.saturating_sub(stop.load);
        let onward = self.stops[at + 1..].iter().take_while(|it| !network.site(it.place).is_depot);
        onward.map(free).fold(free(&self.stops[at]), u32::min)
    }
}
