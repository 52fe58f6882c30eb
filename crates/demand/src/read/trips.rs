//! What is kept of a table: two places and two times a trip.

use csv::ByteRecord;
use denge_text::{Message, msg};
use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use super::archive::{Rows, in_file};
use super::clock::{Dates, Stamp};
use super::columns::{Columns, PlaceColumns};
use super::sample::{Sample, cell, filled_cells, text};
use super::stamp::{MICROS, number};
use super::store::TripStore;
use crate::limits::{MAX_PLACES, MAX_TRIPS};

/// A bike that is back where it started within this time was not ridden.
const FALSE_START_MICROS: i64 = 60 * MICROS;
const NOWHERE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Trip {
    pub stamps: [Stamp; 2],
    pub places: [u32; 2],
}

impl Trip {
    /// Indices into [`Places`], of the start and the end.
    pub fn places(&self) -> impl Iterator<Item = Option<usize>> {
        self.places.into_iter().map(|place| (place != NOWHERE).then_some(place as usize))
    }

    pub fn is_false_start(&self, [start, end]: [Option<i64>; 2]) -> bool {
        let is_brief = |(start, end)| (start..=start + FALSE_START_MICROS).contains(&end);
        self.places[0] == self.places[1]
            && self.places[0] != NOWHERE
            && start.zip(end).is_some_and(is_brief)
    }
}

/// A place as the files know it.
pub(super) struct Place {
    pub labels: Vec<String>,
    pub degrees: Option<[f64; 2]>,
    /// The trips that start or end here.
    pub uses: usize,
}

#[derive(Default)]
pub(super) struct Places {
    pub all: Vec<Place>,
    by_key: FxHashMap<Vec<u8>, u32>,
}

impl Places {
    fn find_or_add(
        &mut self,
        row: &ByteRecord,
        columns: &PlaceColumns,
        encoding: &'static Encoding,
    ) -> Result<u32, Message> {
        let degrees = || {
            let [lat, lon] = columns.position?.map(|column| number(cell(row, column)));
            Some([lat?, lon?]).filter(|&[lat, lon]| lat.abs() <= 90.0 && lon.abs() <= 180.0)
        };
        let rounded;
        let key = match columns.labels.first() {
            Some(&column) => cell(row, column),
            None => {
                // To about ten metres, which gathers the bikes' own readings of one station.
                rounded = degrees().map(|[lat, lon]| format!("{lat:.4} {lon:.4}"));
                rounded.as_ref().map_or(&[][..], String::as_bytes)
            }
        };
        if key.is_empty() {
            return Ok(NOWHERE);
        } else if let Some(&index) = self.by_key.get(key) {
            self.all[index as usize].uses += 1;
            return Ok(index);
        } else if self.all.len() == MAX_PLACES {
            return Err(msg!("trips-too-many-places", limit = MAX_PLACES));
        }
        let label = |&column: &usize| text(cell(row, column), encoding).into_owned();
        let labels = columns.labels.iter().map(label).collect();
        self.by_key.insert(key.to_vec(), self.all.len() as u32);
        self.all.push(Place { labels, degrees: degrees(), uses: 1 });
        Ok(self.all.len() as u32 - 1)
    }
}

#[derive(Default)]
pub(super) struct Table {
    pub name: String,
    pub dates: Dates,
    pub trips: TripStore,
    staff: usize,
    unreadable: usize,
    /// Its number, and the time in it.
    first_unreadable: Option<(u64, String)>,
}

impl Table {
    /// Reads the sample and the `rest`, after `earlier` trips of other tables.
    pub fn read(
        name: &str,
        sample: Sample,
        rest: &mut dyn Rows,
        columns: &Columns,
        places: &mut Places,
        earlier: usize,
    ) -> Result<Self, Message> {
        let mut table = Self { name: name.into(), ..Self::default() };
        let mut add = |number, row: &ByteRecord| {
            table.add(number, row, &sample, columns, places)?;
            match earlier + table.trips.len() > MAX_TRIPS {
                true => Err(msg!("trips-too-many", limit = MAX_TRIPS)),
                false => Ok(()),
            }
        };
        sample.rows.iter().try_for_each(|(number, row)| add(*number, row))?;
        let mut row = ByteRecord::new();
        while let Some(number) = rest.next(&mut row)? {
            add(number, &row)?;
        }
        Ok(table)
    }

    pub fn unreadable_rows(&self) -> Option<Message> {
        let (row, text) = self.first_unreadable.as_ref()?;
        let fault = msg!("trips-unreadable", count = self.unreadable, row = *row, text = text);
        Some(in_file(&self.name, fault))
    }

    pub fn staff_rows(&self) -> Option<Message> {
        (self.staff > 0).then(|| in_file(&self.name, msg!("trips-staff", count = self.staff)))
    }

    fn add(
        &mut self,
        number: u64,
        row: &ByteRecord,
        sample: &Sample,
        columns: &Columns,
        places: &mut Places,
    ) -> Result<(), Message> {
        if columns.role.is_some_and(|it| cell(row, it).eq_ignore_ascii_case(b"maintenance")) {
            self.staff += 1;
            return Ok(());
        }
        let readings = columns.times.read(row);
        if let Some(unread) = columns.times.unread(row, readings.map(|it| it.is_some())) {
            // Months that were pasted together repeat their header.
            if filled_cells(row) == 0 || sample.header.as_ref() == Some(row) {
                return Ok(());
            }
            self.unreadable += 1;
            let shown = || text(unread, sample.encoding).chars().take(40).collect();
            self.first_unreadable.get_or_insert_with(|| (number, shown()));
        }
        if swallows_rows(row) {
            return Err(msg!("trips-long-row", row = number));
        } else if readings == [None, None] {
            return Ok(());
        }
        readings.iter().flatten().for_each(|reading| self.dates.note(reading, number));
        let [from, to] = &columns.places;
        let mut place = |columns| places.find_or_add(row, columns, sample.encoding);
        let stamps = Stamp::pair(readings, columns.times.is_end_relative());
        self.trips.push(Trip { stamps, places: [place(from)?, place(to)?] });
        Ok(())
    }
}

/// A quote that is never closed takes the rows below it into one cell.
fn swallows_rows(row: &ByteRecord) -> bool {
    let text = row.as_slice();
    text.len() > 300 && text.iter().filter(|&&byte| byte == b'\n').count() > 2
}
