//! Writes GeoJSON (RFC 7946): the depot, a line for each tour and a point for each stop.

use denge_text::Message;
use serde_json::{Value, json};

use super::Night;

pub(super) fn write(night: &Night) -> Result<String, Message> {
    let coordinates = |place| night.degrees(place).map(|(lat, lon)| json!([lon, lat]));
    let depot = json!({"kind": "depot", "name": night.name(0)});
    let mut features = vec![feature("Point", coordinates(0)?, depot)];
    for tour in &night.tours {
        let vehicle = tour.label(night.problem);
        let line = night.round_trip(tour).into_iter().map(|stop| coordinates(stop.place));
        let totals = json!({
            "kind": "tour",
            "vehicle": vehicle,
            "start_load": tour.start_load,
            "metres": tour.metres,
            "seconds": tour.seconds,
            "cost": tour.cost,
        });
        features.push(feature("LineString", line.collect::<Result<_, _>>()?, totals));
        for (stop, number) in tour.stops.iter().zip(1_usize..) {
            let work = json!({
                "kind": "stop",
                "vehicle": vehicle,
                "stop": number,
                "station": night.problem.station(stop.place).id,
                "name": night.name(stop.place),
                "arrival": night.clock(stop.arrival),
                "arrival_seconds": stop.arrival,
                "bikes": stop.bikes,
                "swaps": stop.swaps,
                "load_after": stop.load_after,
            });
            features.push(feature("Point", coordinates(stop.place)?, work));
        }
    }
    Ok(format!("{{\"type\":\"FeatureCollection\",\"features\":[\n{}\n]}}\n", features.join(",\n")))
}

fn feature(shape: &str, coordinates: Value, properties: Value) -> String {
    let geometry = json!({"type": shape, "coordinates": coordinates});
    json!({"type": "Feature", "geometry": geometry, "properties": properties}).to_string()
}
