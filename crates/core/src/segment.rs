//! The one summary of a run of visits, and its join (after Vidal et al. 2014, and PyVRP's segments).

use crate::problem::Problem;
use crate::visit::Visit;

/// What consecutive visits of one vehicle come to. Two segments join in constant time.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Segment {
    /// The place of its first visit.
    pub first: usize,
    /// The place of its last visit.
    pub last: usize,
    /// The distance from the first to the last.
    pub metres: f64,
    /// The time from the arrival at the first to the departure from the last.
    pub seconds: f64,
    /// The part of that which is spent at stops.
    pub stop_seconds: f64,
    /// The change in working bikes on board.
    pub net: i64,
    /// The lowest that change is at any point; never above 0.
    pub lowest: i64,
    /// The trip that is open at its start, up to the first reload.
    head: Trip,
    /// After a reload: the most that any closed trip asks, and the trip that is open at its end.
    rest: Option<(Trip, Trip)>,
}

/// What a run of visits with no reload asks of a vehicle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Trip {
    /// The most places filled, beyond the working bikes that the whole segment began with.
    highest: i64,
    swaps: i64,
    broken: i64,
}

impl Trip {
    fn raised(self, bikes: i64) -> Self {
        Self { highest: self.highest + bikes, ..self }
    }

    fn then(self, next: Self) -> Self {
        Self {
            highest: self.highest.max(self.broken + next.highest),
            swaps: self.swaps + next.swaps,
            broken: self.broken + next.broken,
        }
    }

    fn or_larger(self, other: Self) -> Self {
        Self {
            highest: self.highest.max(other.highest),
            swaps: self.swaps.max(other.swaps),
            broken: 0,
        }
    }
}

impl Segment {
    /// Being at a place and doing nothing, as at either end of a tour.
    pub fn at(place: usize) -> Self {
        Self {
            first: place,
            last: place,
            metres: 0.0,
            seconds: 0.0,
            stop_seconds: 0.0,
            net: 0,
            lowest: 0,
            head: Trip::default(),
            rest: None,
        }
    }

    /// One visit. At a depot it is a reload, which closes a trip.
    pub fn of(problem: &Problem, visit: &Visit) -> Self {
        let (net, broken) = (i64::from(visit.bikes), i64::from(visit.broken));
        let trip = Trip { highest: net + broken, swaps: visit.swaps.into(), broken };
        let (head, rest) = match problem.is_depot(visit.place) {
            true => (Trip::default(), Some((Trip::default(), trip))),
            false => (Trip::default().then(trip), None),
        };
        let seconds = problem.visit_seconds(visit);
        let (stop_seconds, lowest) = (seconds, net.min(0));
        Self { seconds, stop_seconds, net, lowest, head, rest, ..Self::at(visit.place) }
    }

    /// This segment, the drive to `next`, and `next`.
    #[must_use]
    #[inline]
    pub fn then(&self, next: &Self, problem: &Problem, vehicle: usize) -> Self {
        let leg = problem.leg(vehicle, self.last, next.first);
        let next_head = next.head.raised(self.net);
        let next_rest =
            next.rest.map(|(closed, tail)| (closed.raised(self.net), tail.raised(self.net)));
        let (head, rest) = match (self.rest, next_rest) {
            (None, rest) => (self.head.then(next_head), rest),
            (Some((closed, tail)), None) => (self.head, Some((closed, tail.then(next_head)))),
            (Some((closed, tail)), Some((next_closed, next_tail))) => {
                let closed = closed.or_larger(tail.then(next_head)).or_larger(next_closed);
                (self.head, Some((closed, next_tail)))
            }
        };
        Self {
            first: self.first,
            last: next.last,
            metres: self.metres + leg.metres + next.metres,
            seconds: self.seconds + leg.seconds + next.seconds,
            stop_seconds: self.stop_seconds + next.stop_seconds,
            net: self.net + next.net,
            lowest: self.lowest.min(self.net + next.lowest),
            head,
            rest,
        }
    }

    /// The most places that are filled at once, beyond the working bikes that it begins with.
    pub fn highest(&self) -> i64 {
        self.largest_trip().highest
    }

    /// The most batteries that any one trip swaps.
    pub fn swaps_per_trip(&self) -> i64 {
        self.largest_trip().swaps
    }

    fn largest_trip(&self) -> Trip {
        self.rest.map_or(self.head, |(closed, tail)| self.head.or_larger(closed).or_larger(tail))
    }
}
