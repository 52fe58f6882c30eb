//! Works out how many working bikes each station can hold.

use denge_text::msg;

use crate::geometry::median;
use crate::survey::{Need, Site};
use crate::{Choice, Options, Report};

/// A capacity of this many docks, and ten times the usual, is hardly a real one.
const HUGE: u32 = 500;

pub(super) fn count(sites: &mut [Site], options: &Options, report: &mut Report) {
    forget_placeholders(sites, report);
    forget_constant_zeros(sites);
    for site in sites {
        if site.need == Need::Share && site.capacity.is_none() {
            report.choices.insert(Choice::Capacity);
            site.capacity = options.capacity;
        }
        site.docks = usable(site);
    }
}

/// The lesser of what the capacity and the free docks allow, and at least the bikes that are there.
fn usable(site: &Site) -> Option<u32> {
    let bikes = site.stock.unwrap_or(0);
    // A station that holds more than its capacity shows that this is no limit.
    let stated = site.capacity.filter(|capacity| *capacity >= bikes || site.free.is_none());
    let by_capacity = stated.map(|capacity| capacity.saturating_sub(site.blocked));
    let by_free = site.free.zip(site.stock).map(|(free, bikes)| free + bikes);
    let least = by_capacity.into_iter().chain(by_free).min().filter(|_| !site.is_unlimited);
    least.map(|docks| docks.max(bikes))
}

/// 999 among twenties means "no limit", and would draw the bikes of all the others.
fn forget_placeholders(sites: &mut [Site], report: &mut Report) {
    let capacities = || sites.iter().filter_map(|site| site.capacity).filter(|docks| *docks > 0);
    let Some(usual) = median(capacities().map(f64::from)) else { return };
    let is_odd = |docks: u32| {
        let is_nines = docks >= 99 && docks.to_string().bytes().all(|digit| digit == b'9');
        is_nines || ((docks >= HUGE || docks == 255) && f64::from(docks) > 10.0 * usual)
    };
    let Some(largest) = capacities().filter(|docks| !is_odd(*docks)).max() else { return };
    for site in sites {
        // A hub that is really this large holds many bikes, too.
        let held = largest.max(site.stock.unwrap_or(0));
        if let Some(docks) = site.capacity.take_if(|docks| is_odd(*docks) && *docks > 3 * held) {
            site.free = None;
            report.doubt(&site.row, msg!("row-placeholder-capacity", capacity = docks));
        }
    }
}

/// Systems without docks may report no free dock anywhere, however empty the stations are.
fn forget_constant_zeros(sites: &mut [Site]) {
    let has_room = |site: &&Site| site.capacity > site.stock.map(|bikes| bikes + site.blocked);
    if sites.iter().all(|site| site.free.unwrap_or(0) == 0)
        && sites.iter().filter(has_room).count() * 2 > sites.len()
    {
        sites.iter_mut().for_each(|site| site.free = None);
    }
}
