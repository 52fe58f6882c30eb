//! Exports of version 2: reloads, depots, broken bikes, streets, undone work and drivers' links.

use denge_core::{Objective, Plan, Position, Problem, Scenario, generate, savings};
use denge_files::export::driver::{self, Stretch};
use denge_files::export::{Format, Settings, write};
use denge_text::Language;
use serde_json::{Value, json};

/// The cargo bike lives at the second depot, reloads at the first, and has ways of its own: each
/// leg is 500 m and takes 5 minutes.
fn night_with(change: impl FnOnce(&mut Value)) -> (Problem, Plan) {
    let matrix = |value: u32| -> Vec<Vec<u32>> {
        (0..6).map(|from| (0..6).map(|to| value * u32::from(from != to)).collect()).collect()
    };
    let mut scenario = json!({
        "version": 2, "name": "Harbour",
        "depots": [
            {"id": "yard", "name": "The yard", "lat": 41.0, "lon": 29.0, "spare_bikes": 4},
            {"id": "shed", "lat": 41.01, "lon": 29.01},
        ],
        "stations": [
            {"id": "A", "lat": 41.001, "lon": 29.0, "imbalance": 2, "swaps": 1, "broken": 2},
            {"id": "B", "lat": 41.002, "lon": 29.0, "imbalance": -6, "swaps": 3, "broken": 1,
             "stock": 0, "docks": 12},
            {"id": "C", "lat": 41.003, "lon": 29.0, "imbalance": 2, "bike_worth": [2.5, 1]},
            {"id": "D", "lat": 41.004, "lon": 29.0},
        ],
        "fleet": [{"name": "bike", "count": 1, "bikes": 6, "batteries": 3, "speed_kmh": 12,
                   "cost_per_km": 1, "fixed_cost": 0, "depot": "shed", "profile": "bicycle"}],
        "profiles": {"bicycle": {"distances": matrix(500), "durations": matrix(300)}},
        "seconds_per_bike": 60, "seconds_per_swap": 60, "seconds_per_reload": 600,
        "rules": {"partial_service": true, "reloads": true, "shift_seconds": 21600},
    });
    change(&mut scenario);
    let scenario = Scenario::from_json(&scenario.to_string()).unwrap();
    let plan = json!({"version": 2, "tours": [{"vehicle": "bike", "stops": [
        {"station": "A", "bikes": 2, "swaps": 1, "broken": 2},
        {"depot": "yard", "bikes": 3},
        {"station": "B", "bikes": -5, "swaps": 3, "broken": 1},
    ]}]});
    let plan = Plan::from_json(&plan.to_string(), &scenario).unwrap();
    (Problem::new(scenario).unwrap(), plan)
}

fn export_with(format: Format, change: impl FnOnce(&mut Settings)) -> String {
    let ((problem, plan), mut settings) = (night_with(|_| ()), Settings::new(format));
    change(&mut settings);
    write(&problem, &plan, &settings).unwrap()
}

fn export(format: Format) -> String {
    export_with(format, |_| ())
}

fn features(text: &str) -> Vec<Value> {
    serde_json::from_str::<Value>(text).unwrap()["features"].as_array().unwrap().clone()
}

#[test]
fn the_csv_has_depots_reloads_and_broken_bikes() {
    let text = export(Format::Csv);
    let lines: Vec<_> = text.lines().collect();
    assert!(
        lines[0].ends_with(",Kind,Collect broken,Drop broken,Broken on board,Batteries to take")
    );
    let expected = [
        "bike 1,0,shed,shed,22:00,22:00,0,0,0,0,0,41.01,29.01,Start,0,0,0,1",
        "bike 1,1,A,A,22:05,22:10,2,0,1,2,0.5,41.001,29,Station,2,0,2,0",
        "bike 1,2,yard,The yard,22:15,22:25,3,0,0,5,0.5,41,29,Reload,0,2,0,3",
        "bike 1,3,B,B,22:30,22:39,0,5,3,0,0.5,41.002,29,Station,1,0,1,0",
        "bike 1,4,shed,shed,22:44,22:44,0,0,0,0,0.5,41.01,29.01,End,0,1,0,0",
    ];
    assert_eq!(lines[1..], expected);
}

#[test]
fn the_undone_work_is_listed_by_worth() {
    let text = export(Format::Undone);
    let rows: Vec<_> = text.lines().skip(1).collect();
    assert_eq!(rows, ["C,C,2,0,0,0,3.5,,,41.003,29", "B,B,0,1,0,0,1,5,12,41.002,29"]);
    let turkish = export_with(Format::Undone, |it| it.language = Language::Turkish);
    assert!(turkish.contains("C;C;2;0;0;0;3,5;;;41,003;29"), "{turkish}");
}

#[test]
fn maps_and_sheets_say_what_a_reload_asks() {
    let map = features(&export(Format::GeoJson));
    let kinds: Vec<_> = map.iter().map(|it| it["properties"]["kind"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["depot", "depot", "tour", "stop", "reload", "stop"]);
    let reload = ["depot", "broken_dropped", "batteries"].map(|it| &map[4]["properties"][it]);
    assert_eq!(json!(reload), json!(["yard", 2, 3]));
    assert_eq!(map[2]["geometry"]["coordinates"][0], json!([29.01, 41.01]));

    let gpx = export(Format::Gpx);
    assert!(
        gpx.contains("then 5 on board; drop 2 broken bikes; take 3 charged batteries"),
        "{gpx}"
    );
    assert!(gpx.contains("collect 1 broken bike<") && !gpx.contains("OpenStreetMap"), "{gpx}");
    let sheets = export(Format::Sheets);
    assert!(sheets.contains("no bikes, 1 charged battery"), "only what the first trip needs");
    assert!(sheets.contains("The yard<small>drop 2 broken bikes · take 3 charged batteries"));
    assert!(sheets.contains("<td>2</td><td>2<small>+ 2 broken</small>"), "{sheets}");
}

#[test]
fn lines_follow_the_streets_that_are_given_and_credit_them() {
    let corner = Position::Degrees { lat: 41.0005, lon: 28.999_000_000_1 };
    let streets = |it: &mut Settings| it.paths = vec![vec![Vec::new(), vec![corner]]];
    let tour = &features(&export_with(Format::GeoJson, streets))[2];
    let line = tour["geometry"]["coordinates"].as_array().unwrap();
    assert_eq!(json!(line[1..4]), json!([[29.0, 41.001], [28.999, 41.0005], [29.0, 41.0]]));
    assert_eq!(tour["properties"]["attribution"], "© OpenStreetMap contributors");
    let gpx = export_with(Format::Gpx, streets);
    assert!(gpx.contains(r#"<trkpt lat="41.0005" lon="28.999"/>"#), "{gpx}");
    assert!(gpx.contains(r#"<copyright author="© OpenStreetMap contributors">"#));
    assert_eq!((gpx.matches("<trkpt").count(), gpx.matches("<rtept").count()), (6, 5));
}

#[test]
fn gpx_has_no_longitude_of_180() {
    let (problem, plan) = night_with(|it| it["stations"][0]["lon"] = json!(180));
    let gpx = write(&problem, &plan, &Settings::new(Format::Gpx)).unwrap();
    assert!(gpx.contains(r#"lon="-180""#) && !gpx.contains(r#"lon="180""#), "{gpx}");
}

#[test]
fn no_id_becomes_a_date_a_time_or_a_truth_value() {
    let is_guarded = |id: &str| {
        let (problem, plan) = night_with(|it| it["stations"][2]["id"] = json!(id));
        let text = write(&problem, &plan, &Settings::new(Format::Undone)).unwrap();
        text.lines().nth(1).unwrap().starts_with('\'')
    };
    let dates = ["MAR-1", "1-mar", "SEPT2", "Oct 4", "1 May 2020", "NİS-3", "5 Kasım", "ARALIK 2"];
    let others = ["TRUE", "false", "DOĞRU", "YANLIŞ", "5 pm", "9:30 AM", "7 a", "(5)", "$5", ".5"];
    for id in dates.into_iter().chain(others) {
        assert!(is_guarded(id), "{id}");
    }
    for id in ["March", "Market 1", "MA-1", "1 May Street", "True North", "12a", "PM 5", "42"] {
        assert!(!is_guarded(id), "{id}");
    }
}

#[test]
fn a_drivers_link_of_version_1_stays_readable() {
    let stretch = Stretch::from_link(include_str!("samples/drive-1.txt").trim()).unwrap();
    assert_eq!(
        (&*stretch.title, &*stretch.vehicle, stretch.numbers()),
        ("Harbour", "bike 1", 0..5)
    );
    let yard = &stretch.stops[2];
    assert_eq!((&*yard.name, yard.is_depot, yard.minute), ("The yard", true, 22 * 60 + 15));
    assert_eq!((yard.bikes, yard.batteries, yard.broken, yard.load_after), (3, 3, 2, 5));
    assert_eq!(stretch.stops[1].degrees(), Some((41.001, 29.0)));

    let (problem, plan) = night_with(|_| ());
    let written = driver::stretches(&problem, &plan, &Settings::new(Format::Sheets)).unwrap();
    assert_eq!(written[0].stops, stretch.stops);
}

#[test]
fn a_drivers_link_that_is_cut_short_is_refused() {
    let link = include_str!("samples/drive-1.txt").trim();
    for at in 0..link.len() {
        assert_eq!(Stretch::from_link(&link[..at]).unwrap_err().key, "export-link-damaged");
    }
    assert_eq!(Stretch::from_link("drive/2/x").unwrap_err().key, "link-newer");
    let mut stretch = Stretch::from_link(link).unwrap();
    stretch.first = usize::MAX;
    assert!(Stretch::from_link(&stretch.link()).is_err());
}

#[test]
fn the_codes_on_a_long_sheet_hold_every_stop_once() {
    let problem = Problem::new(generate::city(400, 1)).unwrap();
    let plan = savings::solve(&problem, Objective::Cost).unwrap();
    let mut settings = Settings::new(Format::Sheets);
    settings.tour = (0..plan.tours.len()).max_by_key(|&at| plan.tours[at].stops.len());
    settings.site = Some("https://example.org/denge/#lab".into());
    let sheet = write(&problem, &plan, &settings).unwrap();
    let links = sheet.split("href=\"https://example.org/denge/#").skip(1);
    let links: Vec<_> = links.map(|it| it.split('"').next().unwrap()).collect();
    assert!(links.len() > 1 && links.iter().all(|link| link.len() <= 900));
    let [whole] = &driver::stretches(&problem, &plan, &settings).unwrap()[..] else { panic!() };
    let mut stops = Vec::new();
    for stretch in links.into_iter().map(|link| Stretch::from_link(link).unwrap()) {
        assert_eq!((stretch.id, stretch.first), (whole.id, stops.len()));
        stops.extend(stretch.stops);
    }
    assert_eq!(stops, whole.stops);

    settings.site = Some("example.org".into());
    assert_eq!(write(&problem, &plan, &settings).unwrap_err().key, "export-bad-site");
}
