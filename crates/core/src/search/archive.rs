//! The best plans found so far, as routes.

use crate::front::at_most;
use crate::{Objective, Plan, Problem, Route, TradeOff};

/// A front holds about this many visits in all, within the bounds below.
const VISITS_IN_FRONT: usize = 6_000;
const FEWEST_PLANS: usize = 32;
const MOST_PLANS: usize = 200;

/// What a plan is judged by.
#[derive(Clone, Copy, Debug, Default)]
pub struct Values {
    pub makespan: f64,
    pub cost: f64,
    /// Left at 0 where all the work is done.
    pub service: f64,
}

impl Values {
    /// The time and cost of routes, whether or not they keep the rules.
    pub fn of(problem: &Problem, routes: &[Route]) -> Self {
        routes.iter().fold(Self::default(), |values, route| {
            let summary = route.summary(problem);
            let cost = problem.fleet()[route.vehicle].tour_cost(summary.metres, summary.seconds);
            Self {
                makespan: values.makespan.max(summary.seconds),
                cost: values.cost + cost,
                ..values
            }
        })
    }

    /// The lower the better.
    #[inline]
    pub fn loss(self, objective: Objective) -> f64 {
        match objective {
            Objective::Time => self.makespan,
            Objective::Cost => self.cost,
            Objective::Service => -self.service,
        }
    }

    /// Whether these are better under the objective, or as good and better under the other.
    #[inline]
    pub fn beats(self, other: Self, objective: Objective) -> bool {
        let is_as_good =
            |a: Self, b: Self, objective| at_most(a.loss(objective), b.loss(objective));
        is_as_good(self, other, objective)
            && !(is_as_good(other, self, objective) && is_as_good(other, self, objective.other()))
    }
}

#[derive(Clone)]
pub struct Entry {
    pub values: Values,
    pub routes: Vec<Route>,
}

impl Entry {
    pub fn new(problem: &Problem, routes: Vec<Route>) -> Self {
        Self { values: Values::of(problem, &routes), routes }
    }

    /// The annealers price a move by differences. Debug builds hold those to the routes' segments.
    pub fn plan(&self, problem: &Problem) -> Plan {
        let plan = Plan::from_routes(problem, &self.routes);
        let agree = |own: f64, joined: f64| (own - joined).abs() <= 1e-6 * (1.0 + joined);
        debug_assert!(
            agree(self.values.makespan, plan.makespan_seconds)
                && agree(self.values.cost, plan.cost),
            "{:?} for {plan:?}",
            self.values
        );
        plan
    }
}

pub struct Archive {
    ends: [Objective; 2],
    /// If set, only the best plan under this objective is kept.
    sole_objective: Option<Objective>,
    room: usize,
    /// Undominated, in the order of the front.
    entries: Vec<Entry>,
    is_new: Vec<bool>,
}

impl Archive {
    pub fn new(problem: &Problem, trade_off: TradeOff, sole_objective: Option<Objective>) -> Self {
        let room = VISITS_IN_FRONT / problem.places_to_visit().count().max(1);
        let room = room.clamp(FEWEST_PLANS, MOST_PLANS);
        Self {
            ends: trade_off.ends(),
            sole_objective,
            room,
            entries: Vec::new(),
            is_new: Vec::new(),
        }
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub fn best(&self, objective: Objective) -> Option<&Entry> {
        if objective == self.ends[0] { self.entries.first() } else { self.entries.last() }
    }

    /// The entries that came in since the last call.
    pub fn take_new(&mut self) -> impl DoubleEndedIterator<Item = &Entry> {
        let marked = self.entries.iter().zip(&mut self.is_new);
        marked.filter_map(|(entry, is_new)| std::mem::take(is_new).then_some(entry))
    }

    /// Whether a plan with these values would be kept.
    #[inline]
    pub fn admits(&self, values: Values) -> bool {
        if let (Some(objective), Some(best)) = (self.sole_objective, self.entries.first()) {
            return values.beats(best.values, objective);
        }
        let [first, last] = self.ends;
        let as_good = self
            .entries
            .partition_point(|kept| at_most(kept.values.loss(first), values.loss(first)));
        self.entries[..as_good]
            .last()
            .is_none_or(|kept| !at_most(kept.values.loss(last), values.loss(last)))
    }

    /// Keeps a plan, which keeps every rule, unless one is as good.
    pub fn offer(&mut self, new: Entry) {
        if !self.admits(new.values) {
            return;
        }
        for at in (0..self.entries.len()).rev() {
            let is_as_good =
                |&end: &Objective| at_most(new.values.loss(end), self.entries[at].values.loss(end));
            if self.sole_objective.is_some() || self.ends.iter().all(is_as_good) {
                self.remove(at);
            }
        }
        let first = self.ends[0];
        let at =
            self.entries.partition_point(|kept| kept.values.loss(first) < new.values.loss(first));
        self.entries.insert(at, new);
        self.is_new.insert(at, true);
        if self.entries.len() > self.room {
            self.drop_least_telling();
        }
    }

    /// Drops the inner plan that alone dominates the smallest area.
    fn drop_least_telling(&mut self) {
        let [first, last] = self.ends;
        let area = |at: usize| {
            let [before, entry, after] = [at - 1, at, at + 1].map(|at| self.entries[at].values);
            (after.loss(first) - entry.loss(first)) * (before.loss(last) - entry.loss(last))
        };
        if let Some(at) = (1..self.entries.len() - 1).min_by(|&a, &b| area(a).total_cmp(&area(b))) {
            self.remove(at);
        }
    }

    fn remove(&mut self, at: usize) {
        self.entries.remove(at);
        self.is_new.remove(at);
    }
}
