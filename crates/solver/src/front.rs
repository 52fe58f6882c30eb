//! The plans that no other beats on both time and cost.

use std::borrow::Borrow;

use crate::{Objective, Plan};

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
        self.ranks().admits(makespan_seconds, cost)
    }

    /// Adds a plan unless one is as good on both counts, and drops those that it beats.
    /// A proven plan takes the place of an unproven one with the same values.
    /// Returns whether it was added.
    pub fn insert(&mut self, plan: P) -> bool {
        let mut ranks = self.ranks();
        let is_added =
            ranks.insert(Entry { index: self.plans.len(), totals: plan.borrow().totals() });
        let mut all: Vec<_> = self.plans.drain(..).chain([plan]).map(Some).collect();
        self.plans.extend(ranks.plans().iter().filter_map(|entry| all[entry.index].take()));
        is_added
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

    fn ranks(&self) -> denge_core::Front<Entry> {
        let entry = |(index, plan): (usize, &P)| Entry { index, totals: plan.borrow().totals() };
        self.plans.iter().enumerate().map(entry).collect()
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

/// Stands in for a plan while the core ranks it.
struct Entry {
    index: usize,
    totals: denge_core::Plan,
}

impl Borrow<denge_core::Plan> for Entry {
    fn borrow(&self) -> &denge_core::Plan {
        &self.totals
    }
}
