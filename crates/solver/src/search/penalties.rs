//! Steers each penalty so that the annealer spends some of its time on either side of a rule.

use super::knob;
use super::prices::Faults;

pub const INITIAL: Faults = Faults { misload: 1.0, batteries: 5.0, overtime: 2.0 };
const LEAST: f64 = 0.01;
const MOST: f64 = 1e8;
/// Lower, so that cargo rules win where a deadline cannot be met.
const MOST_FOR_OVERTIME: f64 = 1e4;

/// How often each rule was broken since the penalties were last steered.
#[derive(Default)]
pub struct Tally {
    iterations: f64,
    broken: Faults,
}

impl Tally {
    #[inline]
    pub fn count(&mut self, faults: &Faults) {
        self.iterations += 1.0;
        self.broken.misload += f64::from(faults.misload > 0.0);
        self.broken.batteries += f64::from(faults.batteries > 0.0);
        self.broken.overtime += f64::from(faults.overtime > 0.0);
    }

    /// Raises the penalties of rules broken too often, lowers the others, and starts afresh.
    pub fn steer(&mut self, penalties: &mut Faults) {
        let Self { iterations, broken } = std::mem::take(self);
        let steer = |penalty: &mut f64, broken: f64, wanted: f64, most: f64| {
            let excess = broken / iterations.max(1.0) - wanted;
            *penalty = (*penalty * (1.0 + knob(20, 0.2) * excess)).clamp(LEAST, most);
        };
        steer(&mut penalties.misload, broken.misload, knob(21, 0.5), MOST);
        steer(&mut penalties.batteries, broken.batteries, knob(22, 0.2), MOST);
        steer(&mut penalties.overtime, broken.overtime, knob(23, 0.4), MOST_FOR_OVERTIME);
    }
}
