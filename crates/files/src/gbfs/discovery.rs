//! Reads gbfs.json, the list of a feed's files, and manifest.json, the list of a publisher's feeds.

use denge_text::{Message, msg};
use serde::{Deserialize, Serialize};

use crate::File;
use crate::json::{Fields, Json};
use crate::preview::short;

const REQUIRED: [&str; 2] = ["station_information", "station_status"];
pub(super) const HELPFUL: [&str; 4] =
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
        if is_dockless(&feeds) {
            return Err(msg!("gbfs-dockless"));
        }
        let link = |name: &str| link(&feeds, name);
        let required =
            REQUIRED.map(|name| link(name).ok_or_else(|| msg!("gbfs-unlisted", name = name)));
        required.into_iter().chain(HELPFUL.into_iter().filter_map(link).map(Ok)).collect()
    })
}

/// The systems of a manifest.json, each with the address of its newest gbfs.json.
/// Any other file has none.
pub fn feed_systems(manifest: &File) -> Vec<FeedLink> {
    let read =
        |text: &str| Ok(systems(&Json::parse(text)?.fields().fields("data").items("datasets")));
    manifest.read_json(read).unwrap_or_default()
}

fn systems(datasets: &[Json]) -> Vec<FeedLink> {
    let system = |dataset: Fields| {
        let versions = dataset.items("versions").into_iter().map(Json::fields);
        let url = versions.max_by_key(|it| it.text("version"))?.text("url")?;
        Some(FeedLink { name: dataset.text("system_id")?, url, required: false })
    };
    datasets.iter().filter_map(|dataset| system(dataset.fields())).collect()
}

pub(super) fn list_systems(datasets: &[Json]) -> Message {
    let systems = systems(datasets);
    let listed = systems
        .iter()
        .take(30)
        .map(|it| format!("{}: {}", short(&it.name), it.url.chars().take(300).collect::<String>()));
    msg!("gbfs-manifest", count = systems.len(), systems = listed.collect::<Vec<_>>().join(" ; "))
}

fn link(feeds: &[Json], name: &str) -> Option<FeedLink> {
    let is_named =
        |feed: &Fields| feed.text("name").is_some_and(|it| it.trim_end_matches(".json") == name);
    let url = feeds.iter().map(|feed| feed.fields()).find(is_named)?.text("url")?;
    Some(FeedLink { name: name.into(), url, required: REQUIRED.contains(&name) })
}

/// Whether the feed lists vehicles but no stations.
pub(super) fn is_dockless(feeds: &[Json]) -> bool {
    let lists = |name: &&str| link(feeds, name).is_some();
    !REQUIRED.iter().any(lists) && ["vehicle_status", "free_bike_status"].iter().any(lists)
}

/// The list stands in `data` from version 3, and under a language before it.
pub(super) fn feeds<'a>(data: &Fields<'a>) -> Option<Vec<Json<'a>>> {
    let in_a_language =
        || data.get("en").into_iter().chain(data.values()).find_map(|it| it.fields().get("feeds"));
    data.get("feeds").or_else(in_a_language).map(Json::items)
}
