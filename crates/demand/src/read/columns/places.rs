//! The columns that say where a trip started and ended.

use std::collections::HashSet;

use super::TimeColumns;
use crate::read::directory::{Directory, Field};
use crate::read::sample::{Sample, text};
use crate::read::stamp::number;

#[derive(Default)]
pub(in crate::read) struct PlaceColumns {
    /// Ids and names. The first tells places apart: where it is blank, there is no station.
    pub labels: Vec<usize>,
    /// Latitude and longitude.
    pub position: Option<[usize; 2]>,
}

impl PlaceColumns {
    fn is_usable(&self) -> bool {
        !self.labels.is_empty() || self.position.is_some()
    }
}

pub(super) fn by_heading(sample: &Sample, times: &TimeColumns) -> Option<[PlaceColumns; 2]> {
    let sides = [0, 1].map(|side| {
        let own = sample
            .columns()
            .filter(|&column| sample.headings[column].side() == Some(side) && !times.uses(column));
        let rank = |column: usize| sample.headings[column].station_rank();
        let mut labels: Vec<usize> = own.clone().filter(|&it| rank(it).is_some()).collect();
        labels.sort_by_key(|&column| (sample.cells(column).next().is_none(), rank(column)));
        let axis = |axis| own.clone().find(|&column| sample.headings[column].axis() == Some(axis));
        PlaceColumns { labels, position: axis(0).zip(axis(1)).map(Into::into) }
    });
    sides.iter().all(PlaceColumns::is_usable).then_some(sides)
}

/// Two columns that name known stations, or else two pairs that lie among them.
pub(super) fn by_values(
    sample: &Sample,
    times: &TimeColumns,
    directory: &Directory,
) -> Option<[PlaceColumns; 2]> {
    let free: Vec<usize> = sample.columns().filter(|&column| !times.uses(column)).collect();
    let by_label = |field| {
        let station = |cell: &[u8]| directory.find(field, &text(cell, sample.encoding));
        // An age or a count of minutes can pass for an id, but less often than a station does.
        let fit = |&column: &usize| {
            let found: Vec<usize> = sample.cells(column).filter_map(station).collect();
            let percent = 100 * found.len() / sample.cells(column).count().max(1);
            let variety = found.iter().collect::<HashSet<_>>().len();
            (percent > 50 && variety > 1).then_some((percent / 10, variety, column))
        };
        let mut fits: Vec<_> = free.iter().filter_map(fit).collect();
        fits.sort_unstable();
        let [(.., a), (.., b)] = *fits.last_chunk()?;
        Some([a.min(b), a.max(b)].map(|it| PlaceColumns { labels: vec![it], position: None }))
    };
    let by_position = || {
        let along = |axis| {
            let is_near =
                move |cell: &[u8]| number(cell).is_some_and(|it| directory.spans(axis, it));
            free.iter().copied().filter(move |&column| sample.mostly(column, is_near))
        };
        let pairs = along(0).zip(along(1));
        let places = pairs.map(|it| PlaceColumns { labels: Vec::new(), position: Some(it.into()) });
        places.collect::<Vec<_>>().try_into().ok()
    };
    let by_name_first = [Field::Name, Field::Id, Field::ShortName];
    let mut sides = by_name_first.into_iter().find_map(by_label).or_else(by_position)?;
    if times.has_end_first() {
        sides.reverse();
    }
    Some(sides)
}
