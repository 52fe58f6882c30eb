//! A stage under way: one anneal, moving from window to window.

use super::annealer::{Annealer, Context};
use super::archive::Archive;
use super::dice::Dice;
use super::focus;
use super::penalties::Tally;
use super::prices::Prices;
use super::stage::{Moment, Stage};
use super::window::Window;
use crate::objective::Objective;
use crate::problem::Problem;
use crate::route::Route;

pub struct Anneal {
    pub stage: Stage,
    pub annealer: Annealer,
    prices: Prices,
    /// Of the plan's tours, when the window was cut.
    durations: Vec<f64>,
}

impl Anneal {
    pub fn new(problem: &Problem, stage: Stage, routes: Vec<Route>, dice: &mut Dice) -> Self {
        let prices = Prices::new(problem, stage.aim, &routes, stage.temper.steering.initial);
        Self::in_window(problem, stage, prices, routes, dice)
    }

    /// Goes on in a new window of `routes`.
    pub fn moved(self, problem: &Problem, routes: Vec<Route>, dice: &mut Dice) -> Self {
        Self::in_window(problem, self.stage, self.prices, routes, dice)
    }

    fn in_window(
        problem: &Problem,
        stage: Stage,
        prices: Prices,
        routes: Vec<Route>,
        dice: &mut Dice,
    ) -> Self {
        let durations: Vec<f64> = routes.iter().map(|route| route.seconds(problem)).collect();
        let focus = focus::draw(problem, &routes, &durations, stage.aim, dice);
        let (window, board) = Window::cut(problem, routes, &focus);
        Self { annealer: Annealer::new(problem, window, board, &prices), stage, prices, durations }
    }

    /// Runs `iterations` at one temperature, then steers the penalties.
    pub fn work(&mut self, iterations: u64, now: Moment, archive: &mut Archive, dice: &mut Dice) {
        let (temper, progress) = (&self.stage.temper, self.stage.progress(now).clamp(0.0, 1.0));
        let squarings = temper.squarings(progress);
        let seeks_time = self.stage.aim.objective == Objective::Time;
        let makespan = match archive.best(Objective::Time) {
            Some(fastest) if seeks_time && self.annealer.is_whole() => fastest.makespan,
            _ => power_mean(&self.durations, 1 << squarings),
        };
        self.prices.focus(makespan, squarings, temper.least_slope);
        let mut context = Context {
            prices: &self.prices,
            temperature: temper.temperature(progress),
            dice,
            archive,
            tally: Tally::default(),
        };
        (0..iterations).for_each(|_| self.annealer.iterate(&mut context));
        let tally = context.tally;
        temper.steering.steer(&mut self.prices.penalties, &tally);
    }
}

/// With this as its makespan, the strain counts a second once in the average tour.
fn power_mean(durations: &[f64], power: i32) -> f64 {
    let longest = durations.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    let sum: f64 = durations.iter().map(|seconds| (seconds / longest).powi(power)).sum();
    longest * (sum / durations.len() as f64).powf(1.0 / f64::from(power))
}
