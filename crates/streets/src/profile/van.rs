//! Where a van may go, and how fast.

use super::{Passage, Tags};

/// What tags call a van, the most specific first.
pub const KINDS: [&str; 3] = ["motorcar", "motor_vehicle", "vehicle"];

const HEIGHT_METRES: f64 = 2.0;
const WIDTH_METRES: f64 = 1.9;
/// Nobody drives at the limit all the way.
const SHARE_OF_LIMIT: f64 = 0.8;
const SIGNAL_SECONDS: u8 = 2;
const GATE_SECONDS: u8 = 60;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Access {
    Closed,
    LastResort,
    Open,
}

/// Of several values, the most open counts.
fn access(tags: Tags, forward: bool) -> Option<Access> {
    let read = |value: &str| match value.trim() {
        "no" | "agricultural" | "forestry" | "emergency" | "psv" | "bus" | "taxi" | "military"
        | "official" | "foot" | "restricted" | "disabled" => Some(Access::Closed),
        "destination" | "delivery" | "customers" | "private" | "permit" | "residents" => {
            Some(Access::LastResort)
        }
        "yes" | "permissive" | "designated" => Some(Access::Open),
        _ => None,
    };
    tags.access(&KINDS, forward)?.split(';').filter_map(read).max()
}

pub fn passage(tags: Tags, highway: &str, forward: bool) -> Option<Passage> {
    let access = access(tags, forward);
    let is_too_small = |key, size| tags.metres(key).is_some_and(|limit| limit < size);
    if access == Some(Access::Closed)
        || highway == "steps"
        || tags.is("area", &["yes"])
        || tags.is("service", &["emergency_access"])
        || tags.is("smoothness", &["impassable"])
        || tags.is_wrong_way(&KINDS, forward)
        || is_too_small("maxheight", HEIGHT_METRES)
        || is_too_small("maxwidth", WIDTH_METRES)
    {
        return None;
    }
    // A plain `access=yes` on a footway speaks of those whom footways are for.
    let is_invited = access == Some(Access::Open)
        && KINDS.iter().any(|kind| tags.directed(kind, forward).is_some());
    let usual = usual_kmh(highway).or(is_invited.then_some(10.0))?;
    let kmh = tags.speed_limit(forward).map_or(usual, |limit| limit * SHARE_OF_LIMIT);
    let kmh = kmh.min(surface_kmh(tags));
    Some(Passage::new(kmh, reluctance(tags), access == Some(Access::LastResort)))
}

fn usual_kmh(highway: &str) -> Option<f64> {
    Some(match highway {
        "motorway" => 90.0,
        "trunk" => 85.0,
        "primary" => 65.0,
        "secondary" => 55.0,
        "motorway_link" => 45.0,
        "tertiary" | "trunk_link" => 40.0,
        "primary_link" => 30.0,
        "unclassified" | "residential" | "secondary_link" => 25.0,
        "tertiary_link" => 20.0,
        "service" => 15.0,
        "living_street" => 10.0,
        _ => return None,
    })
}

fn surface_kmh(tags: Tags) -> f64 {
    match tags.get("surface").unwrap_or_default() {
        "paving_stones" | "bricks" => 60.0,
        "unpaved" | "gravel" | "dirt" | "ground" | "grass" | "pebblestone" | "sett" => 40.0,
        "cobblestone" | "unhewn_cobblestone" | "clay" => 30.0,
        "earth" | "stone" | "rocky" | "sand" => 20.0,
        "mud" => 10.0,
        _ => f64::INFINITY,
    }
}

/// Drivers keep out of car parks, and of streets where two cannot pass.
fn reluctance(tags: Tags) -> f64 {
    let is_two_way = [true, false].iter().all(|&forward| !tags.is_wrong_way(&KINDS, forward));
    let is_narrow = tags.metres("width").is_some_and(|it| it <= 3.0)
        || (is_two_way && tags.is("lanes", &["1"]));
    if tags.is("oneway", &["alternating"]) {
        2.5
    } else if is_narrow
        || tags.is("service", &["alley", "parking_aisle", "driveway", "drive-through"])
    {
        2.0
    } else {
        1.0
    }
}

pub fn delay(tags: Tags) -> Option<u8> {
    let signal = if tags.is("highway", &["traffic_signals"]) { SIGNAL_SECONDS } else { 0 };
    if let Some(access) = access(tags, true) {
        return (access != Access::Closed).then_some(signal);
    }
    let passes = match tags.get("barrier").unwrap_or("no") {
        "gate" | "lift_gate" => return Some(GATE_SECONDS),
        "no" | "cattle_grid" | "border_control" | "toll_booth" | "sally_port" | "entrance"
        | "arch" => true,
        "height_restrictor" => tags.metres("maxheight").is_none_or(|it| it >= HEIGHT_METRES),
        "bollard" => tags.is("bollard", &["rising"]),
        "kerb" => tags.is("kerb", &["lowered", "flush"]) || tags.is("highway", &["crossing"]),
        _ => false,
    };
    passes.then_some(signal)
}
