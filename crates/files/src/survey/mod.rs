//! The stations as a feed or a table has them, before they are a scenario.

mod homeland;
mod site;

pub(crate) use homeland::{Homeland, is_longitude_first};
pub(crate) use site::{Need, Site, count, whole};

/// What a reader found.
#[derive(Default)]
pub(crate) struct Survey {
    /// If empty, the most central station gives the title.
    pub name: String,
    pub sites: Vec<Site>,
    /// The id of every row, in the file's order, skipped ones and the depot included.
    pub listed: Vec<String>,
    /// The row that is marked as the depot.
    pub depot: Option<Site>,
    pub has_swaps: bool,
    /// Whether it is a night where that is left to the input.
    pub suggests_night: bool,
    /// Where the language of the headers suggests that the stations are.
    pub homeland: Option<Homeland>,
}
