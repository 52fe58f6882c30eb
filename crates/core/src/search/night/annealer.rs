//! Simulated annealing over solutions that keep every rule, and may leave work undone.

use super::cost_evaluator::{CostEvaluator, Limits};
use super::draft::Draft;
use super::loading::Loading;
use super::network::{Network, Work};
use super::quantities::Quantities;
use super::ruin::Ruin;
use super::solution::Solution;
use super::{perturb, reloads, reorder};
use crate::search::rng::Rng;

const REORDER_ODDS: f64 = 0.35;
/// How often the stops that stay get the first pick of the batteries and places set free.
const TOP_UP_ODDS: f64 = 0.3;
/// How often time is priced far from the usual.
const WILD_PRICE_ODDS: f64 = 0.15;
/// One step of a tour's price on time, up and down. Too low a price wastes more effort.
const PRICE_STEPS: (f64, f64) = (1.06, 1.02);
/// The range of that price, in mean worths for the time of a mean stop.
const PRICE_RANGE: (f64, f64) = (1e-3, 1e3);

pub struct Annealer {
    pub solution: Solution,
    pub evaluator: CostEvaluator,
    /// A mean worth for the time of a mean stop.
    usual_time_price: f64,
    loadings: Vec<Loading>,
    is_offered: Vec<bool>,
    candidates: Vec<usize>,
    ran_out_of_time: Vec<bool>,
}

impl Annealer {
    /// Fits the solution's tours to the rules and to the limits.
    pub fn new(network: &Network, solution: Solution, limits: Limits, rng: &mut Rng) -> Self {
        let stops: usize = solution.tours.iter().map(|tour| tour.visits().len()).sum();
        let seconds: f64 = solution.tours.iter().map(|tour| tour.seconds).sum();
        let usual_time_price = network.unit_worth * stops.max(1) as f64 / seconds.max(1.0);
        let mut annealer = Self {
            evaluator: CostEvaluator {
                limits,
                cost_price: 0.0,
                time_prices: vec![0.0; solution.tours.len()],
                slack_credit: 0.0,
                keeps_to_plans: false,
            },
            solution,
            usual_time_price,
            loadings: Vec::new(),
            is_offered: vec![false; network.problem.places()],
            candidates: Vec::new(),
            ran_out_of_time: Vec::new(),
        };
        (0..annealer.solution.tours.len()).for_each(|tour| annealer.refit(network, tour, rng));
        let Self { solution, evaluator, .. } = &mut annealer;
        for (number, tour) in solution.tours.iter().enumerate() {
            let limit = evaluator.allowance(network, solution, number).seconds(network, tour, 0.0);
            let worth: f64 =
                tour.visits().iter().map(|it| solution.ledger.worth_of(network, it)).sum();
            let is_full = tour.is_used() && tour.seconds > 0.9 * limit && worth > 0.0;
            evaluator.time_prices[number] =
                if is_full { 0.7 * worth / limit } else { 0.01 * usual_time_price };
        }
        annealer
    }

    /// Chooses a tour's quantities afresh, dropping stops if it is past its limits.
    pub fn refit(&mut self, network: &Network, tour: usize, rng: &mut Rng) {
        self.solution.begin_change(tour);
        let mut draft = self.draft(network, rng);
        draft.shorten();
        draft.prepare(0.0, false);
        draft.settle();
        self.solution.keep();
    }

    fn draft<'a>(&'a mut self, network: &'a Network, rng: &'a mut Rng) -> Draft<'a> {
        let Self { solution, evaluator, loadings, is_offered, .. } = self;
        Draft { network, solution, evaluator, rng, loadings, is_offered }
    }

    /// One change, kept or undone. `inspect` sees the result either way.
    pub fn iterate(
        &mut self,
        network: &Network,
        temperature: f64,
        rng: &mut Rng,
        mut inspect: impl FnMut(&Solution),
    ) {
        let (was_plan, solution) = (self.solution.ledger.is_plan(network), &mut self.solution);
        let spot = Ruin { network, solution, rng, candidates: &mut self.candidates }.choose_tours();
        let is_blind = rng.chance(perturb::odds(network));
        if is_blind {
            solution.begin_change(rng.below(solution.tours.len()));
        }
        let threshold = self.evaluator.score(network, solution) + temperature * rng.share().ln();
        match is_blind {
            true => self.perturb(network, rng),
            false => self.ruin_and_recreate(network, spot, rng),
        }
        inspect(&self.solution);
        let is_lost =
            was_plan && !self.solution.ledger.is_plan(network) && self.evaluator.keeps_to_plans;
        let is_kept = !is_lost && self.evaluator.score(network, &self.solution) >= threshold;
        self.steer_time_prices();
        if is_kept { self.solution.keep() } else { self.solution.undo(network) }
    }

    fn perturb(&mut self, network: &Network, rng: &mut Rng) {
        perturb::perturb(network, &mut self.solution, rng);
        let bonus = if rng.chance(0.5) { network.unit_worth } else { 0.0 };
        let mut draft = self.draft(network, rng);
        draft.shorten();
        draft.prepare(0.0, false);
        draft.loadings.iter_mut().for_each(|loading| loading.bonus = bonus);
        draft.settle();
    }

    fn ruin_and_recreate(&mut self, network: &Network, spot: usize, rng: &mut Rng) {
        let (mut candidates, mut ran_out_of_time) =
            (std::mem::take(&mut self.candidates), std::mem::take(&mut self.ran_out_of_time));
        let solution = &mut self.solution;
        let moved =
            rng.chance(REORDER_ODDS).then(|| reorder::reorder(network, solution, rng)).flatten();
        Ruin { network, solution, rng, candidates: &mut candidates }
            .remove_around(moved.unwrap_or(spot), moved.is_some());
        reloads::insert(network, solution, rng, &mut candidates);
        if network.has_upkeep && rng.chance(TOP_UP_ODDS) {
            top_up(network, solution);
        }
        order(network, solution, &mut candidates, rng);

        let factor = if rng.chance(WILD_PRICE_ODDS) {
            rng.between(0.02, 3.0)
        } else {
            rng.between(0.9, 1.1)
        };
        let mut draft = self.draft(network, rng);
        draft.shorten();
        draft.prepare(factor, true);
        draft.recreate(&mut candidates, &mut ran_out_of_time);
        draft.settle();
        (self.candidates, self.ran_out_of_time) = (candidates, ran_out_of_time);
    }

    /// Moves each price towards the one at which a tour's paying work just fills its time.
    fn steer_time_prices(&mut self) {
        let (least, most) =
            (PRICE_RANGE.0 * self.usual_time_price, PRICE_RANGE.1 * self.usual_time_price);
        for (&tour, is_short) in self.solution.changing.iter().zip(self.ran_out_of_time.drain(..)) {
            let price = &mut self.evaluator.time_prices[tour];
            *price = if is_short { *price * PRICE_STEPS.0 } else { *price / PRICE_STEPS.1 }
                .clamp(least, most);
        }
    }
}

/// Gives spare batteries to the stops that the tours already make.
fn top_up(network: &Network, solution: &mut Solution) {
    let Solution { tours, ledger, changing, .. } = solution;
    for &number in &*changing {
        let tour = &mut tours[number];
        for stop in &mut tour.stops {
            let all = stop.amounts[Work::Swap] + ledger.free(stop.place, Work::Swap);
            ledger.set(network, stop, Work::Swap, all);
        }
        Quantities { network, tour, ledger }.limit_trips();
    }
}

/// At random, or those with the most worth left first.
fn order(network: &Network, solution: &Solution, candidates: &mut [usize], rng: &mut Rng) {
    rng.shuffle(candidates);
    if rng.chance(0.5) {
        let worth_left = |&place: &usize| {
            let site = network.site(place);
            let left = |work| {
                site.worth(work, site.needs[work])
                    - site.worth(work, solution.ledger.done(place, work))
            };
            -Work::ALL.into_iter().map(left).sum::<f64>()
        };
        crate::sorting::by_key(candidates, worth_left);
    }
}
