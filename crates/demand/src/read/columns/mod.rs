//! Finds the columns of a trip's times and places: by their headings, or else by their values.

mod places;
mod times;

use denge_text::{Message, msg};

use super::directory::Directory;
use super::sample::Sample;
pub(super) use places::PlaceColumns;
pub(super) use times::TimeColumns;

pub(super) struct Columns {
    pub times: TimeColumns,
    /// Of the start and the end.
    pub places: [PlaceColumns; 2],
    /// Where staff moves are marked. It is looked at, and not kept.
    pub role: Option<usize>,
}

impl Columns {
    pub fn find(sample: &Sample, directory: &Directory) -> Result<Self, Message> {
        if sample.rows.is_empty() {
            return Err(msg!("trips-no-rows"));
        }
        let times = TimeColumns::find(sample).ok_or_else(|| msg!("trips-no-times"))?;
        let places = places::by_heading(sample, &times)
            .or_else(|| places::by_values(sample, &times, directory))
            .ok_or_else(|| msg!("trips-no-stations"))?;
        Ok(Self { times, places, role: sample.headings.iter().position(|it| it.is_role()) })
    }
}

/// A station table may have dates too, but not two a ride apart, or two stations in a row.
pub(super) fn look_like_trips(sample: &Sample) -> bool {
    TimeColumns::find(sample).is_some_and(|times| {
        times.are_a_ride_apart(sample) || places::by_heading(sample, &times).is_some()
    })
}
