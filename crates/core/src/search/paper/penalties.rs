//! Steers each penalty so that the annealer spends some of its time on either side of a rule.

use serde::{Deserialize, Serialize};

use super::cost_evaluator::Violations;

const LEAST: f64 = 0.01;
const MOST: f64 = 1e8;
/// Lower, so that cargo rules win where a deadline cannot be met.
const MOST_FOR_OVERTIME: f64 = 1e4;

/// How an anneal steers its penalties.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Steering {
    /// The penalties at its start.
    pub initial: Violations,
    /// For each rule, the share of the iterations that should break it.
    pub tolerated: Violations,
    /// The most that one step changes a penalty by, as a share of it.
    pub gain: f64,
}

/// How often each rule was broken since the penalties were last steered.
#[derive(Default)]
pub struct Tally {
    iterations: f64,
    broken: Violations,
}

impl Tally {
    #[inline]
    pub fn count(&mut self, violations: &Violations) {
        self.iterations += 1.0;
        self.broken.load_violation += f64::from(violations.load_violation > 0.0);
        self.broken.batteries += f64::from(violations.batteries > 0.0);
        self.broken.overtime += f64::from(violations.overtime > 0.0);
    }
}

impl Steering {
    /// Raises the penalties of rules that were broken too often, and lowers the others.
    pub fn steer(&self, penalties: &mut Violations, tally: &Tally) {
        let steer = |penalty: &mut f64, broken: f64, tolerated: f64, most: f64| {
            let excess = broken / tally.iterations.max(1.0) - tolerated;
            *penalty = (*penalty * (1.0 + self.gain * excess)).clamp(LEAST, most);
        };
        let (broken, tolerated) = (tally.broken, self.tolerated);
        steer(&mut penalties.load_violation, broken.load_violation, tolerated.load_violation, MOST);
        steer(&mut penalties.batteries, broken.batteries, tolerated.batteries, MOST);
        steer(&mut penalties.overtime, broken.overtime, tolerated.overtime, MOST_FOR_OVERTIME);
    }
}
