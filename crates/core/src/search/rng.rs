//! Seeded chance that is quick, and the same, on 64-bit machines and in WebAssembly.

use rand_xoshiro::Xoshiro256Plus;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};

pub struct Rng(Xoshiro256Plus);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256Plus::seed_from_u64(seed))
    }

    /// A number in `0..count`, or 0 if there is none.
    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    /// A number in `0..count`, low ones far more often.
    #[inline]
    pub fn low(&mut self, count: usize) -> usize {
        let bits = self.0.next_u64();
        let product = (bits >> 48) * ((bits >> 32) & 0xffff);
        ((product * count as u64) >> 32) as usize
    }

    /// A number above 0 and below 1.
    #[inline]
    pub fn share(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / 4_294_967_296.0
    }

    /// A number from `low` to `high`, every ratio within being as likely.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(self.share())
    }

    #[inline]
    pub fn chance(&mut self, odds: f64) -> bool {
        self.0.next_u32() < (odds * f64::from(u32::MAX)) as u32
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
