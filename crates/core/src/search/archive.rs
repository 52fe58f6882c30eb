//! The best plans found so far, as routes.

use std::sync::Arc;

use crate::front::at_most;
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;

/// Less than the checker allows.
const SHIFT_SLACK: f64 = 1e-7;
/// A front holds about this many visits in all, within the bounds below.
const VISITS_IN_FRONT: usize = 6_000;
const FEWEST_PLANS: usize = 16;
const MOST_PLANS: usize = 200;

#[derive(Clone)]
pub struct Entry {
    pub makespan: f64,
    pub cost: f64,
    pub routes: Vec<Route>,
    is_new: bool,
}

impl Entry {
    /// Measures routes, whether or not they keep the rules.
    pub fn new(problem: &Problem, routes: Vec<Route>) -> Self {
        Self {
            makespan: routes.iter().map(|route| route.seconds(problem)).fold(0.0, f64::max),
            cost: routes.iter().map(|route| route.cost(problem)).sum(),
            routes,
            is_new: true,
        }
    }

    pub fn value(&self, objective: Objective) -> f64 {
        match objective {
            Objective::Time => self.makespan,
            Objective::Cost | Objective::Service => self.cost,
        }
    }
}

pub struct Archive {
    problem: Arc<Problem>,
    /// If set, only the best plan under this objective is kept.
    sole_objective: Option<Objective>,
    room: usize,
    shift: f64,
    /// Undominated, fastest first.
    entries: Vec<Entry>,
    /// The fastest plan that keeps every rule but the shift.
    closest: Option<Entry>,
}

impl Archive {
    pub fn new(problem: Arc<Problem>, sole_objective: Option<Objective>) -> Self {
        let room = VISITS_IN_FRONT / problem.places_to_visit().count().max(1);
        Self {
            sole_objective,
            room: room.clamp(FEWEST_PLANS, MOST_PLANS),
            shift: problem.rules().shift_seconds.unwrap_or(f64::INFINITY) + SHIFT_SLACK,
            entries: Vec::new(),
            closest: None,
            problem,
        }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn closest(&self) -> Option<&Entry> {
        self.closest.as_ref()
    }

    /// The best plan or, while there is none, the one that overruns the shift least.
    pub fn best(&self, objective: Objective) -> Option<&Entry> {
        let best = match objective {
            Objective::Time => self.entries.first(),
            Objective::Cost | Objective::Service => self.entries.last(),
        };
        best.or(self.closest())
    }

    /// The entries that came in since the last call.
    pub fn take_new(&mut self) -> impl Iterator<Item = &Entry> {
        self.entries
            .iter_mut()
            .filter_map(|entry| std::mem::take(&mut entry.is_new).then_some(&*entry))
    }

    /// Whether a plan with these values would be kept.
    #[inline]
    pub fn admits(&self, makespan: f64, cost: f64) -> bool {
        if makespan > self.shift {
            return self.entries.is_empty()
                && self.closest.as_ref().is_none_or(|it| !at_most(it.makespan, makespan));
        }
        let is_outdone = match (self.sole_objective, self.entries.first()) {
            (Some(Objective::Time), Some(best)) => !at_most(makespan, best.makespan),
            (Some(Objective::Cost), Some(best)) => !at_most(cost, best.cost),
            _ => false,
        };
        let as_fast = self.entries.partition_point(|kept| at_most(kept.makespan, makespan));
        !is_outdone && self.entries[..as_fast].last().is_none_or(|kept| !at_most(kept.cost, cost))
    }

    /// Keeps `routes`, which do all the work, if their cargo fits and no kept plan is as good.
    pub fn offer(&mut self, routes: Vec<Route>) {
        if routes.iter().any(|route| first_overload(&self.problem, route).is_some()) {
            return;
        }
        let new = Entry::new(&self.problem, routes);
        if !self.admits(new.makespan, new.cost) {
            return;
        }
        if new.makespan > self.shift {
            self.closest = Some(new);
            return;
        }
        let is_beaten =
            |kept: &Entry| at_most(new.makespan, kept.makespan) && at_most(new.cost, kept.cost);
        self.entries.retain(|kept| self.sole_objective.is_none() && !is_beaten(kept));
        let at = self.entries.partition_point(|kept| kept.makespan < new.makespan);
        self.entries.insert(at, new);
        if self.entries.len() > self.room {
            self.drop_least_telling();
        }
    }

    /// Drops the inner plan that alone dominates the smallest area.
    fn drop_least_telling(&mut self) {
        let area = |at: usize| {
            let [faster, entry, cheaper] = [at - 1, at, at + 1].map(|at| &self.entries[at]);
            (cheaper.makespan - entry.makespan) * (faster.cost - entry.cost)
        };
        if let Some(at) = (1..self.entries.len() - 1).min_by(|&a, &b| area(a).total_cmp(&area(b))) {
            self.entries.remove(at);
        }
    }
}

/// The index of the first visit at which a route's bikes or batteries do not fit.
pub fn first_overload(problem: &Problem, route: &Route) -> Option<usize> {
    let kind = &problem.fleet()[route.vehicle];
    let spare = if problem.rules().depot_supplies_bikes { kind.bikes as i32 } else { 0 };
    let (mut load, mut lowest, mut highest, mut swaps) = (0, 0, 0, 0);
    route.visits.iter().position(|visit| {
        load += visit.bikes;
        swaps += visit.swaps;
        (lowest, highest) = (lowest.min(load), highest.max(load));
        -lowest > spare || highest - lowest > kind.bikes as i32 || swaps > kind.batteries
    })
}
