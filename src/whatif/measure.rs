//! What two plans are compared by.

use denge_workbench::Solution;

use crate::units;

pub struct Measure {
    pub title: String,
    pub read: fn(&Solution) -> Option<f64>,
    pub unit: fn(f64) -> String,
    /// Whether more is better.
    pub is_gain: bool,
}

impl Measure {
    pub fn all(for_night: bool) -> Vec<Self> {
        let loss = |title, read, unit| Self { title, read, unit, is_gain: false };
        let count = |count| units::number(count, 0);
        let mut all = Vec::new();
        if for_night {
            let share = loss(t!("measure-share"), |it| Some(it.outcome.share()), units::percent);
            all.extend([
                Self { is_gain: true, ..share },
                loss(t!("measure-empty"), |it| Some(it.outcome.after?.empty as f64), count),
                loss(t!("measure-full"), |it| Some(it.outcome.after?.full as f64), count),
            ]);
        }
        all.extend([
            loss(t!("measure-time"), |it| Some(it.plan.makespan_seconds), units::duration),
            loss(t!("measure-cost"), |it| Some(it.plan.cost), units::money),
            loss(t!("measure-distance"), |it| Some(it.metres()), units::distance),
            loss(t!("measure-vehicles"), |it| Some(it.tours.len() as f64), count),
        ]);
        all
    }
}
