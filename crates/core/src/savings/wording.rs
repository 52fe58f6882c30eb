//! Puts the nodes of a step, and the reasons against one, into words.

use denge_text::{Message, msg};

use super::draft::Draft;
use super::stretch::{Breach, Stretch};
use crate::{Route, Visit};

pub(super) fn vehicle<'a>(draft: &'a Draft, tour: usize) -> &'a str {
    &draft.problem.fleet()[draft.tours[tour].vehicle].name
}

pub(super) fn work(draft: &Draft, visit: Visit) -> Message {
    let station = draft.problem.station(visit.place).label();
    let (bikes, swaps) = (visit.bikes.unsigned_abs(), visit.swaps);
    match (visit.bikes.signum(), swaps) {
        (0, 0) => msg!("savings-work-none", station = station),
        (0, _) => msg!("savings-work-swap", station = station, swaps = swaps),
        (1, _) => msg!("savings-work-load", station = station, bikes = bikes, swaps = swaps),
        _ => msg!("savings-work-unload", station = station, bikes = bikes, swaps = swaps),
    }
}

/// The bound that a route breaks, and the place where its load does.
pub(super) fn why_refused(
    draft: &Draft,
    route: &Route,
    stretch: &Stretch,
) -> Option<(Message, Option<usize>)> {
    let problem = draft.problem;
    let kind = &problem.fleet()[route.vehicle];
    let mut loads = route.visits.iter().scan(route.start_load(problem) as i32, |load, visit| {
        *load += visit.bikes;
        Some((visit.place, *load))
    });
    let label = |place: usize| problem.station(place).label();
    let (vehicle, capacity) = (&kind.name, kind.bikes);
    Some(match draft.breach(stretch, route.vehicle)? {
        Breach::NoBike => {
            let (place, load) = loads.find(|&(_, load)| load < 0)?;
            (msg!("savings-no-bike", station = label(place), missing = -load), Some(place))
        }
        Breach::NoRoom => match loads.find(|&(_, load)| load > capacity as i32) {
            Some((place, load)) => {
                let station = label(place);
                let message = msg!(
                    "savings-no-room",
                    station = station,
                    load = load,
                    vehicle = vehicle,
                    capacity = capacity
                );
                (message, Some(place))
            }
            None => {
                let load = route.start_load(problem);
                let message = msg!(
                    "savings-no-room-at-depot",
                    load = load,
                    vehicle = vehicle,
                    capacity = capacity
                );
                (message, None)
            }
        },
        Breach::NoBattery => {
            let (swaps, capacity) = (stretch.swaps_per_trip() as u32, kind.batteries);
            (
                msg!("savings-no-battery", swaps = swaps, vehicle = vehicle, capacity = capacity),
                None,
            )
        }
        Breach::NoTime => {
            let seconds = stretch.seconds(problem, route.vehicle).ceil();
            let limit = draft.recipe.limit_seconds.floor();
            (msg!("savings-no-time", seconds = seconds, limit = limit), None)
        }
    })
}

/// Why a pair can neither open, extend nor join.
pub(super) fn why_no_rule_applies(draft: &Draft, from: usize, to: usize) -> Message {
    let label = |place: usize| draft.problem.station(place).label();
    let live = || draft.live_tours().map(|tour| &draft.tours[tour]);
    let (from_is_free, to_is_free) =
        (draft.free[from].count() > 0, draft.free[to].count() > u32::from(from == to));
    let may_lead = draft.problem.rules().depot_supplies_bikes
        || draft.free[from].kinds().any(|node| node.bikes > 0);
    match (from_is_free, to_is_free) {
        (true, true) if may_lead => msg!("savings-no-vehicle"),
        (true, true) => msg!("savings-no-surplus", station = label(from)),
        (true, false) if from == to => msg!("savings-no-partner", station = label(from)),
        (false, _) if live().all(|tour| tour.stretch.last != from) => {
            msg!("savings-no-end", station = label(from))
        }
        _ if live().all(|tour| tour.stretch.first != to) => {
            msg!("savings-no-start", station = label(to))
        }
        _ => msg!("savings-same-tour"),
    }
}
