//! Reads trip files as operators publish them.
//!
//! Files are unpacked into tables ([`archive`]), whose [`columns`] are found from their first
//! rows. The rows stream into [`trips`], which keeps places and times only. At the end, places
//! are [`join`]ed to stations and times are put on the local [`clock`].

mod archive;
mod calendar;
mod clock;
mod columns;
mod delimited;
mod directory;
mod join;
mod report;
mod sample;
mod stamp;
mod store;
mod trips;
mod vocabulary;
mod workbook;

use std::io::{Cursor, Read, Seek};
use std::ops::ControlFlow;

use denge_core::Scenario;
use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::event::{DatedEvent, EventLog};
use crate::{Demand, stocks};
use calendar::Activity;
use clock::Clock;
use columns::Columns;
use directory::Directory;
pub(crate) use report::some_of;
pub use report::{Question, Refusal, Report};
use sample::Sample;
pub use stamp::DateOrder;
use trips::{Places, Table};

/// What the files may leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ReadOptions {
    /// For files in which no date tells.
    pub date_order: Option<DateOrder>,
    /// The city's IANA time zone, for times in UTC. By default it is the one at the stations.
    pub time_zone: Option<String>,
    /// Takes times with no offset for UTC rather than local time.
    pub utc: bool,
}

/// Reads the trips of one scenario's stations from any number of files.
pub struct TripReader<'a> {
    scenario: &'a Scenario,
    options: &'a ReadOptions,
    directory: Directory,
    places: Places,
    tables: Vec<Table>,
    report: Report,
}

impl<'a> TripReader<'a> {
    /// A reader with no trips yet. It refuses a scenario that knows no docks.
    pub fn new(scenario: &'a Scenario, options: &'a ReadOptions) -> Result<Self, Refusal> {
        stocks::check_docks(scenario)?;
        let directory = Directory::new(scenario);
        let (places, tables, report) = Default::default();
        Ok(Self { scenario, options, directory, places, tables, report })
    }

    /// Streams one file: CSV, a workbook, or a zip or gzip of them. The name is for messages.
    pub fn add(&mut self, name: &str, file: impl Read + Seek) -> Result<(), Refusal> {
        let (mut passed_over, mut holds_trips) = (Vec::new(), false);
        archive::each_table(name, file, &mut |name, rows| {
            let sample = Sample::take(rows)?;
            match Columns::find(&sample, &self.directory) {
                Ok(columns) => {
                    let earlier = self.tables.iter().map(|it| it.trips.len()).sum();
                    let table =
                        Table::read(name, sample, rows, &columns, &mut self.places, earlier);
                    self.keep(table?);
                    holds_trips = true;
                }
                Err(fault) => passed_over.push(archive::in_file(name, fault)),
            }
            Ok(ControlFlow::Continue(()))
        })?;
        if !holds_trips {
            let empty = || archive::in_file(name, msg!("trips-no-table"));
            return Err(passed_over.into_iter().next().unwrap_or_else(empty).into());
        }
        let notes = passed_over.into_iter().map(|fault| msg!("trips-passed-over", fault = fault));
        self.report.notes.extend(notes);
        Ok(())
    }

    /// Joins the trips to the stations.
    pub fn finish(self) -> Result<(Demand, Report), Refusal> {
        let Self { scenario, options, directory, places, tables, mut report } = self;
        let stations = join::stations(&places, &directory, scenario, &mut report)?;
        let orders = clock::date_orders(&tables, options, &mut report)?;
        let clock = Clock::new(&tables, scenario, options, &mut report)?;
        let mut events = vec![EventLog::default(); scenario.stations.len()];
        let mut activity = Activity::default();
        for (table, order) in tables.into_iter().zip(orders) {
            for trip in table.trips.into_trips() {
                let times = trip.stamps.map(|stamp| clock.local_micros(stamp, order));
                let is_false_start = trip.is_false_start(times);
                let mut joined = 0;
                for ((place, time), is_rental) in trip.places().zip(times).zip([true, false]) {
                    if let Some((station, time)) = place.and_then(|it| stations[it]).zip(time) {
                        events[station].push(DatedEvent::new(time, is_rental, is_false_start));
                        joined += 1;
                    }
                }
                activity.add(times[0]);
                let has_no_end = times[1].is_none() || trip.places().last().flatten().is_none();
                report.count(joined, has_no_end, is_false_start);
            }
        }
        let calendar = activity.calendar(&mut report);
        report.sum_up(&events, &calendar);
        Ok((Demand::new(scenario, events, calendar, false), report))
    }

    /// A month that is given twice would double the demand.
    fn keep(&mut self, table: Table) {
        if let Some(twin) = self.tables.iter().find(|it| it.trips == table.trips) {
            let note = msg!("trips-repeated", file = &table.name, other = &twin.name);
            self.report.warnings.push(note);
        } else {
            self.report.warnings.extend(table.unreadable_rows());
            self.report.notes.extend(table.staff_rows());
            self.tables.push(table);
        }
    }
}

/// Whether a file holds trips rather than stations, by its first rows.
pub fn holds_trips(file: impl Read + Seek) -> bool {
    let mut found = false;
    let searched: Result<(), Message> = archive::each_table("", file, &mut |_, rows| {
        found = columns::look_like_trips(&Sample::take(rows)?);
        Ok(if found { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    });
    searched.is_ok() && found
}

/// Whether a file that begins with these bytes holds trips: 64 kB tell. A workbook cannot be told
/// by its start, so it takes [`holds_trips`].
pub fn starts_like_trips(head: &[u8]) -> bool {
    archive::unpacked_heads(head).into_iter().any(|text| holds_trips(Cursor::new(text)))
}
