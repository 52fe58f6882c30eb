//! Routes to start from: each vehicle in turn drives to the work that earns most a second.

use super::ledger::Ledger;
use super::network::{Network, Work};
use super::tour::Stop;
use crate::{Route, Visit, sorting};

/// The most orders of the vehicle types that are tried.
const ATTEMPTS: usize = 3;
/// What the work that an attempt leaves will cost, beside as much of the work that it does.
const UNDONE_SURCHARGE: f64 = 5.0;

/// Sends out the roomiest vehicles first or, for all the work, whichever type then does it for
/// least. The routes' last bikes may still have to be given up.
pub fn greedy(network: &Network, deadline: Option<f64>) -> Vec<Route> {
    let fleet = network.problem.fleet();
    let mut types: Vec<usize> = (0..fleet.len()).filter(|&it| fleet[it].count > 0).collect();
    sorting::by_key(&mut types, |&vehicle| -f64::from(fleet[vehicle].bikes));
    let attempts = if network.needs_all_work { types.len().min(ATTEMPTS) } else { 1 };
    let found = (0..attempts).map(|_| {
        let (routes, undone) = attempt(network, &types, deadline);
        types.rotate_right(1);
        let cost: f64 = routes.iter().map(|route| route.cost(&network.problem)).sum();
        (cost * (1.0 + UNDONE_SURCHARGE * undone as f64 / network.total_worth.max(1.0)), routes)
    });
    found.min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1).unwrap_or_default()
}

/// The routes of the types in this order, and the units of work that they leave.
fn attempt(network: &Network, types: &[usize], deadline: Option<f64>) -> (Vec<Route>, u64) {
    let fleet = network.problem.fleet();
    let (mut ledger, mut waiting, mut routes) =
        (Ledger::new(network), network.stations.clone(), Vec::new());
    for &vehicle in types {
        let shift = network.problem.shift(vehicle).unwrap_or(f64::INFINITY);
        for _ in 0..fleet[vehicle].count {
            let seconds_left = deadline.map_or(shift, |deadline| deadline.min(shift));
            let mut driver = Driver::new(network, vehicle, seconds_left, &mut ledger);
            let visits = driver.drive(&mut waiting);
            if visits.is_empty() {
                break;
            }
            routes.push(Route::new(vehicle, visits));
        }
    }
    (routes, ledger.undone)
}

struct Driver<'a> {
    network: &'a Network,
    ledger: &'a mut Ledger,
    vehicle: usize,
    place: usize,
    seconds_left: f64,
    working: u32,
    broken: u32,
    batteries: u32,
    /// The bikes that all stations together still need, less those that they have to spare.
    shortage: i64,
    deficit: u32,
}

impl<'a> Driver<'a> {
    fn new(
        network: &'a Network,
        vehicle: usize,
        seconds_left: f64,
        ledger: &'a mut Ledger,
    ) -> Self {
        let free =
            |work| network.stations.iter().map(|&place| ledger.free(place, work)).sum::<u32>();
        let (deficit, place) = (free(Work::Unload), network.problem.home(vehicle));
        let shortage = i64::from(deficit) - i64::from(free(Work::Load));
        Self {
            network,
            ledger,
            vehicle,
            place,
            seconds_left,
            working: 0,
            broken: 0,
            batteries: 0,
            shortage,
            deficit,
        }
    }

    fn drive(&mut self, waiting: &mut Vec<usize>) -> Vec<Visit> {
        let (problem, mut visits) = (&self.network.problem, Vec::new());
        self.load_at_depot(self.place);
        loop {
            if let Some((index, mut stop)) = self.best_stop(waiting) {
                self.make(&mut stop);
                visits.push(stop.visit());
                if !self.ledger.wants_visit(self.network, stop.place) {
                    waiting.swap_remove(index);
                }
                let is_spent = self.batteries == 0 && problem.fleet()[self.vehicle].batteries > 0;
                if !(is_spent && self.network.needs_all_work && problem.rules().reloads) {
                    continue;
                }
            }
            if !problem.rules().reloads || problem.is_depot(self.place) {
                break;
            }
            let drive = |&depot: &usize| problem.leg(self.vehicle, self.place, depot).seconds;
            let depot =
                problem.depot_places().min_by(|a, b| drive(a).total_cmp(&drive(b))).unwrap_or(0);
            self.seconds_left -= drive(&depot) + self.network.site(depot).stop_seconds;
            visits.push(self.load_at_depot(depot));
        }
        visits.pop_if(|last| problem.is_depot(last.place));
        let mut end = Stop::at(problem.home(self.vehicle));
        end.amounts[Work::Unload] = self.working;
        self.ledger.add(self.network, &mut end);
        visits
    }

    /// Takes the bikes that the stations lack between them, or leaves those that none needs.
    fn load_at_depot(&mut self, depot: usize) -> Visit {
        let (kind, mut stop) = (&self.network.problem.fleet()[self.vehicle], Stop::at(depot));
        let lacking = self.shortage - i64::from(self.working);
        stop.amounts[Work::Load] = lacking.clamp(0, (kind.bikes - self.working).into()) as u32;
        stop.amounts[Work::Unload] = (-lacking).clamp(0, self.working.into()) as u32;
        self.ledger.add(self.network, &mut stop);
        self.working = self.working.saturating_add_signed(stop.bikes());
        (self.place, self.broken, self.batteries) = (depot, 0, kind.batteries);
        stop.visit()
    }

    fn make(&mut self, stop: &mut Stop) {
        let problem = &self.network.problem;
        self.ledger.add(self.network, stop);
        self.seconds_left -= problem.leg(self.vehicle, self.place, stop.place).seconds
            + problem.visit_seconds(&stop.visit());
        self.place = stop.place;
        self.working = self.working.saturating_add_signed(stop.bikes());
        self.broken += stop.amounts[Work::Collect];
        self.batteries -= stop.amounts[Work::Swap];
        self.shortage += i64::from(stop.bikes());
        self.deficit -= stop.amounts[Work::Unload];
    }

    /// The stop that earns most a second and leaves time to unload and to get home.
    fn best_stop(&self, waiting: &[usize]) -> Option<(usize, Stop)> {
        let (network, problem) = (self.network, &self.network.problem);
        let (home, capacity) = (problem.home(self.vehicle), problem.fleet()[self.vehicle].bikes);
        let wanted = self
            .deficit
            .saturating_add(self.ledger.free(home, Work::Unload))
            .saturating_sub(self.working);
        let mut best: Option<(f64, usize, Stop)> = None;
        // A station far beyond the best so far is passed over for its distance alone.
        let mut farthest = f64::INFINITY;
        for (index, &place) in waiting.iter().enumerate() {
            let drive = problem.leg(self.vehicle, self.place, place).seconds;
            if drive > farthest || place == self.place {
                continue;
            }
            let (site, mut stop) = (network.site(place), Stop::at(place));
            let free = |work| self.ledger.free(place, work);
            let unloaded = free(Work::Unload).min(self.working);
            let room = capacity - self.working - self.broken + unloaded;
            let loaded = free(Work::Load).min(room).min(wanted);
            // Half the places stay for working bikes while there are any to move.
            let kept =
                if self.deficit > 0 { (capacity / 2).saturating_sub(self.broken) } else { room };
            stop.amounts.0 = [
                loaded,
                unloaded,
                free(Work::Swap).min(self.batteries),
                free(Work::Collect).min(room - loaded).min(kept),
            ];
            let is_part = Work::ALL.iter().any(|&work| stop.amounts[work] < free(work));
            if is_part && network.needs_all_work && !problem.rules().split_visits {
                continue;
            }
            let gained = |work| {
                let done = self.ledger.done(place, work);
                site.worth(work, done + stop.amounts[work]) - site.worth(work, done)
            };
            let due = if self.ledger.visits(place) == 0 {
                network.visit_worth.min(network.unit_worth)
            } else {
                0.0
            };
            let seconds = drive + problem.visit_seconds(&stop.visit());
            let rate = (Work::ALL.map(gained).iter().sum::<f64>() + due) / seconds.max(1e-9);
            if rate > best.map_or(0.0, |it| it.0) {
                let unloading =
                    f64::from(self.working + loaded - unloaded) * site.unit_seconds[Work::Unload];
                if seconds + unloading + problem.leg(self.vehicle, place, home).seconds
                    <= self.seconds_left
                {
                    (best, farthest) = (Some((rate, index, stop)), 4.0 * seconds);
                }
            }
        }
        best.map(|(_, index, stop)| (index, stop))
    }
}
