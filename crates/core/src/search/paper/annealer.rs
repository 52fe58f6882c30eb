//! Simulated annealing within one subproblem.

use super::cost_evaluator::CostEvaluator;
use super::penalties::Tally;
use super::plans::Plans;
use super::solution::{Evaluation, Solution};
use super::split::Splitting;
use super::subproblem::Subproblem;
use super::tour::{Stop, Tour};
use super::{exchange, recreate, ruin};
use crate::problem::Problem;
use crate::route::Route;
use crate::search::archive::{Archive, Values};
use crate::search::rng::Rng;

const ITERATIONS_ON_WHOLE: u64 = 1_000;
const ITERATIONS_ON_PART: u64 = 150;
/// Cutting a subproblem takes time in proportion to the plan, so a larger plan keeps it open longer.
const VISITS_PER_ITERATION: usize = 50;

pub struct Annealer {
    pub subproblem: Subproblem,
    solution: Solution,
    evaluation: Evaluation,
    /// In a part of a plan: the latest tours that break no more rules than it began with.
    /// Going back to them keeps the plan as a whole feasible from subproblem to subproblem.
    last_feasible: Option<(Evaluation, Vec<Tour>)>,
    jobs: Vec<Stop>,
    splitting: Splitting,
    iterations: u64,
}

/// What an iteration works with that outlives the subproblem.
pub struct Context<'a> {
    pub evaluator: &'a CostEvaluator,
    pub temperature: f64,
    pub rng: &'a mut Rng,
    pub problem: &'a Problem,
    pub keepers: Option<(&'a mut Plans, &'a mut Archive)>,
    pub tally: Tally,
}

impl Annealer {
    pub fn new(
        problem: &Problem,
        subproblem: Subproblem,
        solution: Solution,
        evaluator: &CostEvaluator,
    ) -> Self {
        let evaluation = solution.evaluation(evaluator);
        Self {
            last_feasible: (!subproblem.is_whole())
                .then(|| (evaluation, solution.tours().to_vec())),
            splitting: Splitting::in_network(problem, &solution.network),
            subproblem,
            solution,
            evaluation,
            jobs: Vec::new(),
            iterations: 0,
        }
    }

    pub fn is_whole(&self) -> bool {
        self.subproblem.is_whole()
    }

    /// Makes it end on the last tours that break no more rules than these, even in a whole plan.
    pub fn keep_to_feasible(&mut self) {
        self.last_feasible = Some((self.evaluation, self.solution.tours().to_vec()));
    }

    /// Whether it is time for a new subproblem. Even a whole plan needs one, for fresh spare vehicles.
    pub fn is_stale(&self) -> bool {
        let least = if self.is_whole() { ITERATIONS_ON_WHOLE } else { ITERATIONS_ON_PART };
        self.iterations >= least.max((self.subproblem.visits / VISITS_PER_ITERATION) as u64)
    }

    /// One ruin and recreate, and a round of exchanges.
    pub fn iterate(&mut self, context: &mut Context) {
        self.iterations += 1;
        let mut allowance = -context.temperature * context.rng.share().ln();
        let (solution, evaluator) = (&mut self.solution, context.evaluator);
        ruin::ruin(solution, context.rng, &mut self.jobs);
        let is_complete = recreate::recreate(
            solution,
            evaluator,
            context.rng,
            &mut self.jobs,
            self.splitting,
            allowance,
        );
        if is_complete && solution.is_changed() {
            let is_accepted = solution.price_change(evaluator).0 <= allowance;
            self.judge(is_accepted, context);
        } else {
            solution.undo();
        }
        let exchanges =
            1 + self.solution.index().spots().len() / if self.is_whole() { 5 } else { 2 };
        for _ in 0..exchanges {
            if exchange::attempt(&mut self.solution, evaluator, context.rng, allowance) {
                self.judge(true, context);
                allowance = -context.temperature * context.rng.share().ln();
            }
        }
        context.tally.count(&self.evaluation.violations);
    }

    /// Offers the draft to the archive, then keeps it or takes it back.
    fn judge(&mut self, is_accepted: bool, context: &mut Context) {
        let evaluation = self.solution.evaluation(context.evaluator);
        let values = Values { makespan: evaluation.makespan, cost: evaluation.cost, service: 0.0 };
        if let Some((plans, archive)) = &mut context.keepers
            && evaluation.violations.cargo() == 0.0
            && plans.admits(archive, values)
        {
            let routes = self.subproblem.paste(self.solution.tours(), &self.solution.network);
            plans.offer(context.problem, archive, routes);
        }
        if !is_accepted {
            return self.solution.undo();
        }
        self.solution.accept();
        self.evaluation = evaluation;
        if let Some((kept, tours)) = &mut self.last_feasible {
            let rank = |it: &Evaluation| (it.violations.cargo(), it.violations.overtime);
            if rank(&evaluation) <= rank(kept) {
                *kept = evaluation;
                for (copy, tour) in tours.iter_mut().zip(self.solution.tours()) {
                    copy.stops.clone_from(&tour.stops);
                }
            }
        }
    }

    /// The routes that have a part in the subproblem, as it leaves them.
    pub fn changed_routes(&self) -> Vec<Route> {
        let tours = self.last_feasible.as_ref().map_or(self.solution.tours(), |(_, tours)| tours);
        self.subproblem.paste(tours, &self.solution.network)
    }
}
