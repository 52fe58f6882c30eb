//! Recognising files, benchmark files, and the limits.

use denge_core::generate;
use denge_files::limits::{MAX_FILE_BYTES, MAX_FILES};
use denge_files::{Choice, File};

use crate::support::*;

const BENCHMARK: &str = "3\n0\t2\t-5\t\n10\n0 100 200\n110 1e+009 300\n210 310 1e+009\n";

#[test]
fn a_benchmark_file_keeps_its_own_rules_and_costs_its_metres() {
    let preview = read(&[file(BENCHMARK)]);
    let scenario = preview.ok();
    assert_eq!(
        (preview.needs().as_str(), scenario.fleet[0].count, scenario.fleet[0].bikes),
        ("1:2 2:-5", 2, 10)
    );
    let rules = scenario.rules;
    assert!(!rules.split_visits && rules.depot_supplies_bikes && rules.visit_every_station);
    assert_eq!(solve(scenario).1.cost, 610.0);
    assert_eq!(read(&[file(BENCHMARK.replace(['\n', '\t'], " "))]).ok(), scenario);
}

#[test]
fn a_broken_benchmark_file_names_the_fault() {
    read(&[file(BENCHMARK.replace(" 310", ""))]).says("holds 14 numbers").says("holds 13");
    read(&[file(BENCHMARK.replace("300", "far"))]).says(r#"Line 5: "far""#);
    read(&[file(BENCHMARK.replace("300", "-300"))]).says(r#"from station "1" to station "2""#);
    read(&[file("4000000000\n1 2\n")]).says("the limit is 10,000");
}

#[test]
fn a_scenario_comes_back_as_it_was_in_any_encoding() {
    let scenario = generate::city(30, 1);
    let utf16: Vec<u8> = scenario.to_json().encode_utf16().flat_map(u16::to_le_bytes).collect();
    let preview = read(&[file(utf16)]);
    assert_eq!((preview.ok(), preview.report.choices.len()), (&scenario, 0));
}

#[test]
fn other_files_are_named_for_what_they_are() {
    for (text, words) in [
        (" \n", "city: The file is empty"),
        ("<!doctype html>", "a web page"),
        ("// tonight\n{}", "not valid JSON"),
        (r#"{"version": 1, "tours": []}"#, "This is a plan"),
        (r#"{"type": "FeatureCollection"}"#, "This JSON is not a scenario"),
        ("{\"data\":\n {,}}", "line 2, column 3"),
        ("\u{1}\0\u{2}\u{3}\u{4}", "neither text nor"),
    ] {
        read(&[file(text)]).says(words).refusal();
    }
    read(&[File::new("a.csv", TABLE), File::new("b.txt", BENCHMARK)])
        .says("a.csv and b.txt cannot");
    read(&[]).says("There are no stations here");
}

#[test]
fn each_limit_is_stated_when_it_is_passed() {
    let stations = |count: usize, bikes| {
        let rows = (0..count).map(|n| format!("{n},0,{bikes}\n"));
        [file(format!("x,y,imbalance\n{}", rows.collect::<String>()))]
    };
    assert_eq!(
        read(&stations(10_001, 0)).says("the limit is 10,000").refusal().question,
        Some(Choice::Radius)
    );
    assert_eq!(
        read_with(&stations(10_001, 0), |it| it.radius_km = Some(1.0)).ok().stations.len(),
        2001
    );
    read(&stations(50_001, 0)).says("more than 50,000 rows");
    read(&stations(201, 1000)).says("the limit is 200,000");
    solve(read(&stations(20, 1000)).ok());
    read(&[file(vec![0; MAX_FILE_BYTES + 1])]).says("100.1 MB; the limit is 100 MB");
    read(&vec![file(""); MAX_FILES + 1]).says("the limit is 50");
    read(&[file("[".repeat(100_000))]).says("more than 64 levels");
    read(&[file(format!("[{}0]", "0,".repeat(1_000_000)))]).says("more than 1,000,000 items");
    read(&[file("a,".repeat(20_000))]).says("16,384 columns");
}

#[test]
fn a_fault_in_a_scenario_is_placed_whatever_its_text_holds() {
    let good = generate::campus(2, 1).to_json();
    let line = good.lines().position(|line| line.contains("imbalance")).unwrap() + 1;
    for (new, words) in [
        (
            r#""a`b, expected `id`": 1, "imbalance""#,
            r#"Unknown field "a`b, expected `id`" in station"#,
        ),
        (r#""lat": "expected a boolean", "imbalance""#, "must be a finite number"),
        (r#""swaps": 1, "imbalance""#, r#""swaps" stands twice in station"#),
        (r#""stock": 1.5, "imbalance""#, "a whole number, 0 or more"),
    ] {
        let preview = read(&[file(good.replacen(r#""imbalance""#, new, 1))]);
        preview.says(words).says(&format!("(line {line})")).refusal();
    }
}
