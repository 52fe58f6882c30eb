//! Tells which solutions are plans, and passes those to the archive.

use super::scope::Scope;
use crate::front::at_most;
use crate::search::archive::{Archive, Entry, Values};
use crate::{Objective, Problem, Route};

/// Less than the checker allows.
const SHIFT_SLACK: f64 = 1e-7;

pub struct Plans {
    /// The shift, or the request's limit on time if that is shorter.
    pub deadline: f64,
    /// The fastest routes that keep every rule but the deadline.
    pub closest: Option<Entry>,
}

impl Plans {
    /// The best plan or, while there is none, the routes that overrun the deadline least.
    pub fn best<'a>(&'a self, archive: &'a Archive, objective: Objective) -> Option<&'a Entry> {
        archive.best(objective).or(self.closest.as_ref())
    }

    #[inline]
    pub fn admits(&self, archive: &Archive, values: Values) -> bool {
        if values.makespan <= self.deadline + SHIFT_SLACK {
            return archive.admits(values);
        }
        archive.entries().is_empty()
            && self.closest.as_ref().is_none_or(|it| !at_most(it.values.makespan, values.makespan))
    }

    /// Keeps `routes`, which do all the work, if their cargo fits and nothing kept is as good.
    pub fn offer(&mut self, problem: &Problem, archive: &mut Archive, routes: Vec<Route>) {
        let scope = Scope::whole(problem);
        if !routes.iter().all(|route| scope.fits(problem, route.vehicle, &route.summary(problem))) {
            return;
        }
        let new = Entry::new(problem, routes);
        if new.values.makespan <= self.deadline + SHIFT_SLACK {
            archive.offer(new);
        } else if self.admits(archive, new.values) {
            self.closest = Some(new);
        }
    }
}
