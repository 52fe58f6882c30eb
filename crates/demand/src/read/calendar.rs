//! Which days the trips cover, and whether their hours are those of a city.

use denge_text::msg;
use rustc_hash::FxHashMap;

use super::Report;
use super::clock::day_of;
use super::stamp::{MICROS, MICROS_PER_DAY};
use crate::Day;

/// More days than this with no trip are a month that was not given, not days when nobody rode.
const LONGEST_LULL: i32 = 14;
/// A run of days with under one in this many trips is a handful of wrong dates.
const STRAY_ODDS: usize = 1000;
/// Fewer trips say little about a city's hours.
const TELLING_TRIPS: usize = 2000;

/// When trips start.
#[derive(Default)]
pub(super) struct Activity {
    by_day: FxHashMap<i32, usize>,
    by_hour: [usize; 24],
}

impl Activity {
    pub fn add(&mut self, start_micros: Option<i64>) {
        if let Some(micros) = start_micros {
            *self.by_day.entry(day_of(micros).0).or_default() += 1;
            self.by_hour[(micros.rem_euclid(MICROS_PER_DAY) / (3600 * MICROS)) as usize] += 1;
        }
    }

    /// Every day from the first trip's to the last one's, but for long gaps.
    pub fn calendar(self, report: &mut Report) -> Vec<Day> {
        let trips: usize = self.by_hour.iter().sum();
        if trips >= TELLING_TRIPS {
            self.doubt_hours(report);
        }
        let mut days: Vec<(i32, usize)> = self.by_day.into_iter().collect();
        days.sort_unstable();
        let (mut calendar, mut strays) = (Vec::new(), 0);
        for run in days.chunk_by(|a, b| b.0 - a.0 <= LONGEST_LULL + 1) {
            match run.iter().map(|it| it.1).sum::<usize>() {
                few if few * STRAY_ODDS < trips => strays += few,
                _ => calendar.extend((run[0].0..=run[run.len() - 1].0).map(Day)),
            }
        }
        if strays > 0 {
            report.warnings.push(msg!("trips-stray-dates", count = strays));
        }
        calendar
    }

    /// A city is quietest at about four in the morning. Times in UTC that do not say so are not.
    fn doubt_hours(&self, report: &mut Report) {
        let around = |hour: usize| (23..26).map(|it| self.by_hour[(hour + it) % 24]).sum::<usize>();
        let quietest = (0..24).min_by_key(|&hour| around(hour)).unwrap_or(0);
        if (2..=5).all(|hour| around(hour) > 2 * around(quietest) + 10) {
            report.warnings.push(msg!("trips-odd-hours", hour = quietest));
        }
    }
}
