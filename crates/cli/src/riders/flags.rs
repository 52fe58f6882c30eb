//! The flags about trip files that `import` and `replay` share. The comments are `--help`'s text.

use clap::Args;
use denge_demand::{DateOrder, Day, ReadOptions, Selection, Weekdays};

use crate::values::one_of;

const WEEKDAYS: &[(&str, Weekdays)] =
    &[("weekdays", Weekdays::Working), ("weekends", Weekdays::Weekend), ("all", Weekdays::All)];
const DATE_ORDERS: &[(&str, DateOrder)] =
    &[("day-first", DateOrder::DayFirst), ("month-first", DateOrder::MonthFirst)];

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "Trip history")]
pub struct TripFlags {
    /// Which days of the week count [default: weekdays]
    #[arg(long, value_parser = one_of(WEEKDAYS))]
    days: Option<Weekdays>,
    /// The first day that counts, as 2024-09-01
    #[arg(long, value_name = "DATE", value_parser = day)]
    from: Option<Day>,
    /// The last day that counts
    #[arg(long, value_name = "DATE", value_parser = day)]
    to: Option<Day>,
    /// The hours of a day [default: 6-24]
    #[arg(long, value_name = "FROM-TO", value_parser = hours)]
    hours: Option<[u32; 2]>,
    /// The share of the days, the earliest, that is fitted; the rest is replayed [default: 60]
    #[arg(long, value_name = "PERCENT", value_parser = clap::value_parser!(u32).range(0..=100))]
    fit_percent: Option<u32>,
    /// How to read 03/04/2024, where no date tells
    #[arg(long, value_parser = one_of(DATE_ORDERS))]
    date_order: Option<DateOrder>,
    /// The city's time zone, for times in UTC [default: the one at the stations]
    #[arg(long, value_name = "AREA/CITY")]
    time_zone: Option<String>,
    /// Take times with no offset for UTC
    #[arg(long)]
    utc: bool,
}

impl TripFlags {
    pub(super) fn read_options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        (options.date_order, options.utc) = (self.date_order, self.utc);
        options.time_zone.clone_from(&self.time_zone);
        options
    }

    pub(super) fn selection(&self) -> Selection {
        let mut selection = Selection::default();
        (selection.from, selection.to) = (self.from, self.to);
        selection.weekdays = self.days.unwrap_or(selection.weekdays);
        selection.hours = self.hours.unwrap_or(selection.hours);
        selection.fit_percent = self.fit_percent.unwrap_or(selection.fit_percent);
        selection
    }
}

fn day(text: &str) -> Result<Day, &'static str> {
    text.parse().map_err(|_| "give a date such as 2024-09-30")
}

fn hours(text: &str) -> Result<[u32; 2], &'static str> {
    let hour = |text: &str| text.trim_end_matches(":00").parse().ok();
    let hours = text.split_once('-').and_then(|(from, to)| Some([hour(from)?, hour(to)?]));
    hours.filter(|&[from, to]| from < to && to <= 24).ok_or("give two whole hours, such as 6-24")
}
