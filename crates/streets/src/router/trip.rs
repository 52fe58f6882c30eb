//! What it takes to get from one spot to another.

use std::ops::Add;

/// A trip's length and duration. Of two trips, the lesser is the one that a driver takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Trip {
    /// Milliseconds, plus penalties for ways that are better avoided. Routes minimise this.
    pub(super) weight: u32,
    milliseconds: u32,
    centimetres: u32,
}

impl Trip {
    pub(super) const ENDLESS: Self = Self { weight: u32::MAX, milliseconds: 0, centimetres: 0 };

    pub(super) fn new(weight_seconds: f64, seconds: f64, metres: f64) -> Self {
        Self {
            weight: (weight_seconds * 1000.0).round() as u32,
            milliseconds: (seconds * 1000.0).round() as u32,
            centimetres: (metres * 100.0).round() as u32,
        }
    }

    /// Its length.
    pub fn metres(self) -> f64 {
        f64::from(self.centimetres) / 100.0
    }

    /// Its duration on empty streets.
    pub fn seconds(self) -> f64 {
        f64::from(self.milliseconds) / 1000.0
    }

    pub(super) fn part(self, share: f64) -> Self {
        Self::new(
            f64::from(self.weight) / 1000.0 * share,
            self.seconds() * share,
            self.metres() * share,
        )
    }

    pub(super) fn found(self) -> Option<Self> {
        (self.weight < u32::MAX).then_some(self)
    }
}

impl Add for Trip {
    type Output = Self;

    fn add(self, next: Self) -> Self {
        Self {
            weight: self.weight.saturating_add(next.weight),
            milliseconds: self.milliseconds.saturating_add(next.milliseconds),
            centimetres: self.centimetres.saturating_add(next.centimetres),
        }
    }
}
