//! The search for every rule. Its solutions keep the rules and may leave work undone, so one
//! annealer serves all three objectives: for time and cost, a solution with no work left is a plan.

mod anneal;
mod annealer;
mod bid;
mod cost_evaluator;
mod draft;
mod inner_point;
mod ledger;
mod loading;
mod network;
mod part;
mod perturb;
mod phase;
mod profit;
mod quantities;
mod recreate;
mod reloads;
mod reorder;
mod ruin;
mod solution;
mod start;
mod tour;

use std::sync::Arc;

use denge_text::msg;

use super::archive::{Archive, Entry};
use super::cooling::{Moment, Span};
use super::phases::Phases;
use super::rng::Rng;
use crate::request::Request;
use crate::{NoPlan, NoPlanKind, Objective, Problem, Route};
use anneal::{Aim, Anneal};
use annealer::Annealer;
use cost_evaluator::Limits;
pub use network::Network;
pub use part::Part;
use phase::Phase;
use solution::Solution;

pub struct Search {
    network: Network,
    /// Those of the request.
    limits: Limits,
    phases: Phases,
    current: Option<(Phase, Anneal)>,
    /// The first routes, in which each vehicle in turn had the pick of the stations.
    greedy: Vec<Route>,
    /// Where the last anneal left off.
    latest: Vec<Route>,
    /// For the time objective: a deadline that all vehicles together might meet.
    first_deadline: Option<f64>,
    /// The limits on cost of the inner points that are still to come.
    inner_costs: Option<Vec<f64>>,
    /// The least that any solution has left undone.
    least_undone: u64,
}

impl Search {
    pub fn new(
        problem: Arc<Problem>,
        request: &Request,
        archive: &mut Archive,
        rng: &mut Rng,
    ) -> Self {
        let objective = request.objective;
        let network = Network::new(problem, objective != Objective::Service);
        let problem = &network.problem;
        let limits = Limits { deadline: request.time_limit, cost: request.cost_limit };
        let greedy = start::greedy(&network, limits.deadline);
        let seconds: f64 = greedy.iter().map(|route| route.seconds(problem)).sum();
        let first_deadline =
            Some(1.2 * seconds / problem.scenario().vehicle_count() as f64).filter(|it| *it > 0.0);
        let given = request.start.iter().map(|plan| plan.routes(problem));
        let mut best: Option<Solution> = None;
        for routes in given.chain([greedy.clone()]) {
            let routes = match limits.cost {
                Some(limit) => inner_point::within_cost(problem, &routes, limit),
                None => routes,
            };
            let solution =
                Annealer::new(&network, Solution::whole(&network, &routes), limits, rng).solution;
            offer(&network, &solution, archive);
            best = Some(
                best.filter(|it| it.ledger.worth >= solution.ledger.worth).unwrap_or(solution),
            );
        }
        Self {
            limits,
            phases: Phases::new(objective, request.whole_front, network.is_large()),
            current: None,
            least_undone: best.as_ref().map_or(0, |it| it.ledger.shortfall(&network)),
            latest: best.map(|it| it.routes()).unwrap_or_default(),
            greedy,
            first_deadline,
            inner_costs: None,
            network,
        }
    }

    pub fn work(&mut self, iterations: u64, now: Moment, archive: &mut Archive, rng: &mut Rng) {
        let (mut phase, mut anneal) = self.take_anneal(now, archive, rng);
        let (network, is_large) = (&self.network, self.network.is_large());
        anneal.work(network, iterations, phase.span.progress(now), rng, |solution| {
            if solution.ledger.is_plan(network) {
                phase.consider(network, solution);
                if !is_large {
                    offer(network, solution, archive);
                }
            }
        });
        self.conclude_work(phase, anneal, now, archive, rng);
    }

    /// The span of the anneal under way, and at most `count` parts of its solution.
    pub fn share(
        &mut self,
        count: usize,
        now: Moment,
        archive: &mut Archive,
        rng: &mut Rng,
    ) -> (Span, Vec<Part>) {
        let current = self.take_anneal(now, archive, rng);
        let (phase, anneal) = self.current.insert(current);
        (phase.span, part::cut(&self.network, anneal, count, rng))
    }

    pub fn take_back(
        &mut self,
        parts: Vec<Part>,
        now: Moment,
        archive: &mut Archive,
        rng: &mut Rng,
    ) {
        let Some((mut phase, anneal)) = self.current.take() else { return };
        let anneal = part::join(&self.network, &anneal, parts, rng);
        if anneal.annealer.solution.ledger.is_plan(&self.network) {
            phase.consider(&self.network, &anneal.annealer.solution);
        }
        self.conclude_work(phase, anneal, now, archive, rng);
    }

    /// The anneal under way, or the next if that one is over.
    fn take_anneal(
        &mut self,
        now: Moment,
        archive: &mut Archive,
        rng: &mut Rng,
    ) -> (Phase, Anneal) {
        if let Some(current) =
            self.current.take_if(|(phase, _)| phase.span.progress(now) < 1.0 && !phase.is_fulfilled)
        {
            return current;
        }
        self.harvest(archive);
        self.begin_phase(now, archive, rng)
    }

    fn conclude_work(
        &mut self,
        mut phase: Phase,
        mut anneal: Anneal,
        now: Moment,
        archive: &mut Archive,
        rng: &mut Rng,
    ) {
        let network = &self.network;
        self.least_undone =
            self.least_undone.min(anneal.annealer.solution.ledger.shortfall(network));
        if !phase.is_inner_point {
            phase.hand_in(archive);
        }
        let progress = phase.span.progress(now);
        match anneal.settings.aim {
            Aim::LeastTime => {
                let best = archive.best(Objective::Time).map(|it| it.values.makespan);
                let most = best.or(self.limits.deadline).unwrap_or(f64::INFINITY);
                anneal.steer_deadline(network, [phase.last_progress, progress], most, rng);
            }
            Aim::MostWorth => {
                phase.is_fulfilled = {
                    let ledger = &anneal.annealer.solution.ledger;
                    !phase.is_inner_point
                        && ledger.is_plan(network)
                        && network.is_worth_bound(ledger.worth)
                }
            }
            Aim::LeastCost(_) => {}
        }
        phase.last_progress = progress;
        self.current = Some((phase, anneal));
    }

    pub fn harvest(&mut self, archive: &mut Archive) {
        if let Some((phase, anneal)) = &mut self.current {
            self.latest = anneal.annealer.solution.routes();
            phase.hand_in(archive);
        }
    }

    pub fn shortfall(&self) -> NoPlan {
        let reason = match self.network.needs_all_work {
            true => msg!(
                "search-work-left",
                count = self.least_undone,
                total = self.network.problem.scenario().work()
            ),
            false => msg!("search-stations-left", count = self.least_undone),
        };
        NoPlan::new(NoPlanKind::NotFound, reason)
    }
}

fn offer(network: &Network, solution: &Solution, archive: &mut Archive) {
    let values = solution.ledger.is_plan(network).then(|| solution.values(network));
    if let Some(values) = values.filter(|&values| archive.admits(values)) {
        archive.offer(Entry { values, routes: solution.routes() });
    }
}
