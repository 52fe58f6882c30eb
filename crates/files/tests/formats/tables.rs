//! Station tables as people and spreadsheets write them.

use denge_core::Position;
use denge_files::{Choice, Column, Coordinates, DecimalMark, Role, template};
use denge_text::Language;

use crate::support::*;

#[track_caller]
fn assert_same(bytes: impl Into<Vec<u8>>) {
    assert_eq!(read(&[file(bytes)]).ok(), read(&[file(TABLE)]).ok());
}

fn under(header: &str) -> String {
    format!("{header}\n{}", TABLE.split_once('\n').unwrap().1)
}

#[test]
fn a_clean_table_gives_its_stations_and_depot() {
    let preview = read(&[file(TABLE)]);
    assert_eq!(preview.needs(), "A:3 B:-2 C:-1");
    let scenario = preview.says("straight lines × 1.3").ok();
    assert_eq!(scenario.depots[0].position, Some(Position::Degrees { lat: 41.02, lon: 28.97 }));
    assert_eq!((scenario.stations[0].label(), scenario.stations[2].swaps), ("Şişli İskele", 2));
    assert_eq!((scenario.detour_factor, preview.report.rows.len()), (1.3, 0));
}

#[test]
fn encodings_make_no_difference() {
    assert_same(format!("\u{feff}{TABLE}"));
    for mark in ["", "\u{feff}"] {
        let units = || mark.encode_utf16().chain(TABLE.encode_utf16());
        assert_same(units().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_same(units().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    assert_same(
        format!("\u{feff}{TABLE}")
            .chars()
            .flat_map(|it| u32::from(it).to_le_bytes())
            .collect::<Vec<_>>(),
    );
    let turkish = under("kod,ad,enlem,boylam,dengesizlik,batarya");
    let legacy = encoding_rs::WINDOWS_1254.encode(&turkish).0;
    assert_same(&*legacy);
    read(&[file(&*legacy)]).says("read as windows-1254, by a guess");
    let western = read_with(&[file(&*legacy)], |it| it.encoding = Some("latin1".into()));
    assert_eq!(western.ok().stations[1].label(), "Çaðlayan");
}

#[test]
fn layouts_make_no_difference() {
    let european = TABLE.replace(',', ";").replace('.', ",");
    assert_same(format!("sep=;\n{european}"));
    assert_same(format!("Stations, east, at night\n\n{european};;;;;\n"));
    assert_same(european);
    assert_same(TABLE.replace(',', "\t").replace('\n', "\r\n\r\n"));
    assert_same(TABLE.replace(',', " | ").replace('\n', "\r").replace('-', "−"));
    assert_same(TABLE.replace('\n', ",\n,").replacen("id", ",id", 1));
    assert_same(format!("{TABLE}Total,,,,0,3\nid,name,lat,lon,imbalance,swaps\n"));
    assert_same(TABLE.replace(",3,1", ",+3.0,1.00").replace("41.03,", "\"41,03\","));
    assert_same(TABLE.replace("Park", " \"Park\""));
    for ending in ["\r", ",\r\n", ";;\n"] {
        assert_same(TABLE.lines().map(|line| format!("\"{line}\"{ending}")).collect::<String>());
    }
}

#[test]
fn headers_may_be_in_five_languages() {
    for header in [
        "STATION_ID,Station Name,Latitude (WGS84),LNG,Imbalance,Battery swaps",
        "İSTASYON KODU,İSTASYON ADI,ENLEM,BOYLAM,DENGESİZLİK,BATARYA DEĞİŞİMİ",
        "Identifiant,Nom de la station,Latitude,Longitude,Déséquilibre,Batteries à changer",
        "Código,Nombre,Latitud,Longitud,Desequilibrio,Cambios de batería",
        "Nr.,Bezeichnung,Breitengrad,Längengrad,Ungleichgewicht,Akkutausch",
    ] {
        assert_same(under(header));
    }
}

#[test]
fn the_need_may_be_given_in_three_ways() {
    let needs = |header: &str, a: &str, b: &str| {
        read(&[file(format!("Coordinates;{header}\n48.86, 2.27;{a}\n48.87, 2.28;{b}\n"))]).needs()
    };
    assert_eq!(needs("imbalance;bikes;target", "1;9;5", "-1;1;4"), "1:1 2:-1");
    assert_eq!(needs("Target bikes;Current bikes;Capacity", "5;9;10", "4;1;10"), "1:4 2:-3");
    assert_eq!(
        needs("Vélos électriques;Vélos disponibles;Capacité", "0;9;10", "1;3;20"),
        "1:5 2:-5"
    );
    assert_eq!(needs("Ist;Soll", "9;5", "1;"), "1:4 2:0");
}

#[test]
fn places_alone_import_with_a_note() {
    let preview = read(&[file("name,lat,lon,need\nA,41,29,3\nB,41.01,29,-3\n")]);
    assert_eq!(preview.says("no counts").says(r#"not used: "need""#).needs(), "1:0 2:0");
}

#[test]
fn x_and_y_may_be_degrees_or_metres() {
    let first = |text: &str, choice| {
        read_with(&[file(text)], |it| it.coordinates = choice).ok().stations[0].position.unwrap()
    };
    let helsinki = "x,y\n24.84,60.16\n24.82,60.17\n";
    assert_eq!(first(helsinki, None), Position::Degrees { lat: 60.16, lon: 24.84 });
    assert_eq!(first(helsinki, Some(Coordinates::Metres)), Position::Plane { x: 24.84, y: 60.16 });
    assert_eq!(first("x,y,id\n10.5,20,a\n80,45.5,b\n", None), Position::Plane { x: 10.5, y: 20.0 });
    assert_eq!(
        first("x (km),y (km),id\n0.5,0.25,a\n", None),
        Position::Plane { x: 500.0, y: 250.0 }
    );
}

#[test]
fn an_ambiguous_number_is_asked_about_unless_another_settles_it() {
    let files = [file("id;x;y\na;1.250;300\nb;20;10\n")];
    assert_eq!(
        read(&files).says(r#"Row 2: "1.250""#).refusal().question,
        Some(Choice::DecimalMark)
    );
    let chosen = read_with(&files, |it| it.decimal_mark = Some(DecimalMark::Comma));
    let settled = read(&[file("id;x;y\na;1.250;300\nb;20,5;10\n")]);
    for preview in [chosen, settled] {
        assert_eq!(
            preview.ok().stations[0].position,
            Some(Position::Plane { x: 1250.0, y: 300.0 })
        );
    }
}

#[test]
fn bad_rows_are_named_by_their_spreadsheet_row() {
    let rows = "\nD,,41,29,many,0\nE,,41,29,1.5,0\nF,,41020,28970,1,0\n,,41,29,1,0\nC,Twin,41,29,1,0\nG,,41,29,0,0,7\n";
    for ending in ["\n", "\r\n", "\r"] {
        let preview = read(&[file(format!("{TABLE}{rows}").replace('\n', ending))]);
        assert_eq!(preview.needs(), "A:3 B:-2 G:0");
        preview.says(r#"skipped row 7, "D": Column "imbalance" holds "many""#);
        preview.says(r#"row 8, "E": "imbalance" is 1.5"#).says("A decimal point may be lost");
        preview.says("row 10: It has no id").says(r#"Twin: It shares its id with row 5, "C" Park"#);
        preview.says(r#"doubtful row 12, "G": It has more cells"#);
    }
    read(&[file(TABLE.replace("Çağlayan", "\"Çağlayan"))]).says("Row 4 opens a quote");
}

#[test]
fn the_depot_may_be_marked_in_a_column() {
    for (header, yes, no) in [("type", "Depot", "station"), ("is_depot", "TRUE", "FALSE")] {
        let preview = read(&[file(format!("id,x,y,{header}\na,0,10,{no}\nb,500,20,{yes}\n"))]);
        assert_eq!(
            (preview.needs().as_str(), preview.ok().depots[0].position),
            ("a:0", Some(Position::Plane { x: 500.0, y: 20.0 }))
        );
    }
}

#[test]
fn unknown_columns_are_asked_for_and_can_be_chosen() {
    let files = [file("nimi,leveys,pituus,ero\nA,60.1,24.8,2\nB,60.2,24.9,-2\n")];
    assert_eq!(read(&files).says(r#""leveys""#).refusal().question, Some(Choice::Columns));
    let columns = [
        (Role::Lat, Column::Header("LEVEYS".into())),
        (Role::Lon, Column::Index(2)),
        (Role::Imbalance, Column::Index(3)),
    ];
    assert_eq!(read_with(&files, |it| it.columns = columns.clone().into()).needs(), "1:2 2:-2");

    let headless = [file("A,60.1,24.8,2\nB,60.2,24.9,-2\n")];
    read(&headless).says("No header row");
    read_with(&headless, |it| it.columns = columns.clone().into()).says(r#"no column "LEVEYS""#);
    let by_index = [(Role::Lat, Column::Index(1)), columns[1].clone(), columns[2].clone()];
    assert_eq!(read_with(&headless, |it| it.columns = by_index.into()).needs(), "1:2 2:-2");
}

#[test]
fn both_templates_give_the_same_job() {
    for language in [Language::English, Language::Turkish] {
        let preview = read(&[file(template(language))]);
        assert_eq!((preview.needs().as_str(), preview.ok().work()), ("S1:7 S2:-8 S3:6 S4:-5", 29));
        solve(preview.ok());
    }
}
