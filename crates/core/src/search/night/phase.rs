//! A phase of the search: what its anneal aims at, where it starts and when it ends.

use super::anneal::{Aim, Anneal, Settings};
use super::cost_evaluator::Limits;
use super::network::Network;
use super::solution::Solution;
use super::{Search, inner_point};
use crate::search::archive::{Archive, Entry, Values};
use crate::search::cooling::{Cooling, Moment, Span};
use crate::search::phases::Task;
use crate::search::rng::Rng;
use crate::{Objective, Route};

/// How often a restart goes on from where the last anneal ended, rather than from the best plan.
const WANDER_ODDS: f64 = 0.3;
/// How often it begins with nothing, so that the tours may go to other districts.
const FRESH_ODDS: f64 = 0.3;
/// The most of the budget that one anneal within a small front, or a large one of time, takes.
const FILL_SHARES: (f64, f64) = (0.03, 0.1);
const FIRST_COST_PRICE: f64 = 0.1;

pub struct Phase {
    pub span: Span,
    /// A city's inner point is handed in only when it is done, so that no poor plan is shown.
    pub is_inner_point: bool,
    /// Whether its aim can be bettered no further.
    pub is_fulfilled: bool,
    pub last_progress: f64,
    objective: Objective,
    best: Option<Values>,
    /// Those of the best, until they are handed in.
    routes: Option<Vec<Route>>,
}

impl Phase {
    /// Keeps a plan if it is the best of this phase.
    #[inline]
    pub fn consider(&mut self, network: &Network, solution: &Solution) {
        let is_hopeless = self.objective == Objective::Service
            && self.best.is_some_and(|it| solution.ledger.worth < it.service * (1.0 - 1e-9));
        if is_hopeless {
            return;
        }
        let values = solution.values(network);
        if self.best.is_none_or(|best| values.beats(best, self.objective)) {
            (self.best, self.routes) = (Some(values), Some(solution.routes()));
        }
    }

    pub fn hand_in(&mut self, archive: &mut Archive) {
        if let Some((values, routes)) = self.best.zip(self.routes.take()) {
            archive.offer(Entry { values, routes });
        }
    }
}

impl Search {
    pub(super) fn begin_phase(
        &mut self,
        now: Moment,
        archive: &Archive,
        rng: &mut Rng,
    ) -> (Phase, Anneal) {
        let (task, mut until) = self.phases.next(now.spent);
        let has_plan = archive.entries().iter().any(|it| !it.routes.is_empty());
        let most_work =
            if self.network.needs_all_work { Objective::Cost } else { Objective::Service };
        let task = match task {
            Task::BreakTies(_) | Task::FillFront if !has_plan => Task::Thorough(most_work),
            task => task,
        };
        let (objective, aim, limits, routes) = match task {
            Task::FillFront => self.inner_point(now, &mut until, archive, rng),
            Task::Quick(objective) | Task::Thorough(objective) | Task::BreakTies(objective) => {
                let (aim, limits) = self.aim_for_end(task, objective, archive);
                let best = archive.best(objective).map_or(&self.latest, |it| &it.routes);
                let is_restart = matches!(task, Task::Thorough(_))
                    && stops_in(best) * 300.0 < now.iterations as f64;
                let routes = match rng.share() {
                    roll if is_restart && roll < FRESH_ODDS => Vec::new(),
                    roll if is_restart && roll < FRESH_ODDS + WANDER_ODDS => self.latest.clone(),
                    _ if aim == Aim::LeastTime && matches!(task, Task::Quick(_)) => {
                        super::start::greedy(&self.network, limits.deadline)
                    }
                    _ => best.clone(),
                };
                (objective, aim, limits, routes)
            }
        };
        let stops = stops_in(archive.best(most_work).map_or(&self.latest, |it| &it.routes));
        let (cooling, iterations) =
            schedule(task, aim, stops, now.iterations_until(until), self.network.is_large(), rng);
        let settings = Settings { aim, limits, cooling, cost_price: FIRST_COST_PRICE };
        let anneal = Anneal::new(
            &self.network,
            Solution::whole(&self.network, &routes),
            settings,
            None,
            rng,
        );
        let phase = Phase {
            span: Span { began: now, iterations, until },
            is_inner_point: task == Task::FillFront && self.network.is_large(),
            is_fulfilled: false,
            last_progress: 0.0,
            objective,
            best: None,
            routes: None,
        };
        (phase, anneal)
    }

    fn aim_for_end(&self, task: Task, objective: Objective, archive: &Archive) -> (Aim, Limits) {
        let (breaks_ties, all) = (matches!(task, Task::BreakTies(_)), self.network.total_worth);
        let by = |deadline: Option<f64>| Limits {
            deadline: deadline.into_iter().chain(self.limits.deadline).reduce(f64::min),
            ..self.limits
        };
        match (objective, archive.best(objective).map(|it| it.values)) {
            (Objective::Service, Some(best))
                if breaks_ties || self.network.is_worth_bound(best.service) =>
            {
                (Aim::LeastCost(best.service), self.limits)
            }
            (Objective::Service, _) => (Aim::MostWorth, self.limits),
            (Objective::Time, Some(best)) if breaks_ties => {
                (Aim::LeastCost(all), by(Some(best.makespan)))
            }
            (Objective::Time, _) if matches!(task, Task::Quick(_)) => {
                (Aim::LeastTime, by(self.first_deadline))
            }
            (Objective::Time, best) => (Aim::LeastTime, by(best.map(|it| it.makespan))),
            (_, Some(_)) => (Aim::LeastCost(all), self.limits),
            (_, None) => (Aim::MostWorth, self.limits),
        }
    }

    fn inner_point(
        &mut self,
        now: Moment,
        until: &mut f64,
        archive: &Archive,
        rng: &mut Rng,
    ) -> (Objective, Aim, Limits, Vec<Route>) {
        let (problem, front, is_large) =
            (&self.network.problem, archive.entries(), self.network.is_large());
        if self.network.needs_all_work || !is_large {
            *until = until.min(now.spent + if is_large { FILL_SHARES.1 } else { FILL_SHARES.0 });
        }
        if self.network.needs_all_work {
            let (limits, routes) = inner_point::of_time(front, is_large, rng);
            return (Objective::Cost, Aim::LeastCost(self.network.total_worth), limits, routes);
        }
        let costs = self.inner_costs.get_or_insert_with(|| match is_large {
            true => inner_point::cost_limits(problem, &front[front.len() - 1]),
            false => Vec::new(),
        });
        let total: f64 = costs.iter().map(|cost| cost.sqrt()).sum();
        let (limits, routes) = match costs.pop().filter(|_| total > 0.0) {
            Some(limit) => {
                *until = now.spent + (*until - now.spent) * limit.sqrt() / total;
                let dearer = front
                    .iter()
                    .find(|it| it.values.cost > limit)
                    .unwrap_or(&front[front.len() - 1]);
                (
                    Limits { deadline: None, cost: Some(limit) },
                    inner_point::start_within_cost(problem, &dearer.routes, &self.greedy, limit),
                )
            }
            None => inner_point::of_service(problem, front, rng),
        };
        (Objective::Service, Aim::MostWorth, limits, routes)
    }
}

fn stops_in(routes: &[Route]) -> f64 {
    routes.iter().map(|route| route.visits.len()).sum::<usize>().max(4) as f64
}

/// How hot an anneal is, and after how many iterations it ends if its share of the budget, which
/// allows about `expected`, lasts that long.
fn schedule(
    task: Task,
    aim: Aim,
    stops: f64,
    expected: f64,
    is_large: bool,
    rng: &mut Rng,
) -> (Cooling, f64) {
    let usual = 30.0 * stops * (stops + 10.0) * rng.between(0.5, 2.0);
    // Heat undoes the start, and pays only if there is time to cool.
    let affordable = (0.09 * (expected.min(usual) / stops).powf(0.3)).clamp(0.05, 0.6);
    let (hottest, coldest, iterations) = match task {
        Task::Quick(_) => (0.05, 0.01, 30.0 * stops),
        Task::Thorough(_) => {
            (affordable * if usual < expected { rng.between(0.7, 3.0) } else { 1.0 }, 0.03, usual)
        }
        Task::BreakTies(_) if !is_large => (rng.between(0.02, 0.3), 0.005, 100.0 * stops),
        Task::BreakTies(_) => (0.02, 0.002, 50.0 * stops),
        Task::FillFront if is_large => (0.7 * affordable, 0.025, f64::INFINITY),
        Task::FillFront => (rng.between(0.05, 0.5), 0.01, 40.0 * stops),
    };
    let factor = match aim {
        Aim::LeastCost(_) => 3.0,
        Aim::MostWorth if is_large => 0.45,
        Aim::MostWorth | Aim::LeastTime => 1.0,
    };
    (Cooling { hottest: hottest * factor, coldest: coldest * factor }, iterations)
}
