//! The positions of a tour at which the repair may put a node.

use super::draft::{Draft, Tour};
use crate::{SOLE_DEPOT, Visit};

/// A longer tour takes nodes only at its two ends, which keeps the repair near linear.
const MAX_SEARCHED_STOPS: usize = 500;

/// The way from one stop to the next.
pub(super) struct Gap {
    pub position: usize,
    from: usize,
    to: usize,
    metres: f64,
    /// The most bikes that may be handled here, in the direction that the gap was found for.
    room: u32,
}

/// The lowest and the highest load over a part of a tour.
type Range = (i32, i32);

/// The gaps of one tour with room for loading (`sign` 1), unloading (−1) or neither (0).
pub(super) struct Gaps {
    pub tour: usize,
    pub gaps: Vec<Gap>,
    slack_seconds: f64,
}

/// As many nodes of one kind as a gap takes.
pub(super) struct Fit {
    pub position: usize,
    pub visit: Visit,
    pub detour_seconds: f64,
}

impl Gaps {
    pub fn of(draft: &Draft, index: usize, sign: i32) -> Self {
        let (problem, tour) = (draft.problem, &draft.tours[index]);
        let capacity = problem.fleet()[tour.vehicle].bikes as i32;
        let place =
            |position: usize| tour.stops.get(position).map_or(SOLE_DEPOT, |stop| stop.place);
        let gap = |(position, before, after): (usize, Range, Range)| {
            let room = match sign {
                0 => i32::MAX,
                1 => capacity - (after.1 - before.0),
                _ if problem.rules().depot_supplies_bikes => capacity - (before.1 - after.0),
                _ => after.0,
            };
            (room > 0).then(|| {
                let (from, to) =
                    (position.checked_sub(1).map_or(SOLE_DEPOT, place), place(position));
                Gap { position, from, to, metres: problem.distance(from, to), room: room as u32 }
            })
        };
        Self {
            tour: index,
            gaps: load_ranges(tour).into_iter().filter_map(gap).collect(),
            slack_seconds: draft.recipe.limit_seconds - tour.stretch.seconds(problem, tour.vehicle),
        }
    }

    /// Each gap that takes at least one node like this, from the tour's start to its end.
    pub fn fits(&self, draft: &Draft, node: Visit) -> impl Iterator<Item = Fit> {
        let (problem, tour) = (draft.problem, &draft.tours[self.tour]);
        let kind = &problem.fleet()[tour.vehicle];
        let by_batteries =
            (kind.batteries - tour.stretch.swaps_per_trip() as u32).checked_div(node.swaps);
        let most = draft.free[node.place].copies(node).min(by_batteries.unwrap_or(u32::MAX));
        let (handling, pace) =
            (problem.handling_seconds(node.bikes, node.swaps), kind.seconds_per_metre());
        // Only a matrix can make a detour a short cut.
        let hopeless = most == 0 || (handling > self.slack_seconds && problem.has_straight_lines());
        let gaps = if hopeless { &[] } else { self.gaps.as_slice() };
        gaps.iter().filter_map(move |gap| {
            let via = problem.distance(gap.from, node.place) + problem.distance(node.place, gap.to);
            let detour_seconds = (via - gap.metres) * pace;
            let seconds = self.slack_seconds - detour_seconds;
            if seconds < handling {
                return None;
            }
            let by_time = if handling > 0.0 { (seconds / handling) as u32 } else { most };
            let by_load = gap.room.checked_div(node.bikes.unsigned_abs()).unwrap_or(most);
            let copies = most.min(by_time).min(by_load);
            let (bikes, swaps) = (node.bikes * copies as i32, node.swaps * copies);
            let visit = Visit::new(node.place, bikes, swaps);
            (copies > 0).then_some(Fit { position: gap.position, visit, detour_seconds })
        })
    }
}

/// Each position, with the range of the loads up to it and of those from it on.
fn load_ranges(tour: &Tour) -> Vec<(usize, Range, Range)> {
    let (length, net) = (tour.stops.len(), tour.stretch.net as i32);
    if length > MAX_SEARCHED_STOPS {
        let whole = (tour.stretch.lowest as i32, tour.stretch.highest() as i32);
        return vec![(0, (0, 0), whole), (length, whole, (net, net))];
    }
    let widen = |range: Range, load: i32| (range.0.min(load), range.1.max(load));
    let mut ranges = Vec::with_capacity(length + 1);
    let (mut load, mut before, mut after) = (0, (0, 0), (net, net));
    ranges.push((0, before, before));
    for (stop, position) in tour.stops.iter().zip(1..) {
        load += stop.bikes;
        before = widen(before, load);
        ranges.push((position, before, (load, load)));
    }
    for (_, _, from_here) in ranges.iter_mut().rev() {
        after = widen(after, from_here.0);
        *from_here = after;
    }
    ranges
}
