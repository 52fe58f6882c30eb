//! One rental or return.

use serde::{Deserialize, Serialize};

/// A time of day and two flags in four bytes, since a city has ten million a month.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Event(u32);

impl Event {
    pub fn new(second: u32, is_rental: bool, is_false_start: bool) -> Self {
        Self(second << 2 | u32::from(is_rental) << 1 | u32::from(is_false_start))
    }

    /// Since midnight.
    pub fn second(self) -> u32 {
        self.0 >> 2
    }

    pub fn is_rental(self) -> bool {
        self.0 & 2 != 0
    }

    /// Whether the bike was put straight back.
    pub fn is_false_start(self) -> bool {
        self.0 & 1 != 0
    }
}

/// An event with its date, to the microsecond. In their order, returns come before rentals at
/// equal times.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct DatedEvent(i64);

impl DatedEvent {
    /// At this many microseconds since 1970, by the local clock.
    pub fn new(micros: i64, is_rental: bool, is_false_start: bool) -> Self {
        Self(micros << 2 | i64::from(is_rental) << 1 | i64::from(is_false_start))
    }

    pub fn day(self) -> crate::Day {
        crate::Day(self.seconds().div_euclid(crate::day::SECONDS_PER_DAY) as i32)
    }

    pub fn in_its_day(self) -> Event {
        let second = self.seconds().rem_euclid(crate::day::SECONDS_PER_DAY) as u32;
        Event::new(second, self.0 & 2 != 0, self.0 & 1 != 0)
    }

    fn seconds(self) -> i64 {
        (self.0 >> 2).div_euclid(1_000_000)
    }
}

/// One station's events as they are read. Small chunks fit the memory that the trips set free.
#[derive(Clone, Default)]
pub(crate) struct EventLog(Vec<Vec<DatedEvent>>);

impl EventLog {
    const CHUNK_EVENTS: usize = 128;

    pub fn push(&mut self, event: DatedEvent) {
        let chunk = self.0.pop_if(|last| last.len() < Self::CHUNK_EVENTS);
        let mut chunk = chunk.unwrap_or_else(|| Vec::with_capacity(Self::CHUNK_EVENTS));
        chunk.push(event);
        self.0.push(chunk);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_sorted(self) -> Vec<DatedEvent> {
        let mut events = self.0.concat();
        events.sort_unstable();
        events
    }
}
