//! Reads gbfs.json, the list of a feed's files.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::File;
use crate::json::{Fields, Json};

const REQUIRED: [&str; 2] = ["station_information", "station_status"];
const HELPFUL: [&str; 4] =
    ["system_information", "vehicle_types", "vehicle_status", "free_bike_status"];

/// A file of a feed that an import can use.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FeedLink {
    /// Its name in the specification, such as `station_status`.
    pub name: String,
    /// Its address, as the feed gives it.
    pub url: String,
    /// Whether the import fails without it.
    pub required: bool,
}

/// The files to fetch for the feed that this gbfs.json describes.
pub fn feed_links(discovery: &File) -> Result<Vec<FeedLink>, Message> {
    discovery.read_json(|text| {
        let feeds = feeds(&Json::parse(text)?.fields().fields("data"));
        let feeds = feeds.ok_or_else(|| msg!("gbfs-not-discovery"))?;
        let link = |name: &str| {
            let is_named = |feed: &Fields| {
                feed.text("name").is_some_and(|it| it.trim_end_matches(".json") == name)
            };
            let url = feeds.iter().map(|feed| feed.fields()).find(is_named)?.text("url")?;
            Some(FeedLink { name: name.into(), url, required: REQUIRED.contains(&name) })
        };
        let required =
            REQUIRED.map(|name| link(name).ok_or_else(|| msg!("gbfs-unlisted", name = name)));
        required.into_iter().chain(HELPFUL.into_iter().filter_map(link).map(Ok)).collect()
    })
}

/// The list stands in `data` from version 3, and under a language before it.
pub(super) fn feeds<'a>(data: &Fields<'a>) -> Option<Vec<Json<'a>>> {
    let in_a_language =
        || data.get("en").into_iter().chain(data.values()).find_map(|it| it.fields().get("feeds"));
    data.get("feeds").or_else(in_a_language).map(Json::items)
}
