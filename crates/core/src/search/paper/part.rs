//! Cuts a plan into parts that share nothing: groups of tours, or stretches of long ones.

use serde::{Deserialize, Serialize};

use super::anneal::Anneal;
use super::cost_evaluator::{Goal, Violations};
use super::scope::Scope;
use super::settings::Settings;
use crate::search::districts::{Axis, share_fleet};
use crate::search::rng::Rng;
use crate::{Objective, Problem, Route};

/// How often a plan of few tours is cut into stretches. Moves between them need the other rounds.
const STRETCH_ODDS: f64 = 0.7;
const SHORTEST_STRETCH: usize = 40;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Part {
    routes: Vec<Route>,
    scope: Scope,
    goal: Goal,
    settings: Settings,
    /// For a stretch, the index of the route that it is from.
    stretch_of: Option<usize>,
}

/// The parts of an anneal's plan, at most `count`, and the routes that are in none.
pub fn cut(
    problem: &Problem,
    anneal: &Anneal,
    count: usize,
    rng: &mut Rng,
) -> (Vec<Part>, Vec<Route>) {
    let (routes, mut settings) = (anneal.routes(), anneal.settings);
    settings.steering.initial = anneal.evaluator.penalties;
    let whole = Part {
        routes: Vec::new(),
        scope: Scope::whole(problem),
        goal: anneal.goal,
        settings,
        stretch_of: None,
    };
    let mut stretches = vec![0; routes.len()];
    if routes.len() < 2 * count
        && anneal.goal.objective == Objective::Cost
        && rng.chance(STRETCH_ODDS)
    {
        for _ in 0..count {
            let length = |at: &usize| routes[*at].visits.len() / (stretches[*at] + 1);
            let longest =
                (0..routes.len()).max_by_key(length).filter(|at| length(at) >= SHORTEST_STRETCH);
            longest.into_iter().for_each(|at| stretches[at] += 1);
        }
    }
    if stretches.iter().sum::<usize>() < 2 {
        let count = count.min(routes.len().div_ceil(2));
        let groups = Axis::draw(problem, &routes, rng).group(problem, routes, count);
        let fleets = share_fleet(problem, &groups, rng);
        let part = |(routes, vehicles)| Part {
            routes,
            scope: Scope { vehicles, ..whole.scope },
            ..whole.clone()
        };
        return (groups.into_iter().zip(fleets).map(part).collect(), Vec::new());
    }
    let (mut parts, mut rest) = (Vec::new(), Vec::new());
    for (number, (route, count)) in routes.into_iter().zip(stretches).enumerate() {
        match count {
            0 => rest.push(route),
            _ => parts.extend(stretches_of(
                problem,
                &route,
                count,
                Part { stretch_of: Some(number), ..whole.clone() },
                rng,
            )),
        }
    }
    (parts, rest)
}

/// Each stretch keeps its work, and so the load at either end. It gets a share of the spare time.
fn stretches_of(
    problem: &Problem,
    route: &Route,
    count: usize,
    whole: Part,
    rng: &mut Rng,
) -> Vec<Part> {
    let (visits, capacity) = (&route.visits, problem.fleet()[route.vehicle].bikes as i32);
    let spare_seconds =
        (whole.goal.deadline.unwrap_or(0.0) - route.seconds(problem)) / count as f64;
    let (mut start, mut load, mut parts) = (0, route.start_load(problem) as i32, Vec::new());
    for number in 1..=count {
        let shift = if number < count { 0.8 * (rng.share() - 0.5) } else { 0.0 };
        let end = (visits.len() as f64 * (number as f64 + shift) / count as f64).round() as usize;
        let mut scope = Scope {
            vehicles: (0..problem.fleet().len()).map(|it| u32::from(it == route.vehicle)).collect(),
            from: visits[..start].last().map_or(whole.scope.from, |visit| visit.place),
            to: visits.get(end).map_or(whole.scope.to, |visit| visit.place),
            start_load: None,
        };
        scope.start_load = Some(load.clamp(0, capacity));
        let stretch = Route::new(route.vehicle, visits[start..end].to_vec());
        let summary = scope.summary(problem, &stretch);
        let deadline = whole.goal.deadline.map(|_| summary.seconds + spare_seconds);
        parts.push(Part {
            routes: vec![stretch],
            scope,
            goal: Goal { deadline, ..whole.goal },
            ..whole.clone()
        });
        (start, load) = (end, load + summary.net as i32);
    }
    parts
}

impl Part {
    /// Anneals the part for as long as `next_batch` gives iterations and the anneal's progress.
    pub fn improve(
        self,
        problem: &Problem,
        rng: &mut Rng,
        next_batch: &mut dyn FnMut() -> Option<(u64, f64)>,
    ) -> Self {
        let mut anneal =
            Anneal::new(problem, self.scope.clone(), (self.goal, self.settings), self.routes, rng);
        anneal.annealer.keep_to_feasible();
        while let Some((iterations, progress)) = next_batch() {
            anneal.work(problem, iterations, progress, None, rng);
        }
        let mut settings = self.settings;
        settings.steering.initial = anneal.evaluator.penalties;
        Self { routes: anneal.routes(), settings, ..self }
    }

    /// For choosing among several results for one part: the lower the better.
    pub fn loss(&self, problem: &Problem) -> [f64; 2] {
        let (mut broken, mut value) = (0.0, 0.0_f64);
        for route in &self.routes {
            let summary = self.scope.summary(problem, route);
            let is_late = self.goal.deadline.is_some_and(|deadline| summary.seconds > deadline);
            broken += f64::from(is_late || !self.scope.fits(problem, route.vehicle, &summary));
            value = match self.goal.objective {
                Objective::Time => value.max(summary.seconds),
                _ => {
                    value
                        + problem.fleet()[route.vehicle].tour_cost(summary.metres, summary.seconds)
                }
            };
        }
        [broken, value]
    }
}

/// The plan that the parts and the `rest` make together, and the penalties to go on with.
pub fn join(parts: Vec<Part>, mut rest: Vec<Route>) -> (Vec<Route>, Violations) {
    let (mut last, mut penalties) = (None, Violations::default());
    for part in parts {
        let own = part.settings.steering.initial;
        penalties = Violations {
            load_violation: penalties.load_violation.max(own.load_violation),
            batteries: penalties.batteries.max(own.batteries),
            overtime: penalties.overtime.max(own.overtime),
        };
        match rest.last_mut().filter(|_| last.is_some() && last == part.stretch_of) {
            Some(route) => route.visits.extend(part.routes.into_iter().flat_map(|it| it.visits)),
            None => rest.extend(part.routes),
        }
        last = part.stretch_of;
    }
    (rest.iter().map(Route::merged).collect(), penalties)
}
