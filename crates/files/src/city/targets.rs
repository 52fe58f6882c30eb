//! Works out how many bikes each station should lose or gain, and assumes swaps.

use std::cmp::Reverse;

use denge_text::msg;

use super::{Need, Site, Survey};
use crate::{Choice, Options, Refusal, Report};

/// Sharing again can bring more stations within the tolerance; it settles in a few rounds.
const MOST_ROUNDS: usize = 20;

/// A station whose target follows from its capacity.
struct Stock {
    site: usize,
    bikes: u64,
    capacity: u64,
}

pub(super) fn imbalances(
    sites: &[Site],
    options: &Options,
    report: &mut Report,
) -> Result<Vec<i32>, Refusal> {
    let beyond_tolerance =
        |bikes: i32| if bikes.unsigned_abs() > options.tolerance { bikes } else { 0 };
    let stated = |site: &Site| if let Need::Imbalance(bikes) = site.need { bikes } else { 0 };
    let mut imbalances: Vec<i32> = sites.iter().map(stated).map(beyond_tolerance).collect();
    if sites.iter().all(|site| site.need == Need::Unknown) {
        report.warn(Choice::Columns, msg!("city-no-counts"));
        return Ok(imbalances);
    }
    report.choices.insert(Choice::Tolerance);
    let mut stocks = stocks(sites, options, report)?;
    if let Some(fill) = options.fill.filter(|_| !stocks.is_empty()) {
        report.note(Choice::Fill, msg!("city-fill", percent = fill * 100.0));
        for Stock { site, bikes, capacity } in stocks {
            imbalances[site] =
                beyond_tolerance(bikes as i32 - (capacity as f64 * fill).round() as i32);
        }
    } else if !stocks.is_empty() {
        let bikes: u64 = stocks.iter().map(|stock| stock.bikes).sum();
        report.note(Choice::Fill, msg!("city-share", bikes = bikes));
        // The stations left alone keep their bikes, so the others share only their own.
        for _ in 0..if options.tolerance == 0 { 0 } else { MOST_ROUNDS } {
            let (before, mut shares) = (stocks.len(), share(&stocks).into_iter());
            stocks.retain(|_| shares.next().map(beyond_tolerance) != Some(0));
            if stocks.len() == before {
                break;
            }
        }
        stocks.iter().zip(share(&stocks)).for_each(|(stock, it)| imbalances[stock.site] = it);
    }
    Ok(imbalances)
}

fn stocks(sites: &[Site], options: &Options, report: &mut Report) -> Result<Vec<Stock>, Refusal> {
    let (mut stocks, mut unknown) = (Vec::new(), Vec::new());
    for (at, site) in sites.iter().enumerate() {
        let Need::Stock { bikes, capacity: stated } = site.need else { continue };
        if stated.is_none() {
            report.choices.insert(Choice::Capacity);
        }
        let Some(capacity) = stated.or(options.capacity) else {
            unknown.push(&site.row);
            continue;
        };
        if bikes > capacity {
            report.doubt(&site.row, msg!("row-over-capacity", bikes = bikes, capacity = capacity));
        }
        stocks.push(Stock { site: at, bikes: bikes.into(), capacity: capacity.into() });
    }
    if stocks.is_empty() && !unknown.is_empty() {
        return Err(Refusal::ask(Choice::Capacity, msg!("city-no-capacity")));
    }
    if !unknown.is_empty() {
        report.warn(Choice::Capacity, msg!("city-some-without-capacity", count = unknown.len()));
        unknown.into_iter().for_each(|row| report.doubt(row, msg!("row-no-capacity")));
    }
    if !stocks.is_empty() && stocks.iter().all(|stock| stock.capacity == 0) {
        report.warn(None, msg!("city-zero-capacity"));
    }
    Ok(stocks)
}

/// Imbalances that share the bikes by capacity. Largest remainders round up, so they sum to 0.
fn share(stocks: &[Stock]) -> Vec<i32> {
    let bikes: u64 = stocks.iter().map(|stock| stock.bikes).sum();
    let docks: u64 = stocks.iter().map(|stock| stock.capacity).sum();
    if docks == 0 {
        return vec![0; stocks.len()];
    }
    let mut targets: Vec<u64> = stocks.iter().map(|it| bikes * it.capacity / docks).collect();
    let mut order: Vec<usize> = (0..stocks.len()).collect();
    // Among equal remainders the fuller station rounds up, which saves moving a bike.
    order.sort_by_key(|&at| Reverse((bikes * stocks[at].capacity % docks, stocks[at].bikes)));
    let spare = bikes - targets.iter().sum::<u64>();
    order.into_iter().take(spare as usize).for_each(|at| targets[at] += 1);
    let imbalance = |(stock, target): (&Stock, u64)| {
        i32::try_from(stock.bikes as i64 - target as i64).unwrap_or(-i32::MAX)
    };
    stocks.iter().zip(targets).map(imbalance).collect()
}

/// Where the data has no swaps, gives a share of the bikes one.
pub(super) fn assume_swaps(survey: &mut Survey, options: &Options, report: &mut Report) {
    let counts_bikes = survey.sites.iter().any(|site| site.batteries.is_some());
    if survey.has_swaps || !counts_bikes {
        if options.swap_share > 0.0 {
            report.warn(None, msg!("city-swap-share-unused"));
        }
        return;
    }
    if options.swap_share == 0.0 {
        return report.note(Choice::SwapShare, msg!("city-no-swaps"));
    }
    let mut random = fastrand::Rng::with_seed(options.seed.into());
    for site in &mut survey.sites {
        // Rounded up or down by lot, so that the share holds on average even at small stations.
        site.swaps =
            (f64::from(site.batteries.unwrap_or(0)) * options.swap_share + random.f64()) as u32;
    }
    let swaps: u64 = survey.sites.iter().map(|site| u64::from(site.swaps)).sum();
    let (percent, seed) = (options.swap_share * 100.0, options.seed.to_string());
    let message = msg!("city-assumed-swaps", swaps = swaps, percent = percent, seed = seed);
    report.warn(Choice::SwapShare, message);
}
