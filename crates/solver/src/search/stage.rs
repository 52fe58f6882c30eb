//! One anneal: what it aims at, where it starts, how hot it is and how long it lasts.

use super::agenda::Task;
use super::archive::{Archive, Entry};
use super::dice::Dice;
use super::prices::Aim;
use super::{knob, window};
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;

/// A point in a search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    pub iterations: u64,
    /// The share of the budget.
    pub spent: f64,
}

pub struct Stage {
    pub aim: Aim,
    /// Whether it aims at time only to get within the shift.
    pub seeks_first_plan: bool,
    /// In legs.
    hottest: f64,
    coldest: f64,
    began: Moment,
    /// It ends after so many iterations or at this share of the budget, whichever comes first.
    length: f64,
    until: f64,
}

/// On a large problem, the share of the budget for each anneal within the front.
const FILL_SHARE: f64 = 0.03;

impl Stage {
    /// The anneal for a task, and its first routes. `fallback` serves while there is no plan.
    pub fn new(
        problem: &Problem,
        (task, until): (Task, f64),
        began: Moment,
        archive: &Archive,
        fallback: &[Route],
        dice: &mut Dice,
    ) -> (Self, Vec<Route>) {
        let shift = problem.rules().shift_seconds.unwrap_or(f64::INFINITY);
        let seeks_first_plan = archive.entries().is_empty() && shift.is_finite();
        let task = match task {
            Task::Quick(_) if seeks_first_plan => Task::Quick(Objective::Time),
            _ if seeks_first_plan => Task::Thorough(Objective::Time),
            Task::FillFront if archive.entries().is_empty() => Task::Thorough(Objective::Cost),
            task => task,
        };
        let best = |objective| archive.best(objective).map_or(fallback, |it| &it.routes).to_vec();
        let cheapest_within =
            |deadline| Aim { objective: Objective::Cost, deadline, breaks_ties: true };
        let (aim, routes) = match task {
            Task::Quick(objective) | Task::Thorough(objective) => {
                let deadline = if objective == Objective::Cost { shift } else { f64::INFINITY };
                (Aim { objective, deadline, breaks_ties: false }, best(objective))
            }
            Task::BreakTies(Objective::Cost) => (cheapest_within(shift), best(Objective::Cost)),
            Task::BreakTies(Objective::Time) => {
                let deadline =
                    archive.best(Objective::Time).map_or(shift, |it| it.makespan * (1.0 + 1e-10));
                (cheapest_within(deadline), best(Objective::Time))
            }
            Task::FillFront => {
                let (deadline, routes) = opening_in_front(problem, archive.entries(), dice);
                (cheapest_within(deadline.min(shift)), routes)
            }
        };
        let visits = visits_in(&routes) as f64;
        let (hottest, coldest, length) = match task {
            Task::Quick(_) => (knob(24, 0.1), knob(25, 0.01), 60.0 * visits),
            Task::Thorough(_) => {
                (knob(26, 0.5), knob(27, 0.02), knob(28, 20.0) * visits * (visits + 20.0))
            }
            Task::BreakTies(_) => (0.02, 0.002, 100.0 * visits),
            Task::FillFront => (knob(29, 0.3), knob(30, 0.02), knob(31, 100.0) * visits),
        };
        let until =
            if task == Task::FillFront { until.min(began.spent + FILL_SHARE) } else { until };
        (Self { aim, seeks_first_plan, hottest, coldest, began, length, until }, routes)
    }

    /// From 0 at its start to 1 or more at its end.
    pub fn progress(&self, now: Moment) -> f64 {
        let by_iterations = (now.iterations - self.began.iterations) as f64 / self.length;
        by_iterations.max((now.spent - self.began.spent) / (self.until - self.began.spent))
    }

    pub fn temperature(&self, progress: f64) -> f64 {
        self.hottest * (self.coldest / self.hottest).powf(progress)
    }

    /// How sharply the longest tours are singled out: more so as the plan sets.
    pub fn squarings(&self, progress: f64) -> u32 {
        (knob(32, 3.0) + knob(33, 3.0) * progress) as u32
    }
}

pub fn visits_in(routes: &[Route]) -> usize {
    routes.iter().map(|route| route.visits.len()).sum()
}

/// A deadline between two neighbours on the front, and routes to meet it from.
fn opening_in_front(problem: &Problem, front: &[Entry], dice: &mut Dice) -> (f64, Vec<Route>) {
    let is_small = window::takes_whole(visits_in(&front[0].routes));
    let area = |at: usize| {
        (front[at + 1].makespan / front[at].makespan).ln() * (front[at].cost - front[at + 1].cost)
    };
    let at = if is_small && dice.chance(0.8) {
        dice.below(front.len())
    } else {
        let weighted = (0..front.len() - 1).map(|at| (area(at) * (1.0 + dice.share()), at));
        weighted.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, at)| at)
    };
    let faster = &front[at];
    let Some(cheaper) = front.get(at + 1) else { return (f64::INFINITY, faster.routes.clone()) };
    let deadline = if is_small && dice.chance(0.7) {
        cheaper.makespan * (1.0 - 1e-7)
    } else {
        faster.makespan + (cheaper.makespan - faster.makespan) * between(faster, cheaper)
    };
    let routes = match dice.below(if is_small { 3 } else { 1 }) {
        0 => with_fewer_tours(problem, faster.routes.clone(), deadline),
        1 => faster.routes.clone(),
        _ => cheaper.routes.clone(),
    };
    (deadline, routes)
}

/// Where the geometric mean of two makespans lies between them, as a share.
fn between(faster: &Entry, cheaper: &Entry) -> f64 {
    let (low, high) = (faster.makespan.sqrt(), cheaper.makespan.sqrt());
    low / (low + high)
}

/// Chains the shortest tours until no more are left than the work needs to meet `deadline`.
/// Annealing evens tours out readily, but has no slope to follow towards emptying a long one.
fn with_fewer_tours(problem: &Problem, routes: Vec<Route>, deadline: f64) -> Vec<Route> {
    let mut timed: Vec<(f64, Route)> =
        routes.into_iter().map(|it| (it.seconds(problem), it)).collect();
    let needed = (timed.iter().map(|(seconds, _)| seconds).sum::<f64>() / deadline).ceil().max(1.0);
    while timed.len() > needed as usize {
        timed.sort_by(|a, b| b.0.total_cmp(&a.0));
        let Some((seconds, shortest)) = timed.pop() else { break };
        let chains = |host: &Route| {
            let pairs = [(host, &shortest), (&shortest, host)];
            let mut chains = pairs.into_iter().flat_map(|(first, second)| {
                let visits = [&first.visits[..], &second.visits].concat();
                [host.vehicle, shortest.vehicle]
                    .map(|vehicle| Route { vehicle, visits: visits.clone() })
            });
            chains.find(|chain| super::archive::first_overload(problem, chain).is_none())
        };
        let joined =
            (0..timed.len()).rev().take(20).find_map(|at| Some((at, chains(&timed[at].1)?)));
        let Some((at, chain)) = joined else {
            timed.push((seconds, shortest));
            break;
        };
        timed[at] = (timed[at].0 + seconds, chain.merged());
    }
    timed.into_iter().map(|(_, route)| route).collect()
}
