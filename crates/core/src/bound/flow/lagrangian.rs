//! The bound that a set of prices proves. This alone decides the bound's validity.

use super::drives::{Arrivals, MARGINS};
use super::relaxation::Relaxation;
use super::work::{UnitCosts, Work};

/// Terms cancel, so rounding errors go by the size of the prices and not of the sum.
const ROUNDING: f64 = 1e-10;

impl Relaxation<'_> {
    /// The least that any plan comes to, if no drive's reduced cost is below 0 at these prices.
    pub fn lagrangian(&self, prices: &[f64]) -> f64 {
        let cuts =
            self.cuts.iter().enumerate().map(|(at, cut)| cut.least * prices[self.rows.cut(at)]);
        let lasting = self.lasting.iter().map(|column| {
            let reduced = reduced(column.cost, &column.entries, prices);
            (reduced * column.range.0).min(reduced * column.range.1)
        });
        let mut entries = Vec::new();
        let works = (self.depots..self.rows.nodes).map(|node| {
            let best = self.is_partial.then(|| self.best_work(node, prices));
            let works = self.works[node].iter().map(|it| it.0).chain(best);
            let value =
                |work| reduced(self.work_column(node, work, &mut entries), &entries, prices);
            works.map(value).fold(f64::INFINITY, f64::min)
        });
        let rounding = ROUNDING * prices.iter().map(|price| price.abs()).sum::<f64>();
        cuts.chain(lasting).chain(works).sum::<f64>() - rounding
    }

    pub fn best_work(&self, node: usize, prices: &[f64]) -> Work {
        let (rows, scenario) = (self.rows, self.problem.scenario());
        let per_second = prices[rows.handling()] / self.unit_seconds;
        let (handling, sign) =
            (per_second * scenario.seconds_per_bike, self.station(node).imbalance.signum());
        let costs = UnitCosts {
            visit: prices[rows.arrivals(0, node)],
            bike: handling + self.bike_loads(sign.into()) * prices[rows.bikes(node)],
            swap: per_second * scenario.seconds_per_swap
                + self.battery_loads(prices[rows.swaps(node)]),
            broken: handling + self.bike_loads(prices[rows.broken(node)]),
        };
        Work::best(self.problem, self.fleet.places[node], &self.largest, &costs).0
    }

    /// The prices flattened by a margin, with the cheapest drive into each node breaking even.
    pub fn mended(&self, prices: &[f64], arrivals: &[Vec<Arrivals>], margin: usize) -> Vec<f64> {
        let (rows, scale) = (self.rows, 1.0 / (1.0 + MARGINS[margin]));
        let mut shifts = vec![f64::INFINITY; prices.len()];
        for (class, arrivals) in arrivals.iter().enumerate() {
            for (node, arrival) in arrivals.iter().enumerate() {
                let shift = &mut shifts[rows.arrivals(class, node)];
                *shift = shift.min(arrival.least[margin]);
            }
        }
        let mend = |(price, shift): (&f64, f64)| {
            scale * (price + if shift.is_finite() { shift } else { 0.0 })
        };
        let mut mended: Vec<f64> = prices.iter().zip(shifts).map(mend).collect();
        let times = rows.time(0)..rows.handling();
        mended[times.clone()].copy_from_slice(&prices[times]);
        let handling = self.fleet.classes.iter().enumerate().map(|(class, kind)| {
            let (row, factor) = self.time_entry(class, self.unit_seconds);
            kind.per_second * self.unit_seconds - factor * prices[row]
        });
        mended[rows.handling()] = handling.fold(f64::INFINITY, f64::min);
        mended
    }
}

/// A column's cost, less what its entries earn.
pub(super) fn reduced(cost: f64, entries: &[(usize, f64)], prices: &[f64]) -> f64 {
    entries.iter().fold(cost, |rest, &(row, factor)| rest - factor * prices[row])
}
