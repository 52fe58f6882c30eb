//! `denge import` with an extract, run as a user would.

use std::fs;
use std::process::Command;

use denge_streets::Town;
use serde_json::{Value, json};
use tempfile::TempDir;

/// On either bank of the river, where only bicycles have a bridge; and far out of town.
const PLACES: [(&str, [f64; 2]); 3] =
    [("North", [0.0, 420.0]), ("South", [0.0, -420.0]), ("Farm", [4000.0, 0.0])];

/// The exit status, the scenario and what was told.
fn import(line: &str) -> (i32, Value, String) {
    let folder = TempDir::new().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    let extract = Town::new([16, 12], 1).to_osm();
    write("town.osm", &extract);
    write("half.osm", &extract[..extract.len() / 2]);
    let places = PLACES.map(|(name, point)| (name, Town::degrees(point)));
    let stations = places.map(|(id, [lon, lat])| json!({"id": id, "lat": lat, "lon": lon}));
    let fleet = ["van", "cargo bike"].map(|name| {
        json!({"name": name, "count": 1, "bikes": 5, "speed_kmh": 20, "cost_per_km": 1, "fixed_cost": 1})
    });
    let mut scenario = json!({
        "version": 1, "name": "Town", "depot": {"lat": 0.003, "lon": 0.003}, "stations": stations, "fleet": fleet,
        "seconds_per_bike": 45, "seconds_per_swap": 45,
    });
    write("paper.json", &scenario.to_string());
    (scenario["version"], scenario["rules"]) =
        (json!(2), json!({"partial_service": true, "shift_seconds": 7200}));
    write("night.json", &scenario.to_string());
    let mut command = Command::new(env!("CARGO_BIN_EXE_denge"));
    let output =
        command.current_dir(folder.path()).arg("import").args(line.split(' ')).output().unwrap();
    let scenario = serde_json::from_slice(&output.stdout).unwrap_or_default();
    (output.status.code().unwrap(), scenario, String::from_utf8(output.stderr).unwrap())
}

fn across_the_river(matrix: &Value) -> f64 {
    matrix[1][2].as_f64().unwrap()
}

#[test]
fn the_papers_problem_gets_distances_and_stays_version_1() {
    let (status, scenario, told) = import("paper.json town.osm");
    assert_eq!((status, &scenario["version"]), (0, &json!(1)), "{told}");
    assert!(across_the_river(&scenario["distances"]) > 1600.0 && scenario["durations"].is_null());
    assert!(
        told.contains("Farm lies outside the map") && told.contains("© OpenStreetMap contributors")
    );
}

#[test]
fn a_night_gets_times_and_the_ways_of_cargo_bikes() {
    let (_, free, told) = import("town.osm night.json");
    assert_eq!(free["fleet"][1]["profile"], "bicycle", "{told}");
    assert!(across_the_river(&free["profiles"]["bicycle"]["distances"]) < 1300.0);
    let (_, slow, _) = import("night.json town.osm --speed-factor 0.5");
    assert!(
        (across_the_river(&slow["durations"]) - 2.0 * across_the_river(&free["durations"])).abs()
            <= 1.0
    );
}

#[test]
fn each_mistake_is_named() {
    for (line, cause) in [
        ("town.osm", "holds only streets"),
        ("paper.json town.osm half.osm", "one extract at a time"),
        ("paper.json half.osm", "ends before it is complete"),
        ("paper.json missing.osm.pbf", "missing.osm.pbf"),
        ("paper.json town.osm --speed-factor 0.8", "--night"),
        ("night.json town.osm --speed-factor 0", "between 0.1 and 3"),
    ] {
        let (status, _, told) = import(line);
        assert!(status == 2 && told.contains(cause), "{line}: {told}");
    }
}
