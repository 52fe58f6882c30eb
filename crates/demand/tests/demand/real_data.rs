//! Real months, against the totals of an independent replay.

use std::fs;
use std::path::PathBuf;

use denge_core::{Position, Scenario, Station};
use denge_demand::{Demand, ReadOptions, Replay, Report, starts_like_trips, stocks};
use serde_json::Value;

use crate::support::read_with;

fn data(path: &str) -> Vec<u8> {
    fs::read(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data").join(path))
        .unwrap()
}

fn half_full(id: String, docks: u64) -> Station {
    let mut station = Station::new(id, None);
    (station.stock, station.docks) = (Some(docks as u32 / 2), Some(docks as u32));
    station
}

fn feed(city: &str) -> Vec<Station> {
    let feed: Value =
        serde_json::from_slice(&data(&format!("gbfs/{city}/station_information.json"))).unwrap();
    let station = |it: &Value| {
        let (text, number) =
            (|key| it[key].as_str().map(String::from), |key| it[key].as_f64().unwrap());
        let mut station = half_full(text("station_id").unwrap(), number("capacity") as u64);
        (station.name, station.short_name) = (text("name"), text("short_name"));
        station.position = Some(Position::Degrees { lat: number("lat"), lon: number("lon") });
        station
    };
    feed["data"]["stations"].as_array().unwrap().iter().map(station).collect()
}

fn read(stations: Vec<Station>, trips: &str) -> (Scenario, Demand, Report) {
    let (scenario, trips) =
        (Scenario::new(None, stations, Vec::new()), data(&format!("trips/{trips}")));
    let (demand, report) = read_with(&scenario, &ReadOptions::default(), &[&trips]).unwrap();
    assert_eq!(report.warnings, []);
    (scenario, demand, report)
}

/// Half full must equal the reference, and the fitted targets come within 2% of its own.
fn assert_reference(mut scenario: Scenario, demand: &Demand, [half, fitted]: [u64; 2]) {
    demand.fit(&mut scenario).unwrap();
    let replay = Replay::new(&scenario, demand).unwrap();
    assert_eq!(replay.failures(&stocks::tonight(&scenario)).total(), half);
    let ours = replay.failures(&stocks::on_target(&scenario)).total();
    assert!(ours * 100 <= fitted * 102, "{ours} against {fitted}");
}

#[test]
#[ignore = "needs ../shared"]
fn jersey_city_joins_by_short_name_or_by_name() {
    let trips = "jersey-city/JC-202409-citibike-tripdata.csv.zip";
    assert!(starts_like_trips(&data(&format!("trips/{trips}"))[..1 << 16]));
    let mut stations = feed("new-york");
    stations.retain(|it| ["JC", "HB"].contains(&&it.short_name.as_deref().unwrap()[..2]));
    let (scenario, demand, report) = read(stations.clone(), trips);
    assert_eq!((report.trips, report.stations, report.no_end), (115_558, 83, 280));
    assert_reference(scenario, &demand, [4330, 2536]);
    stations.iter_mut().for_each(|station| station.short_name = None);
    assert_eq!(read(stations, trips).2.joined, report.joined);
}

#[test]
#[ignore = "needs ../shared"]
fn pittsburgh_is_a_workbook_with_false_starts() {
    let table = data("trips/pittsburgh/stations.csv");
    let rows = csv::Reader::from_reader(&table[..]).into_records().flatten();
    let stations = rows.map(|row| half_full(row[1].into(), row[3].parse().unwrap())).collect();
    let (scenario, demand, report) = read(stations, "pittsburgh/october-2023.xlsx");
    assert_eq!((report.trips, report.no_end), (38_085, 8));
    assert!(report.false_starts >= 1697);
    assert_reference(scenario, &demand, [911, 287]);
}

#[test]
#[ignore = "needs ../shared"]
fn oslo_2016_has_ids_only() {
    let list: Value =
        serde_json::from_slice(&data("trips/oslo-2016/stations-2017-02.json")).unwrap();
    let station =
        |it: &Value| half_full(it["id"].to_string(), it["number_of_locks"].as_u64().unwrap());
    let stations = list["stations"].as_array().unwrap().iter().map(station).collect();
    let (scenario, demand, report) = read(stations, "oslo-2016/trips-2016.6.1-2016.6.30.csv.zip");
    assert_eq!((report.trips, report.stations), (292_302, 110));
    assert_reference(scenario, &demand, [17_992, 13_037]);
}

#[test]
#[ignore = "needs ../shared"]
fn oslo_2022_lands_in_local_hours() {
    let (scenario, mut demand, report) = read(feed("oslo"), "oslo-2022/12.csv.gz");
    assert_eq!((report.trips, report.stations), (16_436, 250));
    assert_eq!(demand.calendar().last().unwrap().to_string(), "2023-01-01");
    let replay = Replay::new(&scenario, &demand).unwrap();
    assert_eq!(format!("{:.1}", replay.per_day(replay.events() as u64)), "553.2");
    demand.selection.hours = [0, 24];
    let first_station = scenario.stations.iter().find(|it| it.id == "480").unwrap();
    let first_trip = demand.play(first_station, demand.calendar()[0], 5)[0];
    assert_eq!(first_trip.second, 5 * 3600 + 16 * 60 + 56);
}
