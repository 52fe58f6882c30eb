//! Reads dates and times as files spell them. A general parser would have to try format after
//! format on ten million cells, and would not tell when a date can be read in two ways.

use serde::{Deserialize, Serialize};

use crate::Day;
use crate::day::SECONDS_PER_DAY;

pub(super) const MICROS: i64 = 1_000_000;
pub(super) const MICROS_PER_DAY: i64 = SECONDS_PER_DAY * MICROS;
const MONTHS: [&[u8]; 12] = [
    b"jan", b"feb", b"mar", b"apr", b"may", b"jun", b"jul", b"aug", b"sep", b"oct", b"nov", b"dec",
];

/// How to read a date such as 03/04/2024.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateOrder {
    /// The third of April.
    DayFirst,
    /// The fourth of March.
    MonthFirst,
}

/// Which clock a time is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Zone {
    Unstated,
    /// It has an offset other than 0, and so is local time as it stands.
    Local,
    Utc,
}

/// What a cell says, before the whole file is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Reading {
    /// Since 1970. A date that can be read in two ways is taken day first.
    pub micros: i64,
    pub zone: Zone,
    pub has_time: bool,
    pub is_ambiguous: bool,
    /// The order that this date proves.
    pub order: Option<DateOrder>,
}

/// A date in writing, with or without a time of day.
pub(super) fn written(cell: &[u8]) -> Option<Reading> {
    let mut text = Scanner(cell.trim_ascii());
    let (day, is_ambiguous, order) = text.date()?;
    let micros = i64::from(day.0) * MICROS_PER_DAY;
    let date = Reading { micros, zone: Zone::Unstated, has_time: false, is_ambiguous, order };
    text.skip(b" T,_");
    if text.0.is_empty() {
        return Some(date);
    }
    Some(Reading { micros: micros + text.time()?, zone: text.zone()?, has_time: true, ..date })
}

/// Seconds or milliseconds since 1970, or a spreadsheet's days since 1900: from 2001 to 2064.
pub(super) fn counted(cell: &[u8]) -> Option<Reading> {
    let number = number(cell)?;
    let (millis, zone) = match number {
        37e3..60e3 => ((number - 25_569.0) * SECONDS_PER_DAY as f64 * 1e3, Zone::Unstated),
        1e9..3e9 => (number * 1e3, Zone::Utc),
        1e12..3e12 => (number, Zone::Utc),
        _ => return None,
    };
    let (micros, has_time) = (millis.round() as i64 * 1000, number > 60e3 || number.fract() > 0.0);
    Some(Reading { micros, zone, has_time, is_ambiguous: false, order: None })
}

/// A time of day alone, in microseconds.
pub(super) fn time_of_day(cell: &[u8]) -> Option<i64> {
    let mut text = Scanner(cell.trim_ascii());
    text.time().filter(|_| text.0.is_empty())
}

/// With a decimal point or comma.
pub(super) fn number(cell: &[u8]) -> Option<f64> {
    let text = str::from_utf8(cell).ok()?.trim();
    let number = text.parse().or_else(|_| text.replace(',', ".").replace('−', "-").parse());
    number.ok().filter(|number: &f64| number.is_finite())
}

struct Scanner<'a>(&'a [u8]);

impl<'a> Scanner<'a> {
    /// The day, whether it can be read in two ways, and the order that it proves.
    fn date(&mut self) -> Option<(Day, bool, Option<DateOrder>)> {
        let day = |year: i64, month: i64, day: i64| {
            let year = if year < 100 { year + 2000 } else { year };
            let is_likely = (1900..2200).contains(&year) && month <= 12 && day <= 31;
            is_likely.then(|| Day::new(year as i16, month as i8, day as i8)).flatten()
        };
        let (first, is_first_named) = self.date_part()?;
        let is_dotted = self.0.first() == Some(&b'.');
        self.skip(b"-/. ").then_some(())?;
        let (second, is_second_named) = self.date_part()?;
        self.skip(b"-/., ").then_some(())?;
        let third = self.digits()?.0;
        Some(if first > 31 {
            (day(first, second, third)?, false, None)
        } else if is_first_named {
            (day(third, first, second)?, false, None)
        } else if is_second_named || is_dotted && second <= 12 {
            (day(third, second, first)?, false, None)
        } else if second > 12 {
            (day(third, first, second)?, false, Some(DateOrder::MonthFirst))
        } else {
            let order = (first > 12).then_some(DateOrder::DayFirst);
            (day(third, second, first)?, order.is_none() && first != second, order)
        })
    }

    /// A number, or a month's name; and whether it was a name.
    fn date_part(&mut self) -> Option<(i64, bool)> {
        if let Some((number, _)) = self.digits() {
            return Some((number, false));
        }
        let name = self.take(u8::is_ascii_alphabetic).get(..3)?;
        Some((MONTHS.iter().position(|it| it.eq_ignore_ascii_case(name))? as i64 + 1, true))
    }

    fn time(&mut self) -> Option<i64> {
        let mut hour = self.digits()?.0;
        self.skip(b":.").then_some(())?;
        let minute = self.digits().filter(|it| it.1 == 2)?.0;
        let second = if self.skip(b":.") { self.digits()?.0 } else { 0 };
        let mut fraction = 0;
        if self.skip(b".,") {
            let digits = self.take(u8::is_ascii_digit).iter().chain(b"000000").take(6);
            fraction = digits.fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'));
        }
        // Spreadsheets put a narrow space before AM and PM.
        self.take(|byte| *byte == b' ' || !byte.is_ascii());
        if let [half @ (b'a' | b'A' | b'p' | b'P'), b'm' | b'M', rest @ ..] = self.0 {
            hour = hour % 12 + if half.eq_ignore_ascii_case(&b'p') { 12 } else { 0 };
            self.0 = rest.trim_ascii_start();
        }
        let is_valid = hour <= 24 && minute < 60 && second <= 60;
        is_valid.then_some(((hour * 60 + minute) * 60 + second) * MICROS + fraction)
    }

    fn zone(&mut self) -> Option<Zone> {
        let name = self.take(u8::is_ascii_alphabetic);
        match (name, self.0) {
            (b"", b"") => Some(Zone::Unstated),
            (b"Z" | b"z" | b"UTC" | b"GMT", b"") => Some(Zone::Utc),
            (_, b"") => Some(Zone::Local),
            (_, [b'+' | b'-', offset @ ..]) => {
                let is_zero = offset.iter().all(|byte| b"0:".contains(byte));
                Some(if is_zero { Zone::Utc } else { Zone::Local })
            }
            _ => None,
        }
    }

    /// A number of up to four digits, and their count.
    fn digits(&mut self) -> Option<(i64, usize)> {
        let digits = self.take(u8::is_ascii_digit);
        let value = || digits.iter().fold(0, |sum, digit| sum * 10 + i64::from(digit - b'0'));
        (1..=4).contains(&digits.len()).then(|| (value(), digits.len()))
    }

    fn skip(&mut self, bytes: &[u8]) -> bool {
        !self.take(|byte| bytes.iter().any(|it| it == byte)).is_empty()
    }

    fn take(&mut self, is_wanted: impl Fn(&u8) -> bool) -> &'a [u8] {
        let length = self.0.iter().position(|byte| !is_wanted(byte)).unwrap_or(self.0.len());
        let taken;
        (taken, self.0) = self.0.split_at(length);
        taken
    }
}
