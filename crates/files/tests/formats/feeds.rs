//! GBFS feeds, with the faults that real ones have.

use denge_core::{Fix, Position, feasibility};
use denge_files::{AreaChoice, Choice, Depot, feed_links};
use serde_json::{Value, json};

use crate::support::*;

fn with(mut record: Value, key: &str, value: impl Into<Value>) -> Value {
    record[key] = value.into();
    record
}

/// Stations "0", "1", … with these bikes and 10 docks each.
fn stations(bikes: &[i32]) -> (Vec<Value>, Vec<Value>) {
    bikes.iter().zip(0..).map(|(&bikes, n)| (place(n, n, 10), state(n, bikes))).unzip()
}

#[test]
fn ids_are_joined_as_text_and_lose_no_digit() {
    let long = 1_955_905_507_044_284_968_u64;
    let places = [place(7, 0, 10), place(long, 1, 10), place(long + 1, 2, 10), place("006", 3, 10)];
    let states = [
        state("7", 8),
        state(long.to_string(), 0),
        state(long + 1, 3),
        state("006", 5),
        state(6, 9),
    ];
    let preview = read(&feed(&places, &states));
    assert_eq!(preview.needs(), "7:4 1955905507044284968:-4 1955905507044284969:-1 006:1");
    preview.says(r#"skipped "6": It is in station_status but not"#);
}

#[test]
fn the_files_are_joined_by_id_and_the_odd_station_is_named() {
    let places = [place("a", 0, 10), place("b", 1, 10), place("c", 2, 10)];
    let preview = read(&feed(&places, &[state("d", 1), state("b", 0), state("a", 6)]));
    assert_eq!(preview.needs(), "a:3 b:-3");
    preview.says(r#"skipped "c" S2: It is in station_information but not"#).says(r#"skipped "d""#);
}

#[test]
fn two_stations_with_one_id_are_both_named() {
    let places = [place("a", 0, 10), place("a", 1, 10), place("b", 2, 10), place("c", 3, 10)];
    let preview =
        read(&feed(&places, &[state("a", 1), state("b", 2), state("c", 1), state("c", 2)]));
    assert_eq!(preview.needs(), "b:0");
    preview.says(r#"skipped "a" S0: It shares its id with "a" S1"#);
    preview.says(r#"skipped "a" S1: It shares its id with "a" S0"#);
    preview.says(r#"skipped "c" S3: station_status has 2 records"#);
}

#[test]
fn stations_with_bad_coordinates_are_set_aside_and_named() {
    let (mut places, states) = stations(&[6, 0, 3, 1, 1, 1, 1, 1]);
    places[3]["lat"] = Value::Null;
    (places[4]["lat"], places[4]["lon"]) = (0.into(), 0.into());
    places[5]["lon"] = (-10.7).into();
    (places[6]["lat"], places[7]["lat"]) = (45.5.into(), 45.501.into());
    let files = feed(&places, &states);
    let preview = read(&files);
    assert_eq!(preview.needs(), "0:3 1:-3 2:0");
    preview.says("S3: It has no coordinates").says("S4: Its coordinates are 0, 0");
    preview.says("S5: It lies 1,188 km from the rest: a minus sign").says("S6: It lies 1,601 km");
    assert_eq!(read_with(&files, |it| it.area = AreaChoice::Index(1)).needs(), "6:0 7:0");
    assert_eq!(read_with(&files, |it| it.area = AreaChoice::All).ok().stations.len(), 6);
    read_with(&files, |it| it.area = AreaChoice::Index(3)).says("There is no area 4");
}

#[test]
fn swapped_axes_are_mended_when_out_of_range_and_on_request() {
    let at = |lat: f64, lon: f64| {
        feed(&[with(with(place(1, 1, 9), "lat", lat), "lon", lon)], &[state(1, 1)])
    };
    let position = |preview: &denge_files::Preview| preview.ok().stations[0].position.unwrap();
    let tokyo = read(&at(139.7, 35.7));
    assert_eq!(position(tokyo.says("were swapped")), Position::Degrees { lat: 35.7, lon: 139.7 });
    assert_eq!(position(&read(&at(10.7, 59.9))), Position::Degrees { lat: 10.7, lon: 59.9 });
    let oslo = read_with(&at(10.7, 59.9), |it| it.swap_axes = Some(true));
    assert_eq!(position(&oslo), Position::Degrees { lat: 59.9, lon: 10.7 });
    read(&at(-74.0, 40.7)).says("look swapped");
}

#[test]
fn odd_counts_import_with_a_warning_and_the_total_is_trusted() {
    let (places, mut states) = stations(&[-2, 14, 4]);
    states[2]["vehicle_types_available"] = json!([{"vehicle_type_id": "e", "count": 1}]);
    let preview = read(&feed(&places, &states));
    assert_eq!(preview.needs(), "0:-6 1:8 2:-2");
    preview.says("is negative (−2)").says("more bikes (14) than its capacity (10)");
    preview.says("add up to 1, but its total is 4");
}

#[test]
fn version_three_imports_with_empty_names_and_odd_timestamps() {
    let names = |texts: [&str; 2]| json!(texts.map(|text| json!({"text": text, "language": "fr"})));
    let places = [
        with(place("a", 0, 9), "name", names(["", ""])),
        with(place("b", 1, 9), "name", names(["", "Gare"])),
    ];
    let states = [
        json!({"station_id": "a", "num_vehicles_available": 4, "last_reported": "0001-01-01T00:00:00Z"}),
        json!({"station_id": "b", "num_vehicles_available": "0", "last_reported": -62_135_596_800_i64}),
    ];
    let preview = read(&feed(&places, &states));
    assert_eq!(preview.needs(), "a:2 b:-2");
    assert_eq!(
        preview.ok().stations.iter().map(|it| it.label()).collect::<Vec<_>>(),
        ["a", "Gare"]
    );
}

#[test]
fn a_feed_with_no_station_installed_says_so() {
    let (places, states) = stations(&[1, 2]);
    let states = [
        with(states[0].clone(), "is_installed", 0),
        with(states[1].clone(), "is_installed", false),
    ];
    read(&feed(&places, &states)).says("refused: No station is installed (2");
}

#[test]
fn a_missing_capacity_is_counted_from_the_docks_or_asked_for() {
    let (places, mut states) = stations(&[6, 0]);
    let places: Vec<Value> =
        places.into_iter().map(|it| with(it, "capacity", Value::Null)).collect();
    assert_eq!(read(&feed(&places, &states)).refusal().question, Some(Choice::Capacity));
    assert_eq!(read_with(&feed(&places, &states), |it| it.capacity = Some(8)).needs(), "0:3 1:-3");
    states[0]["num_docks_available"] = 4.into();
    states[1] = with(with(states[1].clone(), "num_docks_available", 15), "num_bikes_disabled", 5);
    assert_eq!(read(&feed(&places, &states)).needs(), "0:4 1:-4");
}

#[test]
fn targets_follow_the_policy() {
    let (places, states) = stations(&[9, 0, 5, 2]);
    let files = feed(&places, &states);
    assert_eq!(read(&files).needs(), "0:5 1:-4 2:1 3:-2");
    assert_eq!(read_with(&files, |it| it.tolerance = 2).needs(), "0:4 1:-4 2:0 3:0");
    let filled = read_with(&files, |it| it.fill = Some(0.6));
    assert_eq!(filled.needs(), "0:3 1:-6 2:-1 3:-4");
    let mut scenario = filled.ok().clone();
    assert_eq!(feasibility::check(&scenario).unwrap_err().fixes, [Fix::SupplyBikes]);
    Fix::SupplyBikes.apply(&mut scenario);
    solve(&scenario);
    read_with(&files, |it| it.fill = Some(f64::NAN)).says("refused: The fill");
}

#[test]
fn the_depot_and_the_radius_choose_a_district() {
    let (places, states) = stations(&[4, 0, 5, 5, 5]);
    let files = feed(&places, &states);
    assert_eq!(
        read(&files).ok().depots[0].position,
        Some(Position::Degrees { lat: 59.902, lon: 10.7 })
    );
    let near = read_with(&files, |it| {
        (it.depot, it.radius_km) = (Some(Depot::Station("0".into())), Some(0.15))
    });
    assert_eq!(near.says("S2: It lies more than 0.15 km").needs(), "0:2 1:-2");
    read_with(&files, |it| it.depot = Some(Depot::At(10.7, 59.9))).says("The nearest station is");
}

#[test]
fn swaps_come_from_the_charge_of_docked_vehicles() {
    let (places, states) = stations(&[3, 3]);
    let mut files = feed(&places, &states);
    files.push(gbfs("vehicle_types", json!([
        {"vehicle_type_id": "e", "propulsion_type": "electric_assist", "max_range_meters": 50_000},
        {"vehicle_type_id": "p", "propulsion_type": "human", "max_range_meters": 50_000},
    ])));
    files.push(gbfs("vehicles", json!([
        {"station_id": "0", "vehicle_type_id": "e", "current_range_meters": 5000},
        {"station_id": 0, "vehicle_type_id": "e", "current_range_meters": 90_000},
        {"station_id": "0", "vehicle_type_id": "p", "current_range_meters": 0},
        {"station_id": "1", "vehicle_type_id": "e", "current_range_meters": 1, "current_fuel_percent": 0.4},
        {"station_id": "", "home_station_id": "1", "current_fuel_percent": 0.1},
    ])));
    let swaps = |threshold| {
        let preview = read_with(&files, |it| it.low_charge = threshold);
        preview.ok().stations.iter().map(|it| it.swaps).collect::<Vec<_>>()
    };
    assert_eq!((swaps(0.3), swaps(0.5)), (vec![1, 0], vec![1, 1]));
}

#[test]
fn assumed_swaps_are_seeded_marked_and_only_for_electric_bikes() {
    let (places, mut states) = stations(&[7; 100]);
    states[0]["num_ebikes_available"] = 0.into();
    let files = feed(&places, &states);
    let assume = |seed| read_with(&files, |it| (it.swap_share, it.seed) = (0.2, seed));
    let swaps: Vec<u32> =
        assume(1).says("assumed, not measured").ok().stations.iter().map(|it| it.swaps).collect();
    assert!(swaps[0] == 0 && (120..160).contains(&swaps.iter().sum::<u32>()), "{swaps:?}");
    assert_eq!(assume(1), assume(1));
    assert_ne!(assume(1).scenario, assume(2).scenario);
    assert!(read(&files).ok().stations.iter().all(|it| it.swaps == 0));
}

#[test]
fn garbled_names_are_pointed_out() {
    let places =
        [with(place(1, 1, 9), "name", "HÃ´pital"), with(place(2, 2, 9), "name", "SÃO PAULO")];
    let preview = read(&feed(&places, &[state(1, 1), state(2, 1)]));
    preview.says(r#"Some names (1) look garbled, such as "HÃ´pital""#);
}

#[test]
fn a_missing_file_is_asked_for() {
    let files = feed(&[place(1, 1, 9)], &[state(1, 1)]);
    assert_eq!(
        read(&files[1..]).says("station_status is missing").refusal().question,
        Some(Choice::Files)
    );
    read(&files[..1]).says("station_information is missing");
    read(&feed(&[place(1, 1, 9)], &[state(2, 1)])).says("no station_id in common");
}

#[test]
fn discovery_files_of_all_versions_give_their_links() {
    let names = ["system_alerts", "station_status", "vehicle_types", "station_information"];
    let feeds = json!(names.map(|name| json!({"name": name, "url": format!("/{name}")})));
    for discovery in [gbfs("feeds", feeds.clone()), gbfs("nb", json!({"feeds": feeds}))] {
        let links: Vec<_> =
            feed_links(&discovery).unwrap().into_iter().map(|it| (it.url, it.required)).collect();
        let expected =
            [("/station_information", true), ("/station_status", true), ("/vehicle_types", false)];
        assert_eq!(links, expected.map(|(url, required)| (url.to_owned(), required)));
        read(&[discovery]).says("only lists a feed's files");
    }
    assert!(
        feed_links(&gbfs("feeds", json!([])))
            .unwrap_err()
            .to_string()
            .contains("no station_information")
    );
}

#[test]
fn no_policy_fills_a_station_past_its_free_docks() {
    let blocked = json!({"station_id": "b", "num_bikes_available": 1, "num_docks_available": 2});
    let files = feed(
        &[place("a", 1, 20), place("b", 2, 20), place("c", 3, 20)],
        &[state("a", 20), blocked, state("c", 10)],
    );
    assert_eq!(read(&files).needs(), "a:6 b:-2 c:-4");
    assert_eq!(read_with(&files, |it| it.fill = Some(0.5)).needs(), "a:10 b:-2 c:0");
}

#[test]
fn a_feed_goes_without_an_optional_file_that_cannot_be_read_and_is_titled_by_its_place() {
    let mut files = feed(
        &[place("a", 1, 9), place("b", 2, 9), place("c", 3, 9)],
        &[state("a", 1), state("b", 1), state("c", 1)],
    );
    files.push(denge_files::File::new("vehicle_types.json", "<html>404</html>"));
    files.push(denge_files::File::new("free_bike_status.json", "Not found"));
    assert_eq!(read(&files).says("goes without it").says("titled after").ok().name, "S2");
}

#[test]
fn a_manifest_leads_to_its_systems() {
    let versions = json!([{"version": "3.0", "url": "a/3"}, {"version": "2.3", "url": "a/2"}]);
    let manifest = gbfs("datasets", json!([{"system_id": "alder", "versions": versions}]));
    let systems = denge_files::feed_systems(&manifest);
    assert_eq!((systems[0].name.as_str(), systems[0].url.as_str()), ("alder", "a/3"));
    read(&[manifest]).says("alder: a/3").refusal();
}
