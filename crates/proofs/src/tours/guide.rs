//! A completion bound for a search under a time limit, whose labels would otherwise be too many.
//!
//! With a price on each second in place of the limit, a search from the other end has few labels.
//! The rest of a tour costs at least what such a label does, less the price of the time left.

use super::labelling::{GoOn, Labelling, Labels};
use super::store::{Keep, Label};
use super::subproblem::ReducedCosts;

/// The price of a second is sought in steps of this factor, and then by two halvings.
const STEP: f64 = 1.15;
const MOST_RISES: usize = 60;
const MOST_FALLS: usize = 8;

pub struct Guide<'a> {
    of: Labelling<'a>,
    per_second: f64,
    labels: Labels,
}

impl<'a> Guide<'a> {
    /// For a search in the given direction. `None` if no price stops every cycle from paying.
    pub fn new(of: Labelling<'a>, is_backward: bool, keep: Keep, go_on: GoOn) -> Option<Self> {
        let mut per_second = Self::best_price(of, go_on)?;
        for _ in 0..MOST_RISES {
            let labels = untimed(of, per_second, !is_backward, keep, go_on)?;
            if labels.cycles.is_empty() {
                return Some(Self { of, per_second, labels });
            }
            per_second *= STEP.powf(0.3);
        }
        None
    }

    /// The bound is tightest at the price where the best tour just keeps the limit.
    fn best_price(of: Labelling, go_on: GoOn) -> Option<f64> {
        let is_enough = |price: f64| {
            let labels = untimed(of, price, true, 1, go_on)?;
            let fits =
                |end: &Label| labels.tour(of.class.kind, 0, end).seconds(of.network) <= of.limit;
            Some(labels.cycles.is_empty() && labels.ends.first().is_none_or(fits))
        };
        let largest = of.costs.calls.iter().fold(1e-9, |most: f64, cost| most.max(cost.abs()));
        let least = 1e-2 * largest / of.limit;
        let last = of.class.per_second.get();
        let mut price = if last > 0.0 { last.max(least) } else { 200.0 * least };
        let falls = is_enough(price)?;
        let mut other = price;
        for _ in 0..if falls { MOST_FALLS } else { MOST_RISES } {
            (other, price) = (price, if falls { price / STEP } else { price * STEP });
            if price < least || is_enough(price)? != falls {
                break;
            }
        }
        let (mut low, mut high) = (price.min(other), price.max(other));
        for _ in 0..2 {
            let middle = low.midpoint(high);
            if is_enough(middle)? { high = middle } else { low = middle }
        }
        of.class.per_second.set(high);
        Some(high)
    }

    /// Whether a label that has arrived at a station may end with at most this reduced cost.
    #[inline]
    pub fn allows(&self, label: &Label, ceiling: f64) -> bool {
        let Labelling { network, class, limit, .. } = self.of;
        let left = ceiling - label.cost + self.per_second * (limit - label.seconds);
        let rests = self.labels.leaving.at(
            label.node.into(),
            label.load.into(),
            class.all_pins() ^ label.pins,
        );
        rests.iter().take_while(|rest| rest.cost <= left).any(|rest| {
            u32::from(rest.swaps + label.swaps) <= network.kinds[class.kind].batteries
                && network.fit(label.memory, rest.memory)
        })
    }
}

fn untimed(
    of: Labelling,
    per_second: f64,
    is_backward: bool,
    keep: Keep,
    go_on: GoOn,
) -> Option<Labels> {
    let legs = of.costs.legs.iter().zip(&of.network.kinds[of.class.kind].leg_seconds);
    let calls = of.costs.calls.iter().zip(&of.network.calls);
    let costs = ReducedCosts {
        legs: legs.map(|(cost, seconds)| cost + per_second * seconds).collect(),
        calls: calls.map(|(cost, call)| cost + per_second * call.seconds).collect(),
    };
    Labelling { costs: &costs, limit: f64::INFINITY, ..of }.run(is_backward, keep, go_on)
}
