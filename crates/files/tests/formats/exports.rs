//! Plans written for drivers, spreadsheets and maps.

use denge_core::{Plan, Problem, generate};
use denge_files::export::{Format, Settings, minute_of_day, write};
use denge_text::Language;
use serde_json::{Value, json};

use crate::support::*;

/// One van drives 1 km to each stop at 25 km/h, which takes 144 s.
fn night(first_name: &str) -> (Problem, Plan) {
    let table = file(
        "id,lat,lon,imbalance,swaps\ndepot,41,29,,\n006,41.001,29,3,1\nB,41.002,29.001,-2,0\n",
    );
    let mut scenario = read(&[table, file("0,1000,1000\n1000,0,1000\n1000,1000,0\n")]).ok().clone();
    scenario.stations[0].name = Some(first_name.into());
    let stops = json!([{"station": "006", "bikes": 3, "swaps": 1}, {"station": "B", "bikes": -2}]);
    let plan = json!({"version": 1, "tours": [{"vehicle": "van", "stops": stops}]});
    let plan = file(plan.to_string()).read_plan(&scenario).unwrap();
    (Problem::new(scenario).unwrap(), plan)
}

fn export(first_name: &str, format: Format, language: Language) -> String {
    let (problem, plan) = night(first_name);
    let mut settings = Settings::new(format);
    (settings.language, settings.start_minute) = (language, minute_of_day("23:55").unwrap());
    write(&problem, &plan, &settings).unwrap()
}

#[test]
fn the_csv_has_each_stop_with_its_times_and_loads() {
    let expected = "\u{feff}Vehicle,Stop,Station id,Station,Arrival,Departure,Load,Unload,Swap,On board after,Leg (km),Latitude,Longitude
van 1,0,,Depot,23:55,23:55,0,0,0,0,0,41,29
van 1,1,'006,\"Pier, \"\"old\"\"\",23:57,00:00,3,0,1,3,1,41.001,29
van 1,2,B,B,00:03,00:04,0,2,0,1,1,41.002,29.001
van 1,3,,Depot,00:07,00:07,0,1,0,0,1,41,29
";
    assert_eq!(
        export("Pier, \"old\"", Format::Csv, Language::English),
        expected.replace('\n', "\r\n")
    );
    let turkish = export("İskele", Format::Csv, Language::Turkish);
    assert!(
        turkish.contains("van 1;1;'006;İskele;23:57;00:00;3;0;1;3;1;41,001;29\r\n"),
        "{turkish}"
    );
}

#[test]
fn no_name_becomes_a_formula_or_a_date_under_either_separator() {
    for name in ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", " =1", "a;=1+1", "a,=1+1", "a\n=1"] {
        for language in [Language::English, Language::Turkish] {
            let text = export(name, Format::Csv, language);
            let mut cells =
                text.split([',', ';', '\n', '\t']).map(|it| it.trim_start_matches(['"', ' ']));
            assert!(!cells.any(|cell| cell.starts_with(['=', '+', '-', '@'])), "{text}");
        }
    }
    for name in ["1-2", "1E5", "1955905507044284968"] {
        assert!(export(name, Format::Csv, Language::English).contains(&format!(",'{name},")));
    }
}

#[test]
fn geojson_puts_longitude_first_and_closes_each_tour() {
    let map: Value =
        serde_json::from_str(&export("Pier", Format::GeoJson, Language::English)).unwrap();
    let [_, tour, stop, _] = &map["features"].as_array().unwrap()[..] else { panic!("{map}") };
    assert_eq!(
        tour["geometry"]["coordinates"],
        json!([[29.0, 41.0], [29.0, 41.001], [29.001, 41.002], [29.0, 41.0]])
    );
    assert_eq!(
        (&stop["properties"]["station"], &stop["properties"]["load_after"]),
        (&json!("006"), &json!(3))
    );
}

#[test]
fn gpx_and_sheets_keep_names_as_text() {
    let gpx = export("<b>&\u{7}", Format::Gpx, Language::English);
    let point = r#"<rtept lat="41.001" lon="29"><name>1. &lt;b&gt;&amp; </name><desc>van 1, 23:57: load 3, swap 1, then 3 on board</desc>"#;
    assert!(gpx.contains(point) && gpx.matches("<rtept").count() == 4, "{gpx}");
    let sheets = export("<script>", Format::Sheets, Language::English);
    assert!(
        sheets.contains("Leave at 23:55, back at 00:07 · 2 stops · 3 km")
            && !sheets.contains("<script>")
    );
}

#[test]
fn what_cannot_be_written_is_refused() {
    let refusal = |(problem, plan): &(Problem, Plan), format, tour| {
        let mut settings = Settings::new(format);
        settings.tour = tour;
        write(problem, plan, &settings).unwrap_err().key
    };
    assert_eq!(refusal(&solve(&generate::campus(5, 1)), Format::Gpx, None), "export-needs-degrees");
    let mut night = night("Pier");
    assert_eq!(refusal(&night, Format::Csv, Some(1)), "export-no-such-tour");
    night.1.tours[0].stops.pop();
    assert_eq!(refusal(&night, Format::Sheets, None), "export-broken-plan");
    assert_eq!(["24:00", "9", "4294967295:00"].map(minute_of_day), [None; 3]);
}
