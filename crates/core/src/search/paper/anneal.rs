//! A phase under way: one anneal, moving from subproblem to subproblem.

use super::annealer::{Annealer, Context};
use super::cost_evaluator::CostEvaluator;
use super::focus;
use super::penalties::Tally;
use super::phase::Phase;
use super::plans::Plans;
use super::subproblem::Subproblem;
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;
use crate::search::archive::Archive;
use crate::search::cooling::Moment;
use crate::search::rng::Rng;

pub struct Anneal {
    pub phase: Phase,
    pub annealer: Annealer,
    evaluator: CostEvaluator,
    /// Of the plan's tours, when the subproblem was cut.
    durations: Vec<f64>,
}

impl Anneal {
    pub fn new(problem: &Problem, phase: Phase, routes: Vec<Route>, rng: &mut Rng) -> Self {
        let evaluator =
            CostEvaluator::new(problem, phase.goal, &routes, phase.settings.steering.initial);
        Self::in_subproblem(problem, phase, evaluator, routes, rng)
    }

    /// Goes on in a new subproblem of `routes`.
    pub fn moved(self, problem: &Problem, routes: Vec<Route>, rng: &mut Rng) -> Self {
        Self::in_subproblem(problem, self.phase, self.evaluator, routes, rng)
    }

    fn in_subproblem(
        problem: &Problem,
        phase: Phase,
        evaluator: CostEvaluator,
        routes: Vec<Route>,
        rng: &mut Rng,
    ) -> Self {
        let durations: Vec<f64> = routes.iter().map(|route| route.seconds(problem)).collect();
        let focus = focus::draw(problem, &routes, &durations, phase.goal, rng);
        let (subproblem, solution) = Subproblem::cut(problem, routes, &focus);
        Self {
            annealer: Annealer::new(problem, subproblem, solution, &evaluator),
            phase,
            evaluator,
            durations,
        }
    }

    /// Runs `iterations` at one temperature, then steers the penalties.
    pub fn work(
        &mut self,
        problem: &Problem,
        iterations: u64,
        now: Moment,
        (plans, archive): (&mut Plans, &mut Archive),
        rng: &mut Rng,
    ) {
        let (settings, progress) = (&self.phase.settings, self.phase.span.progress(now));
        let squarings = settings.squarings(progress);
        let seeks_time = self.phase.goal.objective == Objective::Time;
        let makespan = match plans.best(archive, Objective::Time) {
            Some(fastest) if seeks_time && self.annealer.is_whole() => fastest.values.makespan,
            _ => power_mean(&self.durations, 1 << squarings),
        };
        self.evaluator.focus(makespan, squarings, settings.least_slope);
        let mut context = Context {
            evaluator: &self.evaluator,
            temperature: settings.cooling.temperature(progress),
            rng,
            problem,
            plans,
            archive,
            tally: Tally::default(),
        };
        (0..iterations).for_each(|_| self.annealer.iterate(&mut context));
        let tally = context.tally;
        settings.steering.steer(&mut self.evaluator.penalties, &tally);
    }
}

/// With this as its makespan, the smoothed makespan counts a second once in the average tour.
fn power_mean(durations: &[f64], power: i32) -> f64 {
    let longest = durations.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let sum: f64 = durations.iter().map(|seconds| (seconds / longest).powi(power)).sum();
    longest * (sum / durations.len() as f64).powf(1.0 / f64::from(power))
}
