//! The search for the paper's rules: all the work, from one depot, in one trip a vehicle.
//!
//! It starts from s-CWT and passes through solutions that overload or run late, under penalties
//! that adapt.

mod anneal;
mod annealer;
mod cost_evaluator;
mod exchange;
mod focus;
mod index;
mod inner_point;
mod load;
mod nearest;
mod network;
mod penalties;
mod phase;
mod plans;
mod recreate;
mod ruin;
mod settings;
mod solution;
mod splice;
mod split;
mod start;
mod subproblem;
mod tour;

use std::sync::Arc;

use denge_text::msg;

use super::archive::{Archive, Entry};
use super::cooling::Moment;
use super::phases::Phases;
use super::rng::Rng;
use crate::run::Request;
use crate::{Fix, NoPlan, NoPlanKind, Objective, Problem, Route, Scenario, savings};
use anneal::Anneal;
use phase::Phase;
use plans::Plans;

/// Whether the scenario has only the paper's rules.
pub fn takes(scenario: &Scenario) -> bool {
    savings::SUPPORT.check(scenario).is_ok()
}

pub struct Search {
    problem: Arc<Problem>,
    plans: Plans,
    phases: Phases,
    /// For each objective, routes that may break rules but are a better start than any plan.
    leads: Vec<(Objective, Vec<Route>)>,
    /// Where the last anneal left off.
    latest: Vec<Route>,
    anneal: Option<Anneal>,
}

impl Search {
    pub fn new(problem: Arc<Problem>, request: &Request, archive: &mut Archive) -> Self {
        let Request { objective, whole_front, ref start, time_limit, .. } = *request;
        let limits = problem.rules().shift_seconds.into_iter().chain(time_limit);
        let mut plans = Plans { deadline: limits.fold(f64::INFINITY, f64::min), closest: None };
        // Under a deadline, the fastest start is the likeliest to be a plan.
        let needs_both =
            whole_front || (objective == Objective::Cost && plans.deadline.is_finite());
        let objectives = &[objective, objective.other()][..1 + usize::from(needs_both)];
        let is_large = !subproblem::takes_whole(problem.places_to_visit().count());
        let nearest = |&objective| is_large.then(|| nearest::routes(&problem, objective))?;
        let mut starts: Vec<Entry> =
            (objectives.iter().map(|&it| start::from_savings(&problem, it)))
                .chain(objectives.iter().filter_map(nearest))
                .chain(start.iter().filter_map(|plan| start::from_plan(&problem, plan)))
                .map(|routes| Entry::new(&problem, routes))
                .collect();
        starts.iter().for_each(|entry| plans.offer(&problem, archive, entry.routes.clone()));
        let lead = |&objective: &Objective| {
            let loss = |entry: &Entry| entry.values.loss(objective);
            Some((
                objective,
                starts.iter().min_by(|a, b| loss(a).total_cmp(&loss(b)))?.routes.clone(),
            ))
        };
        Self {
            leads: objectives.iter().filter_map(lead).collect(),
            latest: starts.swap_remove(0).routes,
            phases: Phases::new(objective, whole_front, is_large),
            anneal: None,
            plans,
            problem,
        }
    }

    pub fn work(&mut self, iterations: u64, now: Moment, archive: &mut Archive, rng: &mut Rng) {
        let mut anneal = self.anneal_for(now, archive, rng);
        anneal.work(&self.problem, iterations, now, (&mut self.plans, archive), rng);
        self.anneal = Some(anneal);
    }

    /// Brings what the open subproblem has gained into the archive.
    pub fn harvest(&mut self, archive: &mut Archive) {
        if let Some(anneal) = &self.anneal {
            self.latest = anneal.annealer.routes();
            self.plans.offer(&self.problem, archive, self.latest.clone());
        }
    }

    pub fn shortfall(&self) -> NoPlan {
        let (reason, fix) = match &self.plans.closest {
            Some(closest) => {
                let (shift, minutes) =
                    (self.plans.deadline / 60.0, (closest.values.makespan / 60.0).ceil());
                let reason = msg!("search-none-in-shift", shift = shift, minutes = minutes);
                (reason, Fix::Shift { seconds: minutes * 60.0 })
            }
            None => (msg!("search-none-unsplit"), Fix::SplitVisits),
        };
        NoPlan { kind: NoPlanKind::NotFound, reasons: vec![reason], fixes: vec![fix] }
    }

    /// The anneal under way, moved on to its next subproblem or replaced by the next if it is due.
    fn anneal_for(&mut self, now: Moment, archive: &mut Archive, rng: &mut Rng) -> Anneal {
        let is_over = self.anneal.as_ref().is_none_or(|anneal| {
            anneal.phase.span.progress(now) >= 1.0
                || (anneal.phase.seeks_first_plan && !archive.entries().is_empty())
        });
        let is_stale = self.anneal.as_ref().is_some_and(|anneal| anneal.annealer.is_stale());
        if is_over || is_stale {
            self.harvest(archive);
        }
        match self.anneal.take() {
            Some(anneal) if is_over => {
                self.keep_lead(&anneal);
                self.begin_anneal(now, archive, rng)
            }
            Some(anneal) if is_stale => anneal.moved(&self.problem, self.latest.clone(), rng),
            Some(anneal) => anneal,
            None => self.begin_anneal(now, archive, rng),
        }
    }

    fn begin_anneal(&mut self, now: Moment, archive: &Archive, rng: &mut Rng) -> Anneal {
        let next = self.phases.next(now.spent);
        let (phase, routes) =
            Phase::new(&self.problem, next, now, (&self.plans, archive), &self.latest, rng);
        let lead =
            if phase.is_for_an_end { self.take_lead(phase.goal.objective, archive) } else { None };
        Anneal::new(&self.problem, phase, lead.unwrap_or(routes), rng)
    }

    /// The lead for an objective, if it is still better than the best plan.
    fn take_lead(&mut self, objective: Objective, archive: &Archive) -> Option<Vec<Route>> {
        let at = self.leads.iter().position(|lead| lead.0 == objective)?;
        let lead = Entry::new(&self.problem, self.leads.swap_remove(at).1);
        let best = self.plans.best(archive, objective);
        best.is_none_or(|best| lead.values.loss(objective) < best.values.loss(objective))
            .then_some(lead.routes)
    }

    /// In subproblems, mending a start can take more than one anneal.
    fn keep_lead(&mut self, ended: &Anneal) {
        if ended.phase.is_for_an_end && !ended.annealer.is_whole() {
            self.leads.push((ended.phase.goal.objective, self.latest.clone()));
        }
    }
}
