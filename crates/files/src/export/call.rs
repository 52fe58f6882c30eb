//! A tour as its driver meets it: one call after another, from the depot and back.

use denge_core::Problem;
use denge_core::schedule::TimedTour;

/// What a call is for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    #[default]
    Start,
    Station,
    Reload,
    End,
}

impl Kind {
    pub fn word(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Station => "station",
            Self::Reload => "reload",
            Self::End => "end",
        }
    }
}

/// A halt at a station or a depot. Times are seconds since the start.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Call {
    /// 0 for the start.
    pub number: usize,
    pub kind: Kind,
    pub place: usize,
    /// Working bikes. Above 0: loaded. Below 0: unloaded.
    pub bikes: i64,
    pub swaps: u32,
    pub broken_collected: u32,
    pub broken_dropped: u64,
    /// At a depot: the charged batteries needed until the next one.
    pub batteries: u32,
    pub leg_metres: f64,
    pub arrival: f64,
    pub departure: f64,
    pub load_after: i64,
    pub broken_after: u64,
}

impl Call {
    pub fn is_at_depot(&self) -> bool {
        self.kind != Kind::Station
    }

    /// Whether it lies between the start and the end.
    pub fn is_on_the_way(&self) -> bool {
        matches!(self.kind, Kind::Station | Kind::Reload)
    }
}

/// A tour's stops between a call that leaves the depot and one that returns to it.
pub(super) fn round_trip(problem: &Problem, tour: &TimedTour) -> Vec<Call> {
    let load = i64::from(tour.start_load);
    let mut last = Call { place: tour.home, bikes: load, load_after: load, ..Call::default() };
    let mut calls = vec![last];
    let mut last_depot = 0;
    for stop in &tour.stops {
        last = Call {
            number: calls.len(),
            kind: if stop.is_reload { Kind::Reload } else { Kind::Station },
            place: stop.place,
            bikes: stop.bikes.into(),
            swaps: stop.swaps,
            broken_collected: stop.broken,
            broken_dropped: if stop.is_reload { last.broken_after } else { 0 },
            batteries: 0,
            leg_metres: stop.leg_metres,
            arrival: stop.arrival,
            departure: stop.departure,
            load_after: stop.load_after,
            broken_after: stop.broken_after,
        };
        calls.push(last);
        if stop.is_reload {
            last_depot = last.number;
        }
        calls[last_depot].batteries += stop.swaps;
    }
    calls.push(Call {
        number: calls.len(),
        kind: Kind::End,
        place: tour.home,
        bikes: -last.load_after,
        broken_dropped: last.broken_after,
        leg_metres: problem.leg(tour.vehicle, last.place, tour.home).metres,
        arrival: tour.seconds,
        departure: tour.seconds,
        ..Call::default()
    });
    calls
}
