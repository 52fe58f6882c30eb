//! A seeded fuzzer: damaged files and odd choices give a scenario or a message, never a panic.
//!
//! `DENGE_FUZZ_CASES` sets the length of the run.

use std::panic::catch_unwind;

use denge_core::{Problem, Scenario};
use denge_files::export::{Format, Settings, write};
use denge_files::{AreaChoice, Column, Depot, File, Options, Role, Unit, feed_links, import};
use fastrand::Rng;
use serde_json::json;

use crate::support::*;

const TOKENS: &str = "-1|0|1e308|-1e308|1e-320|999999|4294967295|99999999999999999999|NaN|null|\"|\"\"|[]|{}|\
                      ,|;|\t|\n|\r|.|°|İ|\u{feff}|depot|1.234|sep=;|XFD1048576|ZZZZZZZZ9|A0|true|lat|A";

fn corpus() -> Vec<Vec<Vec<u8>>> {
    let gbfs = |key: &str, records| json!({"data": {key: records}}).to_string();
    let sources = [[28.97, 41.02], [28.975, 41.025], [28.96, 41.03], [28.955, 41.015]];
    let rows =
        [[0, 900, 1800, 1750], [950, 0, 1700, 2600], [1850, 1650, 0, 2250], [1700, 2500, 2125, 0]];
    let reply = json!({"code": "Ok", "distances": rows, "sources": sources.map(|it| json!({"location": it}))});
    let scenario = read(&[file(TABLE)]).ok().clone();
    let sets = [
        vec![TABLE.into()],
        vec![
            "Konum;Bisiklet;Kapasite\n41°1'2\"N 29°E;3;10\n41,1; 29,1;5;8\n(41.1, 29.1);5;8".into(),
        ],
        vec![
            "id\tx\ty\tbikes\ttarget\n1\t0\t10\t3\t1\n2\t500\t0\t0\t2".into(),
            "0 510 9\n510 0 500\n9 500 0".into(),
        ],
        vec![
            "id,bikes,capacity\nA,1,5\nB,7,9\n".into(),
            "km,0,A,B\n0,0,1,2\nA,1,0,2\nB,2,2,0".into(),
        ],
        vec![TABLE.into(), reply.to_string()],
        vec![scenario.to_json(), json!({"sources_to_targets": {"distances": rows}}).to_string()],
        vec![scenario.to_json(), solve(&scenario).1.to_json()],
        vec!["3\n0 2 -5\n10\n0 100 200\n110 1e+009 300\n210 310 1e+009\n".into()],
        vec![
            gbfs("stations", json!([place(1, 1, 10), place("b", 2, 5), place(3, 900, 5)])),
            gbfs("stations", json!([state(1, 9), state("b", 0), state(3, 1)])),
            gbfs("bikes", json!([{"station_id": 1, "current_fuel_percent": 0.1}])),
            gbfs("feeds", json!([{"name": "station_status", "url": "a"}])),
        ],
    ];
    sets.into_iter()
        .map(|set: Vec<String>| set.into_iter().map(String::into_bytes).collect())
        .collect()
}

fn damage(bytes: &mut Vec<u8>, random: &mut Rng) {
    for _ in 0..random.usize(1..4) {
        let start = random.usize(..=bytes.len());
        let word = bytes[start..].iter().take_while(|it| it.is_ascii_alphanumeric()).count();
        let span = (start + random.usize(..30)).min(bytes.len());
        let tokens: Vec<&str> = TOKENS.split('|').collect();
        let (end, new) = match random.u8(..8) {
            0 => (span, Vec::new()),
            1 => (start, bytes[start..span].to_vec()),
            2 => ((start + 1).min(bytes.len()), vec![random.u8(..)]),
            _ => (start + word, random.choice(tokens).unwrap().into()),
        };
        bytes.splice(start..end, new);
    }
}

fn files(corpus: &[Vec<Vec<u8>>], random: &mut Rng) -> Vec<File> {
    if random.u8(..8) == 0 {
        let shared = r#"<row r="9"><c r="A9" t="s" s="1"><v>0</v></c><c t="b"><v>1</v></c></row>"#;
        let mut parts = workbook_parts(&[("A", sheet_data(TABLE) + shared)]);
        let part = random.usize(..parts.len() + 4).saturating_sub(3);
        parts.get_mut(part).into_iter().for_each(|part| damage(&mut part.1, random));
        let mut bytes = archive(&parts);
        (part == parts.len()).then(|| damage(&mut bytes, random));
        return vec![file(bytes)];
    }
    let mut set = random.choice(corpus).unwrap().clone();
    let at = random.usize(..set.len());
    damage(&mut set[at], random);
    set.into_iter().map(file).collect()
}

fn options(random: &mut Rng) -> Options {
    let mut options = Options::default();
    for _ in 0..random.u8(..4) {
        match random.u8(..10) {
            0 => options.fill = Some(random.f64()),
            1 => options.tolerance = random.u32(..4),
            2 => options.area = *random.choice(&[AreaChoice::All, AreaChoice::Index(1)]).unwrap(),
            3 => options.depot = Some(Depot::Station("A".into())),
            4 => options.depot = Some(Depot::At(41.0, 29.0)),
            5 => options.radius_km = Some(random.f64() * 3.0),
            6 => (options.fill_gaps, options.matrix_unit) = (true, Some(Unit::Miles)),
            7 => (options.swap_axes, options.swap_share) = (Some(random.bool()), random.f64()),
            _ => {
                _ = options
                    .columns
                    .insert(*random.choice(Role::ALL).unwrap(), Column::Index(random.usize(..7)))
            }
        }
    }
    options
}

/// Whether the files gave a scenario.
fn exercise(files: &[File], options: &Options, problem: &Problem) -> bool {
    let last = &files[files.len() - 1];
    let _ = feed_links(last);
    if let Ok(plan) = last.read_plan(problem.scenario()) {
        let _ = write(problem, &plan, &Settings::new(Format::Sheets));
    }
    let preview = import(files, options);
    let sent = serde_json::to_string(&preview).unwrap();
    assert_eq!(serde_json::from_str::<denge_files::Preview>(&sent).unwrap(), preview);
    assert!(!preview.words().contains("{$"), "a text lacks a value: {}", preview.words());
    preview
        .scenario
        .inspect(|it| assert_eq!(Scenario::from_json(&it.to_json()).as_ref(), Ok(it)))
        .is_ok()
}

#[test]
fn damaged_files_never_panic() {
    let cases = std::env::var("DENGE_FUZZ_CASES").map_or(3000, |cases| cases.parse().unwrap());
    let (corpus, problem) = (corpus(), solve(read(&[file(TABLE)]).ok()).0);
    let (mut imported, mut panicked) = (0, Vec::new());
    for seed in 0..cases {
        let random = &mut Rng::with_seed(seed);
        let (files, options) = (files(&corpus, random), options(random));
        match catch_unwind(|| exercise(&files, &options, &problem)) {
            Ok(gave_scenario) => imported += u64::from(gave_scenario),
            Err(_) => panicked.push(seed),
        }
    }
    assert_eq!(panicked, [0; 0], "the seeds that panicked");
    assert!((cases / 10..cases * 9 / 10).contains(&imported), "{imported} of {cases} imported");
}
