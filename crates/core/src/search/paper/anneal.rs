//! One anneal, moving from subproblem to subproblem.

use super::annealer::{Annealer, Context};
use super::cost_evaluator::{CostEvaluator, Goal};
use super::focus;
use super::penalties::Tally;
use super::plans::Plans;
use super::scope::{Measured, Scope};
use super::settings::Settings;
use super::subproblem::Subproblem;
use crate::search::archive::Archive;
use crate::search::rng::Rng;
use crate::{Objective, Problem, Route};

pub struct Anneal {
    pub annealer: Annealer,
    pub evaluator: CostEvaluator,
    pub goal: Goal,
    pub settings: Settings,
    scope: Scope,
    /// Of the plan's tours, when the subproblem was cut.
    durations: Vec<f64>,
}

impl Anneal {
    pub fn new(
        problem: &Problem,
        scope: Scope,
        (goal, settings): (Goal, Settings),
        routes: Vec<Route>,
        rng: &mut Rng,
    ) -> Self {
        let evaluator = CostEvaluator::new(problem, goal, &routes, settings.steering.initial);
        let routes: Vec<Measured> =
            routes.into_iter().map(|it| scope.measure(problem, it)).collect();
        let durations = routes.iter().map(|it| it.seconds).collect();
        let annealer = open(problem, &scope, routes, &evaluator, goal, rng);
        Self { annealer, evaluator, goal, settings, scope, durations }
    }

    /// Goes on in a new subproblem. Only the routes of the last one are copied.
    fn move_on(&mut self, problem: &Problem, rng: &mut Rng) {
        let changed = self.annealer.changed_routes().into_iter();
        let mut routes: Vec<Measured> = changed.map(|it| self.scope.measure(problem, it)).collect();
        routes.append(&mut self.annealer.subproblem.outside);
        self.durations = routes.iter().map(|it| it.seconds).collect();
        self.annealer = open(problem, &self.scope, routes, &self.evaluator, self.goal, rng);
    }

    /// The whole plan as it stands.
    pub fn routes(&self) -> Vec<Route> {
        let outside = self.annealer.subproblem.outside.iter().map(|it| it.route.clone());
        self.annealer.changed_routes().into_iter().chain(outside).collect()
    }

    /// Runs `iterations` at one temperature, then steers the penalties. While the plan is taken
    /// whole, each solution on the way is offered to `keepers`; without any, it keeps to feasible ones.
    pub fn work(
        &mut self,
        problem: &Problem,
        iterations: u64,
        progress: f64,
        keepers: Option<(&mut Plans, &mut Archive)>,
        rng: &mut Rng,
    ) {
        if self.annealer.is_stale() {
            self.move_on(problem, rng);
            if keepers.is_none() {
                self.annealer.keep_to_feasible();
            }
        }
        let (settings, keepers) = (&self.settings, keepers.filter(|_| self.annealer.is_whole()));
        let squarings = settings.squarings(progress);
        let makespan = match keepers
            .as_ref()
            .and_then(|(plans, archive)| plans.best(archive, Objective::Time))
        {
            Some(fastest) if self.goal.objective == Objective::Time => fastest.values.makespan,
            _ => power_mean(&self.durations, 1 << squarings),
        };
        self.evaluator.focus(makespan, squarings, settings.least_slope);
        let mut context = Context {
            evaluator: &self.evaluator,
            temperature: settings.cooling.temperature(progress),
            rng,
            problem,
            keepers,
            tally: Tally::default(),
        };
        (0..iterations).for_each(|_| self.annealer.iterate(&mut context));
        let tally = context.tally;
        settings.steering.steer(&mut self.evaluator.penalties, &tally);
    }
}

fn open(
    problem: &Problem,
    scope: &Scope,
    routes: Vec<Measured>,
    evaluator: &CostEvaluator,
    goal: Goal,
    rng: &mut Rng,
) -> Annealer {
    let focus = focus::draw(problem, &routes, goal, rng);
    let (subproblem, solution) = Subproblem::cut(problem, scope, routes, &focus);
    Annealer::new(problem, subproblem, solution, evaluator)
}

/// With this as its makespan, the smoothed makespan counts a second once in the average tour.
fn power_mean(durations: &[f64], power: i32) -> f64 {
    let longest = durations.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let sum: f64 = durations.iter().map(|seconds| (seconds / longest).powi(power)).sum();
    longest * (sum / durations.len() as f64).powf(1.0 / f64::from(power))
}
