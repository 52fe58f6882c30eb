//! Reads a row's bikes, docks and work.

use denge_text::msg;

use super::cells::{Cells, Fault};
use super::{Row, vocabulary};
use crate::limits::MAX_COUNT;
use crate::preview::short;
use crate::survey::{self, Need, Site};
use crate::{Report, Role};

const PRIORITY_WORDS: [(&str, f64); 3] =
    [("cell.high", 2.0), ("cell.medium", 1.0), ("cell.low", 0.5)];

pub(super) fn read(
    cells: &Cells,
    row: &Row,
    site: &mut Site,
    report: &mut Report,
) -> Result<(), Fault> {
    let mut count = |role: Role| match cells.number(row, role)? {
        Some(number) => Ok(Some(survey::count(number, role.key(), &site.row, report)?)),
        None => Ok::<_, Fault>(None),
    };
    site.swaps = count(Role::Swaps)?.unwrap_or(0);
    site.electric = count(Role::ElectricBikes)?;
    site.stock = count(Role::Bikes)?.into_iter().chain(site.electric).reduce(|a, b| a + b);
    // These two only refine the others, so a cell such as "n/a" loses no station.
    site.broken = count(Role::Broken).ok().flatten().unwrap_or(0);
    site.free = match count(Role::FreeDocks) {
        Err(_) if cells.has(Role::Capacity) => None,
        free => free?,
    };
    site.blocked = site.broken;
    let counted = site.stock.zip(site.free).map(|(bikes, free)| bikes + free + site.broken);
    site.capacity = count(Role::Capacity)?.or(counted);
    if !cells.has(Role::Bikes) {
        let taken = site.capacity.zip(site.free).map(|(all, free)| all.saturating_sub(free));
        site.stock = site.stock.or(taken.map(|docks| docks.saturating_sub(site.broken)));
    }
    site.need = match (site.stock, count(Role::Target)?) {
        _ if cells.has(Role::Imbalance) => {
            let bikes = cells.number(row, Role::Imbalance)?.unwrap_or(0.0);
            Need::Imbalance(survey::whole(bikes, Role::Imbalance.key())?)
        }
        (Some(bikes), Some(target)) => Need::Imbalance(bikes as i32 - target as i32),
        (Some(_), None) if !cells.has(Role::Target) => Need::Share,
        _ => Need::Unknown,
    };
    if site.need == Need::Unknown && cells.has(Role::Bikes) {
        report.doubt(&site.row, msg!("row-no-count"));
    }
    if report.is_night {
        site.priority = priority(cells, row).unwrap_or_else(|cell| {
            report.doubt(&site.row, msg!("row-bad-priority", cell = short(cell)));
            None
        });
    }
    Ok(())
}

/// Gives back a cell that is no priority.
fn priority<'r>(cells: &Cells, row: &'r Row) -> Result<Option<f64>, &'r str> {
    let cell = cells.text(row, Role::Priority);
    match cells.number(row, Role::Priority) {
        Ok(number) if number.is_none_or(|it| (0.0..=MAX_COUNT.into()).contains(&it)) => Ok(number),
        _ => {
            let word = PRIORITY_WORDS.into_iter().find(|(list, _)| vocabulary::is(list, cell));
            word.map(|(_, priority)| Some(priority)).ok_or(cell)
        }
    }
}
