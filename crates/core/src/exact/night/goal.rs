//! What is asked for, and the best plans for it so far.

use super::longest_tour;
use crate::front::at_most;
use crate::{Front, Objective, Plan, Problem, TradeOff, checker};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::exact) enum Goal {
    Optimum(Objective),
    Front(TradeOff),
}

/// What a plan comes to, or the best that it may still come to.
#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub worth: f64,
    pub cost: f64,
    pub seconds: f64,
}

pub(super) struct Incumbents {
    goal: Goal,
    front: Front,
    /// The units of work that a plan must do.
    required: f64,
}

impl Goal {
    fn trade_off(self) -> TradeOff {
        match self {
            Self::Optimum(objective) => objective.trade_off(),
            Self::Front(trade_off) => trade_off,
        }
    }

    pub fn is_partial(self) -> bool {
        self.trade_off() == TradeOff::ServiceCost
    }
}

impl Incumbents {
    pub fn new(problem: &Problem, goal: Goal, known: &[Plan]) -> Self {
        let required = if goal.is_partial() { 0.0 } else { problem.scenario().work() as f64 };
        let fits = |plan: &Plan| {
            let routes = plan.routes(problem);
            let units = |it: &crate::Visit| it.bikes.unsigned_abs() + it.swaps + it.broken;
            let at_stations =
                routes.iter().flat_map(|it| &it.visits).filter(|it| !problem.is_depot(it.place));
            checker::check(problem.scenario(), plan).is_feasible()
                && f64::from(at_stations.map(units).sum::<u32>()) >= required
                && routes.iter().all(|it| it.seconds(problem) <= longest_tour(problem, it.vehicle))
        };
        let feasible =
            known.iter().filter(|it| checker::check(problem.scenario(), it).is_feasible());
        let again = feasible.map(|plan| Plan::from_routes(problem, &plan.routes(problem)));
        Self { goal, front: Front::of(goal.trade_off(), again.filter(fits)), required }
    }

    /// Whether a plan with these totals would be kept.
    pub fn admits(&self, Totals { worth, cost, seconds }: Totals) -> bool {
        let is_near_enough = match self.goal {
            Goal::Optimum(objective) => {
                self.front.best(objective).is_none_or(|best| match objective {
                    Objective::Time => at_most(seconds, best.makespan_seconds),
                    Objective::Cost => at_most(cost, best.cost),
                    Objective::Service => at_most(objective.of(best), worth),
                })
            }
            Goal::Front(_) => true,
        };
        let (first, second) = if self.goal.is_partial() { (cost, worth) } else { (seconds, cost) };
        is_near_enough && at_most(self.required, worth) && self.front.admits(first, second)
    }

    pub fn insert(&mut self, plan: Plan) {
        self.front.insert(plan);
    }

    pub fn into_plans(self) -> Vec<Plan> {
        match self.goal {
            Goal::Optimum(objective) => Vec::from_iter(self.front.best(objective).cloned()),
            Goal::Front(_) => self.front.into_plans(),
        }
    }
}
