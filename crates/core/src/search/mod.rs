//! The metaheuristic: simulated annealing over ruin and recreate and exchanges of runs of stops.
//!
//! It starts from s-CWT and passes through plans that overload or run late, under penalties that
//! adapt. `docs/search.md` describes it; [`run`](crate::run) drives it.

mod agenda;
mod anneal;
mod annealer;
mod archive;
mod board;
mod dice;
mod exchange;
mod focus;
mod index;
mod load;
mod nearest;
mod network;
mod opening;
mod penalties;
mod prices;
mod recreate;
mod ruin;
mod splice;
mod split;
mod stage;
mod start;
mod temper;
mod tour;
mod window;

use std::sync::Arc;

use denge_text::msg;

use crate::{Fix, NoPlan, NoPlanKind, Objective, Plan, Problem, Route};
use agenda::Agenda;
use anneal::Anneal;
use archive::{Archive, Entry};
use dice::Dice;
use stage::{Moment, Stage};

/// Iterations between two looks at the budget, the temperature and the penalties.
pub(crate) const BATCH: u64 = 50;

/// A search that can be paused after any batch.
pub(crate) struct Search {
    problem: Arc<Problem>,
    dice: Dice,
    archive: Archive,
    agenda: Agenda,
    /// For each objective, routes that may break rules but are a better start than any plan.
    leads: Vec<(Objective, Vec<Route>)>,
    /// Where the last anneal left off.
    latest: Vec<Route>,
    anneal: Option<Anneal>,
    iterations: u64,
}

impl Search {
    /// Makes the first plans. The problem has passed the feasibility test.
    pub(crate) fn new(
        problem: Arc<Problem>,
        objective: Objective,
        whole_front: bool,
        seed: u64,
        start: &[Plan],
    ) -> Self {
        let mut archive = Archive::new(problem.clone(), (!whole_front).then_some(objective));
        // Under a shift, the fastest start is the likeliest to be a plan.
        let needs_both = whole_front
            || (objective == Objective::Cost && problem.rules().shift_seconds.is_some());
        let objectives = &[objective, objective.other()][..1 + usize::from(needs_both)];
        let is_large = !window::takes_whole(problem.places_to_visit().count());
        let nearest = |&objective| is_large.then(|| nearest::routes(&problem, objective))?;
        let mut starts: Vec<Entry> =
            (objectives.iter().map(|&it| start::from_savings(&problem, it)))
                .chain(objectives.iter().filter_map(nearest))
                .chain(start.iter().filter_map(|plan| start::from_plan(&problem, plan)))
                .map(|routes| Entry::new(&problem, routes))
                .collect();
        starts.iter().for_each(|entry| archive.offer(entry.routes.clone()));
        let lead = |&objective: &Objective| {
            let best =
                starts.iter().min_by(|a, b| a.value(objective).total_cmp(&b.value(objective)));
            Some((objective, best?.routes.clone()))
        };
        Self {
            leads: objectives.iter().filter_map(lead).collect(),
            latest: starts.swap_remove(0).routes,
            dice: Dice::new(seed),
            agenda: Agenda::new(objective, whole_front),
            anneal: None,
            iterations: 0,
            archive,
            problem,
        }
    }

    pub(crate) fn iterations(&self) -> u64 {
        self.iterations
    }

    pub(crate) fn has_plan(&self) -> bool {
        !self.archive.entries().is_empty()
    }

    /// Whether there is any station to visit.
    pub(crate) fn has_work(&self) -> bool {
        !self.latest.is_empty()
    }

    /// Runs at most a [`BATCH`] of iterations, with the share `spent` of the budget gone.
    pub(crate) fn work(&mut self, iterations: u64, spent: f64) {
        let now = Moment { iterations: self.iterations, spent };
        let mut anneal = self.anneal_for(now);
        anneal.work(iterations, now, &mut self.archive, &mut self.dice);
        self.iterations += iterations;
        self.anneal = Some(anneal);
    }

    /// Brings what the open window has gained into the archive.
    pub(crate) fn harvest(&mut self) {
        if let Some(anneal) = &self.anneal {
            self.latest = anneal.annealer.routes();
            self.archive.offer(self.latest.clone());
        }
    }

    /// The plans that are kept, fastest first.
    pub(crate) fn plans(&self) -> impl Iterator<Item = Plan> {
        self.archive.entries().iter().map(|entry| Plan::from_routes(&self.problem, &entry.routes))
    }

    /// Those of them that came in since the last call.
    pub(crate) fn take_new_plans(&mut self) -> impl Iterator<Item = Plan> {
        self.archive.take_new().map(|entry| Plan::from_routes(&self.problem, &entry.routes))
    }

    /// How close the search came, for when it has no plan.
    pub(crate) fn shortfall(&self) -> NoPlan {
        let rules = self.problem.rules();
        let (reason, fix) = match self.archive.closest().zip(rules.shift_seconds) {
            Some((closest, shift)) => {
                let minutes = (closest.makespan / 60.0).ceil();
                let reason = msg!("search-none-in-shift", shift = shift / 60.0, minutes = minutes);
                (reason, Fix::Shift { seconds: minutes * 60.0 })
            }
            None => (msg!("search-none-unsplit"), Fix::SplitVisits),
        };
        NoPlan { kind: NoPlanKind::NotFound, reasons: vec![reason], fixes: vec![fix] }
    }

    /// The anneal under way, moved on to its next window or replaced by the next if it is due.
    fn anneal_for(&mut self, now: Moment) -> Anneal {
        let is_over = self.anneal.as_ref().is_none_or(|anneal| {
            anneal.stage.progress(now) >= 1.0 || (anneal.stage.seeks_first_plan && self.has_plan())
        });
        let is_stale = self.anneal.as_ref().is_some_and(|anneal| anneal.annealer.is_stale());
        if is_over || is_stale {
            self.harvest();
        }
        match self.anneal.take() {
            Some(anneal) if is_over => {
                self.keep_lead(&anneal);
                self.begin_anneal(now)
            }
            Some(anneal) if is_stale => {
                anneal.moved(&self.problem, self.latest.clone(), &mut self.dice)
            }
            Some(anneal) => anneal,
            None => self.begin_anneal(now),
        }
    }

    fn begin_anneal(&mut self, now: Moment) -> Anneal {
        let next = self.agenda.next(now.spent);
        let (stage, routes) =
            Stage::new(&self.problem, next, now, &self.archive, &self.latest, &mut self.dice);
        let lead = if stage.is_for_an_end { self.take_lead(stage.aim.objective) } else { None };
        Anneal::new(&self.problem, stage, lead.unwrap_or(routes), &mut self.dice)
    }

    /// The lead for an objective, if it is still better than the best plan.
    fn take_lead(&mut self, objective: Objective) -> Option<Vec<Route>> {
        let at = self.leads.iter().position(|lead| lead.0 == objective)?;
        let lead = Entry::new(&self.problem, self.leads.swap_remove(at).1);
        let best = self.archive.best(objective);
        best.is_none_or(|best| lead.value(objective) < best.value(objective)).then_some(lead.routes)
    }

    /// In windows, mending a start can take more than one anneal.
    fn keep_lead(&mut self, ended: &Anneal) {
        if ended.stage.is_for_an_end && !ended.annealer.is_whole() {
            self.leads.push((ended.stage.aim.objective, self.latest.clone()));
        }
    }
}
