//! Fits a tour's quantities to its time: gives up the work that earns least a second, or adds the
//! work that earns most. Bikes move in pairs of stops, along augmenting paths of the load.

use super::ledger::Ledger;
use super::network::{Network, Work};
use super::tour::{Stop, Tour};

/// A tour may pass its time by this much rounding error, which is less than the checker allows.
pub const TIME_SLACK: f64 = 1e-7;

/// More or less of one kind of work at one stop.
#[derive(Clone, Copy)]
struct Change {
    at: usize,
    work: Work,
    is_more: bool,
    /// For each unit; below 0 for a loss.
    worth: f64,
    /// For each unit, whether spent or saved.
    seconds: f64,
    /// The units that it holds for.
    most: u32,
}

/// One change of upkeep, or two of bikes that balance.
#[derive(Clone, Copy)]
struct Step {
    first: Change,
    second: Option<Change>,
    worth: f64,
    seconds: f64,
}

pub struct Quantities<'a> {
    pub network: &'a Network,
    pub tour: &'a mut Tour,
    pub ledger: &'a mut Ledger,
}

impl Quantities<'_> {
    /// Brings the tour within `seconds` if its work allows that, then uses what time is left for
    /// work that earns more than `least_rate` a second.
    pub fn fit(&mut self, seconds: f64, least_rate: f64) {
        let left = |tour: &Tour| seconds + TIME_SLACK - tour.seconds;
        while left(self.tour) < 0.0 {
            let Some(step) = self.best_step(false, |step| step.seconds > 0.0) else { return };
            self.take(step, (-left(self.tour) / step.seconds).ceil(), false);
        }
        loop {
            let left = left(self.tour);
            let pays = |step: &Step| step.seconds <= left && step.worth > least_rate * step.seconds;
            let Some(step) = self.best_step(true, pays) else { return };
            self.take(step, if step.seconds > 0.0 { left / step.seconds } else { f64::MAX }, true);
        }
    }

    /// Works out each stop's room and spare upkeep, giving up what a trip cannot hold.
    pub fn limit_trips(&mut self) {
        let kind = &self.network.problem.fleet()[self.tour.vehicle];
        let mut start = 0;
        while start + 1 < self.tour.stops.len() {
            let is_depot = |stop: &Stop| self.network.site(stop.place).is_depot;
            let end =
                start + 1 + self.tour.stops[start + 1..].iter().position(is_depot).unwrap_or(0);
            let spare_upkeep = [(Work::Swap, kind.batteries), (Work::Collect, kind.bikes)]
                .map(|(work, capacity)| self.limit_trip(start..end, work, capacity));
            let mut room = kind.bikes;
            for stop in &mut self.tour.stops[start..end] {
                room -= stop.amounts[Work::Collect];
                (stop.room, stop.spare_upkeep) = (room, spare_upkeep);
            }
            start = end;
        }
    }

    /// Returns the capacity that is left.
    fn limit_trip(&mut self, trip: std::ops::Range<usize>, work: Work, capacity: u32) -> u32 {
        let stops = &mut self.tour.stops[trip];
        let mut total: u32 = stops.iter().map(|stop| stop.amounts[work]).sum();
        while total > capacity {
            let worth = |stop: &Stop| self.network.site(stop.place).next_worth(work, 0);
            let busy = stops.iter_mut().filter(|stop| stop.amounts[work] > 0);
            let Some(stop) = busy.min_by(|a, b| worth(a).total_cmp(&worth(b))) else { break };
            let dropped = stop.amounts[work].min(total - capacity);
            self.ledger.set(self.network, stop, work, stop.amounts[work] - dropped);
            total -= dropped;
        }
        capacity - total
    }

    /// The allowed step that earns most a second or, when giving work up, loses least.
    fn best_step(&self, is_more: bool, is_allowed: impl Fn(&Step) -> bool) -> Option<Step> {
        let mut best: Option<Step> = None;
        let mut consider = |first: Change, second: Option<Change>| {
            let (worth, seconds) = second.map_or((0.0, 0.0), |it| (it.worth, it.seconds));
            let step = Step {
                first,
                second,
                worth: first.worth + worth,
                seconds: first.seconds + seconds,
            };
            if best.is_none_or(|it| step.worth * it.seconds > it.worth * step.seconds)
                && is_allowed(&step)
            {
                best = Some(step);
            }
        };
        // The best change so far that raises the load from there on, and that lowers it: at a
        // station, and at a depot, whose bikes take no time.
        let mut open: [[Option<Change>; 2]; 2] = Default::default();
        for (at, stop) in self.tour.stops.iter().enumerate() {
            let is_depot = self.network.site(stop.place).is_depot;
            let changes =
                [self.change_of_load(at, true, is_more), self.change_of_load(at, false, is_more)];
            for (side, change) in changes.into_iter().enumerate() {
                let Some(change) = change else { continue };
                let partners = open[1 - side][..2 - usize::from(is_depot)].iter().flatten();
                partners.for_each(|&partner| consider(partner, Some(change)));
            }
            for (side, change) in changes.into_iter().enumerate() {
                let kept = &mut open[side][usize::from(is_depot)];
                if change.is_some_and(|change| kept.is_none_or(|it| change.worth >= it.worth)) {
                    *kept = change;
                }
            }
            if stop.load >= stop.room {
                open[0] = [None; 2];
            }
            if stop.load == 0 {
                open[1] = [None; 2];
            }
            if self.network.has_upkeep {
                let upkeep = Work::UPKEEP
                    .into_iter()
                    .filter_map(|work| self.change_of_upkeep(at, work, is_more));
                upkeep.for_each(|change| consider(change, None));
            }
        }
        best
    }

    #[inline(always)]
    fn change_of_load(&self, at: usize, raises: bool, is_more: bool) -> Option<Change> {
        let (with, against) =
            if raises { (Work::Load, Work::Unload) } else { (Work::Unload, Work::Load) };
        let stop = &self.tour.stops[at];
        // A depot goes either way, undoing what it does before it does the opposite.
        let is_more = if self.network.site(stop.place).is_depot {
            stop.amounts[against] == 0
        } else {
            is_more
        };
        self.change(at, if is_more { with } else { against }, is_more)
    }

    #[inline(always)]
    fn change_of_upkeep(&self, at: usize, work: Work, is_more: bool) -> Option<Change> {
        let change = self.change(at, work, is_more)?;
        let most = match work {
            _ if !is_more => change.most,
            Work::Swap => self.tour.stops[at].spare_upkeep[0],
            _ => self.tour.room_for_broken(self.network, at),
        };
        (most > 0).then_some(Change { most: change.most.min(most), ..change })
    }

    #[inline(always)]
    fn change(&self, at: usize, work: Work, is_more: bool) -> Option<Change> {
        let stop = &self.tour.stops[at];
        let most = if is_more { self.ledger.free(stop.place, work) } else { stop.amounts[work] };
        if most == 0 {
            return None;
        }
        let (site, done) = (self.network.site(stop.place), self.ledger.done(stop.place, work));
        let worth =
            if is_more { site.next_worth(work, done) } else { -site.next_worth(work, done - 1) };
        let most = if site.is_graded(work) { 1 } else { most };
        Some(Change { at, work, is_more, worth, seconds: site.unit_seconds[work], most })
    }

    /// Takes a step as often as it holds, but at most `wanted` times.
    fn take(&mut self, step: Step, wanted: f64, is_more: bool) {
        let Step { first, second, .. } = step;
        let mut count = first.most.min((wanted as u32).max(1));
        if let Some(second) = second {
            let raises = (first.work == Work::Load) == first.is_more;
            let between = &mut self.tour.stops[first.at..second.at];
            let leeway = |stop: &Stop| if raises { stop.room - stop.load } else { stop.load };
            count = between.iter().map(leeway).fold(count.min(second.most), u32::min);
            for stop in between {
                stop.load = if raises { stop.load + count } else { stop.load - count };
            }
        }
        for change in [first].into_iter().chain(second) {
            let stop = &mut self.tour.stops[change.at];
            let old = stop.amounts[change.work];
            let amount = if change.is_more { old + count } else { old - count };
            self.ledger.set(self.network, stop, change.work, amount);
        }
        self.tour.seconds += step.seconds * f64::from(count) * if is_more { 1.0 } else { -1.0 };
        if second.is_none() {
            self.limit_trips();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::super::solution::Solution;
    use super::*;
    use crate::{Problem, Route, Scenario, Visit};

    /// The drive takes 400 s, and each bike 60 s more.
    const NIGHT: &str = r#"{
        "version": 2,
        "depots": [{"id": "yard", "x": 0, "y": 0, "room": 0}],
        "stations": [
            {"id": "full", "x": 1000, "y": 0, "imbalance": 4, "bike_worth": [6, 6, 3, 1]},
            {"id": "empty", "x": 2000, "y": 0, "imbalance": -4, "bike_worth": [6, 6, 3, 1]}
        ],
        "fleet": [{"name": "van", "count": 1, "bikes": 9, "speed_kmh": 36, "cost_per_km": 1, "fixed_cost": 0}],
        "seconds_per_bike": 30,
        "seconds_per_swap": 0,
        "rules": {"partial_service": true, "shift_seconds": 3600}
    }"#;

    fn bikes_after_fit(bikes: i32, seconds: f64, least_rate: f64) -> Vec<i32> {
        let problem = Problem::new(Scenario::from_json(NIGHT).unwrap()).unwrap();
        let network = &Network::new(Arc::new(problem), false);
        let route = Route::new(0, vec![Visit::new(1, bikes, 0), Visit::new(2, -bikes, 0)]);
        let mut solution = Solution::whole(network, &[route]);
        let (tour, ledger) = (&mut solution.tours[0], &mut solution.ledger);
        tour.stops[1].load = bikes.unsigned_abs();
        let mut quantities = Quantities { network, tour, ledger };
        quantities.limit_trips();
        quantities.fit(seconds, least_rate);
        solution.routes()[0].visits.iter().map(|visit| visit.bikes).collect()
    }

    #[test]
    fn a_late_tour_gives_up_bikes_in_pairs() {
        assert_eq!(bikes_after_fit(4, 530.0, 0.0), [2, -2]);
    }

    #[test]
    fn time_left_goes_to_the_bikes_that_pay() {
        assert_eq!(bikes_after_fit(1, 590.0, 0.0), [3, -3]);
        assert_eq!(bikes_after_fit(1, 3600.0, 0.15), [2, -2]);
    }
}
