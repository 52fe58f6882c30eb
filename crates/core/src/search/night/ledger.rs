//! The work that all tours together do at each place, and what it is worth.

use super::network::{Network, PerWork, Work};
use super::tour::Stop;

#[derive(Clone, Copy, Default)]
struct Account {
    done: PerWork<u32>,
    /// The need, or less where the rest belongs to another part.
    limit: PerWork<u32>,
    visits: u32,
    is_reserved: bool,
}

pub struct Ledger {
    accounts: Vec<Account>,
    pub worth: f64,
    /// Units of work at stations that are left to do.
    pub undone: u64,
    /// Stations that must be visited and are not.
    pub unvisited: usize,
}

impl Ledger {
    pub fn new(network: &Network) -> Self {
        let account = |place| Account { limit: network.site(place).needs, ..Account::default() };
        Self {
            accounts: (0..network.problem.places()).map(account).collect(),
            worth: 0.0,
            undone: network.problem.scenario().work(),
            unvisited: if network.visit_worth > 0.0 { network.stations.len() } else { 0 },
        }
    }

    /// Whether all that must be done is.
    #[inline]
    pub fn is_plan(&self, network: &Network) -> bool {
        self.unvisited == 0 && (self.undone == 0 || !network.needs_all_work)
    }

    #[inline]
    pub fn done(&self, place: usize, work: Work) -> u32 {
        self.accounts[place].done[work]
    }

    /// The units that a stop could still take on.
    #[inline]
    pub fn free(&self, place: usize, work: Work) -> u32 {
        let account = &self.accounts[place];
        account.limit[work] - account.done[work]
    }

    #[inline]
    pub fn all_free(&self, place: usize) -> PerWork<u32> {
        PerWork(std::array::from_fn(|at| self.free(place, Work::ALL[at])))
    }

    #[inline]
    pub fn visits(&self, place: usize) -> u32 {
        self.accounts[place].visits
    }

    /// Whether a further stop at this station is allowed and could do any good.
    #[inline]
    pub fn wants_visit(&self, network: &Network, place: usize) -> bool {
        let account = &self.accounts[place];
        match account.visits {
            0 if network.visit_worth > 0.0 && !account.is_reserved => true,
            0 => account.done != account.limit,
            _ if network.visit_worth > 0.0 && network.has_short_cuts => true,
            _ => account.done != account.limit && network.problem.rules().split_visits,
        }
    }

    /// Leaves whatever is still free at a place to another part.
    pub fn reserve(&mut self, network: &Network, place: usize) {
        for work in Work::ALL {
            if !network.site(place).is_depot {
                self.undone -= u64::from(self.free(place, work));
            } else if self.accounts[place].limit[work] == super::network::UNLIMITED {
                continue;
            }
            self.accounts[place].limit[work] = self.done(place, work);
        }
        let account = &mut self.accounts[place];
        account.is_reserved = account.visits == 0 && !network.site(place).is_depot;
        self.unvisited -= usize::from(account.is_reserved && network.visit_worth > 0.0);
    }

    /// What keeps it from being a plan: units of work, or stations to visit.
    pub fn shortfall(&self, network: &Network) -> u64 {
        self.unvisited as u64 + if network.needs_all_work { self.undone } else { 0 }
    }

    /// Changes how much of some work a stop does.
    #[inline]
    pub fn set(&mut self, network: &Network, stop: &mut Stop, work: Work, amount: u32) {
        let old = std::mem::replace(&mut stop.amounts[work], amount);
        if old == amount {
            return;
        }
        let (site, done) = (network.site(stop.place), &mut self.accounts[stop.place].done[work]);
        let before = std::mem::replace(done, *done - old + amount);
        if !site.is_depot {
            self.worth += site.worth(work, *done) - site.worth(work, before);
            self.undone = self.undone + u64::from(old) - u64::from(amount);
        }
    }

    /// Books a stop, with as much of its work as is free.
    #[inline]
    pub fn add(&mut self, network: &Network, stop: &mut Stop) {
        let amounts = std::mem::take(&mut stop.amounts);
        for work in Work::ALL {
            self.set(network, stop, work, amounts[work].min(self.free(stop.place, work)));
        }
        self.accounts[stop.place].visits += 1;
        self.unvisited -= usize::from(self.is_only_due_visit(network, stop.place));
    }

    #[inline]
    pub fn remove(&mut self, network: &Network, mut stop: Stop) {
        Work::ALL.into_iter().for_each(|work| self.set(network, &mut stop, work, 0));
        self.unvisited += usize::from(self.is_only_due_visit(network, stop.place));
        self.accounts[stop.place].visits -= 1;
    }

    /// Whether the place must be visited and is so just once.
    #[inline]
    pub fn is_only_due_visit(&self, network: &Network, place: usize) -> bool {
        network.visit_worth > 0.0 && self.visits(place) == 1 && !network.site(place).is_depot
    }

    /// The worth that would be lost with this stop's work.
    pub fn worth_of(&self, network: &Network, stop: &Stop) -> f64 {
        let site = network.site(stop.place);
        let busy = Work::ALL.into_iter().filter(|&work| stop.amounts[work] > 0);
        busy.fold(0.0, |sum, work| {
            let done = self.done(stop.place, work);
            sum + site.worth(work, done) - site.worth(work, done - stop.amounts[work])
        })
    }
}
