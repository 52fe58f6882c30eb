//! What OpenStreetMap's tags mean to a van and to a cargo bike.
//!
//! Speeds and access follow OSRM's stock car and bicycle profiles and the OpenStreetMap wiki.

mod bicycle;
mod tags;
mod van;

use std::num::NonZeroU8;

use serde::{Deserialize, Serialize};

use crate::Feature;
pub(crate) use tags::Tags;

/// A way of getting about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Mode {
    /// Goes where a car may.
    Van,
    /// Goes where a bicycle may be ridden or pushed.
    Bicycle,
}

/// One for each [`Mode`], in its order.
pub(crate) type ByMode<T> = [T; 2];

/// How a way is travelled in one direction.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Passage {
    pub kmh: NonZeroU8,
    /// A second here counts as this many tenths when routes are compared.
    pub reluctance: u8,
    /// Only for those who have business here.
    pub last_resort: bool,
}

impl Passage {
    fn new(kmh: f64, reluctance: f64, last_resort: bool) -> Self {
        let kmh = NonZeroU8::new(kmh.round() as u8).unwrap_or(NonZeroU8::MIN);
        Self { kmh, reluctance: (reluctance * 10.0).round() as u8, last_resort }
    }
}

/// What a way is, and who may pass. `None` for a way that is neither used nor drawn.
pub(crate) fn way(tags: Tags) -> Option<(Feature, ByMode<[Option<Passage>; 2]>)> {
    let Some(highway) = tags.get("highway") else {
        return scenery(tags).map(|feature| (feature, [[None; 2]; 2]));
    };
    if matches!(highway, "construction" | "proposed" | "abandoned" | "razed" | "raceway")
        || tags.is("impassable", &["yes"])
    {
        return None;
    }
    let passages = [van::passage, bicycle::passage]
        .map(|passage| [true, false].map(|forward| passage(tags, highway, forward)));
    let feature = match highway.trim_end_matches("_link") {
        "motorway" | "trunk" | "primary" | "secondary" => Feature::MainRoad,
        "tertiary" | "unclassified" | "residential" | "living_street" => Feature::Street,
        _ => Feature::Path,
    };
    passages.as_flattened().iter().any(Option::is_some).then_some((feature, passages))
}

fn scenery(tags: Tags) -> Option<Feature> {
    if tags.is("natural", &["water"]) || tags.is("waterway", &["riverbank"]) {
        Some(Feature::Water)
    } else if tags.is("natural", &["coastline"]) || tags.is("waterway", &["river", "canal"]) {
        tags.get("tunnel").is_none().then_some(Feature::Waterline)
    } else {
        tags.is("leisure", &["park"]).then_some(Feature::Park)
    }
}

/// The seconds that a node costs to pass; `None` for those that it stops.
pub(crate) fn node(tags: Tags) -> ByMode<Option<u8>> {
    [van::delay(tags), bicycle::delay(tags)]
}

/// What a relation bans or commands.
pub(crate) fn turn_rule(tags: Tags) -> ByMode<Option<TurnRule>> {
    [&van::KINDS[..], &bicycle::KINDS[..]].map(|kinds| {
        let exempt = tags.get("except").unwrap_or_default().split(';');
        if exempt.map(str::trim).any(|it| kinds.contains(&it)) {
            return None;
        }
        let own = kinds.iter().find_map(|kind| tags.get_under("restriction", kind));
        match own.or(tags.get("restriction"))? {
            rule if rule.ends_with("_on_red") => None,
            rule if rule.starts_with("no_") => Some(TurnRule::No),
            rule => rule.starts_with("only_").then_some(TurnRule::Only),
        }
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum TurnRule {
    No,
    Only,
}
