//! Real extracts, against the tables of OSRM and Valhalla. `--nocapture` prints the errors.

use std::fs;
use std::path::PathBuf;

use denge_streets::{Coordinates, Mode, Router, Trip, extract};
use serde_json::Value;

const CITIES: [(&str, &str); 3] = [
    ("oslo-east", "oslo-east.osm.pbf"),
    ("paris-bss", "paris-bss.osm.pbf"),
    ("aachen", "aachen.osm.pbf"),
];

fn file(folder: &str, name: &str) -> Vec<u8> {
    let streets = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/streets");
    fs::read(streets.join(folder).join(name)).unwrap()
}

fn table(folder: &str, name: &str, mode: Mode) -> Vec<Vec<Option<Trip>>> {
    let stations = String::from_utf8(file(folder, "stations.csv")).unwrap();
    let place = |line: &str| {
        let mut backwards = line.rsplit(',').map(|it| it.parse().unwrap());
        [(); 2].map(|()| backwards.next().unwrap())
    };
    let places: Vec<Coordinates> = stations.lines().skip(1).map(place).collect();
    let map = extract::read(&file(folder, name), &places, &mut |_| ()).unwrap();
    let router = Router::new(map.into(), mode);
    let spots: Vec<_> = places.iter().map(|&place| Some(router.snap(place).unwrap())).collect();
    router.table(&spots, &spots, &mut |_| ())
}

/// The median and the 90th percentile of the relative error, in per cent.
fn errors(table: &[Vec<Option<Trip>>], measure: fn(Trip) -> f64, reference: &Value) -> [f64; 2] {
    let mut errors = Vec::new();
    for (from, row) in table.iter().enumerate() {
        for (to, trip) in row.iter().enumerate().filter(|&(to, _)| to != from) {
            let (ours, theirs) = (measure(trip.unwrap()), reference[from][to].as_f64().unwrap());
            errors.extend((theirs > 0.0).then(|| 100.0 * (ours - theirs).abs() / theirs));
        }
    }
    errors.sort_by(f64::total_cmp);
    [errors[errors.len() / 2], errors[errors.len() * 9 / 10]]
}

#[test]
#[ignore = "needs ../shared"]
fn vans_drive_as_osrm_has_them() {
    let errors = CITIES.map(|(folder, name)| {
        let osrm: Value = serde_json::from_slice(&file(folder, "osrm-car.json")).unwrap();
        let table = table(folder, name, Mode::Van);
        let distance = errors(&table, Trip::metres, &osrm["distances"]);
        let time = errors(&table, Trip::seconds, &osrm["durations"]);
        println!("{folder}: van distances {distance:.1?}, times {time:.1?}");
        (distance, time)
    });
    for (distance, time) in errors {
        assert!(distance[0] <= 2.0 && distance[1] <= 20.0 && time[0] <= 25.0);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn bicycles_ride_as_valhalla_has_them() {
    for (folder, name) in CITIES {
        let valhalla: Value =
            serde_json::from_slice(&file(folder, "valhalla-bicycle.json")).unwrap();
        let kilometres = &valhalla["sources_to_targets"]["distances"];
        let distance =
            errors(&table(folder, name, Mode::Bicycle), |it| it.metres() / 1000.0, kilometres);
        println!("{folder}: bicycle distances {distance:.1?}");
        assert!(distance[0] <= 10.0);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn unsorted_and_clipped_extracts_are_routed() {
    let extracts = [
        ("portland", "portland.osm.pbf", [[-122.681, 45.519], [-122.675, 45.525]]),
        ("darmstadt-xml", "darmstadt.osm", [[8.6556, 49.8835], [8.6578, 49.8845]]),
    ];
    for (folder, name, places) in extracts {
        let map = extract::read(&file(folder, name), &places, &mut |_| ()).unwrap();
        let router = Router::new(map.into(), Mode::Van);
        let spots = places.map(|place| router.snap(place).ok());
        let metres = router.table(&spots, &spots, &mut |_| ())[0][1].unwrap().metres();
        assert!((50.0..2000.0).contains(&metres), "{folder}: {metres}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_damaged_pbf_is_refused_with_the_cause() {
    let (whole, paris) = (file("paris-bss", "paris-bss.osm.pbf"), [[2.365, 48.866]]);
    let fault = |bytes: &[u8]| extract::read(bytes, &paris, &mut |_| ()).unwrap_err().key;
    assert_eq!(fault(&whole[..whole.len() - 100]), "extract-cut-off");
    let mut scratched = whole.clone();
    scratched[2000..2040].fill(7);
    assert_eq!(fault(&scratched), "extract-damaged-block");
}
