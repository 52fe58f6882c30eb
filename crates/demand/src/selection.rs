//! Which days and hours count.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::Day;

/// Which days of the week count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Weekdays {
    /// Monday to Friday, holidays included.
    #[default]
    Working,
    /// Saturday and Sunday.
    Weekend,
    /// All seven.
    All,
}

/// The days and hours that are fitted and replayed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Selection {
    /// The days of the week.
    pub weekdays: Weekdays,
    /// The first day, if not the history's.
    pub from: Option<Day>,
    /// The last day, if not the history's.
    pub to: Option<Day>,
    /// The hour when a day begins with its starting stocks, and the hour when it ends.
    pub hours: [u32; 2],
    /// This share of the days, the earliest, is fitted. The rest is kept for the replay.
    pub fit_percent: u32,
}

impl Default for Selection {
    fn default() -> Self {
        Self { weekdays: Weekdays::Working, from: None, to: None, hours: [6, 24], fit_percent: 60 }
    }
}

impl Selection {
    /// The days that it picks from `calendar`: at least one.
    pub(crate) fn days(&self, calendar: &[Day]) -> Result<Vec<Day>, Message> {
        let [first, last] = self.hours;
        if first >= last || last > 24 {
            return Err(msg!("demand-bad-hours", first = first, last = last));
        }
        let days: Vec<Day> = calendar.iter().copied().filter(|&day| self.picks(day)).collect();
        if days.is_empty() {
            let [first, last] = span(calendar);
            return Err(msg!("demand-no-days", first = first, last = last));
        }
        Ok(days)
    }

    /// How many of `days` days are fitted: at least one.
    pub(crate) fn fitted(&self, days: usize) -> usize {
        (days * self.fit_percent.min(100) as usize / 100).max(1)
    }

    fn picks(&self, day: Day) -> bool {
        let is_of_kind = match self.weekdays {
            Weekdays::Working => !day.is_weekend(),
            Weekdays::Weekend => day.is_weekend(),
            Weekdays::All => true,
        };
        is_of_kind && self.from.is_none_or(|it| it <= day) && self.to.is_none_or(|it| day <= it)
    }
}

/// The first and the last of these days, written out.
pub(crate) fn span(days: &[Day]) -> [String; 2] {
    [days.first(), days.last()].map(|day| day.map(Day::to_string).unwrap_or_default())
}
