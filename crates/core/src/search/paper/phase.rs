//! One anneal: what it aims at, where it starts and when it ends.

use super::cost_evaluator::Goal;
use super::inner_point;
use super::plans::Plans;
use super::settings::Settings;
use super::subproblem::{takes_whole, visits_in};
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;
use crate::search::archive::Archive;
use crate::search::cooling::{Moment, Span};
use crate::search::phases::Task;
use crate::search::rng::Rng;

/// The most of the budget that one anneal within the front may take.
const FILL_SHARE: f64 = 0.03;
/// The same in a city, where a few inner points that are well searched beat many poor ones.
const LARGE_FILL_SHARE: f64 = 0.13;
/// How often a restart goes on from where the last anneal ended, rather than from the best plan.
const WANDER_ODDS: f64 = 0.7;
/// How often a restart turns a tour round, which no small move can do on one-way streets.
const REVERSAL_ODDS: f64 = 0.3;

pub struct Phase {
    pub objective: Objective,
    /// A city's inner point is handed in only when it is done, so that no poor plan is shown.
    pub is_inner_point: bool,
    /// Whether it aims at time only to get within the shift.
    pub seeks_first_plan: bool,
    /// Whether it works on the fastest or the cheapest plan, with no more to heed than the rules.
    pub is_for_an_end: bool,
    pub span: Span,
}

impl Phase {
    /// The anneal for a task, and its first routes. `latest` is where the last anneal ended.
    pub fn new(
        problem: &Problem,
        (task, until): (Task, f64),
        began: Moment,
        (plans, archive): (&Plans, &Archive),
        latest: &[Route],
        rng: &mut Rng,
    ) -> (Self, (Goal, Settings), Vec<Route>) {
        let has_plan = !archive.entries().is_empty();
        let seeks_first_plan = !has_plan && plans.deadline.is_finite();
        let task = match task {
            Task::Quick(_) if seeks_first_plan => Task::Quick(Objective::Time),
            _ if seeks_first_plan => Task::Thorough(Objective::Time),
            Task::FillFront if !has_plan => Task::Thorough(Objective::Cost),
            task => task,
        };
        let is_inner_point = task == Task::FillFront && !takes_whole(visits_in(latest));
        let share = if is_inner_point { LARGE_FILL_SHARE } else { FILL_SHARE };
        let is_last = until - began.spent < 1.5 * share && is_inner_point;
        let until = if task == Task::FillFront && !is_last {
            until.min(began.spent + share)
        } else {
            until
        };
        let (goal, mut routes) = goal_and_start(problem, task, (plans, archive), latest, rng);
        let visits = visits_in(&routes);
        let (settings, iterations) = if takes_whole(visits) {
            if matches!(task, Task::Thorough(_)) {
                shake(&mut routes, latest, rng);
            }
            Settings::for_whole(task, visits as f64, began.iterations as f64, rng)
        } else {
            Settings::for_subproblems(task, visits as f64, began.iterations_until(until))
        };
        let is_for_an_end = matches!(task, Task::Quick(_) | Task::Thorough(_));
        let span = Span { began, iterations, until };
        (
            Self {
                objective: goal.objective,
                is_inner_point,
                seeks_first_plan,
                is_for_an_end,
                span,
            },
            (goal, settings),
            routes,
        )
    }
}

fn goal_and_start(
    problem: &Problem,
    task: Task,
    (plans, archive): (&Plans, &Archive),
    latest: &[Route],
    rng: &mut Rng,
) -> (Goal, Vec<Route>) {
    let shift = plans.deadline;
    let best = |objective| plans.best(archive, objective).map_or(latest, |it| &it.routes).to_vec();
    let cheapest_within = |deadline: f64| Goal {
        objective: Objective::Cost,
        deadline: deadline.is_finite().then_some(deadline),
        breaks_ties: true,
    };
    match task {
        Task::Quick(objective) | Task::Thorough(objective) => {
            let deadline = (objective == Objective::Cost && shift.is_finite()).then_some(shift);
            (Goal { objective, deadline, breaks_ties: false }, best(objective))
        }
        Task::BreakTies(Objective::Cost | Objective::Service) => {
            (cheapest_within(shift), best(Objective::Cost))
        }
        Task::BreakTies(Objective::Time) => {
            let fastest = plans.best(archive, Objective::Time);
            let deadline = fastest.map_or(shift, |it| it.values.makespan * (1.0 + 1e-10));
            (cheapest_within(deadline), best(Objective::Time))
        }
        Task::FillFront => {
            let (deadline, routes) = inner_point::in_front(problem, archive.entries(), rng);
            (cheapest_within(deadline.min(shift)), routes)
        }
    }
}

/// Keeps restarts from falling back into the same plan.
fn shake(routes: &mut Vec<Route>, latest: &[Route], rng: &mut Rng) {
    if rng.chance(WANDER_ODDS) && takes_whole(visits_in(latest)) {
        *routes = latest.to_vec();
    }
    for route in routes.iter_mut().filter(|_| rng.chance(REVERSAL_ODDS)) {
        route.visits.reverse();
    }
}
