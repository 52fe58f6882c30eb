//! Where plans stand on a plot, in units that suit their size.

use denge_workbench::Solution;

use super::{Chart, Series};

/// From this many seconds on, time is told in hours.
const LONG: f64 = 3.0 * 3600.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TimeUnit {
    Minutes,
    Hours,
}

impl TimeUnit {
    pub fn fitting(seconds: impl IntoIterator<Item = f64>) -> Self {
        if seconds.into_iter().any(|it| it >= LONG) { Self::Hours } else { Self::Minutes }
    }

    pub fn count(self, seconds: f64) -> f64 {
        seconds / if self == Self::Hours { 3600.0 } else { 60.0 }
    }

    pub fn title(self) -> String {
        if self == Self::Hours { t!("axis-hours") } else { t!("axis-time") }
    }
}

/// The two axes of a trade-off.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Axes {
    TimeCost(TimeUnit),
    CostShare,
}

impl Axes {
    pub fn fitting<'a>(is_night: bool, plans: impl IntoIterator<Item = &'a Solution>) -> Self {
        let seconds = plans.into_iter().map(|it| it.plan.makespan_seconds);
        if is_night { Self::CostShare } else { Self::TimeCost(TimeUnit::fitting(seconds)) }
    }

    pub fn point(self, it: &Solution) -> (f64, f64) {
        match self {
            Self::TimeCost(unit) => (unit.count(it.plan.makespan_seconds), it.plan.cost),
            Self::CostShare => (it.plan.cost, 100.0 * it.outcome.share()),
        }
    }

    pub fn chart(self, series: Vec<Series>) -> Chart {
        let (x_title, y_title) = match self {
            Self::TimeCost(unit) => (unit.title(), t!("axis-cost")),
            Self::CostShare => (t!("axis-cost"), t!("axis-share")),
        };
        Chart { x_title, y_title, series }
    }
}
