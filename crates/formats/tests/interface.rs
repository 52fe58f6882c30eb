//! A program written against the first release: it calls each public function, names each field
//! and matches each closed enum without a wildcard. It must never need a change.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use denge_formats::export::{self, Format, Settings};
use denge_formats::*;
use denge_solver::{Objective, Position, Problem, Scenario, savings};
use denge_text::{Language, Message};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

const TABLE: &str = "id,lat,lon,spare\nA,41.02,28.97,3\nB,41.03,28.98,-3\nC,0,0,1\n";

fn options() -> Options {
    let mut options = Options::default();
    options.columns = BTreeMap::from([(Role::Imbalance, Column::Header("spare".into()))]);
    (options.encoding, options.sheet) = (Some(String::from("utf-8")), None::<String>);
    (options.decimal_mark, options.coordinates) =
        (Some(DecimalMark::Point), Some(Coordinates::Degrees));
    (options.swap_axes, options.fill, options.tolerance) = (Some(false), None::<f64>, 0_u32);
    (options.capacity, options.area, options.radius_km) =
        (None::<u32>, AreaChoice::All, None::<f64>);
    (options.depot, options.seed) = (Some(Depot::At(41.0, 29.0)), 1_u32);
    (options.low_charge, options.swap_share, options.fill_gaps) = (0.2, 0.0, false);
    (options.detour_factor, options.matrix_unit) = (Some(DEFAULT_DETOUR_FACTOR), None::<Unit>);
    options
}

#[test]
fn a_table_becomes_a_scenario_and_its_plan_a_file() {
    let Preview { scenario, report, .. } = import(&[File::new("t.csv", TABLE)], &options());
    let scenario: Scenario = scenario.unwrap();
    assert_eq!(
        (scenario.work(), scenario.depot),
        (6, Some(Position::Degrees { lat: 41.0, lon: 29.0 }))
    );
    let Report { rows, table, axes_swapped, .. } = report;
    let Remark {
        row: row @ RowName { id, name: None, number: Some(_), .. },
        skipped: true,
        reason,
        ..
    } = &rows[0]
    else {
        panic!("{rows:?}")
    };
    assert!(
        id == "C" && row.label().to_string().contains('C') && reason.to_string().contains("0, 0")
    );
    let TableView { sheets, sheet, headers, sample, columns, .. } = table.unwrap();
    assert!(sheets.is_empty() && sheet.is_none() && !axes_swapped);
    assert_eq!((&*headers[3], &*sample[0][0], columns[&Role::Imbalance]), ("spare", "A", 3));

    let problem = Problem::new(scenario.clone()).unwrap();
    let plan = savings::solve(&problem, Objective::Cost).unwrap();
    let file = File::new("plan.json", plan.to_json());
    assert!(file.is_plan() && file.name() == "plan.json" && File::is_read_in_folder(file.name()));
    assert_eq!(file.read_plan(&scenario).as_ref(), Ok(&plan));
    for format in [Format::Csv, Format::GeoJson, Format::Gpx, Format::Sheets] {
        let mut settings = Settings::new(format);
        (settings.language, settings.tour) = (Language::Turkish, Some(0));
        settings.start_minute = export::minute_of_day("03:00").unwrap();
        let text = export::write(&problem, &plan, &settings).unwrap();
        assert!(text.contains("41.02") || text.contains("03:0"), "{text}");
        assert!(settings.format.media_type().contains(&format.extension()[..3]));
    }
}

#[test]
fn feeds_templates_and_names() {
    let feed = |name| json!({"name": name, "url": format!("https://example.org/{name}")});
    let feeds = json!({"data": {"feeds": [feed("station_information"), feed("station_status")]}});
    let links = feed_links(&File::new("gbfs.json", feeds.to_string())).unwrap();
    assert!(matches!(&links[0], FeedLink { name, url, required: true, .. } if url.ends_with(name)));
    assert!(
        import(&[File::new("t.csv", template(Language::English))], &Options::default())
            .scenario
            .is_ok()
    );
    assert!(File::check_size("big", limits::MAX_FILE_BYTES as u64 + 1).is_err());
    assert_eq!((Unit::from_word("km"), Role::Swaps.key()), (Some(Unit::Kilometres), "swaps"));
    assert_ne!(Unit::Metres.label(), Unit::Miles.label());
    use Role::*;
    for role in [
        Id, Name, Lat, Lon, Position, X, Y, Imbalance, Bikes, Target, Capacity, Swaps, Status,
        Depot,
    ] {
        assert!(Role::ALL.contains(&role) && role.label().to_string() != role.label().key);
    }
}

#[test]
fn closed_enums_keep_their_variants_and_their_spelling() {
    let options = options();
    let column = match &options.columns[&Role::Imbalance] {
        Column::None => json!("none"),
        Column::Index(it) => json!({"index": it}),
        Column::Header(it) => json!({"header": it}),
    };
    let mark = match options.decimal_mark.unwrap() {
        DecimalMark::Point => "point",
        DecimalMark::Comma => "comma",
    };
    let coordinates = match options.coordinates.unwrap() {
        Coordinates::Degrees => "degrees",
        Coordinates::Metres => "metres",
    };
    let written = json!(options);
    assert_eq!(written["columns"]["imbalance"], column);
    assert_eq!(
        (&written["decimal_mark"], &written["coordinates"]),
        (&json!(mark), &json!(coordinates))
    );
}

#[test]
fn version_2_is_refused_by_name() {
    let scenario = denge_solver::generate::campus(4, 1).to_json();
    let night = scenario.replace("\"version\": 1", "\"version\": 2, \"seconds_per_stop\": 60");
    let preview = import(&[File::new("night.json", night)], &Options::default());
    let Refusal { message, question, .. } = preview.scenario.unwrap_err();
    assert!(message.to_string().contains("up to version 1") && question.is_none());
}

// The rest is for the compiler.
const _: [usize; 7] = {
    use limits::*;
    [MAX_FILES, MAX_ROWS, MAX_COLUMNS, MAX_CELLS, MAX_NESTING, MAX_ITEMS, MAX_UNPACKED_BYTES]
};
const _: (u32, [AreaChoice; 2]) = (limits::MAX_COUNT, [AreaChoice::Largest, AreaChoice::Index(0)]);
const _: [Choice; 18] = {
    use Choice::*;
    [
        Files,
        Encoding,
        Sheet,
        Columns,
        DecimalMark,
        Coordinates,
        SwapAxes,
        Fill,
        Tolerance,
        Capacity,
        Area,
        Radius,
        Depot,
        LowCharge,
        SwapShare,
        DetourFactor,
        MatrixUnit,
        FillGaps,
    ]
};
const _: fn(String) -> Depot = Depot::Station;
const _: fn(Message) -> Refusal = Refusal::from;
const _: fn(Report) -> BTreeSet<Choice> = |it| it.choices;
const _: fn(Report) -> (Vec<Note>, Vec<Area>) = |it| (it.notes, it.areas);
const _: fn(Note) -> (bool, Message, Option<Choice>) = |it| (it.warning, it.message, it.choice);
const _: fn(Area) -> (usize, Position, String) = |it| (it.stations, it.centre, it.around);
const _: () = {
    const fn data<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned + Send + Sync>() {}
    const fn word<T: Copy + Eq>() {}
    const fn equal<T: Clone + Debug + Eq>() {}
    data::<(Preview, Options, Settings, FeedLink)>();
    word::<(Role, Choice, Format, Unit, AreaChoice, DecimalMark, Coordinates)>();
    equal::<(File, Column, FeedLink)>();
};
