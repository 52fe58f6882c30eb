//! Groups stations that lie together, and keeps those of the chosen area.

use std::collections::HashMap;

use denge_core::Position;
use denge_text::{Message, msg};

use super::positions;
use crate::geometry;
use crate::survey::Site;
use crate::{Area, AreaChoice, Choice, Options, Refusal, Report};

/// Stations with no chain of shorter hops between them belong to different towns.
const GAP_METRES: f64 = 40_000.0;
/// The areas offered; any more are single strays.
const MOST_AREAS: usize = 50;

pub(super) fn choose(
    sites: &mut Vec<Site>,
    options: &Options,
    report: &mut Report,
) -> Result<(), Refusal> {
    let points = positions(sites);
    let in_degrees = points.len() == sites.len() && points.iter().all(|it| it.is_degrees());
    let groups = if in_degrees { group(&points) } else { vec![(0..sites.len()).collect()] };
    if groups.len() > 1 {
        let area = |members: &Vec<usize>| describe(members, &points, sites);
        report.areas = groups.iter().take(MOST_AREAS).filter_map(area).collect();
    }
    let index = match options.area {
        AreaChoice::Index(index) if index >= report.areas.len().max(1) => {
            let count = report.areas.len().max(1);
            let message =
                msg!("city-no-such-area", number = index.saturating_add(1), count = count);
            return Err(Refusal::ask(Choice::Area, message));
        }
        _ if groups.len() < 2 => return Ok(()),
        AreaChoice::Index(index) => index,
        // Where each lies alone, none is more the city than the others.
        AreaChoice::Largest if groups[0].len() > 1 => 0,
        AreaChoice::Largest | AreaChoice::All => {
            report.warn(Choice::Area, msg!("city-all-areas", count = groups.len()));
            return Ok(());
        }
    };
    let Area { stations, centre, around } = report.areas[index].clone();
    let others = sites.len() - stations;
    let message = msg!("city-one-area", stations = stations, around = around, others = others);
    report.warn(Choice::Area, message);
    let mut members = (0..).map(|at| groups[index].binary_search(&at).is_ok()).zip(points);
    sites.retain(|site| match members.next() {
        Some((false, position)) => {
            report.skip(&site.row, why_far(position, centre));
            false
        }
        _ => true,
    });
    Ok(())
}

/// Sets aside the stations beyond the chosen radius.
pub(super) fn keep_near(
    depot: Position,
    sites: &mut Vec<Site>,
    options: &Options,
    report: &mut Report,
) -> Result<(), Refusal> {
    let Some((_, nearest)) = geometry::nearest(sites.iter().map(|it| it.position), depot) else {
        return Ok(());
    };
    report.choices.insert(Choice::Radius);
    let too_far = || msg!("city-depot-far", km = (nearest / 100.0).round() / 10.0);
    if depot.is_degrees() && nearest > GAP_METRES {
        report.warn(Choice::Depot, too_far());
    }
    let Some(radius) = options.radius_km else { return Ok(()) };
    if nearest > radius * 1000.0 {
        return Err(Refusal::ask(Choice::Radius, too_far()));
    }
    sites.retain(|site| {
        let is_near = site.position.is_none_or(|it| it.metres_to(depot) <= radius * 1000.0);
        if !is_near {
            report.skip(&site.row, msg!("row-beyond-radius", km = radius));
        }
        is_near
    });
    Ok(())
}

fn describe(members: &[usize], points: &[Position], sites: &[Site]) -> Option<Area> {
    let own: Vec<Position> = members.iter().map(|&at| points[at]).collect();
    let centre = geometry::middle(&own)?;
    let row = &sites[members[geometry::nearest(own.into_iter().map(Some), centre)?.0]].row;
    Some(Area {
        stations: members.len(),
        centre,
        around: row.name.as_ref().unwrap_or(&row.id).clone(),
    })
}

/// Names the slip of the hand that would explain a stray, if one would.
fn why_far(position: Position, centre: Position) -> Message {
    let [lon, lat] = geometry::east_north(position);
    let fits = |lat, lon| Position::Degrees { lat, lon }.metres_to(centre) < GAP_METRES;
    let km = (position.metres_to(centre) / 1000.0).round();
    if fits(-lat, lon) || fits(lat, -lon) || fits(-lat, -lon) {
        msg!("row-lost-minus", km = km)
    } else if fits(lon, lat) {
        msg!("row-axes-swapped", km = km)
    } else {
        msg!("row-far", km = km)
    }
}

/// The indices of each group, ascending, the largest group first.
fn group(points: &[Position]) -> Vec<Vec<usize>> {
    let points: Vec<[f64; 3]> = points.iter().copied().map(geometry::in_space).collect();
    let cell_of = |at: usize| points[at].map(|metres| (metres / GAP_METRES).floor() as i32);
    let is_near = |a: usize, b: usize| {
        (0..3).map(|axis| (points[a][axis] - points[b][axis]).powi(2)).sum::<f64>()
            <= GAP_METRES * GAP_METRES
    };
    let mut waiting: HashMap<[i32; 3], Vec<usize>> = HashMap::new();
    (0..points.len()).for_each(|at| waiting.entry(cell_of(at)).or_default().push(at));
    let (mut groups, mut grouped) = (Vec::new(), vec![false; points.len()]);
    for first in 0..points.len() {
        let (mut members, mut open) =
            (Vec::new(), Vec::from_iter((!grouped[first]).then_some(first)));
        while let Some(from) = open.pop().filter(|_| !waiting.is_empty()) {
            let [x, y, z] = cell_of(from);
            for cell in (0..27).map(|it| [x + it % 3 - 1, y + it / 3 % 3 - 1, z + it / 9 - 1]) {
                let Some(others) = waiting.get_mut(&cell) else { continue };
                for near in others.extract_if(.., |other| is_near(from, *other)) {
                    grouped[near] = true;
                    members.push(near);
                    open.push(near);
                }
                if others.is_empty() {
                    waiting.remove(&cell);
                }
            }
        }
        members.sort_unstable();
        groups.extend(Some(members).filter(|members| !members.is_empty()));
    }
    groups.sort_by_key(|members| std::cmp::Reverse(members.len()));
    groups
}
