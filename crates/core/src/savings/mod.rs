//! s-CWT, the savings heuristic of Akpınar, Keçeci, Altıparmak and İç.
//!
//! It sorts pairs of unit nodes by the distance saved by serving them in a row, lets each pair
//! open, extend or join tours, and then repairs by inserting the nodes left over. It is
//! deterministic, and under the paper's rules it finds a plan whenever one exists.
//! `docs/problem.md` gives the tie-breaks.

mod draft;
mod gaps;
mod merge;
mod nodes;
mod pairs;
mod recipe;
mod repair;
mod stretch;
mod trace;
mod wording;

use crate::Support;
use denge_text::msg;

use crate::{Fix, NoPlan, NoPlanKind, Objective, Plan, Problem, Route, checker, feasibility};
use draft::Draft;
pub use pairs::Pair;
use recipe::Recipe;
use trace::Log;
pub use trace::{Step, StepKind, Trace};

/// The most stations to visit that [`trace`] takes.
pub const MAX_TRACED_STATIONS: usize = 60;
/// The most bikes and swaps that [`trace`] takes.
pub const MAX_TRACED_WORK: u64 = 600;

/// s-CWT is the paper's, and so takes only its rules.
pub const SUPPORT: Support =
    Support { method: || denge_text::msg!("feature-method-savings"), features: &[] };

const BISECTIONS: usize = 12;
/// Bisection stops when its two ends are this close, as a ratio.
const CLOSE_ENOUGH: f64 = 1.01;

/// s-CWT's plan, passed by the checker.
pub fn solve(problem: &Problem, objective: Objective) -> Result<Plan, NoPlan> {
    approve(problem, &routes(problem, objective)?)
}

/// s-CWT's tours, for a method that starts from them.
pub fn routes(problem: &Problem, objective: Objective) -> Result<Vec<Route>, NoPlan> {
    Ok(Solver::new(problem)?.solve(objective)?.routes)
}

/// Every step of the run that gives [`solve`] its plan.
pub fn trace(problem: &Problem, objective: Objective) -> Result<Trace, NoPlan> {
    if problem.places_to_visit().count() > MAX_TRACED_STATIONS
        || problem.scenario().work() > MAX_TRACED_WORK
    {
        let reason =
            msg!("savings-trace-too-large", stations = MAX_TRACED_STATIONS, work = MAX_TRACED_WORK);
        return Err(NoPlan::new(NoPlanKind::Refused, reason));
    }
    let solver = Solver::new(problem)?;
    let Found { recipe, routes, .. } = solver.solve(objective)?;
    let mut log = Log::recording();
    solver.run(recipe, &mut log);
    Ok(Trace {
        plan: approve(problem, &routes)?,
        pairs: solver.pairs,
        steps: log.into_steps(),
        limit_seconds: Some(recipe.limit_seconds).filter(|limit| limit.is_finite()),
    })
}

fn approve(problem: &Problem, routes: &[Route]) -> Result<Plan, NoPlan> {
    checker::approve(problem.scenario(), Plan::from_routes(problem, routes))
        .map_err(|reason| NoPlan::new(NoPlanKind::NotFound, reason))
}

/// What all runs on one problem share.
struct Solver<'a> {
    problem: &'a Problem,
    pairs: Vec<Pair>,
    repair_order: Vec<usize>,
}

/// A run that served every node.
struct Found {
    recipe: Recipe,
    routes: Vec<Route>,
    makespan: f64,
}

impl<'a> Solver<'a> {
    fn new(problem: &'a Problem) -> Result<Self, NoPlan> {
        SUPPORT.check(problem.scenario())?;
        feasibility::check(problem.scenario())?;
        Ok(Self { problem, pairs: pairs::sorted(problem), repair_order: repair::order(problem) })
    }

    fn solve(&self, objective: Objective) -> Result<Found, NoPlan> {
        let shift = self.problem.rules().shift_seconds;
        match (self.first_success(objective, shift.unwrap_or(f64::INFINITY)), objective) {
            (Some(found), Objective::Time) => Ok(self.bisect(found)),
            (Some(found), _) => Ok(found),
            (None, _) => self.approach_from_above(shift),
        }
    }

    /// Failing at one limit says nothing about a lower one, so a shift gets a second chance.
    /// At worst this learns how long a shift would do.
    fn approach_from_above(&self, shift: Option<f64>) -> Result<Found, NoPlan> {
        let unlimited = shift.and_then(|_| self.first_success(Objective::Time, f64::INFINITY));
        let (reason, fix) = match unlimited.map(|found| self.bisect(found)).zip(shift) {
            Some((found, shift)) if found.makespan <= shift => return Ok(found),
            Some((found, shift)) => {
                let minutes = (found.makespan / 60.0).ceil();
                let reason = msg!("savings-none-in-shift", shift = shift / 60.0, minutes = minutes);
                (reason, Fix::Shift { seconds: minutes * 60.0 })
            }
            None => (msg!("savings-none-unsplit"), Fix::SplitVisits),
        };
        Err(NoPlan { kind: NoPlanKind::NotFound, reasons: vec![reason], fixes: vec![fix] })
    }

    fn first_success(&self, objective: Objective, limit_seconds: f64) -> Option<Found> {
        Recipe::in_order(objective, limit_seconds)
            .find_map(|recipe| self.run(recipe, &mut Log::silent()))
    }

    /// Lowers the limit on a tour's duration for as long as that gives a faster plan.
    fn bisect(&self, mut best: Found) -> Found {
        let mut high = best.makespan;
        // Sharing the work evenly among all vehicles, with much to spare.
        let mut low = high / (4 * self.problem.scenario().vehicle_count().max(1)) as f64;
        for _ in 0..BISECTIONS {
            if high <= low * CLOSE_ENOUGH {
                break;
            }
            // The ends can be orders of magnitude apart, so halve their ratio.
            let limit_seconds = (low * high).sqrt();
            match self.run(Recipe { limit_seconds, ..best.recipe }, &mut Log::silent()) {
                Some(found) if found.makespan < best.makespan => {
                    high = limit_seconds.min(found.makespan);
                    best = found;
                }
                _ => low = limit_seconds,
            }
        }
        best
    }

    fn run(&self, recipe: Recipe, log: &mut Log) -> Option<Found> {
        let mut draft = Draft::new(self.problem, recipe);
        merge::run(&mut draft, &self.pairs, log);
        repair::run(&mut draft, &self.repair_order, log).then(|| {
            let mut routes = draft.routes();
            routes.retain(|route| !route.visits.is_empty());
            let makespan = routes.iter().map(|it| it.seconds(self.problem)).fold(0.0, f64::max);
            Found { recipe, routes, makespan }
        })
    }
}
