//! What a table's columns and rows mean, by their headers and their values.

use denge_files::{Column, File, Role};

use crate::support::*;

/// Id, name, latitude, longitude, bikes, free docks and capacity.
const ROWS: [[&str; 7]; 5] = [
    ["14", "Pier", "52.20185", "0.13561", "18", "2", "20"],
    ["20", "Mill", "52.20748", "0.12915", "1", "9", "10"],
    ["28", "Gate", "52.20204", "0.11673", "12", "28", "40"],
    ["78", "Quay", "52.19224", "0.12303", "20", "5", "25"],
    ["95", "Yard", "52.19155", "0.13393", "4", "16", "20"],
];
const NEEDS: &str = "14:8 20:-4 28:-7 78:8 95:-5";

/// A column under `_` is left out.
fn table(header: &str) -> [File; 1] {
    let header: Vec<&str> = header.split(';').collect();
    let line = |cells: &[&str]| {
        let kept = cells.iter().zip(&header).filter(|(_, title)| **title != "_");
        kept.map(|(cell, _)| *cell).collect::<Vec<_>>().join(";") + "\n"
    };
    [file(line(&header) + &ROWS.map(|row| line(&row)).concat())]
}

#[test]
fn headers_are_understood_in_the_languages_of_the_large_systems() {
    for header in [
        "Station ID;Name;Lat;Long;Bikes available;Empty slots;Total docks",
        "İstasyon No;İstasyon Adı;Enlem;Boylam;Bisiklet Sayısı;Boş Park Yeri;Toplam Yuva",
        "Numéro;Nom;Latitude;Longitude;Vélos disponibles;Emplacements libres;Nombre d'emplacements",
        "Número;Nombre;Latitud;Longitud;Bicicletas disponibles;Anclajes libres;Total de anclajes",
        "Código;Estação;Latitude;Longitude;Bicicletas disponíveis;Vagas livres;Total de vagas",
        "Stationsnummer;Standort;Breite;Länge;Verfügbare Räder;Freie Stellplätze;Fahrradstellplätze",
        "Codice;Nome;Latitudine;Longitudine;Biciclette disponibili;Posti liberi;Stalli totali",
        "Nummer;Naam;Breedtegraad;Lengtegraad;Beschikbare fietsen;Vrije plaatsen;Capaciteit",
        "Stasjonsid;Navn;Breddegrad;Lengdegrad;Ledige sykler;Ledige låser;Antall låser",
        "Nr;Navn;Breddegrad;Længdegrad;Antal cykler;Ledige pladser;Kapacitet",
        "Id;Namn;Latitud;Longitud;Tillgängliga cyklar;Lediga platser;Antal platser",
        "Tunnus;Nimi;Leveysaste;Pituusaste;Pyöriä vapaana;Vapaita paikkoja;Kapasiteetti",
        "Nr stacji;Nazwa stacji;Szerokość;Długość;Liczba rowerów;Wolne stojaki;Liczba stojaków",
        "ID;NAME;LAT;LON;NBBIKES;NBEMPTYDOCKS;NBDOCKS",
    ] {
        let parts: Vec<&str> = header.split(';').collect();
        // Either count of docks is enough.
        for (left_out, role) in [(5, Role::Capacity), (6, Role::FreeDocks)] {
            let mut parts = parts.clone();
            parts[left_out] = "_";
            let preview = read(&table(&parts.join(";")));
            assert_eq!(preview.needs(), NEEDS, "{}", preview.words());
            assert!(preview.report.table.as_ref().unwrap().columns.contains_key(&role), "{header}");
            assert!(preview.report.notes.iter().all(|it| !it.warning), "{}", preview.words());
            assert_eq!(preview.ok().stations[0].label(), "Pier", "{header}");
        }
    }
}

#[test]
fn values_tell_what_unknown_headers_mean_and_each_guess_is_told() {
    let preview = read(&table("azonosító;név;szélesség;hosszúság;kerékpár;szabad;összes"));
    assert_eq!(
        preview.says(r#""kerékpár" is taken as: Bikes now"#).says("Latitude").needs(),
        NEEDS
    );
    assert_eq!(read(&table("id;name;lat;lon;foo;free docks;bar")).needs(), NEEDS);
    let headless =
        ROWS.map(|[id, name, lat, lon, bikes, _, all]| [id, name, lon, lat, bikes, all].join(","));
    let headless = read(&[file(headless.join("\n"))]);
    assert_eq!(headless.ok(), preview.ok());
}

#[test]
fn a_capacity_that_is_often_below_the_count_is_taken_as_free_docks_unless_chosen() {
    let files = table("id;name;lat;lon;bikes;docks;_");
    assert_eq!(read(&files).says("taken as free docks").needs(), NEEDS);
    let chosen = read_with(&files, |it| it.columns = [(Role::Capacity, Column::Index(5))].into());
    assert_ne!(chosen.needs(), NEEDS);
}

#[test]
fn vague_headers_are_told_apart_by_each_other() {
    let text = "x,y,free,available,total\n0,0,1,9,10\n900,0,9,1,10\n";
    assert_eq!(read(&[file(text)]).needs(), "1:4 2:-4");
    let text = "x,y,bikes,docks,sum\n0,0,4,6,10\n900,0,1,9,10\n0,900,7,13,20\n";
    assert_eq!(read(&[file(text)]).says("taken as: Free docks").needs(), "1:1 2:-2 3:1");
    read(&[file("x,y,bike docks,capacity\n0,0,9,10\n900,0,1,10\n")]).says("no counts");
}

#[test]
fn the_bikes_follow_from_capacity_and_free_docks() {
    assert_eq!(
        read(&table("id;name;lat;lon;_;free docks;capacity")).says("not free").needs(),
        NEEDS
    );
}

#[test]
fn e_bikes_are_added_only_where_the_bikes_leave_them_out() {
    let needs = |header: &str, a: &str| {
        read(&[file(format!("x,y,{header},target\n0,0,{a},5\n900,0,1,1,5\n"))]).needs()
    };
    assert_eq!(needs("bikes,ebikes", "6,2"), "1:1 2:-4");
    assert_eq!(needs("bikes,ebikes", "2,6"), "1:3 2:-3");
    assert_eq!(needs("Vélos mécaniques,Vélos électriques", "6,2"), "1:3 2:-3");
}

#[test]
fn a_percentage_is_no_count() {
    for (header, cell) in
        [("Bikes %", "50"), ("Doluluk oranı", "50"), ("Bikes here", "50%"), ("Bikes now", "0.5")]
    {
        let preview =
            read(&[file(format!("x,y,{header},capacity\n0,0,{cell},20\n900,0,{cell},99\n"))]);
        assert_eq!(preview.says("no counts").needs(), "1:0 2:0");
    }
}

#[test]
fn a_history_gives_each_stations_latest_row_in_any_order() {
    let history = |header: &str, [early, late]: [&str; 2]| {
        let rows =
            format!("a,0,0,9,5,{late}\na,0,0,1,5,{early}\nb,900,0,8,5,{early}\nb,900,0,1,5,{late}");
        read(&[file(format!("id,x,y,bikes,target,{header}\n{rows}"))])
    };
    for (header, times) in [
        ("when", ["2025-05-06 23:00", "2025-05-07 01:00"]),
        ("Zeit", ["30.04.2025 9:00", "01.05.2025 8:00"]),
        ("Timestamp", ["04/30/2025 09:00 PM", "05/01/2025 08:00 AM"]),
        ("last_reported", ["1746567000", "1746567600"]),
        ("date,hour", ["2025-05-06,9:00", "2025-05-06,10:00"]),
    ] {
        assert_eq!(
            history(header, times).says("a history of 2 stations").needs(),
            "a:4 b:-4",
            "{header}"
        );
    }
    history("date", ["02/01/2025", "01/02/2025"]).says("the day is taken to be first");
    history("date", ["2025-05-06", "2025-05-06"]).says("shares its id").refusal();
}

#[test]
fn tables_are_joined_by_id_and_the_odd_row_is_named() {
    let places = File::new("places", "id,x,y,capacity\n007,0,0,10\n8,900,0,10\n9,0,900,10\n");
    let counts = File::new("counts", "Station;Vélos\n8.0;9\n7;1\n55;3\n");
    let preview = read(&[counts, places.clone()]);
    preview.says(r#""55": It is in counts but not in places"#).says("no bike is moved there");
    assert_eq!(preview.needs(), "007:-4 8:4 9:0");
    read(&[places, file("id,bikes\nx,1\ny,2\n")]).says("cannot be used together").refusal();
}

#[test]
fn an_unknown_status_is_pointed_out() {
    let preview = read(&[file("id,x,y,status\na,0,0,open\nb,900,0,zárva\nc,0,900,gesloten\n")]);
    assert_eq!(preview.says(r#"taken as in service: "zárva"."#).needs(), "a:0 b:0");
}

#[test]
fn trips_are_told_from_stations_and_from_roads() {
    let helsinki = "Departure,Return,Departure station id,Return station id,Covered distance (m)
2021-05-31T23:57:25,2021-06-01T00:05:46,094,100,2043\n2021-05-31T23:56:59,2021-06-01T00:07:14,082,113,1870";
    read(&[file(helsinki)]).says("a list of trips").refusal();
    let hours =
        "id,lat,lon,from,to\na,45.1,4.1,6,22\nb,45.2,4.1,6,6\nc,45.2,4.2,22,6\nd,45.1,4.2,6,22";
    assert_eq!(read(&[file(hours)]).ok().stations.len(), 4);
}
