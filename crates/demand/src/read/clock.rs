//! Puts the files' times on the city's clock.

use denge_core::{Position, Scenario};
use denge_text::msg;
use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::archive::in_file;
use super::stamp::{DateOrder, MICROS, MICROS_PER_DAY, Reading, Zone};
use super::trips::Table;
use super::{Question, ReadOptions, Refusal, Report};
use crate::Day;

/// A [`Reading`] in eight bytes: its microseconds, and flags below them.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Stamp(pub i64);

impl Stamp {
    const MISSING: Self = Self(i64::MIN);
    const UTC: i64 = 1;
    const UNSTATED: i64 = 2;
    const AMBIGUOUS: i64 = 4;
    /// The date that is ambiguous is the one before this time's.
    const NEXT_DAY: i64 = 8;
    const FLAG_BITS: u32 = 4;

    /// A trip's start and end.
    pub fn pair(readings: [Option<Reading>; 2], is_end_relative: bool) -> [Self; 2] {
        let first_day = readings[0].map(|it| it.micros.div_euclid(MICROS_PER_DAY));
        readings.map(|reading| {
            let Some(Reading { micros, zone, is_ambiguous, .. }) = reading else {
                return Self::MISSING;
            };
            let is_next_day =
                is_end_relative && first_day < Some(micros.div_euclid(MICROS_PER_DAY));
            let flags = (i64::from(zone == Zone::Utc) * Self::UTC)
                | (i64::from(zone == Zone::Unstated) * Self::UNSTATED)
                | (i64::from(is_ambiguous) * Self::AMBIGUOUS)
                | (i64::from(is_next_day) * Self::NEXT_DAY);
            Self(micros << Self::FLAG_BITS | flags)
        })
    }

    fn has(self, flag: i64) -> bool {
        self.0 & flag != 0
    }
}

/// What a table's dates show of how to read them.
#[derive(Default)]
pub(super) struct Dates {
    /// The first row that proves the day to come first, and the first that proves the month to.
    proofs: [Option<u64>; 2],
    /// The first date that can be read in two ways, taken day first.
    ambiguous: Option<Day>,
    has_utc: bool,
}

impl Dates {
    pub fn note(&mut self, reading: &Reading, row: u64) {
        if let Some(order) = reading.order {
            self.proofs[order as usize].get_or_insert(row);
        }
        if reading.is_ambiguous && self.ambiguous.is_none() {
            self.ambiguous = Some(day_of(reading.micros));
        }
        self.has_utc |= reading.zone == Zone::Utc;
    }

    fn proven(&self) -> Option<DateOrder> {
        self.proofs[0]
            .map(|_| DateOrder::DayFirst)
            .or(self.proofs[1].map(|_| DateOrder::MonthFirst))
    }
}

/// Each table's order: by its own dates, else as the user says, else as all other tables agree.
pub(super) fn date_orders(
    tables: &[Table],
    options: &ReadOptions,
    report: &mut Report,
) -> Result<Vec<DateOrder>, Refusal> {
    let proven: Vec<DateOrder> = tables.iter().filter_map(|it| it.dates.proven()).collect();
    let agreed = proven.first().copied().filter(|first| proven.iter().all(|it| it == first));
    let order = |Table { name, dates, .. }: &Table| {
        if let [Some(day_row), Some(month_row)] = dates.proofs {
            let fault = msg!("trips-mixed-dates", day_row = day_row, month_row = month_row);
            return Err(in_file(name, fault).into());
        }
        let Some(day) = dates.ambiguous else { return Ok(DateOrder::DayFirst) };
        let order = dates.proven().or(options.date_order).or(agreed).ok_or_else(|| {
            let (one, other) = (day.to_string(), swapped(day).to_string());
            let fault = msg!("trips-date-order", day_first = one, month_first = other);
            Refusal::ask(Question::DateOrder, in_file(name, fault))
        })?;
        let note = match order {
            DateOrder::DayFirst => msg!("trips-day-first"),
            DateOrder::MonthFirst => msg!("trips-month-first"),
        };
        if !report.notes.contains(&note) {
            report.notes.push(note);
        }
        Ok(order)
    };
    tables.iter().map(order).collect()
}

pub(super) struct Clock {
    zone: TimeZone,
    /// The flags of the stamps that are in UTC.
    utc_flags: i64,
}

impl Clock {
    pub fn new(
        tables: &[Table],
        scenario: &Scenario,
        options: &ReadOptions,
        report: &mut Report,
    ) -> Result<Self, Refusal> {
        let utc_flags = if options.utc { Stamp::UTC | Stamp::UNSTATED } else { Stamp::UTC };
        let is_needed = options.utc || tables.iter().any(|table| table.dates.has_utc);
        if !is_needed && options.time_zone.is_none() {
            return Ok(Self { zone: TimeZone::UTC, utc_flags });
        }
        let ask = |fault| Refusal::ask(Question::TimeZone, fault);
        let name = options.time_zone.clone().or_else(|| zone_at_stations(scenario));
        let name = name.ok_or_else(|| ask(msg!("trips-no-zone")))?;
        let zone = TimeZone::get(&name).map_err(|_| ask(msg!("trips-bad-zone", zone = &name)))?;
        report.notes.push(match is_needed {
            true => msg!("trips-from-utc", zone = name),
            false => msg!("trips-zone-unused"),
        });
        Ok(Self { zone, utc_flags })
    }

    /// Microseconds since 1970 by the local clock, if the trip has this time.
    pub fn local_micros(&self, stamp: Stamp, order: DateOrder) -> Option<i64> {
        let mut micros = (stamp != Stamp::MISSING).then_some(stamp.0 >> Stamp::FLAG_BITS)?;
        if order == DateOrder::MonthFirst && stamp.has(Stamp::AMBIGUOUS) {
            let day = Day(day_of(micros).0 - i32::from(stamp.has(Stamp::NEXT_DAY)));
            micros += i64::from(swapped(day).0 - day.0) * MICROS_PER_DAY;
        }
        if stamp.has(self.utc_flags) {
            let offset = self.zone.to_offset(Timestamp::from_microsecond(micros).ok()?);
            micros += i64::from(offset.seconds()) * MICROS;
        }
        Some(micros)
    }
}

pub(super) fn day_of(micros: i64) -> Day {
    Day(micros.div_euclid(MICROS_PER_DAY) as i32)
}

/// With its day and month exchanged.
fn swapped(day: Day) -> Day {
    let date = day.date();
    Day::new(date.year(), date.day(), date.month()).unwrap_or(day)
}

/// The map's coasts are rough, so a station may seem to lie at sea, whose zones have no summer.
fn zone_at_stations(scenario: &Scenario) -> Option<String> {
    let finder = utz::Finder::new().ok()?;
    let zones = scenario.stations.iter().filter_map(|station| match station.position? {
        Position::Degrees { lat, lon } => finder.lookup(utz::Position { lon, lat }).ok()?,
        Position::Plane { .. } => None,
    });
    let mut zones: Vec<&str> = zones.collect();
    zones.sort_unstable();
    let runs = zones.chunk_by(|a, b| a == b);
    runs.max_by_key(|run| (!run[0].starts_with("Etc/"), run.len())).map(|run| run[0].to_owned())
}
