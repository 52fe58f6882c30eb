//! Real feeds, tables and benchmark files, read from `../shared/data` where that exists.

use std::fs;
use std::path::{Path, PathBuf};

use denge_files::File;

use crate::nights::night;
use crate::support::*;

fn data(path: &str) -> Vec<File> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data").join(path);
    let inside = fs::read_dir(&path).map(|entries| entries.map(|it| it.unwrap().path()).collect());
    let paths: Vec<PathBuf> = inside.unwrap_or(vec![path]);
    paths.iter().map(|it| File::new(it.to_string_lossy(), fs::read(it).unwrap())).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn every_feed_imports_and_solves_to_a_checked_plan() {
    for (city, stations, skipped, defect) in [
        ("lillestrom", 6, 0, "more bikes (10) than its capacity (3)"),
        ("nantes", 2, 7, "not installed"),
        ("montpellier", 52, 0, "17 of 128 docked vehicles"),
        ("boston", 165, 30, "not installed"),
        ("oslo", 260, 0, "the bikes (1,721)"),
        ("dubai", 194, 85, r#""157": It is in station_status but not"#),
        ("paris", 1458, 27, "look garbled"),
        ("chicago", 1806, 5, "none of the stations (1,244)"),
        ("new-york", 2200, 26, "the bikes (34,155)"),
    ] {
        let files = data(&format!("gbfs/{city}"));
        let preview = read(&files);
        let scenario = preview.says(defect).ok();
        let set_aside = preview.report.rows.iter().filter(|row| row.skipped).count();
        assert_eq!((scenario.stations.len(), set_aside), (stations, skipped), "{city}");
        assert_eq!(scenario.stations.iter().map(|it| it.imbalance).sum::<i32>(), 0, "{city}");
        solve(scenario);
        let night = night(&files, |_| {});
        let stations = &night.ok().stations;
        assert!(night.ok().rules.partial_service && night.ok().worth() > 0.0, "{city}");
        for (station, plain) in stations.iter().zip(&scenario.stations) {
            let after = station.stock.unwrap() as i32 - station.imbalance;
            assert!((0..=station.docks.unwrap_or(1000) as i32).contains(&after), "{station:?}");
            assert_eq!(station.imbalance, plain.imbalance);
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_table_imports_with_its_defects_named() {
    for (name, stations, defects) in [
        ("paris_velib", 1484, &["the bikes (15,613)", r#"not in service ("NON")"#][..]),
        ("konya_2024", 120, &["look swapped", "no counts"]),
        ("buenos_aires_ecobici", 355, &["windows-1252", "0, 0", "minus sign", "decimal point"]),
        ("helsinki_hsl", 457, &["x and y are read as longitude and latitude"]),
        ("chicago_divvy", 780, &["1582242289567815208", r#"not used: "Docks in Service""#]),
    ] {
        let files = data(&format!("tables/{name}.csv"));
        let preview = read(&files);
        assert_eq!(preview.ok().stations.len(), stations, "{name}");
        defects.iter().for_each(|defect| _ = preview.says(defect));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_benchmark_file_imports() {
    let files = data("cities");
    let benchmarks = files.chunks(1).filter(|files| files[0].name().ends_with(".txt"));
    assert_eq!(benchmarks.filter(|files| read(files).ok().distances.is_some()).count(), 70);
}
