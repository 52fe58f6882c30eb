//! What a scenario says of a station before any history is known.

use denge_core::Station;
use serde::{Deserialize, Serialize};

use crate::limits::MAX_DOCKS;

/// A station's default target, and what each bike on the way there is worth.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Fallback {
    /// Unknown where the stock is.
    target: Option<u32>,
    /// For the bike nearest to the target, the next one out, and so on: never falling.
    worths: Vec<f64>,
}

impl Fallback {
    pub fn of(station: &Station) -> Self {
        let bikes = station.imbalance.unsigned_abs().min(MAX_DOCKS);
        Self {
            target: station.stock.map(|it| it.saturating_add_signed(-station.imbalance)),
            worths: (0..bikes).rev().map(|moved| station.bike_worth.next(moved)).collect(),
        }
    }

    pub fn target(&self, docks: u32) -> u32 {
        self.target.unwrap_or(docks / 2).min(docks)
    }

    /// The worth that is lost at each stock from 0 to `docks`. The worths are known between the
    /// stock and the target only, so they are mirrored about the target and run on level.
    pub fn losses(&self, docks: u32) -> Vec<f64> {
        let farthest = self.worths.last().copied();
        let worth = |away: u32| {
            let known = self.worths.get(away as usize).copied().or(farthest);
            known.unwrap_or(f64::from(away + 1) / f64::from(docks.max(1)))
        };
        let mut by_distance = vec![0.0];
        for away in 0..docks {
            by_distance.push(by_distance[away as usize] + worth(away));
        }
        let target = self.target(docks);
        (0..=docks).map(|stock| by_distance[stock.abs_diff(target) as usize]).collect()
    }
}
