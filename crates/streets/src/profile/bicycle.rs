//! Where a cargo bike may be ridden or pushed, and how fast.

use super::{Passage, Tags};

/// What tags call a bicycle, the most specific first.
pub const KINDS: [&str; 2] = ["bicycle", "vehicle"];

const RIDING_KMH: f64 = 15.0;
const PUSHING_KMH: f64 = 4.0;
const SIGNAL_SECONDS: u8 = 2;

/// Whether the tags let a bicycle in, if they say.
fn is_allowed(tags: Tags, forward: bool) -> Option<bool> {
    let read = |value: &str| match value.trim() {
        "no" | "private" | "agricultural" | "forestry" | "delivery" | "use_sidepath" => Some(false),
        "yes" | "permissive" | "designated" | "destination" | "dismount" => Some(true),
        _ => None,
    };
    tags.access(&KINDS, forward)?.split(';').filter_map(read).max()
}

pub fn passage(tags: Tags, highway: &str, forward: bool) -> Option<Passage> {
    if is_allowed(tags, forward) == Some(false) || is_wrong_way(tags, forward) {
        return None;
    }
    let is_invited = tags.is("bicycle", &["yes", "permissive", "designated"]);
    let kmh = match highway.trim_end_matches("_link") {
        // A loaded cargo bike cannot be carried.
        "steps" => return None,
        _ if tags.is("bicycle", &["dismount"]) => PUSHING_KMH,
        "path" => 13.0,
        "track" => 12.0,
        _ if is_invited => RIDING_KMH,
        _ if tags.is("motorroad", &["yes"]) => return None,
        "cycleway" | "primary" | "secondary" | "tertiary" | "unclassified" | "residential"
        | "living_street" | "service" | "road" => RIDING_KMH,
        "footway" | "pedestrian" => PUSHING_KMH,
        _ => return None,
    };
    Some(Passage::new(kmh.min(surface_kmh(tags)), 1.0, false))
}

fn is_wrong_way(tags: Tags, forward: bool) -> bool {
    let has_contraflow = ["cycleway", "cycleway:left", "cycleway:right"]
        .iter()
        .any(|key| tags.get(key).is_some_and(|it| it.starts_with("opposite")));
    !has_contraflow && tags.is_wrong_way(&KINDS, forward)
}

fn surface_kmh(tags: Tags) -> f64 {
    match tags.get("surface").unwrap_or_default() {
        "cobblestone" | "unhewn_cobblestone" | "sett" | "unpaved" | "gravel" => 10.0,
        "dirt" | "earth" | "ground" | "grass" | "pebblestone" => 8.0,
        "sand" | "mud" => PUSHING_KMH,
        _ => f64::INFINITY,
    }
}

pub fn delay(tags: Tags) -> Option<u8> {
    let passes = is_allowed(tags, true).unwrap_or(!tags.is("barrier", &["wall", "fence", "yes"]));
    passes.then_some(if tags.is("highway", &["traffic_signals"]) { SIGNAL_SECONDS } else { 0 })
}
