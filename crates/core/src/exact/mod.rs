//! Proves both optima and the whole Pareto front of a small scenario, under every rule.
//!
//! A vehicle's *share* is how much of each station's work it does. The shortest tour for a share
//! is both its fastest and its cheapest, so the method has two steps: `sweep` finds that tour for
//! every share worth having, and `join` picks shares that add up to the whole job.

mod cover;
mod effort;
mod estimate;
mod fleet;
mod job;
mod join;
mod outlook;
mod prover;
mod shelf;
mod sweep;

use denge_text::msg;

pub use estimate::{Estimate, estimate};

use crate::{NoPlan, NoPlanKind, Objective, Plan, Problem, Support, checker, feasibility};
use prover::Prover;

/// The rules that the exact method takes.
pub const SUPPORT: Support =
    Support { method: || denge_text::msg!("feature-method-exact"), features: &[] };

/// Every undominated pair of makespan and cost, fastest first, each with a plan.
///
/// `known` plans only make the proof quicker; any that break a rule are ignored.
pub fn front(problem: &Problem, known: &[Plan]) -> Result<Vec<Plan>, NoPlan> {
    let plans = prove(problem, known, |prover| prover.front().map_err(suggest_one_end))?;
    plans.into_iter().map(|plan| approve(problem, plan)).collect()
}

/// The best plan under `objective`, with ties broken by the other objective.
///
/// `known` plans only make the proof quicker; any that break a rule are ignored.
pub fn optimum(problem: &Problem, objective: Objective, known: &[Plan]) -> Result<Plan, NoPlan> {
    let mut plans = prove(problem, known, |prover| Ok(vec![prover.optimum(objective)?]))?;
    let mut plan = plans.swap_remove(0);
    plan.lower_bound = Some(objective.of(&plan));
    approve(problem, plan)
}

fn prove(
    problem: &Problem,
    known: &[Plan],
    method: impl FnOnce(&mut Prover) -> Result<Vec<Plan>, NoPlan>,
) -> Result<Vec<Plan>, NoPlan> {
    SUPPORT.check(problem.scenario())?;
    feasibility::check(problem.scenario())?;
    if problem.places_to_visit().next().is_none() {
        return Ok(vec![Plan::from_routes(problem, &[])]);
    }
    estimate(problem).check()?;
    method(&mut Prover::new(problem, known))
}

fn approve(problem: &Problem, plan: Plan) -> Result<Plan, NoPlan> {
    checker::approve(problem.scenario(), Plan { proven_optimal: Some(true), ..plan })
        .map_err(|fault| NoPlan::new(NoPlanKind::NotFound, fault))
}

fn suggest_one_end(mut no_plan: NoPlan) -> NoPlan {
    no_plan.reasons.extend((no_plan.kind == NoPlanKind::Refused).then(|| msg!("exact-one-end")));
    no_plan
}

/// The totals fit, so only the shift or the ban on split visits can be in the way.
fn impossible(problem: &Problem) -> NoPlan {
    let rules = problem.rules();
    let reason = match (rules.shift_seconds, rules.split_visits) {
        (Some(shift), true) => msg!("exact-impossible-shift", minutes = shift / 60.0),
        (Some(shift), false) => msg!("exact-impossible-both", minutes = shift / 60.0),
        (None, _) => msg!("exact-impossible-single-visits"),
    };
    let mut no_plan = NoPlan::new(NoPlanKind::Impossible, reason);
    no_plan.fixes.extend((!rules.split_visits).then_some(crate::Fix::SplitVisits));
    no_plan
}

/// Sums that differ only by their order lie within this share of each other.
const ROUNDING: f64 = 1e-11;

/// A limit that `value` meets however it is summed.
fn padded(value: f64) -> f64 {
    value * (1.0 + ROUNDING)
}
