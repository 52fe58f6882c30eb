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
mod part;
mod penalties;
mod phase;
mod plans;
mod recreate;
mod ruin;
mod scope;
mod settings;
mod solution;
mod splice;
mod split;
mod start;
mod subproblem;
mod tour;

use std::sync::Arc;

use denge_text::msg;

use super::BATCH;
use super::archive::{Archive, Entry};
use super::cooling::{Moment, Span};
use super::phases::Phases;
use super::rng::Rng;
use crate::request::Request;
use crate::{Fix, NoPlan, NoPlanKind, Objective, Problem, Route, Scenario, savings};
use anneal::Anneal;
pub use part::Part;
use phase::Phase;
use plans::Plans;
use scope::Scope;

/// Past this, s-CWT would hold the first plan up for seconds.
const MOST_PLACES_FOR_SAVINGS: usize = 3_000;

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
    current: Option<(Phase, Anneal)>,
    /// The routes that are in no part of the round under way.
    unshared: Vec<Route>,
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
        let nearest = |&objective| nearest::routes(&problem, objective, plans.deadline);
        let mut starts: Vec<Vec<Route>> =
            objectives.iter().filter(|_| is_large).filter_map(nearest).collect();
        if starts.is_empty() || problem.places() <= MOST_PLACES_FOR_SAVINGS {
            starts.extend(objectives.iter().map(|&it| start::from_savings(&problem, it)));
        }
        starts.extend(start.iter().filter_map(|plan| start::from_plan(&problem, plan)));
        let mut starts: Vec<Entry> =
            starts.into_iter().map(|it| Entry::new(&problem, it)).collect();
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
            current: None,
            unshared: Vec::new(),
            plans,
            problem,
        }
    }

    pub fn work(&mut self, iterations: u64, now: Moment, archive: &mut Archive, rng: &mut Rng) {
        let (phase, mut anneal) = self.take_anneal(now, archive, rng);
        anneal.work(
            &self.problem,
            iterations,
            phase.span.progress(now),
            Some((&mut self.plans, archive)),
            rng,
        );
        // Copying the plan takes time in proportion to it, so a larger one is looked at less often.
        let interval = (anneal.annealer.subproblem.visits as u64 / (2 * BATCH) + 1) * BATCH;
        let is_due = !anneal.annealer.is_whole()
            && !phase.is_inner_point
            && now.iterations % interval < BATCH;
        self.current = Some((phase, anneal));
        if is_due {
            self.harvest(archive);
        }
    }

    /// The span of the anneal under way, and at most `count` parts of its plan.
    pub fn share(
        &mut self,
        count: usize,
        now: Moment,
        archive: &mut Archive,
        rng: &mut Rng,
    ) -> (Span, Vec<Part>) {
        let current = self.take_anneal(now, archive, rng);
        let (phase, anneal) = self.current.insert(current);
        let parts;
        (parts, self.unshared) = part::cut(&self.problem, anneal, count, rng);
        (phase.span, parts)
    }

    pub fn take_back(&mut self, parts: Vec<Part>, archive: &mut Archive, rng: &mut Rng) {
        let Some((phase, anneal)) = &mut self.current else { return };
        let (routes, mut settings);
        settings = anneal.settings;
        (routes, settings.steering.initial) = part::join(parts, std::mem::take(&mut self.unshared));
        *anneal = Anneal::new(
            &self.problem,
            Scope::whole(&self.problem),
            (anneal.goal, settings),
            routes,
            rng,
        );
        if !phase.is_inner_point {
            self.harvest(archive);
        }
    }

    /// Offers the plan as the anneal under way has it to the archive.
    pub fn harvest(&mut self, archive: &mut Archive) {
        if let Some((_, anneal)) = &self.current {
            self.latest = anneal.routes();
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

    /// The anneal under way, or the next if that one is over.
    fn take_anneal(
        &mut self,
        now: Moment,
        archive: &mut Archive,
        rng: &mut Rng,
    ) -> (Phase, Anneal) {
        let has_plan = !archive.entries().is_empty();
        let goes_on = |(phase, _): &mut (Phase, Anneal)| {
            phase.span.progress(now) < 1.0 && !(phase.seeks_first_plan && has_plan)
        };
        if let Some(current) = self.current.take_if(goes_on) {
            return current;
        }
        self.harvest(archive);
        // In subproblems, mending a start can take more than one anneal.
        if let Some((ended, _)) =
            self.current.take().filter(|it| it.0.is_for_an_end && !it.1.annealer.is_whole())
        {
            self.leads.push((ended.objective, self.latest.clone()));
        }
        let next = self.phases.next(now.spent);
        let (phase, terms, routes) =
            Phase::new(&self.problem, next, now, (&self.plans, archive), &self.latest, rng);
        let lead =
            if phase.is_for_an_end { self.take_lead(phase.objective, archive) } else { None };
        let scope = Scope::whole(&self.problem);
        (phase, Anneal::new(&self.problem, scope, terms, lead.unwrap_or(routes), rng))
    }

    /// The lead for an objective, if it is still better than the best plan.
    fn take_lead(&mut self, objective: Objective, archive: &Archive) -> Option<Vec<Route>> {
        let at = self.leads.iter().position(|lead| lead.0 == objective)?;
        let lead = Entry::new(&self.problem, self.leads.swap_remove(at).1);
        let best = self.plans.best(archive, objective);
        best.is_none_or(|best| lead.values.loss(objective) < best.values.loss(objective))
            .then_some(lead.routes)
    }
}
