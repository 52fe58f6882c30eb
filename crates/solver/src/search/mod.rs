//! The metaheuristic: simulated annealing over ruin and recreate and exchanges of runs of stops.
//!
//! It starts from s-CWT and passes through plans that overload or run late, under penalties that
//! adapt. `docs/search.md` describes it; [`run`](crate::run) drives it.

mod agenda;
mod annealer;
mod archive;
mod board;
mod dice;
mod exchange;
mod index;
mod load;
mod network;
mod penalties;
mod prices;
mod recreate;
mod ruin;
mod splice;
mod stage;
mod start;
mod tour;
mod window;

use std::sync::Arc;

use denge_text::msg;

use crate::{Fix, NoPlan, NoPlanKind, Objective, Plan, Problem, Route};
use agenda::Agenda;
use annealer::{Annealer, Context};
use archive::{Archive, Entry};
use dice::Dice;
use penalties::Tally;
use prices::Prices;
use stage::{Moment, Stage};
use window::Window;

#[doc(hidden)]
pub static KNOBS: [std::sync::atomic::AtomicU64; 64] =
    [const { std::sync::atomic::AtomicU64::new(0) }; 64];
#[inline]
fn knob(number: usize, default: f64) -> f64 {
    let bits = KNOBS[number].load(std::sync::atomic::Ordering::Relaxed);
    if bits == 0 { default } else { f64::from_bits(bits) }
}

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

/// A stage under way.
struct Anneal {
    stage: Stage,
    prices: Prices,
    annealer: Annealer,
    makespan: f64,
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
        let objectives = &[objective, objective.other()][..1 + usize::from(whole_front)];
        let mut starts: Vec<Entry> =
            (objectives.iter().map(|&it| start::from_savings(&problem, it)))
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
        let progress = anneal.stage.progress(now).clamp(0.0, 1.0);
        let makespan = match self.archive.best(Objective::Time) {
            Some(fastest) if anneal.stage.aim.objective == Objective::Time => fastest.makespan,
            _ => anneal.makespan,
        };
        anneal.prices.focus(makespan, anneal.stage.squarings(progress));
        let mut tally = Tally::default();
        let mut context = Context {
            prices: &anneal.prices,
            temperature: anneal.stage.temperature(progress),
            dice: &mut self.dice,
            archive: &mut self.archive,
            tally: &mut tally,
        };
        (0..iterations).for_each(|_| anneal.annealer.iterate(&mut context));
        tally.steer(&mut anneal.prices.penalties);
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
        let is_stale = self
            .anneal
            .as_ref()
            .is_some_and(|it| it.annealer.iterations >= knob(34, 1000.0) as u64);
        if is_over || is_stale {
            self.harvest();
        }
        match self.anneal.take() {
            Some(mut anneal) if !is_over => {
                if is_stale {
                    anneal.annealer = self.open(self.latest.clone(), &anneal.stage, &anneal.prices);
                }
                anneal
            }
            _ => self.begin_anneal(now),
        }
    }

    fn begin_anneal(&mut self, now: Moment) -> Anneal {
        let next = self.agenda.next(now.spent);
        let (stage, mut routes) =
            Stage::new(&self.problem, next, now, &self.archive, &self.latest, &mut self.dice);
        if let Some(at) = self.leads.iter().position(|lead| lead.0 == stage.aim.objective) {
            let (objective, lead) = self.leads.swap_remove(at);
            let lead = Entry::new(&self.problem, lead);
            if self
                .archive
                .best(objective)
                .is_none_or(|best| lead.value(objective) < best.value(objective))
            {
                routes = lead.routes;
            }
        }
        let prices = Prices::new(&self.problem, stage.aim, &routes, penalties::INITIAL);
        let makespan = routes.iter().map(|route| route.seconds(&self.problem)).fold(0.0, f64::max);
        Anneal { annealer: self.open(routes, &stage, &prices), stage, prices, makespan }
    }

    fn open(&mut self, routes: Vec<Route>, stage: &Stage, prices: &Prices) -> Annealer {
        let focus = window::focus(&self.problem, &routes, stage.aim, &mut self.dice);
        let (window, board) = Window::cut(&self.problem, routes, focus, &mut self.dice);
        Annealer::new(&self.problem, window, board, prices)
    }
}
