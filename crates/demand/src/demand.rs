//! Each station's rentals and returns, day by day.

use std::collections::BTreeMap;
use std::sync::Arc;

use denge_core::{Scenario, Station};
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::event::{Event, EventLog};
use crate::fallback::Fallback;
use crate::{Day, Selection};

/// The first bytes of a stored demand. They change when its layout does.
const SIGNATURE: &[u8] = b"denge demand 1\n";

/// When riders took and left bikes at each station: places and times, and nothing about them.
///
/// It knows stations by id, so it outlasts edits of its scenario. It is cheap to copy.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Demand {
    /// The days and hours that count.
    pub selection: Selection,
    calendar: Vec<Day>,
    is_invented: bool,
    stations: Arc<BTreeMap<String, History>>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct History {
    /// In order, as are the events of each.
    days: Vec<(Day, Vec<Event>)>,
    /// Kept from before any fit, so that fitting again does not build on an earlier one.
    fallback: Fallback,
}

impl Demand {
    /// From the events of each station of `scenario`, in any order.
    pub(crate) fn new(
        scenario: &Scenario,
        events: Vec<EventLog>,
        calendar: Vec<Day>,
        is_invented: bool,
    ) -> Self {
        let history = |(station, events): (&Station, EventLog)| {
            let events = events.into_sorted();
            let days = events
                .chunk_by(|a, b| a.day() == b.day())
                .map(|day| (day[0].day(), day.iter().map(|it| it.in_its_day()).collect()));
            (station.id.clone(), History { days: days.collect(), fallback: Fallback::of(station) })
        };
        let stations = Arc::new(scenario.stations.iter().zip(events).map(history).collect());
        Self { selection: Selection::default(), calendar, is_invented, stations }
    }

    /// The days that the history covers, in order.
    pub fn calendar(&self) -> &[Day] {
        &self.calendar
    }

    /// Whether it comes from [`commuters`](crate::commuters) rather than from real trips.
    pub fn is_invented(&self) -> bool {
        self.is_invented
    }

    /// The same demand, falling back on what `earlier` does: for new trips after an earlier fit.
    #[must_use]
    pub fn replacing(mut self, earlier: &Self) -> Self {
        for (id, history) in Arc::get_mut(&mut self.stations).into_iter().flatten() {
            if let Some(before) = earlier.stations.get(id) {
                history.fallback = before.fallback.clone();
            }
        }
        self
    }

    /// A compact form to store or send.
    pub fn to_bytes(&self) -> Vec<u8> {
        // Growing would take a city's 30 MB three times over.
        let size = postcard::experimental::serialized_size(self).unwrap_or(0);
        let mut bytes = Vec::with_capacity(SIGNATURE.len() + size);
        bytes.extend(SIGNATURE);
        postcard::to_extend(self, bytes).expect("a vector takes any length")
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Message> {
        let demand = bytes.strip_prefix(SIGNATURE).and_then(|it| postcard::from_bytes(it).ok());
        demand.ok_or_else(|| msg!("demand-damaged"))
    }

    /// A station's events within the chosen hours of one day.
    pub(crate) fn events(&self, id: &str, day: Day) -> &[Event] {
        let days = self.stations.get(id).map_or(&[][..], |history| &history.days);
        let Ok(index) = days.binary_search_by_key(&day, |(day, _)| *day) else { return &[] };
        let events = &days[index].1;
        let [from, to] = (self.selection.hours)
            .map(|hour| events.partition_point(|event| event.second() / 3600 < hour));
        events.get(from..to).unwrap_or_default()
    }

    pub(crate) fn fallback(&self, station: &Station) -> Fallback {
        let kept = self.stations.get(&station.id).map(|history| history.fallback.clone());
        kept.unwrap_or_else(|| Fallback::of(station))
    }
}
