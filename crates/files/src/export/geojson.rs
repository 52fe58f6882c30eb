//! Writes GeoJSON (RFC 7946): the depots, a line for each tour and a point for each stop.

use denge_text::Message;
use serde_json::{Value, json};

use super::call::Call;
use super::night::{CREDIT, Night, Tour};

pub(super) fn write(night: &Night) -> Result<String, Message> {
    let point = |place, properties| {
        night.degrees(place).map(|(lat, lon)| feature("Point", json!([lon, lat]), properties))
    };
    let mut features = Vec::new();
    for place in night.problem.depot_places() {
        let mut depot = json!({"kind": "depot", "name": night.name(place)});
        if !night.is_version_1 {
            depot["depot"] = night.id(place).into();
        }
        features.push(point(place, depot)?);
    }
    for tour in &night.tours {
        let line = night.line(tour)?.into_iter().map(|(lat, lon)| json!([lon, lat]));
        features.push(feature("LineString", line.collect(), totals(night, tour)));
        for call in tour.calls.iter().filter(|call| call.is_on_the_way()) {
            features.push(point(call.place, work(night, tour, call))?);
        }
    }
    let credit =
        if night.follows_streets() { format!("\"attribution\":\"{CREDIT}\",") } else { "".into() };
    let features = features.join(",\n");
    Ok(format!("{{\"type\":\"FeatureCollection\",{credit}\"features\":[\n{features}\n]}}\n"))
}

fn totals(night: &Night, tour: &Tour) -> Value {
    let mut totals = json!({
        "kind": "tour",
        "vehicle": tour.vehicle,
        "start_load": tour.timed.start_load,
        "metres": tour.timed.metres,
        "seconds": tour.timed.seconds,
        "cost": tour.timed.cost,
    });
    if !night.is_version_1 {
        totals["depot"] = night.id(tour.timed.home).into();
    }
    // Map programs keep a feature's properties, but drop those of the collection.
    if tour.follows_streets() {
        totals["attribution"] = CREDIT.into();
    }
    totals
}

fn work(night: &Night, tour: &Tour, call: &Call) -> Value {
    let (kind, id) = if call.is_at_depot() { ("reload", "depot") } else { ("stop", "station") };
    let mut work = json!({
        "kind": kind,
        "vehicle": tour.vehicle,
        "stop": call.number,
        id: night.id(call.place),
        "name": night.name(call.place),
        "arrival": night.clock(call.arrival),
        "arrival_seconds": call.arrival,
        "bikes": call.bikes,
        "swaps": call.swaps,
        "load_after": call.load_after,
    });
    if !night.is_version_1 {
        work["broken"] = call.broken_collected.into();
        work["broken_after"] = call.broken_after.into();
    }
    if call.is_at_depot() {
        work["broken_dropped"] = call.broken_dropped.into();
        work["batteries"] = call.batteries.into();
    }
    work
}

fn feature(shape: &str, coordinates: Value, properties: Value) -> String {
    let geometry = json!({"type": shape, "coordinates": coordinates});
    json!({"type": "Feature", "geometry": geometry, "properties": properties}).to_string()
}
