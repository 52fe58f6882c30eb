//! The plans that no other beats on both counts of a trade-off.

use std::borrow::Borrow;

use crate::objective::{Objective, TradeOff};
use crate::plan::Plan;

/// Values this close, relative to their size, differ only by the order of summation.
const SAME: f64 = 1e-9;

/// Undominated plans, in the order of their [`TradeOff`]. `P` is a [`Plan`] or anything that
/// holds one.
#[derive(Clone, Debug, PartialEq)]
pub struct Front<P = Plan> {
    trade_off: TradeOff,
    plans: Vec<P>,
}

/// An empty front of time against cost.
impl<P> Default for Front<P> {
    fn default() -> Self {
        Self { trade_off: TradeOff::default(), plans: Vec::new() }
    }
}

impl<P: Borrow<Plan>> Front<P> {
    /// The undominated ones of these plans.
    pub fn of(trade_off: TradeOff, plans: impl IntoIterator<Item = P>) -> Self {
        let mut front = Self { trade_off, plans: Vec::new() };
        front.extend(plans);
        front
    }

    /// What its plans are compared by.
    pub fn trade_off(&self) -> TradeOff {
        self.trade_off
    }

    /// Whether a plan with these values, in the order of [`TradeOff::ends`], would enter the front.
    pub fn admits(&self, first: f64, second: f64) -> bool {
        let new = (first, if self.trade_off == TradeOff::ServiceCost { -second } else { second });
        !self.plans.iter().any(|kept| covers(self.trade_off.losses(kept.borrow()), new))
    }

    /// Adds a plan unless one is as good on both counts, and drops those that it beats.
    /// A proven plan takes the place of an unproven one with the same values.
    /// Returns whether it was added.
    pub fn insert(&mut self, plan: P) -> bool {
        let trade_off = self.trade_off;
        let values = |plan: &P| trade_off.losses(plan.borrow());
        let new = values(&plan);
        let is_proven = |plan: &P| plan.borrow().proven_optimal == Some(true);
        let yields = |kept: &P| is_proven(&plan) && !is_proven(kept) && covers(new, values(kept));
        if self.plans.iter().any(|kept| covers(values(kept), new) && !yields(kept)) {
            return false;
        }
        self.plans.retain(|kept| !covers(new, values(kept)));
        let at = self.plans.partition_point(|kept| values(kept).0 < new.0);
        self.plans.insert(at, plan);
        true
    }

    /// The plans, in order.
    pub fn plans(&self) -> &[P] {
        &self.plans
    }

    /// The plans, in order.
    pub fn into_plans(self) -> Vec<P> {
        self.plans
    }

    /// The plan at this objective's end, or the last one if it has no end here.
    pub fn best(&self, objective: Objective) -> Option<&P> {
        if objective == self.trade_off.ends()[0] { self.plans.first() } else { self.plans.last() }
    }
}

impl<P: Borrow<Plan>> Extend<P> for Front<P> {
    fn extend<I: IntoIterator<Item = P>>(&mut self, plans: I) {
        for plan in plans {
            self.insert(plan);
        }
    }
}

/// A front of time against cost.
impl<P: Borrow<Plan>> FromIterator<P> for Front<P> {
    fn from_iter<I: IntoIterator<Item = P>>(plans: I) -> Self {
        Self::of(TradeOff::TimeCost, plans)
    }
}

fn covers(a: (f64, f64), b: (f64, f64)) -> bool {
    at_most(a.0, b.0) && at_most(a.1, b.1)
}

#[inline]
pub(crate) fn at_most(a: f64, b: f64) -> bool {
    a <= b * (1.0 + SAME.copysign(b))
}
