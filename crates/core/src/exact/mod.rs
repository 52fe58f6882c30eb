//! Proves the optima and the whole Pareto front of a small scenario, under every rule.
//!
//! A vehicle's *share* is how much of each station's work it does. The shortest tour for a share
//! is both its fastest and its cheapest, so the method has two steps: `sweep` finds that tour for
//! every share worth having, and `join` picks shares that add up to the whole job. The
//! rules of version 2 take larger labels: see `night`.

mod completion;
mod cover;
mod effort;
mod estimate;
mod fleet;
mod job;
mod join;
mod night;
mod prover;
mod store;
mod sweep;

use denge_text::msg;

pub use estimate::{Estimate, estimate};

use crate::{Feature, NoPlan, NoPlanKind, Objective, Plan, Problem, Support, TradeOff};
use crate::{checker, feasibility};
use night::Goal;
use prover::Prover;

/// The rules that the exact method takes.
pub const SUPPORT: Support = Support {
    method: || msg!("feature-method-exact"),
    features: &[
        Feature::PartialService,
        Feature::Reloads,
        Feature::SeveralDepots,
        Feature::DepotLimits,
        Feature::BrokenBikes,
        Feature::StopTime,
        Feature::OwnShifts,
        Feature::HourlyCost,
        Feature::TravelTimes,
        Feature::Profiles,
    ],
};

/// Every undominated pair of makespan and cost, fastest first, each with a plan.
///
/// `known` plans only make the proof quicker; any that break a rule are ignored.
pub fn front(problem: &Problem, known: &[Plan]) -> Result<Vec<Plan>, NoPlan> {
    let plans = prove(problem, Goal::Front(TradeOff::TimeCost), known, &|| true)?;
    plans.into_iter().map(|plan| approve(problem, plan)).collect()
}

/// Every undominated pair of cost and service, cheapest first, each with a plan. A plan that does
/// nothing of worth is left out, unless it is the only one.
pub fn service_front(problem: &Problem, known: &[Plan]) -> Result<Vec<Plan>, NoPlan> {
    if !problem.rules().partial_service {
        return Ok(vec![optimum(problem, Objective::Service, known)?]);
    }
    let plans = prove(problem, Goal::Front(TradeOff::ServiceCost), known, &|| true)?;
    let idle = usize::from(plans.len() > 1 && Objective::Service.of(&plans[0]) == 0.0);
    plans.into_iter().skip(idle).map(|plan| approve(problem, plan)).collect()
}

/// The best plan under `objective`, with ties broken by [`Objective::other`].
///
/// `known` plans only make the proof quicker; any that break a rule are ignored.
pub fn optimum(problem: &Problem, objective: Objective, known: &[Plan]) -> Result<Plan, NoPlan> {
    optimum_while(problem, objective, known, &|| true)
}

/// [`optimum`], which gives up soon after `has_time` first says no.
pub fn optimum_while(
    problem: &Problem,
    objective: Objective,
    known: &[Plan],
    has_time: &dyn Fn() -> bool,
) -> Result<Plan, NoPlan> {
    // Where all the work must be done, every plan ties in service.
    let is_tie = objective == Objective::Service && !problem.rules().partial_service;
    let goal = Goal::Optimum(if is_tie { objective.other() } else { objective });
    let mut plan = prove(problem, goal, known, has_time)?.swap_remove(0);
    match objective {
        Objective::Service => plan.upper_bound = plan.service,
        _ => plan.lower_bound = Some(objective.of(&plan)),
    }
    approve(problem, plan)
}

fn prove(
    problem: &Problem,
    goal: Goal,
    known: &[Plan],
    has_time: &dyn Fn() -> bool,
) -> Result<Vec<Plan>, NoPlan> {
    SUPPORT.check(problem.scenario())?;
    let objective = if goal.is_partial() { Objective::Service } else { Objective::Cost };
    feasibility::check_problem(problem, objective)?;
    if problem.places_to_visit().next().is_none() {
        return Ok(vec![Plan::from_routes(problem, &[])]);
    }
    estimate(problem).check()?;
    let effort = effort::Effort::new(has_time);
    let plans = match goal {
        _ if is_night(problem) => night::solve(problem, goal, known, effort),
        Goal::Optimum(objective) => {
            Prover::new(problem, known, effort).optimum(objective).map(|it| vec![it])
        }
        Goal::Front(_) => Prover::new(problem, known, effort).front(),
    };
    match plans {
        Ok(plans) if plans.is_empty() => {
            Err(NoPlan::new(NoPlanKind::Impossible, msg!("exact-impossible-night")))
        }
        Err(no_plan) if matches!(goal, Goal::Front(_)) => Err(suggest_one_end(no_plan)),
        plans => plans,
    }
}

/// Whether the scenario has a rule beyond those of version 1.
fn is_night(problem: &Problem) -> bool {
    Feature::ALL.iter().any(|feature| feature.is_used_by(problem.scenario()))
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
