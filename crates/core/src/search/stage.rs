//! One anneal: what it aims at, where it starts and when it ends.

use super::agenda::Task;
use super::archive::Archive;
use super::dice::Dice;
use super::opening;
use super::prices::Aim;
use super::temper::Temper;
use super::window::{takes_whole, visits_in};
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;

/// The most of the budget that one anneal within the front may take.
const FILL_SHARE: f64 = 0.03;
/// How often a restart goes on from where the last anneal ended, rather than from the best plan.
const WANDER_ODDS: f64 = 0.7;
/// How often a restart turns a tour round, which no small move can do on one-way streets.
const REVERSAL_ODDS: f64 = 0.3;

/// A point in a search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    pub iterations: u64,
    /// The share of the budget.
    pub spent: f64,
}

pub struct Stage {
    pub aim: Aim,
    pub temper: Temper,
    /// Whether it aims at time only to get within the shift.
    pub seeks_first_plan: bool,
    /// Whether it works on the fastest or the cheapest plan, with no more to heed than the rules.
    pub is_for_an_end: bool,
    began: Moment,
    /// The share of the budget by which it ends.
    until: f64,
}

impl Stage {
    /// The anneal for a task, and its first routes. `latest` is where the last anneal ended.
    pub fn new(
        problem: &Problem,
        (task, until): (Task, f64),
        began: Moment,
        archive: &Archive,
        latest: &[Route],
        dice: &mut Dice,
    ) -> (Self, Vec<Route>) {
        let has_plan = !archive.entries().is_empty();
        let seeks_first_plan = !has_plan && problem.rules().shift_seconds.is_some();
        let task = match task {
            Task::Quick(_) if seeks_first_plan => Task::Quick(Objective::Time),
            _ if seeks_first_plan => Task::Thorough(Objective::Time),
            Task::FillFront if !has_plan => Task::Thorough(Objective::Cost),
            task => task,
        };
        let until =
            if task == Task::FillFront { until.min(began.spent + FILL_SHARE) } else { until };
        let (aim, mut routes) = aim_and_start(problem, task, archive, latest, dice);
        let visits = visits_in(&routes);
        let temper = if takes_whole(visits) {
            if matches!(task, Task::Thorough(_)) {
                shake(&mut routes, latest, dice);
            }
            Temper::for_whole(task, visits as f64, began.iterations as f64, dice)
        } else {
            let pace = began.iterations as f64 / began.spent.max(f64::MIN_POSITIVE);
            Temper::for_windows(task, visits as f64, pace * (until - began.spent))
        };
        let is_for_an_end = matches!(task, Task::Quick(_) | Task::Thorough(_));
        (Self { aim, temper, seeks_first_plan, is_for_an_end, began, until }, routes)
    }

    /// From 0 at its start to 1 or more at its end.
    pub fn progress(&self, now: Moment) -> f64 {
        let by_iterations =
            (now.iterations - self.began.iterations) as f64 / self.temper.iterations;
        by_iterations.max((now.spent - self.began.spent) / (self.until - self.began.spent))
    }
}

fn aim_and_start(
    problem: &Problem,
    task: Task,
    archive: &Archive,
    latest: &[Route],
    dice: &mut Dice,
) -> (Aim, Vec<Route>) {
    let shift = problem.rules().shift_seconds.unwrap_or(f64::INFINITY);
    let best = |objective| archive.best(objective).map_or(latest, |it| &it.routes).to_vec();
    let cheapest_within =
        |deadline| Aim { objective: Objective::Cost, deadline, breaks_ties: true };
    match task {
        Task::Quick(objective) | Task::Thorough(objective) => {
            let deadline = if objective == Objective::Cost { shift } else { f64::INFINITY };
            (Aim { objective, deadline, breaks_ties: false }, best(objective))
        }
        Task::BreakTies(Objective::Cost | Objective::Service) => {
            (cheapest_within(shift), best(Objective::Cost))
        }
        Task::BreakTies(Objective::Time) => {
            let fastest = archive.best(Objective::Time);
            let deadline = fastest.map_or(shift, |it| it.makespan * (1.0 + 1e-10));
            (cheapest_within(deadline), best(Objective::Time))
        }
        Task::FillFront => {
            let (deadline, routes) = opening::in_front(problem, archive.entries(), dice);
            (cheapest_within(deadline.min(shift)), routes)
        }
    }
}

/// Keeps restarts from falling back into the same plan.
fn shake(routes: &mut Vec<Route>, latest: &[Route], dice: &mut Dice) {
    if dice.chance(WANDER_ODDS) && takes_whole(visits_in(latest)) {
        *routes = latest.to_vec();
    }
    for route in routes.iter_mut().filter(|_| dice.chance(REVERSAL_ODDS)) {
        route.visits.reverse();
    }
}
