//! The averages of Akpınar, Keçeci, Altıparmak and İç (doi:10.17341/gazimmfd.1798976), from their
//! own instances, with CPLEX on 16 threads for up to 7,200 s each.

use denge_core::Objective;

use crate::{SizeClass, Totals};

/// The second study's figures for one class and objective.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Averages {
    /// Instances in the class.
    pub instances: usize,
    /// Those that the model proved.
    pub proven: usize,
    /// The model's mean time.
    pub model_seconds: f64,
    /// The model's mean gap to its bound.
    pub gap: f64,
    /// The mean share by which s-CWT lay above the model's plan.
    pub savings_above: f64,
    /// s-CWT's mean time.
    pub savings_seconds: f64,
}

/// The stations of the paper's example of a trade-off.
pub const EXAMPLE_STATIONS: usize = 20;
/// That example's fastest and cheapest plan.
pub const EXAMPLE_EXTREMES: [Totals; 2] = [
    Totals { makespan_seconds: 2413.0, cost: 26_629.0 },
    Totals { makespan_seconds: 4793.0, cost: 7091.0 },
];

/// What the paper reports.
pub fn averages(class: SizeClass, objective: Objective) -> Averages {
    let (instances, proven, model_seconds, gap, savings_above, savings_seconds) =
        match (objective, class) {
            (Objective::Time, SizeClass::Small) => (31, 29, 702.0, 0.02, 1.15, 4.0),
            (Objective::Time, SizeClass::Medium) => (25, 3, 6440.0, 0.41, 1.25, 21.0),
            (Objective::Time, SizeClass::Large) => (22, 0, 7200.0, 0.79, 0.75, 118.0),
            (_, SizeClass::Small) => (31, 31, 4.0, 0.0, 1.10, 4.0),
            (_, SizeClass::Medium) => (25, 22, 870.0, 0.01, 0.97, 21.0),
            (_, SizeClass::Large) => (22, 17, 1952.0, 0.05, 0.56, 121.0),
        };
    Averages { instances, proven, model_seconds, gap, savings_above, savings_seconds }
}
