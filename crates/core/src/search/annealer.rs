//! Simulated annealing within one window.

use super::archive::Archive;
use super::board::{Board, Standing};
use super::dice::Dice;
use super::penalties::Tally;
use super::prices::Prices;
use super::split::Splitting;
use super::tour::{Stop, Tour};
use super::window::Window;
use super::{exchange, recreate, ruin};
use crate::problem::Problem;
use crate::route::Route;

const ITERATIONS_ON_WHOLE: u64 = 1_000;
const ITERATIONS_ON_PART: u64 = 50;
/// Cutting a window takes time in proportion to the plan, so a larger plan keeps it open longer.
const VISITS_PER_ITERATION: usize = 50;

pub struct Annealer {
    window: Window,
    board: Board,
    standing: Standing,
    /// In a part of a plan: the latest tours that break no more rules than it began with.
    /// Going back to them keeps the plan as a whole feasible from window to window.
    refuge: Option<(Standing, Vec<Tour>)>,
    jobs: Vec<Stop>,
    splitting: Splitting,
    iterations: u64,
}

/// What an iteration works with that outlives the window.
pub struct Context<'a> {
    pub prices: &'a Prices,
    pub temperature: f64,
    pub dice: &'a mut Dice,
    pub archive: &'a mut Archive,
    pub tally: Tally,
}

impl Annealer {
    pub fn new(problem: &Problem, window: Window, board: Board, prices: &Prices) -> Self {
        let standing = board.standing(prices);
        Self {
            refuge: (!window.is_whole()).then(|| (standing, board.tours().to_vec())),
            splitting: Splitting::in_network(problem, &board.network),
            window,
            board,
            standing,
            jobs: Vec::new(),
            iterations: 0,
        }
    }

    pub fn is_whole(&self) -> bool {
        self.refuge.is_none()
    }

    /// Whether it is time for a new window. Even a whole plan needs one, for fresh spare vehicles.
    pub fn is_stale(&self) -> bool {
        let least = if self.is_whole() { ITERATIONS_ON_WHOLE } else { ITERATIONS_ON_PART };
        self.iterations >= least.max((self.window.visits() / VISITS_PER_ITERATION) as u64)
    }

    /// One ruin and recreate, and a round of exchanges.
    pub fn iterate(&mut self, context: &mut Context) {
        self.iterations += 1;
        let mut allowance = -context.temperature * context.dice.share().ln();
        let (board, prices) = (&mut self.board, context.prices);
        ruin::ruin(board, context.dice, &mut self.jobs);
        let is_complete = recreate::recreate(
            board,
            prices,
            context.dice,
            &mut self.jobs,
            self.splitting,
            allowance,
        );
        if is_complete && board.is_changed() {
            let is_accepted = board.price_change(prices).0 <= allowance;
            self.judge(is_accepted, context);
        } else {
            board.undo();
        }
        let exchanges = 1 + self.board.index().spots().len() / if self.is_whole() { 5 } else { 3 };
        for _ in 0..exchanges {
            if exchange::attempt(&mut self.board, prices, context.dice, allowance) {
                self.judge(true, context);
                allowance = -context.temperature * context.dice.share().ln();
            }
        }
        context.tally.count(&self.standing.faults);
    }

    /// Offers the draft to the archive, then keeps it or takes it back.
    fn judge(&mut self, is_accepted: bool, context: &mut Context) {
        let standing = self.board.standing(context.prices);
        let is_plan = self.is_whole() && standing.faults.cargo() == 0.0;
        if is_plan && context.archive.admits(standing.makespan, standing.cost) {
            context.archive.offer(self.window.paste(self.board.tours(), &self.board.network));
        }
        if !is_accepted {
            return self.board.undo();
        }
        self.board.accept();
        self.standing = standing;
        if let Some((sheltered, tours)) = &mut self.refuge {
            let rank = |it: &Standing| (it.faults.cargo(), it.faults.overtime);
            if rank(&standing) <= rank(sheltered) {
                *sheltered = standing;
                for (copy, tour) in tours.iter_mut().zip(self.board.tours()) {
                    copy.stops.clone_from(&tour.stops);
                }
            }
        }
    }

    /// The whole plan as this window leaves it.
    pub fn routes(&self) -> Vec<Route> {
        let tours = self.refuge.as_ref().map_or(self.board.tours(), |(_, tours)| tours);
        self.window.paste(tours, &self.board.network)
    }
}
