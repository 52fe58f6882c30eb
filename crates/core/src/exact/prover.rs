//! Chooses the limits on time and cost under which tours are swept and joined.
//!
//! The work grows steeply with those limits. So an optimum is approached from below, raising its
//! limit until a plan appears, and the front is then walked from the cheapest plan to the fastest.

use super::completion::CompletionBound;
use super::effort::{Effort, afford};
use super::job::Job;
use super::join::{self, Choice};
use super::store::LabelStore;
use super::sweep::{Share, Sweep};
use super::{impossible, padded};
use crate::{Front, NoPlan, Objective, Plan, Problem, bound, checker};

/// How much a limit rises at a time.
const RISE: f64 = 0.04;
/// A plan counts as faster than another if it takes at most this share of its time.
const FASTER: f64 = 1.0 - 2e-9;

/// The plans worth looking for: steps of (seconds, cost), the cost falling as time goes by.
pub(super) struct Wanted {
    seconds: f64,
    steps: Vec<(f64, f64)>,
}

impl Wanted {
    /// The most that a plan of at least this makespan may cost, if it is wanted at all.
    #[inline]
    pub fn budget(&self, seconds: f64) -> Option<f64> {
        let passed = self.steps.partition_point(|step| step.0 < seconds);
        (seconds <= self.seconds).then(|| self.steps[passed.saturating_sub(1)].1)
    }
}

/// The tours that wanted plans are made of, by vehicle type.
struct TourPool<'a> {
    sweeps: Vec<Sweep<'a>>,
    shares: Vec<Vec<Share>>,
}

pub(super) struct Prover<'a> {
    job: Job<'a>,
    known: Front,
    effort: Effort<'a>,
}

impl<'a> Prover<'a> {
    pub fn new(problem: &'a Problem, known: &[Plan], effort: Effort<'a>) -> Self {
        let fits = |plan: &&Plan| checker::check(problem.scenario(), plan).is_feasible();
        let again = |plan: &Plan| Plan::from_routes(problem, &plan.routes(problem));
        // The checker forgives a tour that outlasts the shift by a hair, and the sweep does not.
        let shift = problem.rules().shift_seconds.unwrap_or(f64::MAX);
        let known = known.iter().filter(fits).map(again).filter(|it| it.makespan_seconds <= shift);
        Self { job: Job::new(problem), known: known.collect(), effort }
    }

    pub fn optimum(&mut self, objective: Objective) -> Result<Plan, NoPlan> {
        let longest = self.ceiling(Objective::Time);
        let ceiling =
            self.known.best(objective).map_or(self.ceiling(objective), |it| objective.of(it));
        let floor = bound::lower_bounds(self.job.problem).of(objective).max(ceiling * 1e-4);
        let completions = CompletionBound::all(&self.job, padded(longest));
        // A known plan is mostly optimal, and the limits below it only guard against a poor one.
        let least_rise = if self.known.plans().is_empty() { RISE } else { 2.0 * RISE };
        let (mut limit, mut rise, mut last_size) = (floor, least_rise, 0);
        loop {
            limit *= 1.0 + rise;
            limit = if limit * (1.0 + least_rise) < ceiling { limit } else { ceiling };
            let (seconds, cost) = match objective {
                Objective::Time => (limit, self.ceiling(Objective::Cost)),
                Objective::Cost | Objective::Service => (longest, limit),
            };
            let wanted = Wanted { seconds: padded(seconds), steps: vec![(0.0, padded(cost))] };
            let pool = TourPool::new(&self.job, &completions, &wanted, &mut self.effort)?;
            if let Some(choice) = pool.best(objective, &mut self.effort)? {
                return pool.plan(&choice, &mut self.effort);
            }
            if limit == ceiling {
                return Err(impossible(self.job.problem));
            }
            // A rise that brings few new tours may as well be larger.
            let size: usize = pool.shares.iter().map(Vec::len).sum();
            rise = if size > 0 && size - size / 16 <= last_size { 2.0 * rise } else { least_rise };
            last_size = size;
        }
    }

    pub fn front(&mut self) -> Result<Vec<Plan>, NoPlan> {
        let (fastest, cheapest) = (self.optimum(Objective::Time)?, self.optimum(Objective::Cost)?);
        let (least, mut seconds) = (fastest.makespan_seconds, cheapest.makespan_seconds * FASTER);
        let mut front = Front::from_iter([fastest, cheapest]);
        if front.plans().len() == 1 {
            return Ok(front.into_plans());
        }
        self.known.extend(front.plans().iter().cloned());
        let step = |plan: &Plan| (padded(plan.makespan_seconds), padded(plan.cost));
        let wanted = Wanted { seconds, steps: self.known.plans().iter().map(step).collect() };
        let completions = CompletionBound::all(&self.job, seconds);
        let pool = TourPool::new(&self.job, &completions, &wanted, &mut self.effort)?;
        while seconds > least {
            let budget = wanted.budget(seconds).unwrap_or(f64::MAX);
            let Some(choice) = pool.cheapest(seconds, budget, &mut self.effort)? else { break };
            seconds = choice.seconds * FASTER;
            front.insert(pool.plan(&choice, &mut self.effort)?);
        }
        Ok(front.into_plans())
    }

    /// No plan lies above this: at worst each step of work has a tour to itself.
    fn ceiling(&self, objective: Objective) -> f64 {
        let (job, nodes) = (&self.job, self.job.places.len());
        let steps = job.problem.scenario().work() as f64 + nodes as f64;
        let leg = (0..nodes * nodes).map(|at| job.leg(at / nodes, at % nodes)).fold(0.0, f64::max);
        let step = job.problem.fleet().iter().map(|kind| match objective {
            Objective::Time => 2.0 * leg * kind.seconds_per_metre(),
            Objective::Cost | Objective::Service => {
                2.0 * leg * kind.cost_per_metre() + kind.fixed_cost
            }
        });
        let most = steps * step.fold(0.0, f64::max);
        match objective {
            Objective::Time => (most + job.totals(job.whole).handling)
                .min(job.problem.rules().shift_seconds.unwrap_or(f64::MAX)),
            Objective::Cost | Objective::Service => most,
        }
    }
}

impl<'a> TourPool<'a> {
    fn new(
        job: &'a Job,
        completions: &'a [CompletionBound],
        wanted: &'a Wanted,
        effort: &mut Effort,
    ) -> Result<Self, NoPlan> {
        let sweeps: Vec<_> =
            completions.iter().map(|completion| Sweep { job, completion, wanted }).collect();
        let mut shares = vec![Vec::new(); job.problem.fleet().len()];
        for sweep in &sweeps {
            shares[sweep.completion.kind] = sweep.shares(effort)?;
            // Each share is held again, with more about it, while shares are joined.
            afford::<[Share; 2]>(shares.iter().map(Vec::len).sum())?;
        }
        Ok(Self { sweeps, shares })
    }

    fn cheapest(
        &self,
        seconds: f64,
        budget: f64,
        effort: &mut Effort,
    ) -> Result<Option<Choice>, NoPlan> {
        let job = self.sweeps[0].job;
        let kinds = job.problem.fleet().iter().zip(&self.shares);
        let stores: Vec<_> =
            kinds.map(|(kind, shares)| LabelStore::new(job, kind, shares, seconds)).collect();
        join::cheapest(job, &stores, budget, effort)
    }

    /// Takes the cheapest plan, then ever faster ones for as long as `objective` does not suffer.
    fn best(&self, objective: Objective, effort: &mut Effort) -> Result<Option<Choice>, NoPlan> {
        let Wanted { seconds, steps } = self.sweeps[0].wanted;
        let (mut seconds, mut budget, mut best) = (*seconds, steps[0].1, None);
        while let Some(choice) = self.cheapest(seconds, budget, effort)? {
            seconds = if choice.seconds > 0.0 { choice.seconds * FASTER } else { -1.0 };
            if objective == Objective::Cost {
                budget = budget.min(padded(choice.cost));
            }
            best = Some(choice);
        }
        Ok(best)
    }

    fn plan(&self, choice: &Choice, effort: &mut Effort) -> Result<Plan, NoPlan> {
        let mut routes = Vec::new();
        for sweep in &self.sweeps {
            for &(_, share) in choice.tours.iter().filter(|tour| tour.0 == sweep.completion.kind) {
                routes.push(sweep.route(share, effort)?);
            }
        }
        Ok(Plan::from_routes(self.sweeps[0].job.problem, &routes))
    }
}
