//! Shares bikes among stations in proportion to capacity.

use std::cmp::Reverse;

/// A station whose target follows from its capacity.
#[derive(Clone, Copy)]
pub(super) struct Stock {
    pub site: usize,
    pub bikes: u64,
    pub capacity: u64,
    /// The most that it can hold, and no less than `bikes`.
    pub docks: u64,
}

/// Imbalances that sum to 0, and fill no station past its docks.
pub(super) fn imbalances(stocks: &[Stock]) -> Vec<i32> {
    let bikes = stocks.iter().map(|stock| stock.bikes).sum();
    if stocks.iter().all(|stock| stock.capacity == 0) {
        return vec![0; stocks.len()];
    }
    let mut targets = in_proportion(bikes, stocks);
    if stocks.iter().zip(&targets).any(|(stock, target)| *target > stock.docks) {
        targets = within_docks(bikes, stocks);
    }
    let imbalance = |(stock, target): (&Stock, u64)| {
        i32::try_from(stock.bikes as i64 - target as i64).unwrap_or(-i32::MAX)
    };
    stocks.iter().zip(targets).map(imbalance).collect()
}

/// Largest remainders round up. Some station must have a capacity.
fn in_proportion(bikes: u64, stocks: &[Stock]) -> Vec<u64> {
    let capacity: u64 = stocks.iter().map(|stock| stock.capacity).sum();
    let mut targets: Vec<u64> = stocks.iter().map(|it| bikes * it.capacity / capacity).collect();
    let mut order: Vec<usize> = (0..stocks.len()).collect();
    // Among equal remainders the fuller station rounds up, which saves moving a bike.
    order.sort_by_key(|&at| Reverse((bikes * stocks[at].capacity % capacity, stocks[at].bikes)));
    let spare = bikes - targets.iter().sum::<u64>();
    order.into_iter().take(spare as usize).for_each(|at| targets[at] += 1);
    targets
}

/// Water filling: the stations that fill up first get their docks, and the rest share what is left.
fn within_docks(mut bikes: u64, stocks: &[Stock]) -> Vec<u64> {
    let mut open: Vec<usize> = (0..stocks.len()).filter(|&at| stocks[at].capacity > 0).collect();
    let headroom = |at: usize| stocks[at].docks as f64 / stocks[at].capacity as f64;
    open.sort_by(|&a, &b| headroom(b).total_cmp(&headroom(a)));
    let mut capacity: u64 = stocks.iter().map(|stock| stock.capacity).sum();
    let mut targets = vec![0; stocks.len()];
    while let Some(at) =
        open.pop_if(|at| bikes * stocks[*at].capacity > stocks[*at].docks.saturating_mul(capacity))
    {
        targets[at] = stocks[at].docks;
        (bikes, capacity) = (bikes - stocks[at].docks, capacity - stocks[at].capacity);
    }
    if open.is_empty() {
        // What fits nowhere stays at the stations with no capacity.
        for (stock, target) in stocks.iter().zip(&mut targets).filter(|it| it.0.capacity == 0) {
            *target = stock.bikes.min(bikes);
            bikes -= *target;
        }
    } else {
        open.sort_unstable();
        let rest: Vec<Stock> = open.iter().map(|&at| stocks[at]).collect();
        open.iter().zip(in_proportion(bikes, &rest)).for_each(|(&at, share)| targets[at] = share);
    }
    targets
}
