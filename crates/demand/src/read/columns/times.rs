//! The columns that say when a trip started and ended.

use csv::ByteRecord;

use crate::read::sample::{Sample, cell};
use crate::read::stamp::{self, MICROS, MICROS_PER_DAY, Reading};

/// Most trips take less than this.
const RIDE_MICROS: i64 = 3 * 3600 * MICROS;

/// A column of dates, with the times of day in it or in another.
#[derive(Clone, Copy, PartialEq)]
struct Moment {
    date: usize,
    time: Option<usize>,
    is_counted: bool,
}

#[derive(Clone, Copy)]
enum End {
    At(Moment),
    After { column: usize, unit_seconds: f64 },
}

pub(in crate::read) struct TimeColumns {
    start: Moment,
    end: End,
}

impl TimeColumns {
    pub fn find(sample: &Sample) -> Option<Self> {
        let written = written_moments(sample);
        // An id can look like a count of seconds, so numbers come second.
        let counted = || {
            let is_counted = |cell: &[u8]| stamp::counted(cell).is_some_and(|it| it.has_time);
            let columns = sample.columns().filter(|&column| sample.mostly(column, is_counted));
            columns.map(|date| Moment { date, time: None, is_counted: true }).collect()
        };
        let moments: Vec<Moment> = if written.is_empty() { counted() } else { written };
        let named = |side| {
            let heading = |it: &Moment| &sample.headings[it.time.unwrap_or(it.date)];
            moments.iter().copied().find(|it| heading(it).side() == Some(side))
        };
        let between = |start, end| Self { start, end: End::At(end) };
        if let (Some(start), Some(end)) = (named(0), named(1)) {
            return Some(between(start, end));
        }
        let pairs = moments.iter().flat_map(|&a| moments.iter().map(move |&b| between(a, b)));
        pairs.take(100).find(|it| it.are_a_ride_apart(sample)).or_else(|| {
            let end = sample.columns().find_map(|column| {
                let unit_seconds = sample.headings[column].duration_unit()?;
                Some(End::After { column, unit_seconds })
            });
            Some(Self { start: named(0).or(moments.first().copied())?, end: end? })
        })
    }

    /// The start and the end, each if it can be read.
    pub fn read(&self, row: &ByteRecord) -> [Option<Reading>; 2] {
        let start = self.start.read(row);
        let end = match self.end {
            // Where both times share a date, an earlier one is past midnight.
            End::At(end) if end.date == self.start.date => {
                start.zip(end.read(row)).map(|(start, end)| {
                    let ride = (end.micros - start.micros).rem_euclid(MICROS_PER_DAY);
                    Reading { micros: start.micros + ride, ..start }
                })
            }
            End::At(end) => end.read(row),
            End::After { column, unit_seconds } => start.and_then(|start| {
                let cell = cell(row, column);
                let counted = stamp::number(cell).filter(|it| (0.0..1e10).contains(it));
                let counted = counted.map(|it| (it * unit_seconds * MICROS as f64) as i64);
                let ride = counted.or_else(|| stamp::time_of_day(cell))?;
                Some(Reading { micros: start.micros + ride, ..start })
            }),
        };
        [start, end]
    }

    /// The first cell of a time that is filled in but was not read.
    pub fn unread<'a>(&self, row: &'a ByteRecord, read: [bool; 2]) -> Option<&'a [u8]> {
        let end = match self.end {
            End::At(end) => end.date,
            End::After { column, .. } => column,
        };
        let (start, end) = (cell(row, self.start.date), cell(row, end));
        (!read[0]).then_some(start).or((!read[1] && !end.is_empty()).then_some(end))
    }

    /// Whether the end is worked out from the start, and so shares its date's doubt.
    pub fn is_end_relative(&self) -> bool {
        !matches!(self.end, End::At(end) if end.date != self.start.date)
    }

    pub fn are_a_ride_apart(&self, sample: &Sample) -> bool {
        let is_ride = |row| match self.read(row) {
            [Some(start), Some(end)] => (1..RIDE_MICROS).contains(&(end.micros - start.micros)),
            _ => false,
        };
        2 * sample.rows.iter().filter(|(_, row)| is_ride(row)).count() > sample.rows.len()
    }

    pub fn uses(&self, column: usize) -> bool {
        let has = |it: Moment| it.date == column || it.time == Some(column);
        has(self.start) || matches!(self.end, End::At(end) if has(end))
    }

    pub fn has_end_first(&self) -> bool {
        matches!(self.end, End::At(end) if end.date < self.start.date)
    }
}

impl Moment {
    fn read(self, row: &ByteRecord) -> Option<Reading> {
        let date = cell(row, self.date);
        let date = if self.is_counted { stamp::counted(date) } else { stamp::written(date) }?;
        let Some(time) = self.time else { return Some(date) };
        Some(Reading { micros: date.micros + stamp::time_of_day(cell(row, time))?, ..date })
    }
}

/// Dates and times in columns of their own are paired in their order.
fn written_moments(sample: &Sample) -> Vec<Moment> {
    let holding = |test: fn(&[u8]) -> bool| -> Vec<usize> {
        sample.columns().filter(|&column| sample.mostly(column, test)).collect()
    };
    let whole = holding(|cell| stamp::written(cell).is_some_and(|it| it.has_time));
    let dates = holding(|cell| stamp::written(cell).is_some_and(|it| !it.has_time));
    let mut times = holding(|cell| stamp::time_of_day(cell).is_some());
    times.retain(|&column| sample.headings[column].duration_unit().is_none());
    let paired = dates.iter().cycle().zip(times).map(|(&date, time)| (date, Some(time)));
    let all = whole.into_iter().map(|date| (date, None)).chain(paired);
    all.map(|(date, time)| Moment { date, time, is_counted: false }).collect()
}
