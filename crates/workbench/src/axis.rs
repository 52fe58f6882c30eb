//! The range of a plot's axis.

use std::ops::Range;

/// Other values may widen the subject's range by this share of it, on either side.
const STRETCH: f64 = 0.75;

/// The range of all the values. If some are the `subject`, values that would squash it stay outside.
pub fn range(subject: &[f64], others: &[f64]) -> Range<f64> {
    let near = extent(subject.iter().copied()).filter(|(low, high)| high > low);
    let is_near = |value: &f64| {
        near.is_none_or(|(low, high)| {
            // A subject that hardly varies needs no room of its own.
            let room = ((high - low) * STRETCH).max(high.abs() * 0.15);
            (low - room..=high + room).contains(value)
        })
    };
    let kept = subject.iter().copied().chain(others.iter().copied().filter(is_near));
    extent(kept).map_or(0.0..1.0, padded)
}

fn extent(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
    let finite = values.filter(|it| it.is_finite());
    finite.map(|it| (it, it)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

/// With room at both ends. It does not reach below 0 unless the values do.
fn padded((low, high): (f64, f64)) -> Range<f64> {
    let room = if high - low > 1e-6 * high.abs().max(1e-3) {
        (high - low) * 0.07
    } else {
        (high.abs() * 0.1).max(0.5)
    };
    (if low > 0.0 { (low - room).max(0.0) } else { low - room })..high + room
}
