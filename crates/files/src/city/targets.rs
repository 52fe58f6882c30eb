//! Works out how many bikes each station should lose or gain, and assumes swaps.

use denge_text::msg;

use super::share::{self, Stock};
use crate::survey::{Need, Site, Survey};
use crate::{Choice, Options, Refusal, Report};

/// Sharing again can bring more stations within the tolerance; it settles in a few rounds.
const MOST_ROUNDS: usize = 20;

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
        if !options.stock_may_be_unknown {
            report.warn(Choice::Columns, msg!("city-no-counts"));
        }
        return Ok(imbalances);
    }
    report.choices.insert(Choice::Tolerance);
    let mut stocks = stocks(sites, report)?;
    if let Some(fill) = options.fill.filter(|_| !stocks.is_empty()) {
        report.note(Choice::Fill, msg!("city-fill", percent = fill * 100.0));
        for Stock { site, bikes, capacity, docks } in stocks {
            let target = docks.min((capacity as f64 * fill).round() as u64);
            imbalances[site] = beyond_tolerance(bikes as i32 - target as i32);
        }
    } else if !stocks.is_empty() {
        let bikes: u64 = stocks.iter().map(|stock| stock.bikes).sum();
        report.note(Choice::Fill, msg!("city-share", bikes = bikes));
        // The stations left alone keep their bikes, so the others share only their own.
        for _ in 0..if options.tolerance == 0 { 0 } else { MOST_ROUNDS } {
            let (before, mut shares) = (stocks.len(), share::imbalances(&stocks).into_iter());
            stocks.retain(|_| shares.next().map(beyond_tolerance) != Some(0));
            if stocks.len() == before {
                break;
            }
        }
        stocks
            .iter()
            .zip(share::imbalances(&stocks))
            .for_each(|(stock, it)| imbalances[stock.site] = it);
    }
    Ok(imbalances)
}

fn stocks(sites: &[Site], report: &mut Report) -> Result<Vec<Stock>, Refusal> {
    let (mut stocks, mut unknown) = (Vec::new(), Vec::new());
    for (at, site) in sites.iter().enumerate() {
        let Some(bikes) = site.stock.filter(|_| site.need == Need::Share) else { continue };
        let Some(capacity) = site.capacity else {
            unknown.push(&site.row);
            continue;
        };
        if bikes > capacity {
            report.doubt(&site.row, msg!("row-over-capacity", bikes = bikes, capacity = capacity));
        }
        let docks = site.docks.map_or(u64::MAX, u64::from);
        stocks.push(Stock { site: at, bikes: bikes.into(), capacity: capacity.into(), docks });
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

/// Where the data has no swaps, gives a share of the bikes one.
pub(super) fn assume_swaps(survey: &mut Survey, options: &Options, report: &mut Report) {
    let counts_bikes = survey.sites.iter().any(|site| site.stock.is_some());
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
            (f64::from(site.batteries().unwrap_or(0)) * options.swap_share + random.f64()) as u32;
    }
    let swaps: u64 = survey.sites.iter().map(|site| u64::from(site.swaps)).sum();
    let (percent, seed) = (options.swap_share * 100.0, options.seed.to_string());
    let message = msg!("city-assumed-swaps", swaps = swaps, percent = percent, seed = seed);
    report.warn(Choice::SwapShare, message);
}
