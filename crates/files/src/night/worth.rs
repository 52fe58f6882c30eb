//! What each bike moved is worth, when no trip history tells.

use denge_core::{BikeWorth, Station};

/// The last bike before a target is still worth about this much.
const LEAST: f64 = 0.05;
/// Added for a station that is off its target by all of its docks.
const OFF_TARGET: f64 = 0.2;
/// Added for the first bike at an empty station, or the first free dock at a full one.
const AT_THE_EDGE: f64 = 0.75;
/// Each bike or free dock in hand makes it less likely that a rider needs one more.
const DECAY: f64 = 0.7;

/// A convex penalty, as in Raviv, Tzur and Forma (2013), given as its steps.
/// `widest_gap` stands in for the docks where they are unknown.
pub(super) fn falling(station: &Station, widest_gap: u32, priority: f64) -> BikeWorth {
    let gap = station.imbalance.unsigned_abs();
    if gap == 0 {
        return BikeWorth::default();
    }
    let in_hand = match station.imbalance < 0 {
        true => station.stock,
        false => station.docks.zip(station.stock).map(|(docks, stock)| docks.saturating_sub(stock)),
    };
    let scale = f64::from(station.docks.unwrap_or(widest_gap).max(gap));
    let mut urgency = in_hand.map_or(0.0, |count| AT_THE_EDGE * DECAY.powi(count as i32));
    let worth = |moved: u32| {
        let worth = LEAST + OFF_TARGET * f64::from(gap - moved) / scale + urgency;
        urgency *= DECAY;
        // Short numbers keep files and links small.
        ((worth * 1e3).round() * priority * 1e3).round() / 1e6
    };
    BikeWorth::List((0..gap).map(worth).collect())
}
