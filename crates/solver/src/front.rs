//! The plans that no other beats on both time and cost.

use std::borrow::Borrow;

use crate::objective::Objective;
use crate::plan::Plan;

/// Values this close, relative to their size, differ only by the order of summation.
const SAME: f64 = 1e-9;

/// Undominated plans, fastest first. `P` is a [`Plan`] or anything that holds one.
#[derive(Clone, Debug, PartialEq)]
pub struct Front<P = Plan> {
    plans: Vec<P>,
}

impl<P> Default for Front<P> {
    fn default() -> Self {
        Self { plans: Vec::new() }
    }
}

impl<P: Borrow<Plan>> Front<P> {
    /// Whether a plan with these values would enter the front.
    pub fn admits(&self, makespan_seconds: f64, cost: f64) -> bool {
        !self.plans.iter().any(|kept| covers(values(kept.borrow()), (makespan_seconds, cost)))
    }

    /// Adds a plan unless one is as good on both counts, and drops those that it beats.
    /// A proven plan takes the place of an unproven one with the same values.
    /// Returns whether it was added.
    pub fn insert(&mut self, plan: P) -> bool {
        let new = values(plan.borrow());
        let is_proven = |plan: &P| plan.borrow().proven_optimal == Some(true);
        let yields =
            |kept: &P| is_proven(&plan) && !is_proven(kept) && covers(new, values(kept.borrow()));
        if self.plans.iter().any(|kept| covers(values(kept.borrow()), new) && !yields(kept)) {
            return false;
        }
        self.plans.retain(|kept| !covers(new, values(kept.borrow())));
        let at = self.plans.partition_point(|kept| kept.borrow().makespan_seconds < new.0);
        self.plans.insert(at, plan);
        true
    }

    /// The plans, fastest first and so cheapest last.
    pub fn plans(&self) -> &[P] {
        &self.plans
    }

    /// The plans, fastest first.
    pub fn into_plans(self) -> Vec<P> {
        self.plans
    }

    /// The fastest or the cheapest plan.
    pub fn best(&self, objective: Objective) -> Option<&P> {
        match objective {
            Objective::Time => self.plans.first(),
            Objective::Cost => self.plans.last(),
        }
    }
}

impl<P: Borrow<Plan>> Extend<P> for Front<P> {
    fn extend<I: IntoIterator<Item = P>>(&mut self, plans: I) {
        for plan in plans {
            self.insert(plan);
        }
    }
}

impl<P: Borrow<Plan>> FromIterator<P> for Front<P> {
    fn from_iter<I: IntoIterator<Item = P>>(plans: I) -> Self {
        let mut front = Self::default();
        front.extend(plans);
        front
    }
}

fn values(plan: &Plan) -> (f64, f64) {
    (plan.makespan_seconds, plan.cost)
}

fn covers(a: (f64, f64), b: (f64, f64)) -> bool {
    at_most(a.0, b.0) && at_most(a.1, b.1)
}

#[inline]
pub(crate) fn at_most(a: f64, b: f64) -> bool {
    a <= b * (1.0 + SAME)
}
